package org.biomeforge.bsp.internal;

import java.util.stream.IntStream;
import org.biomeforge.api.Request;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.Grid;
import org.biomeforge.layout.CellLimits;
import org.biomeforge.layout.Layout;
import org.biomeforge.layout.RandomStream;

/** Digs one floor at a time, in the style that a request asks for. */
final class FloorDigger {
    private static final double ODDS_OF_CUT_CORNERS = 0.3;
    private static final int LEAST_SIDE_FOR_CUT_CORNERS = 5;

    private final Request request;
    private final DungeonOptions settings;
    private final CellLimits limits;
    private final boolean standsFeatures;

    /** The rim is solid, so the map wraps as it is. */
    private final Grid grid;

    /** @param standsFeatures whether pillars and the like are scattered, where no kind of room will place them */
    FloorDigger(Request request, DungeonOptions settings, CellLimits limits, boolean standsFeatures) {
        this.request = request;
        this.settings = settings;
        this.limits = limits;
        this.standsFeatures = standsFeatures;
        grid = new Grid(request.width(), request.height(), false);
    }

    FloorPlan dig(int level, RandomStream random) {
        FloorPlan plan = new FloorPlan(grid);
        if (limits.bearsOn(level)) {
            plan.fixed.or(limits.layOut(plan.layout, level, rimOf(level)));
            pack(plan, random);
        } else if (Spacing.isCramped(settings, grid)) {
            rimOf(level).stream().forEach(plan.fixed::set);
            pack(plan, random);
        } else {
            spread(plan, random);
        }
        Layout.stopIfCancelled(request);
        if (settings.style() == DungeonStyle.CAVE) {
            new Weathering(plan, random).wearIntoCaves();
        } else if (settings.style() == DungeonStyle.RUINS) {
            new Weathering(plan, random).crumble(settings.loops());
        } else if (settings.style() == DungeonStyle.CLASSIC) {
            plan.rooms.forEach(room -> cutCorners(plan, room, random));
        }
        if (standsFeatures) {
            Features.place(plan, settings.style(), random);
        }
        return plan;
    }

    /** With what lies beyond the outline. */
    private CellSet rimOf(int level) {
        Grid outlined = request.grid();
        int first = request.extent().number(0, 0, level);
        return CellSet.of(IntStream.range(0, grid.size())
                .filter(cell -> outlined.isOnRim(first + cell) || outlined.isBlank(first + cell)));
    }

    private void pack(FloorPlan plan, RandomStream random) {
        Spacing spacing = Spacing.packed(settings);
        new PackedFloor(plan, settings, random).build(partition(spacing, random));
    }

    private void spread(FloorPlan plan, RandomStream random) {
        Spacing spacing = Spacing.of(settings, grid);
        Partition partition = partition(spacing, random);
        if (settings.style() == DungeonStyle.MAZE) {
            new Maze(plan, settings, spacing.inside(grid), random).build(partition);
        } else {
            new Corridors(plan, settings, random).build(partition);
        }
    }

    private Partition partition(Spacing spacing, RandomStream random) {
        return new Partition(spacing.inside(grid), spacing.roomsFor(settings, grid), spacing, random);
    }

    /** All four or none, so that the room stays even. */
    private void cutCorners(FloorPlan plan, Rectangle room, RandomStream random) {
        if (Math.min(room.width(), room.height()) < LEAST_SIDE_FOR_CUT_CORNERS
                || !random.happens(ODDS_OF_CUT_CORNERS)) {
            return;
        }
        int[] corners = room.corners(grid);
        if (IntStream.of(corners).allMatch(corner -> isPlainCorner(plan, corner))) {
            IntStream.of(corners).forEach(corner -> plan.layout.set(corner, false));
        }
    }

    /** Two sides and the corner between them are open, and nothing else round it. */
    private static boolean isPlainCorner(FloorPlan plan, int cell) {
        return Integer.bitCount(plan.layout.surroundings(cell)) == 3 && !plan.fixed.get(cell);
    }
}
