package org.biomeforge.api;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Turn;

/** A tile that must cover a cell of any kind of grid, at any turn or at the one given. {@link Pin} is the same on squares. */
public record CellPin(Cell cell, String tile, Optional<Turn> turn) {
    private static final Pattern TURNED = Pattern.compile("(.+)@([0-9]{1,9})(m?)");

    /** One at any turn. */
    public CellPin(Cell cell, String tile) {
        this(cell, tile, Optional.empty());
    }

    /** The same pin, on the lowest level. */
    public static CellPin of(Pin pin) {
        return new CellPin(
                Cell.of(pin.x(), pin.y()), pin.tile(), pin.orientation().map(Turn::of));
    }

    /**
     * @param tile a name, perhaps followed by a turn such as {@code @60} or {@code @90m}
     * @throws InputException if the biome's grid has no such turn
     */
    public static CellPin of(Cell cell, String tile, Biome biome) {
        Matcher turned = TURNED.matcher(tile);
        if (!turned.matches()
                || biome.tiles().stream().anyMatch(known -> known.name().equals(tile))) {
            return new CellPin(cell, tile);
        }
        Turn turn = biome.topology()
                .turn(Integer.parseInt(turned.group(2)), !turned.group(3).isEmpty());
        return new CellPin(cell, turned.group(1), Optional.of(turn));
    }

    /** @throws InputException unless it is on the lowest level, and at a right angle */
    Pin toPin() {
        if (cell.z() != 0) {
            throw new InputException("pin " + this + " is above the lowest level, so it needs a CellPin");
        }
        return new Pin(cell.x(), cell.y(), tile, turn.map(Turn::toOrientation));
    }

    /** @throws InputException if the map or the biome cannot have it */
    void check(Biome biome, Extent extent, CellSet blank) {
        if (!extent.contains(cell)) {
            throw new InputException("pin " + describe(extent) + " is outside the " + extent
                    + " map; the nearest cell is " + extent.name(extent.nearest(cell)));
        }
        if (blank.contains(extent.number(cell))) {
            throw new InputException("pin " + describe(extent) + " is beyond the map's outline");
        }
        Tile known = biome.tile(tile);
        if (biome.select(this::admits).isEmpty()) {
            String turns = biome.variants().stream()
                    .filter(variant -> variant.tile() == known)
                    .map(variant -> "@" + variant.turn())
                    .distinct()
                    .collect(Collectors.joining(", "));
            throw new InputException("pin " + describe(extent) + ": that tile stands only as " + turns);
        }
    }

    /** Whether the variant is of its tile, and at its turn if it gives one. */
    public boolean admits(Variant variant) {
        return variant.tile().name().equals(tile)
                && turn.map(variant.turn()::equals).orElse(true);
    }

    /** As commands write it for a map of that extent. */
    public String describe(Extent extent) {
        return extent.name(cell) + "=" + tileAndTurn();
    }

    private String tileAndTurn() {
        return tile + turn.map(given -> "@" + given).orElse("");
    }

    @Override
    public String toString() {
        return cell + "=" + tileAndTurn();
    }
}
