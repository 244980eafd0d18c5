package org.biomeforge.wfc.internal.solver;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.biomeforge.api.map.Grid;
import org.biomeforge.wfc.internal.rules.Network;

/**
 * Lays ways between the parts of a network that must be one, while the ground between them is open. Left to chance, two
 * ends meet only by luck, and the rule objects only when the last gap between them is closed.
 */
final class PartConnector {
    private static final int MOST_FAILED_WAYS = 8;

    /** Looking at a cell costs this many times less than a step. */
    private static final int LOOKS_A_STEP = 4;

    private final TilingProblem problem;
    private final Grid grid;
    private final WaveState wave;
    private final SearchRandom random;
    private final Budget budget;

    /** The networks whose rule has stalled the search. The others are left to chance, which draws them better. */
    private final Map<Network, WayFinder> blamed = new LinkedHashMap<>();

    PartConnector(TilingProblem problem, WaveState wave, SearchRandom random, Budget budget) {
        this.problem = problem;
        grid = problem.grid;
        this.wave = wave;
        this.random = random;
        this.budget = budget;
    }

    /** Takes note that a rule, of any kind, has stalled the search. */
    void blame(String rule) {
        Network network = problem.networks.get(rule);
        if (network != null) {
            blamed.computeIfAbsent(network, unseen -> new WayFinder(problem, network, wave, random, budget));
        }
    }

    /** The wave must be propagated and committed, and is left so. */
    void connect() {
        blamed.forEach(this::connect);
    }

    /** Joins the smallest part to its nearest, for as long as there are several. */
    private void connect(Network network, WayFinder finder) {
        BitSet barred = new BitSet();
        BitSet shutIn = new BitSet();
        int failures = 0;
        while (failures < MOST_FAILED_WAYS && !budget.isSpent()) {
            BitSet part = smallestOfSeveralParts(network, shutIn);
            if (part.isEmpty()) {
                return;
            }
            Optional<List<WayFinder.Stop>> way = finder.find(part, barred);
            if (!way.isPresent()) {
                shutIn.or(part);
            }
            if (!way.isPresent() || !lay(way.get(), barred)) {
                failures++;
            }
        }
    }

    /** Empty if the network is whole, or if all of its parts are to be skipped. */
    private BitSet smallestOfSeveralParts(Network network, BitSet skipped) {
        BitSet seen = new BitSet();
        List<Integer> smallest = List.of();
        int parts = 0;
        for (int cell = 0; cell < grid.size(); cell++) {
            if (!seen.get(cell) && wave.mustBe(cell, network.members())) {
                List<Integer> part = flood(network, cell, seen);
                parts++;
                if (!skipped.get(cell) && (smallest.isEmpty() || part.size() < smallest.size())) {
                    smallest = part;
                }
            }
        }
        budget.spend(grid.size() / LOOKS_A_STEP + seen.cardinality());
        BitSet cells = new BitSet();
        if (parts > 1) {
            smallest.forEach(cells::set);
        }
        return cells;
    }

    /** The cells that certain links join to this one. */
    private List<Integer> flood(Network network, int start, BitSet seen) {
        List<Integer> part = new ArrayList<>(List.of(start));
        seen.set(start);
        for (int next = 0; next < part.size(); next++) {
            int cell = part.get(next);
            for (int direction = 0; direction < grid.directions(); direction++) {
                int other = grid.neighbor(cell, direction);
                if (other != Grid.OUTSIDE
                        && !seen.get(other)
                        && wave.mustBe(cell, network.ports().get(direction))
                        && wave.mustBe(
                                other, network.ports().get(grid.topology().opposite(direction)))) {
                    seen.set(other);
                    part.add(other);
                }
            }
        }
        return part;
    }

    /** Lays all of a way or none of it. In that case, it bars the exit at which it failed. */
    private boolean lay(List<WayFinder.Stop> way, BitSet barred) {
        for (WayFinder.Stop stop : way) {
            if (!wave.tryRestrict(stop.cell(), stop.variants())) {
                wave.undo(0);
                barred.set(stop.exit());
                return false;
            }
        }
        wave.commit(wave.mark());
        return true;
    }
}
