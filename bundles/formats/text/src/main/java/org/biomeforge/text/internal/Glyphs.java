package org.biomeforge.text.internal;

import java.util.List;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Turn;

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

    /** For hexes: each family's characters by their bearing, in steps of 30 degrees from north. */
    private static final List<String> HEX_FAMILIES = List.of("│╱╱─╲╲│╱╱─╲╲", "|//-\\\\|//-\\\\", "↑↗↗→↘↘↓↙↙←↖↖");

    private static final int HEX_STEP = 30;

    private Glyphs() {}

    static String turn(String glyph, Turn turn, Topology topology) {
        return topology.isHex() ? turnHex(glyph, turn, topology) : turnSquare(glyph, turn);
    }

    private static String turnSquare(String glyph, Turn turn) {
        for (String family : FAMILIES) {
            int sides = family.indexOf(glyph);
            if (sides > 0) {
                int moved = 0;
                for (int side = 0; side < Topology.SQUARE.sides(); side++) {
                    if ((sides & 1 << side) != 0) {
                        moved |= 1 << Topology.SQUARE.move(side, turn);
                    }
                }
                return String.valueOf(family.charAt(moved));
            }
        }
        return glyph;
    }

    /** Only a stroke or an arrow that points at one of the hex's sides can follow it round. */
    private static String turnHex(String glyph, Turn turn, Topology topology) {
        for (String family : HEX_FAMILIES) {
            for (int side = 0; side < topology.sides(); side++) {
                if (family.startsWith(glyph, topology.bearing(side) / HEX_STEP)) {
                    return String.valueOf(family.charAt(topology.bearing(topology.move(side, turn)) / HEX_STEP));
                }
            }
        }
        return glyph;
    }
}
