package org.biomeforge.api.map;

/** Turns seeds into bits in the same way on every JVM. */
public final class Seeds {
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private Seeds() {}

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
}
