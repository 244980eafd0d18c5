package org.biomeforge.settlement.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.review.Flood;

/** A layout in the making: the label of each corner, and the variants that each cell may take. */
final class Site {
    final Grid grid;

    /** The corners of the cells, as a grid of their own. Corner x, y is the north-west one of cell x, y. */
    final Grid corners;

    final TileChoices tiles;

    /** The corner that the settlement lies round. */
    final int center;

    /** What has been set down, in order. */
    final List<Plot> plots = new ArrayList<>();

    /** The ways and prefabs that fall short of their least count. */
    final List<String> leftOut = new ArrayList<>();

    private final UserLimits limits;
    private final String[] labels;
    private final BitSet[] options;

    /** The cells that a way or a prefab has. */
    private final BitSet taken = new BitSet();

    private final BitSet walkable = new BitSet();

    /** The cells of each way and prefab, by its name. */
    private final Map<String, BitSet> cellsByName = new HashMap<>();

    /** The cells that each ring encloses, by its name. */
    private final Map<String, BitSet> insides = new HashMap<>();

    private final Flood flood;

    Site(Grid grid, Grid corners, TileChoices tiles, UserLimits limits, int center) {
        this.grid = grid;
        this.corners = corners;
        this.tiles = tiles;
        this.limits = limits;
        this.center = center;
        labels = new String[corners.size()];
        Arrays.fill(labels, tiles.ground());
        options = new BitSet[grid.size()];
        BitSet open = tiles.onOpenGround();
        for (int cell = 0; cell < grid.size(); cell++) {
            set(cell, limits.isLeftToSolver(cell) ? limits.at(cell) : open);
        }
        flood = new Flood(grid);
    }

    Point placeOfCorner(int corner) {
        return new Point(corners.x(corner), corners.y(corner));
    }

    Point middleOfCell(int cell) {
        return new Point(grid.x(cell) + 0.5, grid.y(cell) + 0.5);
    }

    /** From the centre to the middle of a side, on average. */
    double reach() {
        return (grid.width() + grid.height()) / 4.0;
    }

    String label(int corner) {
        return labels[corner];
    }

    boolean isGround(int corner) {
        return labels[corner].equals(tiles.ground());
    }

    /** Clockwise from the north-west. */
    List<String> cornerLabels(int cell) {
        int x = grid.x(cell);
        int y = grid.y(cell);
        return List.of(
                labels[corners.cell(x, y)],
                labels[corners.cell(x + 1, y)],
                labels[corners.cell(x + 1, y + 1)],
                labels[corners.cell(x, y + 1)]);
    }

    /** The cells of the map that meet at a corner. */
    IntStream cellsAt(int corner) {
        int x = corners.x(corner);
        int y = corners.y(corner);
        return IntStream.of(grid.find(x - 1, y - 1), grid.find(x, y - 1), grid.find(x, y), grid.find(x - 1, y))
                .filter(cell -> cell != Grid.OUTSIDE);
    }

    /** Labels corners for a way, if that leaves a tile for every cell round them. Otherwise it changes nothing. */
    boolean paint(String way, Map<Integer, String> painted) {
        if (!canPaint(painted)) {
            return false;
        }
        painted.forEach((corner, label) -> labels[corner] = label);
        painted.keySet().forEach(corner -> cellsAt(corner).forEach(cell -> {
            take(cell, tiles.withCorners(cornerLabels(cell)));
            cellsOf(way).set(cell);
        }));
        return true;
    }

    boolean canPaint(Map<Integer, String> painted) {
        Map<Integer, String> before = new HashMap<>();
        painted.forEach((corner, label) -> {
            before.put(corner, labels[corner]);
            labels[corner] = label;
        });
        boolean fits = painted.keySet().stream().allMatch(corner -> cellsAt(corner)
                .allMatch(cell -> admits(cell, tiles.withCorners(cornerLabels(cell)))));
        before.forEach((corner, label) -> labels[corner] = label);
        return fits;
    }

    /** Whether the user's pins and sketch let a cell take any of these. */
    boolean admits(int cell, BitSet variants) {
        return limits.at(cell).intersects(variants);
    }

    /** Whether the user has asked for tiles there that a way would displace. */
    boolean isSpokenFor(int cell) {
        return limits.isNarrow(cell);
    }

    boolean isFree(int cell) {
        return cell != Grid.OUTSIDE && !taken.get(cell) && !limits.isLeftToSolver(cell);
    }

    void take(int cell, BitSet variants) {
        taken.set(cell);
        set(cell, variants);
    }

    void release(int cell, BitSet variants) {
        taken.clear(cell);
        set(cell, variants);
    }

    void set(int cell, BitSet variants) {
        options[cell] = variants;
        walkable.set(cell, !grid.isBlank(cell) && tiles.mayBePassable(limits.narrowed(cell, variants)));
    }

    BitSet options(int cell) {
        return options[cell];
    }

    BitSet cellsOf(String name) {
        return cellsByName.computeIfAbsent(name, unseen -> new BitSet());
    }

    BitSet insideOf(String ring) {
        return insides.computeIfAbsent(ring, unseen -> new BitSet());
    }

    /** The cells that any ring encloses. */
    BitSet enclosed() {
        BitSet all = new BitSet();
        insides.values().forEach(all::or);
        return all;
    }

    /** The cells that could be passable, but that nobody could walk to from the largest such region. */
    BitSet cutOff() {
        BitSet unseen = (BitSet) walkable.clone();
        BitSet largest = new BitSet();
        while (unseen.cardinality() > largest.cardinality()) {
            flood.run(IntStream.of(unseen.nextSetBit(0)), walkable::get);
            BitSet region = new BitSet();
            flood.cells().forEach(region::set);
            unseen.andNot(region);
            largest = region.cardinality() > largest.cardinality() ? region : largest;
        }
        BitSet rest = (BitSet) walkable.clone();
        rest.andNot(largest);
        return rest;
    }

    /** Whether the solver could fill these cells with tiles that are impassable. */
    boolean canFill(BitSet cells) {
        return cells.stream().noneMatch(cell -> tiles.mustBePassable(limits.narrowed(cell, options[cell])));
    }
}
