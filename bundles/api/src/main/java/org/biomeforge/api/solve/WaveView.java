package org.biomeforge.api.solve;

import org.biomeforge.api.biome.VariantSet;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A map in the making: for each cell, the variants that may still stand there. A blank cell, beyond the map's outline,
 * neither may nor must be anything.
 */
@ProviderType
public interface WaveView {
    /** What {@link #variantAt} gives while a cell has several options. */
    int UNDECIDED = -1;

    int variantAt(int cell);

    boolean mayBe(int cell, int variant);

    /** Whether any of the cell's options is in the set. */
    boolean mayBe(int cell, VariantSet variants);

    /** Whether all of the cell's options are in the set. */
    boolean mustBe(int cell, VariantSet variants);

    /** Whether the solver must leave the cell as it is: it is frozen or blank, or has the fallback tile. */
    boolean isForced(int cell);
}
