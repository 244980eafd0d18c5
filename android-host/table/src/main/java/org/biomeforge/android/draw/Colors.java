package org.biomeforge.android.draw;

import org.biomeforge.android.space.Ray.Point;

/** Sums and products of colours that are packed as 0xAARRGGBB. */
final class Colors {
    static final int FULL = 0xFF;
    static final int OPAQUE = 0xFF000000;

    private static final Point FOG = new Point(0.13, 0.14, 0.21).times(FULL);
    private static final Point LUMINANCE = new Point(0.3, 0.6, 0.1);
    private static final double FOG_STRENGTH = 0.85;

    private Colors() {}

    /** Red, green and blue, each from 0 to 255. */
    static Point channels(int color) {
        return new Point(color >> 16 & FULL, color >> 8 & FULL, color & FULL);
    }

    static int of(Point channels) {
        return toByte(channels.x()) << 16 | toByte(channels.y()) << 8 | toByte(channels.z());
    }

    private static int toByte(double channel) {
        return Math.min(FULL, (int) (channel + 0.5));
    }

    static int product(int one, int other) {
        int product = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
            product |= (one >> shift & FULL) * (other >> shift & FULL) / FULL << shift;
        }
        return product;
    }

    /** Each channel's mean, alpha too. */
    static int mean(int a, int b, int c, int d) {
        int mean = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
            int sum = (a >> shift & FULL) + (b >> shift & FULL) + (c >> shift & FULL) + (d >> shift & FULL);
            mean |= (sum + 2) / 4 << shift;
        }
        return mean;
    }

    /** Under fog, as map.frag shows it. */
    static int fogged(int rgb) {
        Point clear = channels(rgb);
        Point veil = FOG.plus(new Point(1, 1, 1), 0.3 * clear.dot(LUMINANCE));
        return of(clear.times(1 - FOG_STRENGTH).plus(veil, FOG_STRENGTH));
    }

    /** As OpenGL reads an int on a little-endian machine, with red in the first byte. */
    static int toAbgr(int argb) {
        return Integer.rotateRight(Integer.reverseBytes(argb), Byte.SIZE);
    }
}
