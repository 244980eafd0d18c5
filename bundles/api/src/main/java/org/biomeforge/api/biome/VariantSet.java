package org.biomeforge.api.biome;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** An immutable set of one biome's variants, by index, made by {@link Biome#select}. */
public final class VariantSet {
    private final int variants;
    private final long[] words;

    VariantSet(int variants, IntPredicate member) {
        this.variants = variants;
        words = new long[(variants + Long.SIZE - 1) / Long.SIZE];
        for (int variant = 0; variant < variants; variant++) {
            if (member.test(variant)) {
                words[variant / Long.SIZE] |= 1L << variant;
            }
        }
    }

    public boolean contains(int variant) {
        return (words[variant >> 6] >>> variant & 1) != 0;
    }

    /** The biome's other variants. */
    public VariantSet complement() {
        return new VariantSet(variants, variant -> !contains(variant));
    }

    public boolean isEmpty() {
        return Arrays.stream(words).allMatch(word -> word == 0);
    }

    /** The members from {@code 64 * index}, a bit each. */
    public long word(int index) {
        return words[index];
    }
}
