package org.biomeforge.api.map;

import java.util.List;
import java.util.function.IntFunction;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;

/**
 * A map as measures see it, with the five that come from which cells are passable or can be climbed. They are defined alike
 * on every grid, and objects play no part. It can follow a map that changes, and one instance serves one thread.
 */
public final class Measures {
    /** The names of the shipped measures. Later versions may add to them, and a catalog also has those of plugins. */
    public static final List<String> NAMES = List.of("passable", "regions", "route", "deadEnds", "open");

    private final Grid grid;
    private final IntFunction<Piece> pieces;
    private final WalkGraph graph;
    private final LongestRoute routes;

    private Measures(Grid grid, IntFunction<Piece> pieces) {
        this.grid = grid;
        this.pieces = pieces;
        graph = new WalkGraph(grid, pieces);
        routes = new LongestRoute(graph);
    }

    public static Measures of(TileMap map) {
        return new Measures(map.grid(), map::at);
    }

    /** @param pieces gives what stands in each cell now; call {@link #update} for a cell when that has changed */
    public static Measures of(Grid grid, IntFunction<Piece> pieces) {
        return new Measures(grid, pieces);
    }

    /** Takes note of what now stands in a cell, at a cost that does not depend on the size of the map. */
    public void update(int cell) {
        if (graph.update(cell, pieces.apply(cell))) {
            routes.forget();
        }
    }

    /** The grid that is measured, by which cells are numbered here. */
    public Grid grid() {
        return grid;
    }

    /** What stands in a cell now. */
    public Piece at(int cell) {
        return pieces.apply(cell);
    }

    /** @throws InputException unless the name is one of {@link #NAMES} */
    public double get(String name) {
        return switch (name) {
            case "passable" -> (double) graph.passableCells() / Math.max(1, grid.area());
            case "regions" -> regions();
            case "route" -> (double) routes.longest() / (grid.width() + grid.height());
            case "deadEnds" -> (double) graph.deadEnds() / Math.max(1, graph.passableCells());
            case "open" -> (double) graph.openCells() / Math.max(1, graph.passableCells());
            default -> throw new InputException(Suggestions.unknown("measure", name, NAMES));
        };
    }

    /** How many groups the passable cells form through shared sides, and by climbing. */
    public int regions() {
        return routes.regions();
    }

    /** How many cells the cell's region has; 0 if it is not passable. */
    public int regionSize(int cell) {
        return routes.regionSize(cell);
    }

    /** The cells of the longest of all shortest paths, from end to end. */
    public int[] longestRoute() {
        return routes.longestRoute();
    }

    /** Whether what stands in the cell is passable. */
    public boolean isPassable(int cell) {
        return graph.isPassable(cell);
    }

    /** Whether it is passable, with exactly one way on. */
    public boolean isDeadEnd(int cell) {
        return graph.isDeadEnd(cell);
    }

    /** Whether it is passable, like all that touches it on its level: the six hexes round a hex, or the eight squares round a square. */
    public boolean isOpen(int cell) {
        return graph.isOpen(cell);
    }

    /** How many cells its searches for regions and routes have visited so far. */
    public long cellsVisited() {
        return routes.cellsVisited();
    }
}
