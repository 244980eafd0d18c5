package org.biomeforge.wfc.internal.solver;

/** Arithmetic on sets of variants that are held in 64-bit words. */
final class Bits {
    private static final int INDEX_BITS = 6;

    private Bits() {}

    static int wordsFor(int variants) {
        return (variants + Long.SIZE - 1) / Long.SIZE;
    }

    static int wordOf(int variant) {
        return variant >> INDEX_BITS;
    }

    /** The variant's bit within its word. Java takes a shift's distance modulo 64. */
    static long maskOf(int variant) {
        return 1L << variant;
    }

    static void add(long[] sets, int start, int variant) {
        sets[start + wordOf(variant)] |= maskOf(variant);
    }

    static boolean contains(long[] sets, int start, int variant) {
        return (sets[start + wordOf(variant)] & maskOf(variant)) != 0;
    }

    /** The first variant among the bits of a set's word. */
    static int lowest(int word, long bits) {
        return word * Long.SIZE + Long.numberOfTrailingZeros(bits);
    }

    static long withoutLowest(long bits) {
        return bits & (bits - 1);
    }

    /** 0 for 0, and else 1, with no branch: any other number or its negation has the sign bit set. */
    static int oneUnlessZero(long bits) {
        return (int) ((bits | -bits) >>> (Long.SIZE - 1));
    }

    /** 1 for 0, and 0 for any positive number, with no branch. */
    static int oneIfZero(int count) {
        return (count - 1) >>> (Integer.SIZE - 1);
    }
}
