package org.biomeforge.operations;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Turn;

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

    /** The whole of the tile that a piece is a part of. A large hex tile fills a map of its size only when it is upright. */
    public static TileMap alone(Piece piece, Topology topology) {
        Part size = piece.part();
        Extent extent = new Extent(topology, size.columns(), size.rows(), size.levels());
        Turn turn = topology.isHex() && !size.isWhole() ? Turn.NONE : piece.turn();
        List<Piece> parts = IntStream.range(0, extent.size())
                .mapToObj(cell -> size.at(extent.cell(cell)).orElseThrow(IllegalStateException::new))
                .map(part -> new Piece(
                        piece.tile(), turn, part, piece.passable(), piece.opaque(), piece.climbable(), piece.look()))
                .collect(Collectors.toList());
        return TileMap.builder(extent, parts, cell -> cell).build();
    }
}
