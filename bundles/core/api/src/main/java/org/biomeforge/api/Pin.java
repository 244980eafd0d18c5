package org.biomeforge.api;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.Orientation;

/** A tile that must cover a cell: in any of its orientations, or in the one given. */
public record Pin(int x, int y, String tile, Optional<Orientation> orientation) {
    private static final Pattern TURNED = Pattern.compile("(.+)@([0-9]{1,9})(m?)");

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

    /** @throws InputException if the map or the biome cannot have it */
    void check(Biome biome, int width, int height, CellSet blank) {
        int nearestX = Math.max(0, Math.min(x, width - 1));
        int nearestY = Math.max(0, Math.min(y, height - 1));
        if (nearestX != x || nearestY != y) {
            throw new InputException("pin " + this + " is outside the " + width + "x" + height
                    + " map; the nearest cell is " + nearestX + "," + nearestY);
        }
        if (blank.contains(y * width + x)) {
            throw new InputException("pin " + this + " is beyond the map's outline");
        }
        Tile known = biome.tile(tile);
        if (biome.select(this::admits).isEmpty()) {
            String orientations = biome.variants().stream()
                    .filter(variant -> variant.tile() == known)
                    .map(variant -> "@" + variant.orientation())
                    .distinct()
                    .collect(Collectors.joining(", "));
            throw new InputException("pin " + this + ": that tile stands only as " + orientations);
        }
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
