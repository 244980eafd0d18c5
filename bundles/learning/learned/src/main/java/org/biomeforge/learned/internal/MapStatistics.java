package org.biomeforge.learned.internal;

import java.util.Arrays;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.solve.Setting;
import org.biomeforge.api.solve.Watcher;
import org.biomeforge.api.solve.WaveView;

/** Keeps which cells are known to be passable or not, and totals of that, at a cost that does not grow with the map. */
public final class MapStatistics implements Watcher {
    private static final int TOTALS = 13;
    /** The route is measured again once this fraction of the passable cells is new, which keeps its cost a cell fixed. */
    private static final int ROUTE_REFRESH = 24;

    private static final int REACH = 2;
    private static final int NEARBY = 4;
    private static final int WINDOW_CELLS = (2 * REACH + 1) * (2 * REACH + 1);
    private static final int CHANNELS = 3;

    private static final byte UNKNOWN = 0;
    private static final byte PASSABLE = 1;
    private static final byte BLOCKED = 2;
    private static final byte OUTSIDE = 3;
    private static final int MOST_REGIONS_TOLD = 12;

    private final Grid grid;
    private final VariantSet passableTiles;
    /** Cells are kept with a border of {@link #OUTSIDE} round them, even on a map that wraps. */
    private final int stride;

    private final int[] sides;
    private final byte[] states;
    private final int[] tileOf;
    /** For each cell, its tile plus 1, or 0 while it is undecided. */
    private final int[] tiles;

    private final int[] counts;
    private final int[] nodes;
    private final RegionTracker regions;
    private final RouteMeter routeMeter;
    /** The latest cell to join the largest region. */
    private int routeStart;

    private int changesSinceRoute;
    private int route;
    private int known;

    private int passable;
    private int deadEnds;
    private int open;
    private int links;
    private int squares;
    private int looseEnds;

    /** @param tileOf each variant's tile, below {@code tileCount} */
    public MapStatistics(Setting setting, int[] tileOf, int tileCount) {
        this.tileOf = tileOf;
        grid = setting.grid();
        passableTiles = setting.biome().select(variant -> variant.tile().isPassable());
        stride = grid.width() + 2 * REACH;
        sides = new int[] {-stride, 1, stride, -1};
        states = new byte[stride * (grid.height() + 2 * REACH)];
        Arrays.fill(states, OUTSIDE);
        for (int y = 0; y < grid.height(); y++) {
            Arrays.fill(states, padded(grid.cell(0, y)), padded(grid.cell(0, y)) + grid.width(), UNKNOWN);
        }
        tiles = new int[grid.size()];
        counts = new int[tileCount + 1];
        counts[0] = grid.size();
        nodes = new int[states.length];
        regions = new RegionTracker(grid.size());
        routeMeter = new RouteMeter(states, PASSABLE, sides);
    }

    /** How many of the values that it describes are about the whole map. They come first. */
    public static int totals(int tiles) {
        return TOTALS + tiles;
    }

    public static int size(int tiles) {
        return totals(tiles) + NEARBY + WINDOW_CELLS * CHANNELS;
    }

    /** The fraction of all cells that are decided as a tile. */
    public float share(int tile) {
        return counts[tile + 1] / (float) tiles.length;
    }

    private int padded(int cell) {
        return cell + (grid.y(cell) * 2 + stride + 1) * REACH;
    }

    @Override
    public void changed(WaveView wave, int cell) {
        int variant = wave.variantAt(cell);
        counts[tiles[cell]]--;
        tiles[cell] = variant == WaveView.UNDECIDED ? 0 : tileOf[variant] + 1;
        counts[tiles[cell]]++;
        byte state = wave.mustBe(cell, passableTiles) ? PASSABLE : wave.mayBe(cell, passableTiles) ? UNKNOWN : BLOCKED;
        int at = padded(cell);
        if (states[at] == state) {
            return;
        }
        tally(at, -1);
        if (states[at] == PASSABLE) {
            regions.remove(nodes[at]);
        }
        states[at] = state;
        tally(at, 1);
        if (state == PASSABLE) {
            nodes[at] = regions.add(grid.x(cell), grid.y(cell));
            for (int side : sides) {
                if (states[at + side] == PASSABLE) {
                    regions.join(nodes[at + side], nodes[at]);
                }
            }
            routeStart = regions.isInLargest(nodes[at]) ? at : routeStart;
            changesSinceRoute++;
        }
    }

