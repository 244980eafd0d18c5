package org.biomeforge.bsp.internal;

import java.util.Comparator;
import java.util.Optional;
import org.biomeforge.api.Request;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Wrap;
import org.biomeforge.api.review.Flood;
import org.biomeforge.layout.CellLimits;
import org.biomeforge.layout.Layout;
import org.biomeforge.layout.RandomStream;

/**
 * Digs a dungeon's floors from the top down, and joins each to the one above by one flight of stairs. A floor is dug again
 * until the stairs can stand in a room on both.
 */
final class FloorStack {
    private static final int ATTEMPTS = 40;

    /** After these, stairs may stand by a wall, or in the room where the last flight arrives. */
    private static final int FUSSY_ATTEMPTS = 12;

    private static final int NONE = -1;

    /** @param arrival the foot of the stairs from above, or {@link #NONE} */
    private record Floor(FloorPlan plan, Spaces spaces, int arrival) {}

    private final Request request;
    private final FloorDigger digger;
    private final CellLimits limits;
    private final RandomStream random;

    FloorStack(Request request, FloorDigger digger, CellLimits limits) {
        this.request = request;
        this.digger = digger;
        this.limits = limits;
        random = new RandomStream(request.seed(), "rooms");
    }

    FloorPlan dig() {
        int levels = request.extent().levels();
        FloorPlan top = digTop(levels - 1, levels == 1 ? 2 : 1);
        if (!request.extent().topology().hasLevels()) {
            return top;
        }
        FloorPlan whole = new FloorPlan(new Grid(request.extent(), Wrap.NONE));
        whole.copy(top, levels - 1);
        Floor above = new Floor(top, new Spaces(top), NONE);
        for (int level = levels - 2; level >= 0; level--) {
            above = digUnder(above, level);
            whole.copy(above.plan, level);
            whole.stairs.set(request.extent().number(0, 0, level) + above.arrival);
        }
        return whole;
    }

    private FloorPlan digTop(int level, int fewestRooms) {
        for (int attempt = 1; attempt <= ATTEMPTS; attempt++) {
            Optional<FloorPlan> plan = tryToDig(level, attempt).filter(dug -> dug.rooms.size() >= fewestRooms);
            if (plan.isPresent()) {
                return plan.get();
            }
        }
        throw new NoMapException(
                false, "pins", "no dungeon was found: the pins and the sketch leave no space for two rooms");
    }

    /** Rooms that were dug by chance may stand in the way of a corridor to what is drawn. */
    private Optional<FloorPlan> tryToDig(int level, int attempt) {
        try {
            return Optional.of(digger.dig(level, random));
        } catch (NoMapException failure) {
            if (failure.isImpossible() || attempt == ATTEMPTS) {
                throw failure;
            }
            return Optional.empty();
        }
    }

    private Floor digUnder(Floor above, int level) {
        for (int attempt = 1; attempt <= ATTEMPTS; attempt++) {
            boolean fussy = attempt <= FUSSY_ATTEMPTS;
            Optional<Floor> floor = tryToDig(level, attempt).flatMap(plan -> join(above, plan, level, fussy));
            if (floor.isPresent()) {
                return floor.get();
            }
        }
        throw new NoMapException(
                false,
                "stairs",
                "no dungeon was found: no room on level " + level + " lies under one on level " + (level + 1)
                        + ", so there is no place for stairs");
    }

    /** The stairs are as far as they can be from where the floor above is entered, so that it must be crossed. */
    private Optional<Floor> join(Floor above, FloorPlan plan, int level, boolean fussy) {
        Spaces spaces = new Spaces(plan);
        Floor below = new Floor(plan, spaces, NONE);
        int entrance = above.arrival != NONE
                ? above.arrival
                : above.plan.middles().get(random.between(0, above.spaces.rooms() - 1));
        Flood distances = above.plan.distancesFrom(entrance);
        return spaces.cellsOf(0, spaces.rooms())
                .filter(cell -> hasSpace(above, cell, level + 1, fussy) && hasSpace(below, cell, level, fussy))
                .filter(cell -> !fussy || above.spaces.at[cell] != above.spaces.at[entrance])
                .boxed()
                .max(Comparator.comparingInt(distances::stepsTo))
                .map(cell -> new Floor(plan, spaces, cell));
    }

    private boolean hasSpace(Floor floor, int cell, int level, boolean fussy) {
        Layout layout = floor.plan.layout;
        int space = floor.spaces.at[cell];
        return layout.isOpen(cell)
                && space != Spaces.NONE
                && space < floor.spaces.rooms()
                && cell != floor.arrival
                && !floor.plan.isNearDoorway(cell)
                && !limits.fixesTile(request.extent().number(0, 0, level) + cell)
                && !(fussy && layout.anyAround(cell, other -> !layout.isOpen(other)));
    }
}
