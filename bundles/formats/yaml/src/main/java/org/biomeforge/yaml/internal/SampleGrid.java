package org.biomeforge.yaml.internal;

import java.util.Arrays;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Turn;

/** A sample's cells as indices of a biome's variants, in the order of its extent. */
record SampleGrid(Extent extent, int[] variants) {
    /** In place of a variant, where the sample says nothing. */
    static final int UNKNOWN = -1;

    int at(int x, int y) {
        return variants[extent.number(x, y, 0)];
    }

    /**
     * A flipped and turned copy of a sample of squares.
     *
     * @param images what each variant becomes
     */
    SampleGrid turned(Turn turn, int[] images) {
        int[] moved = new int[variants.length];
        Arrays.setAll(moved, cell -> {
            int x = extent.x(cell);
            int variant = at(turn.mirrored() ? extent.width() - 1 - x : x, extent.y(cell));
            return variant == UNKNOWN ? UNKNOWN : images[variant];
        });
        SampleGrid copy = new SampleGrid(extent, moved);
        for (int done = 0; done < turn.degrees(); done += extent.topology().turnDegrees()) {
            copy = copy.clockwise();
        }
        return copy;
    }

    private SampleGrid clockwise() {
        Extent upended = Extent.square(extent.height(), extent.width());
        int[] moved = new int[variants.length];
        Arrays.setAll(moved, cell -> at(upended.y(cell), extent.height() - 1 - upended.x(cell)));
        return new SampleGrid(upended, moved);
    }
}
