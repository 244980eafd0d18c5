package org.biomeforge.rules.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.solve.Choice;
import org.biomeforge.api.solve.Constraint;
import org.biomeforge.api.solve.Wave;
import org.biomeforge.api.solve.Weigher;

/**
 * Keeps one way that may still join two cells, and leans towards making it passable. When a cell of it is lost, a detour
 * is sought from just before the first gap to anywhere after it, and there is none only if the two ends are cut apart.
 * Taking choices back only adds options, so the way stays good.
 */
final class RouteConstraint implements Constraint, Weigher {
    private static final double ASTRAY_ODDS = 1e-4;
    private static final double BLOCKING_ODDS = ASTRAY_ODDS * ASTRAY_ODDS * ASTRAY_ODDS;
    private static final int OFF = -1;

    private final Grid grid;
    private final RouteTiles tiles;
    private final PathSearch search;
    private final List<Integer> way = new ArrayList<>();

    /** Each cell's index in the way, or {@link #OFF}. */
    private final int[] places;

    /** The cells that were already a last resort when the way was laid through them. */
    private final BitSet accepted = new BitSet();

    /** Until then, the way is just its two ends. */
    private boolean laid;

    RouteConstraint(Grid grid, RouteTiles tiles, long seed, int start, int end) {
        this.grid = grid;
        this.tiles = tiles;
        search = new PathSearch(grid, tiles, seed);
        places = new int[grid.size()];
        Arrays.fill(places, OFF);
        replace(0, 0, List.of(start, end));
    }

    @Override
    public void narrowed(Wave wave, int cell) {
        int place = places[cell];
        if (place == OFF) {
            return;
        }
        boolean isEnd = place == 0 || place == way.size() - 1;
        if (!laid) {
            laid = detour(wave, 0, 1) != OFF;
        } else if (!isGap(wave, cell) && !isStepBarred(wave, place) && !isStepBarred(wave, place + 1)) {
            return;
        }
        // An edit may have frozen an end, which no limit then binds.
        boolean joined = laid && (!isEnd || wave.mayBe(cell, tiles.passable())) && repair(wave);
        wave.spend(way.size());
        if (!joined) {
            wave.fail(cell);
        }
    }

    /** Goes round each gap in the way, and returns whether it could. */
    private boolean repair(Wave wave) {
        int place = 1;
        while (place != OFF && place < way.size()) {
            if (place < way.size() - 1 && isGap(wave, way.get(place))) {
                place = detour(wave, place - 1, place + 1);
            } else if (isStepBarred(wave, place)) {
                place = detour(wave, place - 1, place);
            } else {
                place++;
            }
        }
        return place != OFF;
    }

    private boolean isGap(Wave wave, int cell) {
        return !wave.mayBe(cell, tiles.passable()) || (tiles.isLastResort(wave, cell) && !accepted.get(cell));
    }

    /** Whether the step that leads to a place changes level where that can no longer be done. */
    private boolean isStepBarred(Wave wave, int place) {
        return place > 0 && place < way.size() && tiles.barsClimb(wave, grid, way.get(place - 1), way.get(place));
    }

    /** Joins the way up to one place with the way from another on. Returns the place where they meet, or {@link #OFF}. */
    private int detour(Wave wave, int lastKept, int firstResumed) {
        int resumed = search.nearest(wave, way.get(lastKept), cell -> places[cell] >= firstResumed);
        if (resumed == Grid.OUTSIDE) {
            return OFF;
        }
        List<Integer> between = new ArrayList<>();
        int cell = search.before(resumed);
        while (places[cell] == OFF || places[cell] > lastKept) {
            between.add(cell);
            accepted.set(cell, tiles.isLastResort(wave, cell));
            cell = search.before(cell);
        }
        Collections.reverse(between);
        replace(places[cell] + 1, places[resumed], between);
        return places[resumed];
    }

    private void replace(int from, int to, List<Integer> cells) {
        List<Integer> old = way.subList(from, to);
        old.forEach(cell -> places[cell] = OFF);
        old.clear();
        old.addAll(cells);
        for (int place = from; place < way.size(); place++) {
            places[way.get(place)] = place;
        }
    }

    @Override
    public void weigh(Choice choice) {
        if (places[choice.cell()] == OFF) {
            return;
        }
        for (int option = 0; option < choice.options(); option++) {
            choice.setWeight(option, choice.weight(option) * odds(choice.cell(), choice.variant(option)));
        }
    }

    private double odds(int cell, int variant) {
        double odds = tiles.passable().contains(variant) ? 1 : BLOCKING_ODDS;
        for (int direction = 0; direction < grid.directions(); direction++) {
            int other = grid.neighbor(cell, direction);
            boolean isNextOnWay =
                    other != Grid.OUTSIDE && places[other] != OFF && Math.abs(places[other] - places[cell]) == 1;
            if (isNextOnWay && !tiles.leadingOn().get(direction).contains(variant)) {
                odds *= ASTRAY_ODDS;
            }
        }
        return odds;
    }
}
