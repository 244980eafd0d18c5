package org.biomeforge.learned.internal;

import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.solve.Setting;
import org.biomeforge.api.solve.Watcher;
import org.biomeforge.api.solve.WaveView;

/** Keeps which cells are known to be passable or not, and totals of that, at a cost that does not grow with the map. */
public final class MapStatistics implements Watcher {
    private static final int TOTALS = 13;
    /** The route is measured again once this fraction of the passable cells is new, which keeps its cost a cell fixed. */
    private static final int ROUTE_REFRESH = 24;

    private static final int NEARBY = 4;
    /** A stacked cell has its height too, and whether a stair leads up to it. */
    private static final int ABOUT_LEVELS = 2;

    private static final int CHANNELS = 3;

    /** The channels of each state: none for an unknown cell, and one each for passable, blocked and outside. */
    private static final float[] ONE_HOT = {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1};

    private static final int MOST_REGIONS_TOLD = 12;

    private final Grid grid;
    private final VariantSet passableTiles;
    private final VariantSet climbableTiles;
    private final PaddedCells cells;
    private final PassableCounts shapes;
    private final int[] tileOf;
    /** For each cell, its tile plus 1, or 0 while it is undecided. */
    private final int[] tiles;

    private final int[] counts;

    /** The square root of each tile's share, by the same index as its count. */
    private final float[] rootShares;

    private final int[] nodes;
    private final RegionTracker regions;
    private final RouteMeter routeMeter;
    /** The latest cell to join the largest region. */
    private int routeStart;

    private int changesSinceRoute;
    private int route;

    /** @param tileOf each variant's tile, below {@code tileCount} */
    public MapStatistics(Setting setting, int[] tileOf, int tileCount) {
        this.tileOf = tileOf;
        grid = setting.grid();
        passableTiles = setting.biome().select(variant -> variant.tile().isPassable());
        climbableTiles = setting.biome().select(variant -> variant.tile().isClimbable());
        cells = new PaddedCells(grid.extent());
        shapes = new PassableCounts(cells);
        tiles = new int[grid.size()];
        counts = new int[tileCount + 1];
        counts[0] = grid.size();
        rootShares = new float[counts.length];
        nodes = new int[cells.size()];
        regions = new RegionTracker(grid.size());
        routeMeter = new RouteMeter(cells);
    }

    /** How many of the values that it describes are about the whole map. They come first. */
    public static int totals(int tiles) {
        return TOTALS + tiles;
    }

    public static int size(int tiles, Topology topology) {
        return totals(tiles)
                + NEARBY
                + (topology.hasLevels() ? ABOUT_LEVELS : 0)
                + PaddedCells.windowRound(Cell.of(0, 0), topology).size() * CHANNELS;
    }

    /** The fraction of all cells that are decided as a tile. */
    public float share(int tile) {
        return counts[tile + 1] / (float) tiles.length;
    }

    @Override
    public void changed(WaveView wave, int cell) {
        int variant = wave.variantAt(cell);
        int tile = variant == WaveView.UNDECIDED ? 0 : tileOf[variant] + 1;
        if (tile != tiles[cell]) {
            count(tiles[cell], -1);
            count(tile, 1);
            tiles[cell] = tile;
        }
        byte state = stateOf(wave, cell);
        boolean climbs =
                cells.topology.hasLevels() && state == PaddedCells.PASSABLE && wave.mustBe(cell, climbableTiles);
        int place = cells.placeOf(cell);
        if (cells.state(place) == state && cells.climbs(place) == climbs) {
            return;
        }
        boolean wasPassable = cells.isPassable(place);
        shapes.tally(place, -1);
        cells.set(place, state, climbs);
        shapes.tally(place, 1);
        if (cells.isPassable(place)) {
            nodes[place] = wasPassable ? nodes[place] : regions.add(grid.x(cell), grid.y(cell));
            joinNeighbors(place);
        } else if (wasPassable) {
            regions.remove(nodes[place]);
        }
    }

