package org.biomeforge.api.map;

/**
 * Turns seeds into chance in the same way on every JVM. An extension must take all its chance from its seed, so that a
 * request always gives the same map. The numbers are not fit for secrets.
 */
public final class Seeds {
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private Seeds() {}

    /** The bits of a seed as users write it. */
    public static long of(String text) {
        long bits = text.length();
        for (int i = 0; i < text.length(); i++) {
            bits = at(bits, text.charAt(i));
        }
        return bits;
    }

    /** The number at a position in a seed's SplitMix64 stream. */
    public static long at(long seed, long position) {
        long bits = seed + (position + 1) * GOLDEN_RATIO;
        bits = (bits ^ bits >>> 30) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ bits >>> 27) * 0x94D049BB133111EBL;
        return bits ^ bits >>> 31;
    }

    /** Random bits, such as {@link #at} gives, as an evenly spread number from 0 up to but not including 1. */
    public static double fraction(long bits) {
        return (bits >>> 11) * 0x1.0p-53;
    }
}
