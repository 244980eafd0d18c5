package org.biomeforge.course.view;

/** The colours that several parts of a course's look share. */
final class Palette {
    static final int WHITE = 0xF4F1E8;
    static final int BLACK = 0x25272D;
    static final int RED = 0xD9402F;
    static final int BLUE = 0x2F7FD6;
    static final int GOLD = 0xF5BE32;
    static final int SOIL = 0xA5764C;
    static final int ROCK = 0x8C8794;
    static final int TRAIL_ON_GROUND = 0xFFD84A;
    static final int TRAIL_IN_AIR = 0xFF5A8C;

    private Palette() {}

    static int mix(int from, int to, double share) {
        int mixed = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            mixed |= (int) Math.round((from >> shift & 0xFF) * (1 - share) + (to >> shift & 0xFF) * share) << shift;
        }
        return mixed;
    }

    /** A segment's colour, reddened if runs fail there. */
    static int warned(int color, double failureRate) {
        return failureRate > 0 ? mix(color, RED, 0.25 + 0.7 * Math.sqrt(failureRate)) : color;
    }
}
