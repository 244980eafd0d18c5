package org.biomeforge.api.solve;

import org.biomeforge.api.biome.VariantSet;
import org.osgi.annotation.versioning.ProviderType;

/** A map in the making: for each cell, the variants that may still stand there. */
@ProviderType
public interface WaveView {
    /** What {@link #variantAt} gives while a cell has several options. */
    int UNDECIDED = -1;

    int variantAt(int cell);

    /** Whether any of the cell's options is in the set. */
    boolean mayBe(int cell, VariantSet variants);

    /** Whether all of the cell's options are in the set. */
    boolean mustBe(int cell, VariantSet variants);

    /** Whether the fallback tile was put here regardless of the rules. */
    boolean isForced(int cell);
}
