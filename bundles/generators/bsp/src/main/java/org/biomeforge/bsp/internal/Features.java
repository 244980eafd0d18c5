package org.biomeforge.bsp.internal;

import org.biomeforge.layout.Layout;
import org.biomeforge.layout.RandomStream;
import org.biomeforge.layout.Theme;

/** Stands pillars and the like in rooms. Each has open ground all round, so none cuts a way. */
final class Features {
    private static final int LEAST_SIDE = 5;
    private static final int LEAST_HALL = 35;
    private static final double ODDS_FOR_A_ROOM = 0.8;
    private static final double ODDS_FOR_A_CELL = 0.09;

    private Features() {}

    static void place(FloorPlan plan, DungeonStyle style, RandomStream random) {
        for (Rectangle room : plan.rooms) {
            if (!style.theme.equals(Theme.MASONRY)) {
                room.forEachCell(plan.grid, cell -> {
                    if (random.happens(ODDS_FOR_A_CELL)) {
                        stand(plan, cell, anyKind(random));
                    }
                });
            } else if (Math.min(room.width(), room.height()) >= LEAST_SIDE && random.happens(ODDS_FOR_A_ROOM)) {
                arrange(plan, room, anyKind(random));
            }
        }
    }

    private static int anyKind(RandomStream random) {
        return random.between(0, Layout.FEATURE_KINDS - 1);
    }

    /** Four alike in a hall's corners, or one in the middle of a chamber. */
    private static void arrange(FloorPlan plan, Rectangle room, int kind) {
        if (room.width() * room.height() < LEAST_HALL) {
            stand(plan, room.middle(plan.grid), kind);
            return;
        }
        for (int y : new int[] {room.y() + 1, room.endY() - 2}) {
            stand(plan, plan.grid.cell(room.x() + 1, y), kind);
            stand(plan, plan.grid.cell(room.endX() - 2, y), kind);
        }
    }

    private static void stand(FloorPlan plan, int cell, int kind) {
        if (plan.layout.isOpen(cell)
                && !plan.fixed.get(cell)
                && !plan.layout.anyAround(cell, other -> !plan.layout.isOpen(other))) {
            plan.layout.furnish(cell, kind);
        }
    }
}
