package org.biomeforge.api;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.Orientation;

/** A tile that must cover a cell: in any of its orientations, or in the one given. */
public record Pin(int x, int y, String tile, Optional<Orientation> orientation) {
    private static final Pattern TURNED = Pattern.compile("(.+)@(\\d{1,9})(m?)");

    public Pin(int x, int y, String tile) {
        this(x, y, tile, Optional.empty());
    }

    /** @param tile a name, perhaps followed by an orientation such as {@code @90} or {@code @90m} */
    public static Pin of(int x, int y, String tile, Biome biome) {
        Matcher turned = TURNED.matcher(tile);
        if (!turned.matches()
                || biome.tiles().stream().anyMatch(known -> known.name().equals(tile))) {
            return new Pin(x, y, tile);
        }
        Orientation orientation = new Orientation(
                Integer.parseInt(turned.group(2)), !turned.group(3).isEmpty());
        return new Pin(x, y, turned.group(1), Optional.of(orientation));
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
