package org.biomeforge.wfc.internal.generator;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import org.biomeforge.api.CellPin;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Topology;
import org.biomeforge.wfc.internal.solver.Conflict;
import org.biomeforge.wfc.internal.solver.Requirement;

/** Puts a failed search into words. */
final class FailureMessages {
    private static final int MOST_NAMED = 5;

    private final Biome biome;
    private final Grid grid;
    private final Conflict conflict;

    FailureMessages(Biome biome, Grid grid, Conflict conflict) {
        this.biome = biome;
        this.grid = grid;
        this.conflict = conflict;
    }

    /** @param rules those that take part in the conflict */
    NoMapException impossible(List<CellPin> pins, List<Requirement> rules) {
        String cause = pins.isEmpty()
                ? "the rules of " + biome.id() + " cannot be met at " + grid.extent()
                        + (grid.wraps() ? " with wrapping" : "")
                : (pins.size() == 1 ? "the rules forbid the pin " : "these pins conflict: ")
                        + pins.stream().map(pin -> pin.describe(grid.extent())).collect(Collectors.joining(" "));
        String atOdds = rules.stream()
                .map(rule -> "\n  because of: " + rule.name())
                .distinct()
                .collect(Collectors.joining());
        return new NoMapException(
                true, rule(), "no map fits, the request is impossible: " + cause + atOdds + deadEnd());
    }

    NoMapException outOfBudget(long steps) {
        return new NoMapException(
                false,
                rule(),
                "no map was found within the budget of " + steps + " steps; one may still exist, so try another seed"
                        + " or a larger budget" + deadEnd());
    }

    NoMapException endedEarly() {
        return new NoMapException(false, rule(), "no map was found without backtracking" + deadEnd());
    }

    private String deadEnd() {
        int cell = conflict.cell();
        if (cell == Conflict.NO_CELL) {
            return "";
        }
        if (biome.patterns().isPresent()) {
            return "\n  last dead end: the window from " + conflict.cellName() + "\n  rule: " + rule();
        }
        StringBuilder text = new StringBuilder("\n  last dead end: cell " + grid.name(cell));
        text.append(", which could be ").append(names(conflict.options()));
        for (int direction = 0; direction < grid.directions(); direction++) {
            int neighbor = grid.neighbor(cell, direction);
            if (neighbor != Grid.OUTSIDE) {
                text.append("\n  " + placeOfNeighbor(direction) + ", " + grid.name(neighbor) + ": ");
                text.append(names(conflict.optionsOfNeighbor(direction)));
            }
        }
        return text + "\n  rule: " + rule();
    }

    private String rule() {
        return conflict.cell() == Conflict.NO_CELL ? "" : conflict.rule().orElseGet(this::misfit);
    }

    private String misfit() {
        if (biome.patterns().isPresent()) {
            return "no pattern of the samples fits";
        }
        int direction = conflict.sourceDirection();
        int here = conflict.options().nextSetBit(0);
        int there = conflict.optionsOfNeighbor(direction).nextSetBit(0);
        return biome.variants().get(there) + " cannot stand " + preposition(direction) + " "
                + biome.variants().get(here) + ": " + String.join("; ", biome.objections(here, direction, there));
    }

    private String placeOfNeighbor(int direction) {
        return grid.topology().isSide(direction)
                ? "to its " + grid.topology().name(direction)
                : preposition(direction) + " it";
    }

    private String preposition(int direction) {
        if (grid.topology().isSide(direction)) {
            return grid.topology().name(direction) + " of";
        }
        return direction == Topology.UP ? "above" : "below";
    }

    private String names(BitSet options) {
        if (options.cardinality() == biome.variants().size() && options.cardinality() > 1) {
            return "any tile";
        }
        List<String> names = options.stream()
                .mapToObj(biome.variants()::get)
                .map(variant -> options.cardinality() <= MOST_NAMED
                        ? variant.toString()
                        : variant.tile().name())
                .distinct()
                .collect(Collectors.toList());
        String first = String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())));
        return names.size() > MOST_NAMED ? first + " or " + (names.size() - MOST_NAMED) + " more" : first;
    }
}