    /** Adds or takes away all that one cell's state has a part in. */
    private void tally(int at, int sign) {
        known += states[at] == UNKNOWN ? 0 : sign;
        boolean isPassable = states[at] == PASSABLE;
        passable += isPassable ? sign : 0;
        tallyEnds(at, sign);
        for (int side = 0; side < sides.length; side++) {
            int beside = at + sides[side];
            int next = sides[(side + 1) % sides.length];
            tallyEnds(beside, sign);
            if (isPassable && states[beside] == PASSABLE) {
                links += sign;
                squares += states[at + next] == PASSABLE && states[beside + next] == PASSABLE ? sign : 0;
                open += sign * (isOpen(beside) + isOpen(beside + next));
            }
        }
        open += sign * isOpen(at);
    }

    private void tallyEnds(int at, int sign) {
        if (states[at] == PASSABLE) {
            int unknown = around(at, UNKNOWN);
            int ways = around(at, PASSABLE);
            deadEnds += ways == 1 && unknown == 0 ? sign : 0;
            looseEnds += ways <= 1 && unknown > 0 ? sign : 0;
        }
    }

    private int around(int at, byte state) {
        int count = 0;
        for (int side : sides) {
            count += states[at + side] == state ? 1 : 0;
        }
        return count;
    }

    private int isOpen(int at) {
        for (int row = at - stride; row <= at + stride; row += stride) {
            if (states[row - 1] != PASSABLE || states[row] != PASSABLE || states[row + 1] != PASSABLE) {
                return 0;
            }
        }
        return 1;
    }

    /** Writes the first {@link #size} values of an observation, as docs/policies.md lists them. */
    public void describe(int cell, float[] into) {
        if (changesSinceRoute * ROUTE_REFRESH > passable && states[routeStart] == PASSABLE) {
            route = routeMeter.measure(routeStart);
            changesSinceRoute = 0;
        }
        float cells = grid.size();
        float ways = Math.max(1, passable);
        int i = 0;
        into[i++] = known / cells;
        into[i++] = 1 - counts[0] / cells;
        into[i++] = passable / cells;
        into[i++] = passable / (float) Math.max(1, known);
        into[i++] = deadEnds / ways;
        into[i++] = looseEnds / cells;
        into[i++] = open / ways;
        into[i++] = Math.min(MOST_REGIONS_TOLD, regions.count());
        into[i++] = regions.count() <= 1 ? 1 : 0;
        into[i++] = regions.largestSize() / ways;
        into[i++] = regions.largestSpan() / (float) (grid.width() + grid.height());
        into[i++] = route / (float) (grid.width() + grid.height());
        into[i++] = (links - passable - squares + regions.count()) / cells;
        for (int tile = 0; tile < counts.length - 1; tile++) {
            into[i++] = (float) Math.sqrt(share(tile));
        }
        int at = padded(cell);
        int distinct = regionsBeside(at);
        into[i++] = distinct == 0 ? 1 : 0;
        into[i++] = distinct > 1 ? 1 : 0;
        into[i++] = touches(at, true) ? 1 : 0;
        into[i++] = touches(at, false) ? 1 : 0;
        Arrays.fill(into, i, i + WINDOW_CELLS * CHANNELS, 0);
        for (int row = at - REACH * stride; row <= at + REACH * stride; row += stride) {
            for (int place = row - REACH; place <= row + REACH; place++, i += CHANNELS) {
                if (states[place] != UNKNOWN) {
                    into[i + states[place] - 1] = 1;
                }
            }
        }
    }

    /** 0, 1, or 2 for several. */
    private int regionsBeside(int at) {
        int first = 0;
        for (int side : sides) {
            int region = states[at + side] == PASSABLE ? regions.find(nodes[at + side]) : 0;
            if (region != 0 && first != 0 && region != first) {
                return 2;
            }
            first = region != 0 ? region : first;
        }
        return first == 0 ? 0 : 1;
    }

    private boolean touches(int at, boolean largest) {
        for (int side : sides) {
            if (states[at + side] == PASSABLE && regions.isInLargest(nodes[at + side]) == largest) {
                return true;
            }
        }
        return false;
    }
}
