package org.biomeforge.api;

import java.util.Optional;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.Orientation;

/** A tile that must stand in a cell: in any of its orientations, or in the one given. */
public record Pin(int x, int y, String tile, Optional<Orientation> orientation) {
    public Pin(int x, int y, String tile) {
        this(x, y, tile, Optional.empty());
    }

    public boolean admits(Variant variant) {
        return variant.tile().name().equals(tile)
                && orientation.map(variant.orientation()::equals).orElse(true);
    }

    @Override
    public String toString() {
        return x + "," + y + "=" + tile + orientation.map(turn -> "@" + turn).orElse("");
    }
}
