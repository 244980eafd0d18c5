package org.biomeforge.api;

import java.util.Optional;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Orientation;

/** A tile that must cover a cell of a square map: in any of its orientations, or in the one given. */
public record Pin(int x, int y, String tile, Optional<Orientation> orientation) {

    public Pin(int x, int y, String tile) {
        this(x, y, tile, Optional.empty());
    }

    /** @param tile a name, perhaps followed by an orientation such as {@code @90} or {@code @90m} */
    public static Pin of(int x, int y, String tile, Biome biome) {
        return CellPin.of(Cell.of(x, y), tile, biome).toPin();
    }

    public boolean admits(Variant variant) {
        return CellPin.of(this).admits(variant);
    }

    @Override
    public String toString() {
        return CellPin.of(this).toString();
    }
}
