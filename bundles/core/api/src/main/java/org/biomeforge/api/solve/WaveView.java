package org.biomeforge.api.solve;

import org.biomeforge.api.biome.VariantSet;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A map in the making: for each cell, the variants that may still stand there. A blank cell, beyond the map's outline,
 * neither may nor must be anything. A view is valid only during the call that it is passed to, on that thread.
 */
@ProviderType
public interface WaveView {
    /** What {@link #variantAt} gives while a cell has several options. */
    int UNDECIDED = -1;

    /** The index in the biome's variants of the cell's only option, or {@link #UNDECIDED}. */
    int variantAt(int cell);

    /** Whether the variant is among the cell's options. */
    boolean mayBe(int cell, int variant);

    /** Whether any of the cell's options is in the set. */
    boolean mayBe(int cell, VariantSet variants);

    /** Whether all of the cell's options are in the set. */
    boolean mustBe(int cell, VariantSet variants);

    /** Whether the solver must leave the cell as it is: it is frozen or blank, or has the fallback tile. */
    boolean isForced(int cell);
}
