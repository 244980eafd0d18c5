package org.biomeforge.api.biome;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** An immutable set of one biome's variants, by index, made by {@link Biome#select}. */
public final class VariantSet {
    private final int variants;
    private final long[] words;
    private final int hash;

    VariantSet(int variants, IntPredicate member) {
        this.variants = variants;
        words = new long[(variants + Long.SIZE - 1) / Long.SIZE];
        for (int variant = 0; variant < variants; variant++) {
            if (member.test(variant)) {
                words[variant / Long.SIZE] |= 1L << variant;
            }
        }
        hash = Arrays.hashCode(words);
    }

    /** The members among the indices below a count. */
    public static VariantSet of(int count, IntPredicate member) {
        return new VariantSet(count, member);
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

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof VariantSet set && Arrays.equals(words, set.words);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