    private void count(int index, int change) {
        counts[index] += change;
        rootShares[index] = (float) Math.sqrt(counts[index] / (float) tiles.length);
    }

    private byte stateOf(WaveView wave, int cell) {
        if (wave.mustBe(cell, passableTiles)) {
            return PaddedCells.PASSABLE;
        }
        return wave.mayBe(cell, passableTiles) ? PaddedCells.UNKNOWN : PaddedCells.BLOCKED;
    }

    private void joinNeighbors(int place) {
        int[] neighbors = cells.neighbors(place);
        for (int direction = 0; direction < neighbors.length; direction++) {
            int other = place + neighbors[direction];
            if (cells.leadsOn(place, direction, other)) {
                regions.join(nodes[other], nodes[place]);
            }
        }
        routeStart = regions.isInLargest(nodes[place]) ? place : routeStart;
        changesSinceRoute++;
    }

    /** Writes the first {@link #size} values of an observation, as docs/guides/policies.md lists them. */
    public void describe(int cell, float[] into) {
        int next = describeMap(into);
        int place = cells.placeOf(cell);
        describeRegionsBeside(place, into, next);
        next += NEARBY;
        if (cells.topology.hasLevels()) {
            into[next++] = grid.z(cell) / (float) Math.max(1, grid.levels() - 1);
            into[next++] = cells.climbs(place + cells.neighbors(place)[Topology.DOWN]) ? 1 : 0;
        }
        int[] window = cells.window(place);
        for (int offset : window) {
            int channels = cells.state(place + offset) * CHANNELS;
            into[next] = ONE_HOT[channels];
            into[next + 1] = ONE_HOT[channels + 1];
            into[next + 2] = ONE_HOT[channels + 2];
            next += CHANNELS;
        }
    }

    /** Returns how many values it wrote. */
    private int describeMap(float[] into) {
        if (changesSinceRoute * ROUTE_REFRESH > shapes.passable && cells.isPassable(routeStart)) {
            route = routeMeter.measure(routeStart);
            changesSinceRoute = 0;
        }
        float all = grid.size();
        float ways = Math.max(1, shapes.passable);
        float span = grid.width() + grid.height();
        // Euler's formula.
        int loops = shapes.links - shapes.passable - shapes.corners + regions.count();
        int i = 0;
        into[i++] = shapes.known / all;
        into[i++] = 1 - counts[0] / all;
        into[i++] = shapes.passable / all;
        into[i++] = shapes.passable / (float) Math.max(1, shapes.known);
        into[i++] = shapes.deadEnds / ways;
        into[i++] = shapes.looseEnds / all;
        into[i++] = shapes.open / ways;
        into[i++] = Math.min(MOST_REGIONS_TOLD, regions.count());
        into[i++] = regions.count() <= 1 ? 1 : 0;
        into[i++] = regions.largestSize() / ways;
        into[i++] = regions.largestSpan() / span;
        into[i++] = route / span;
        into[i++] = loops / all;
        System.arraycopy(rootShares, 1, into, i, counts.length - 1);
        return i + counts.length - 1;
    }

    /** Whether a cell touches no region, several, the largest, and another. */
    private void describeRegionsBeside(int place, float[] into, int first) {
        int seen = RegionTracker.NONE;
        boolean several = false;
        boolean largest = false;
        boolean another = false;
        int[] neighbors = cells.neighbors(place);
        for (int direction = 0; direction < neighbors.length; direction++) {
            int other = place + neighbors[direction];
            // This cell may yet be a stair to the one above.
            if (cells.isPassable(other) && (other > place || cells.areJoined(place, direction, other))) {
                int region = regions.find(nodes[other]);
                several |= seen != RegionTracker.NONE && seen != region;
                seen = region;
                if (regions.isInLargest(region)) {
                    largest = true;
                } else {
                    another = true;
                }
            }
        }
        into[first] = seen == RegionTracker.NONE ? 1 : 0;
        into[first + 1] = several ? 1 : 0;
        into[first + 2] = largest ? 1 : 0;
        into[first + 3] = another ? 1 : 0;
    }
}
