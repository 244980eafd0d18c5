package org.biomeforge.testing.reference;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.map.Side;

/** Judges large tiles and the designer's rules as the documentation states them, by brute force. */
record ClauseChecker(Checker checker, Variant[] map) {
    List<String> violations() {
        Request request = checker.request();
        List<String> found = new ArrayList<>();
        cells().filter(cell -> !standsWhole(cell) && !checker.isExcused(cell))
                .forEach(cell -> found.add("broken tile " + cell));
        for (Tile tile : request.biome().tiles()) {
            long count = times(List.of(tile.name()));
            if (count < tile.count().min() || count > tile.count().max()) {
                found.add("count " + tile.name());
            }
        }
        request.rules().stream().filter(clause -> !holds(clause)).forEach(clause -> found.add(clause.toString()));
        return found;
    }

    private boolean holds(Clause clause) {
        List<String> main = clause.settings().getOrDefault(Clause.UNNAMED, List.of());
        return switch (clause.rule()) {
            case "count" -> times(main) >= number(clause, "min") && times(main) <= number(clause, "max");
            case "distance" -> areApart(main, clause.settings().getOrDefault("from", main), number(clause, "min"));
            case "run" -> cells().noneMatch(cell -> startsRun(cell, main, number(clause, "max")));
            case "mirror" -> cells().allMatch(cell -> isMirrored(cell, main.get(0)));
            case "no-loops" -> hasNoLoop(opens(main.get(0)));
            case "no-dead-ends" -> cells().allMatch(cell -> checker.isExcused(cell) || leadsOn(cell, main.get(0)));
            case "connect" -> areJoined(cell(clause, "from"), cell(clause, "to"));
            case "share" -> true;
            default -> throw new AssertionError(clause);
        };
    }

    private static int number(Clause clause, String key) {
        return Integer.parseInt(clause.settings().getOrDefault(key, List.of()).get(0));
    }

    private int cell(Clause clause, String key) {
        return checker.at(
                number(clause, key),
                Integer.parseInt(clause.settings().getOrDefault(key, List.of()).get(1)));
    }

    private int width() {
        return checker.request().width();
    }

    private int height() {
        return checker.request().height();
    }

    private IntStream cells() {
        return IntStream.range(0, map.length).filter(cell -> map[cell] != null);
    }

    private boolean is(int cell, List<String> tiles) {
        return cell >= 0 && tiles.contains(map[cell].tile().name());
    }

    private int cornerOf(int cell) {
        return cell - map[cell].part().row() * width() - map[cell].part().column();
    }

    private boolean standsWhole(int cell) {
        Part part = map[cell].part();
        int west = cell % width() - part.column();
        int north = cell / width() - part.row();
        return west >= 0
                && north >= 0
                && west + part.columns() <= width()
                && north + part.rows() <= height()
                && IntStream.range(0, part.columns() * part.rows())
                        .map(index -> checker.at(west + index % part.columns(), north + index / part.columns()))
                        .allMatch(other -> other >= 0
                                && map[other].tile() == map[cell].tile()
                                && cornerOf(other) == cornerOf(cell));
    }

    private long times(List<String> tiles) {
        return cells().filter(cell -> is(cell, tiles))
                .map(this::cornerOf)
                .distinct()
                .count();
    }

    private boolean areApart(List<String> tiles, List<String> others, int steps) {
        int span = 2 * steps + 1;
        return cells().filter(cell -> is(cell, tiles)).allMatch(one -> IntStream.range(0, span * span)
                .map(near -> checker.at(one % width() + near % span - steps, one / width() + near / span - steps))
                .filter(other -> is(other, others) && cornerOf(other) != cornerOf(one))
                .allMatch(other ->
                        gap(one % width(), other % width(), width()) + gap(one / width(), other / width(), height())
                                >= steps));
    }

    private int gap(int one, int other, int side) {
        int straight = Math.abs(one - other);
        return checker.request().wraps() ? Math.min(straight, side - straight) : straight;
    }

    private boolean startsRun(int cell, List<String> tiles, int most) {
        int x = cell % width();
        int y = cell / width();
        return IntStream.rangeClosed(0, most).allMatch(step -> is(checker.at(x + step, y), tiles))
                || IntStream.rangeClosed(0, most).allMatch(step -> is(checker.at(x, y + step), tiles));
    }

    /** For biomes whose tiles look the same flipped. */
    private boolean isMirrored(int cell, String flip) {
        Part part = map[cell].part();
        int across = checker.at(width() - 1 - cell % width(), cell / width());
        int down = checker.at(cell % width(), height() - 1 - cell / width());
        return (flip.equals("north-south") || isPart(across, cell, part.columns() - 1 - part.column(), part.row()))
                && (flip.equals("east-west") || isPart(down, cell, part.column(), part.rows() - 1 - part.row()));
    }

    private boolean isPart(int twin, int cell, int column, int row) {
        return twin < 0
                || map[twin].tile() == map[cell].tile()
                        && map[twin].part().column() == column
                        && map[twin].part().row() == row;
    }

    private static BiPredicate<Variant, Side> opens(String network) {
        return (variant, side) -> network.equals("passable")
                ? variant.tile().isPassable()
                : variant.edge(side).contains(network);
    }

    private boolean links(int cell, Side side, BiPredicate<Variant, Side> opens) {
        int other = checker.beside(cell, side);
        return other >= 0 && opens.test(map[cell], side) && opens.test(map[other], side.opposite());
    }

    /** A graph with no loop has one link fewer than it has nodes, in each of its parts. */
    private boolean hasNoLoop(BiPredicate<Variant, Side> opens) {
        long nodes = cells().filter(cell -> Side.ALL.stream().anyMatch(side -> opens.test(map[cell], side)))
                .count();
        long links = cells().filter(cell -> links(cell, Side.EAST, opens)).count()
                + cells().filter(cell -> links(cell, Side.SOUTH, opens)).count();
        return links == nodes - checker.parts(map, opens);
    }

    private boolean leadsOn(int cell, String network) {
        List<Side> ports = Side.ALL.stream()
                .filter(side -> opens(network).test(map[cell], side))
                .toList();
        long ways = ports.stream()
                .filter(side -> links(cell, side, opens(network))
                        || !network.equals("passable") && checker.beside(cell, side) < 0)
                .count();
        return ports.isEmpty() || !map[cell].part().isWhole() || ways >= 2;
    }

    private boolean areJoined(int from, int to) {
        Set<Integer> reached = new HashSet<>(Set.of(from));
        for (Deque<Integer> todo = new ArrayDeque<>(reached); !todo.isEmpty(); ) {
            int cell = todo.pop();
            Side.ALL.stream()
                    .filter(side -> links(cell, side, opens("passable")))
                    .map(side -> checker.beside(cell, side))
                    .filter(reached::add)
                    .forEach(todo::push);
        }
        return map[from].tile().isPassable() && reached.contains(to);
    }
}
