package org.biomeforge.testing.reference;

import java.util.List;
import java.util.stream.IntStream;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Clause;

/** Judges the designer's rules as the manual states them, by brute force. */
final class ClauseChecker {
    private static final String PASSABLE = "passable";

    private final Checker checker;
    private final Filling map;
    private final ReferenceGrid grid;

    ClauseChecker(Checker checker, Filling map) {
        this.checker = checker;
        this.map = map;
        grid = checker.grid;
    }

    boolean holds(Clause clause) {
        List<String> main =
                setting(clause, Clause.UNNAMED, setting(clause, "tiles", setting(clause, "network", List.of())));
        return switch (clause.rule()) {
            case "count" ->
                times(main) >= number(clause, "min", 0) && times(main) <= number(clause, "max", Integer.MAX_VALUE);
            case "distance" -> areApart(main, setting(clause, "from", main), number(clause, "min", 0));
            case "run" -> grid.cells().noneMatch(cell -> startsRun(cell, main, number(clause, "max", 0)));
            case "mirror" -> new MirrorChecker(map).holds(main.get(0));
            case "no-loops" -> hasNoLoop(network(main.get(0)));
            case "no-dead-ends" -> grid.cells().allMatch(cell -> checker.isExcused(cell) || leadsOn(cell, main.get(0)));
            case "connect" -> areJoined(cell(clause, "from"), cell(clause, "to"));
            case "share", "landmark" -> true;
            default -> throw new AssertionError("the checker does not know the rule " + clause);
        };
    }

    private static List<String> setting(Clause clause, String key, List<String> otherwise) {
        return clause.settings().getOrDefault(key, otherwise);
    }

    private static int number(Clause clause, String key, int otherwise) {
        return Integer.parseInt(setting(clause, key, List.of("" + otherwise)).get(0));
    }

    private int cell(Clause clause, String key) {
        int[] numbers = setting(clause, key, List.of()).stream()
                .mapToInt(Integer::parseInt)
                .toArray();
        return grid.at(new Cell(numbers[0], numbers[1], numbers.length > 2 ? numbers[2] : 0));
    }

    private long times(List<String> tiles) {
        return grid.cells()
                .filter(cell -> map.is(cell, tiles))
                .mapToObj(map::tileAt)
                .distinct()
                .count();
    }

    private boolean areApart(List<String> tiles, List<String> others, int steps) {
        return grid.cells().filter(cell -> map.is(cell, tiles)).allMatch(one -> grid.within(one, steps - 1)
                .filter(other -> map.is(other, others))
                .allMatch(other -> checker.isExcused(one)
                        || checker.isExcused(other)
                        || map.tileAt(one).contains(other)));
    }

    private boolean startsRun(int first, List<String> tiles, int most) {
        return grid.directions()
                .anyMatch(direction ->
                        IntStream.iterate(first, cell -> map.is(cell, tiles), cell -> grid.neighbor(cell, direction))
                                        .limit(most + 1L)
                                        .count()
                                > most);
    }

    private Filling.Network network(String name) {
        return name.equals(PASSABLE) ? map.passable() : Filling.labelled(name);
    }

    private long linksOf(int cell, Filling.Network network) {
        return grid.directions()
                .filter(direction -> map.links(cell, direction, network))
                .count();
    }

    /** A graph with no loop has one link fewer than it has nodes, in each of its parts. */
    private boolean hasNoLoop(Filling.Network network) {
        long nodes = grid.cells().filter(cell -> map.belongs(cell, network)).count();
        long linkEnds = grid.cells().mapToLong(cell -> linksOf(cell, network)).sum();
        return linkEnds / 2 == nodes - map.parts(network);
    }

    private boolean leadsOn(int cell, String name) {
        Filling.Network network = network(name);
        long offTheMap = grid.directions()
                .filter(direction -> grid.neighbor(cell, direction) == ReferenceGrid.NONE)
                .filter(direction -> !name.equals(PASSABLE) && network.opens(map.at(cell), direction))
                .count();
        return !map.belongs(cell, network) || !map.at(cell).part().isWhole() || linksOf(cell, network) + offTheMap >= 2;
    }

    private boolean areJoined(int from, int to) {
        return map.at(from).tile().isPassable()
                && map.joinedTo(from, map.passable()).contains(to);
    }
}
