package org.biomeforge.operations;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.biomeforge.api.CellPin;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Turn;

/**
 * A pin as a user gives it.
 *
 * @param cells one cell; with no tile, any number
 * @param tile empty to keep what the map to improve has there
 */
public record PinSpec(Selection cells, Optional<TileSpec> tile) {
    public static PinSpec of(Selection cell, TileSpec tile) {
        return new PinSpec(cell, Optional.of(tile));
    }

    /** Reads CELL=TILE, or an area alone. The biome only lends an example to the message about a malformed pin. */
    public static PinSpec parse(String text, Biome biome) {
        String[] halves = text.split("=", 2);
        Optional<Selection> cells = Selection.tryParse(halves[0]);
        if (cells.isPresent() && halves.length == 1) {
            return new PinSpec(cells.get(), Optional.empty());
        }
        if (cells.isPresent() && cells.get().isOneCell() && !halves[1].isEmpty()) {
            return of(cells.get(), TileSpec.of(halves[1]));
        }
        throw malformed(text, biome);
    }

    private static InputException malformed(String text, Biome biome) {
        String form =
                biome.topology().hasLevels() ? "X,Y,Z=TILE; write it like 3,4,0=" : "X,Y=TILE; write it like 3,4=";
        return new InputException("the pin " + Suggestions.quote(text) + " is not " + form
                + biome.tiles().get(0).name());
    }

    List<CellPin> resolve(Biome biome, Optional<TileMap> toImprove) {
        if (tile.isPresent() && cells.isOneCell()) {
            return List.of(pin(tile.get(), biome));
        }
        if (tile.isPresent() || !toImprove.isPresent()) {
            throw malformed(cells.toString(), biome);
        }
        TileMap map = toImprove.get();
        Extent extent = map.extent();
        return extent.numbers(cells.within(extent))
                .mapToObj(cell -> new CellPin(extent.cell(cell), map.at(cell).tile()))
                .collect(Collectors.toList());
    }

    private CellPin pin(TileSpec wanted, Biome biome) {
        CellPin named = CellPin.of(cells.box(biome.topology()).first(), wanted.name(), biome);
        Optional<Turn> turn = wanted.turn(biome.topology());
        return turn.isPresent() ? new CellPin(named.cell(), named.tile(), turn) : named;
    }
}
