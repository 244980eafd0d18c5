package org.biomeforge.puzzles.internal;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The three games' measures, worked out cell by cell with no bits, pruning or reuse. */
record Plain(String cells, int width) {
    private static final int[][] STEPS = {{0, -1}, {1, 0}, {0, 1}, {-1, 0}};

    private int beside(int cell, int[] step) {
        int x = cell % width + step[0];
        int y = cell / width + step[1];
        return x < 0 || y < 0 || x >= width || y >= cells.length() / width ? -1 : y * width + x;
    }

    private boolean isOpen(int cell, String closed) {
        return cell >= 0 && closed.indexOf(cells.charAt(cell)) < 0;
    }

    List<Integer> all(String glyphs) {
        return IntStream.range(0, cells.length())
                .filter(cell -> glyphs.indexOf(cells.charAt(cell)) >= 0)
                .boxed()
                .toList();
    }

    /** The steps to each cell that can be reached, in the order of the cells. */
    SortedMap<Integer, Integer> steps(int from, String closed) {
        SortedMap<Integer, Integer> steps = new TreeMap<>(Map.of(from, 0));
        for (Deque<Integer> todo = new ArrayDeque<>(List.of(from)); !todo.isEmpty(); todo.remove()) {
            for (int[] step : STEPS) {
                int next = beside(todo.element(), step);
                if (isOpen(next, closed) && steps.putIfAbsent(next, steps.get(todo.element()) + 1) == null) {
                    todo.add(next);
                }
            }
        }
        return steps;
    }

    /** The first cell of each region. */
    List<Integer> regions(String closed) {
        Set<Integer> seen = new HashSet<>();
        return IntStream.range(0, cells.length())
                .filter(cell -> isOpen(cell, closed)
                        && !seen.contains(cell)
                        && seen.addAll(steps(cell, closed).keySet()))
                .boxed()
                .toList();
    }

    int longestPath() {
        return regions("#").stream()
                .map(first -> Collections.max(steps(first, "#").entrySet(), Map.Entry.comparingByValue())
                        .getKey())
                .mapToInt(far -> Collections.max(steps(far, "#").values()))
                .max()
                .orElse(0);
    }

    /** 0 if there is no solution. */
    int fewestMoves() {
        record Position(int player, Set<Integer> crates) {}
        Position start = new Position(all("@").get(0), Set.copyOf(all("$")));
        Map<Position, Integer> moves = new HashMap<>(Map.of(start, 0));
        for (Deque<Position> todo = new ArrayDeque<>(List.of(start)); !todo.isEmpty(); todo.remove()) {
            Position now = todo.element();
            if (now.crates.containsAll(all("."))) {
                return moves.get(now);
            }
            for (int[] step : STEPS) {
                int to = beside(now.player, step);
                Set<Integer> crates = new HashSet<>(now.crates);
                boolean free = isOpen(to, "#")
                        && (!crates.remove(to) || isOpen(beside(to, step), "#") && crates.add(beside(to, step)));
                if (free && moves.putIfAbsent(new Position(to, crates), moves.get(now) + 1) == null) {
                    todo.add(new Position(to, crates));
                }
            }
        }
        return 0;
    }
}
