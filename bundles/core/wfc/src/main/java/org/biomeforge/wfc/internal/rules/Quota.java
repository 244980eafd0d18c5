package org.biomeforge.wfc.internal.rules;

import org.biomeforge.api.biome.Range;

/**
 * How many of some tiles one search places. If the most is below the least, it cannot be met.
 *
 * @param sought how many it tries for, which is more than the least if a later search can make up for it
 */
public record Quota(double least, double sought, double most) {
    public static Quota of(Range range) {
        return new Quota(range.min(), range.min(), range.max());
    }

    public Quota plus(double count) {
        return new Quota(least + count, sought + count, most + count);
    }
}
