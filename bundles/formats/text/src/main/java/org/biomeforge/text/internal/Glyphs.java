package org.biomeforge.text.internal;

import java.util.List;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.map.Side;

/** Turns line-drawing characters and arrows with their tile, so that roads join in text too. */
final class Glyphs {
    /** In each family a character's index has a bit for each side that it reaches: north 1, east 2, south 4, west 8. */
    private static final List<String> FAMILIES = List.of(
            "\0╵╶└╷│┌├╴┘─┴┐┤┬┼",
            "\0╹╺┗╻┃┏┣╸┛━┻┓┫┳╋",
            "\0\0\0╚\0║╔╠\0╝═╩╗╣╦╬",
            "\0\0\0╰\0\0╭\0\0╯\0\0╮",
            "\0\0\0\0\0┊\0\0\0\0┈",
            "\0↑→↗↓↕↘\0←↖↔\0↙",
            "\0▀▐▝▄\0▗\0▌▘\0\0▖",
            "\0\0\0▜\0\0▟\0\0▛\0\0▙");

    private Glyphs() {}

    static String turn(String glyph, Orientation orientation) {
        for (String family : FAMILIES) {
            int sides = family.indexOf(glyph);
            if (sides > 0) {
                int moved = 0;
                for (Side side : Side.ALL) {
                    moved |= (sides >> side.ordinal() & 1)
                            << orientation.move(side).ordinal();
                }
                return String.valueOf(family.charAt(moved));
            }
        }
        return glyph;
    }
}
