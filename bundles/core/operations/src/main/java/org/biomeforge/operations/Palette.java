package org.biomeforge.operations;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;

/** What a host offers to paint a map with. */
public final class Palette {
    private Palette() {}

    /** The map's biome on the map's grid, if it is installed and can lie on that. */
    public static Optional<Biome> biomeOf(TileMap map, Operations operations) {
        return operations
                .findBiome(map.biome())
                .map(known -> known.forGrid(map.topology()))
                .filter(known -> known.topology() == map.topology());
    }

    /** A piece of each tile, by its name: the biome's tiles and furniture, and then any others that the map has. */
    public static Map<String, Piece> tiles(TileMap map, Operations operations) {
        Map<String, Piece> tiles = new LinkedHashMap<>();
        biomeOf(map, operations).ifPresent(biome -> biome.variantsAndFurniture().stream()
                .map(Variant::toPiece)
                .forEach(piece -> tiles.putIfAbsent(piece.tile(), piece)));
        map.palette().stream()
                .filter(piece -> !piece.isBlank())
                .forEach(piece -> tiles.putIfAbsent(piece.tile(), piece));
        return tiles;
    }
}
