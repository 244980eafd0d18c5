package org.biomeforge.bsp.internal;

import java.util.stream.IntStream;
import org.biomeforge.layout.Chance;
import org.biomeforge.layout.Layout;
import org.biomeforge.layout.Theme;

/** Stands pillars and the like in rooms. Each has open ground all round, so none cuts a way. */
final class Furniture {
    private static final int LEAST_SIDE = 5;
    private static final int LEAST_HALL = 35;
    private static final double ODDS_FOR_A_ROOM = 0.8;
    private static final double ODDS_FOR_A_CELL = 0.09;

    private Furniture() {}

    static void place(Dig dig, Style style, Chance chance) {
        for (Box room : dig.rooms) {
            if (style.theme != Theme.MASONRY) {
                room.forEachCell(dig.grid, cell -> {
                    if (chance.happens(ODDS_FOR_A_CELL)) {
                        stand(dig, cell, anyKind(chance));
                    }
                });
            } else if (Math.min(room.width(), room.height()) >= LEAST_SIDE && chance.happens(ODDS_FOR_A_ROOM)) {
                arrange(dig, room, anyKind(chance));
            }
        }
    }

    private static int anyKind(Chance chance) {
        return chance.between(0, Layout.FEATURE_KINDS - 1);
    }

    /** Four alike in a hall's corners, or one in the middle of a chamber. */
    private static void arrange(Dig dig, Box room, int kind) {
        if (room.width() * room.height() < LEAST_HALL) {
            stand(dig, room.middle(dig.grid), kind);
            return;
        }
        for (int y : new int[] {room.y() + 1, room.endY() - 2}) {
            stand(dig, dig.grid.cell(room.x() + 1, y), kind);
            stand(dig, dig.grid.cell(room.endX() - 2, y), kind);
        }
    }

    private static void stand(Dig dig, int cell, int kind) {
        if (dig.layout.isOpen(cell)
                && IntStream.range(0, 8).allMatch(direction -> dig.layout.isOpen(dig.layout.around(cell, direction)))) {
            dig.layout.furnish(cell, kind);
        }
    }
}
