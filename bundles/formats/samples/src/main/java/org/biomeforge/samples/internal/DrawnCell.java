package org.biomeforge.samples.internal;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.look.TiledArt;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Topology;
import org.biomeforge.tiledfile.TileIds;

/**
 * What is drawn on a cell of a map that is being completed.
 *
 * @param piece shows just that
 * @param variants those of the biome that keep it, which may be none
 * @param matches their pieces, by their indices
 * @param isOpen whether they differ in what they add to it
 */
public record DrawnCell(Piece piece, VariantSet variants, Map<Integer, Piece> matches, boolean isOpen) {
    public static DrawnCell of(Piece piece, Biome biome, VariantSet variants) {
        Map<Integer, Piece> matches = new TreeMap<>();
        IntStream.range(0, biome.variants().size())
                .filter(variants::contains)
                .forEach(index -> matches.put(index, biome.variants().get(index).toPiece()));
        return new DrawnCell(
                piece,
                variants,
                matches,
                matches.values().stream().map(Piece::tile).distinct().count() > 1);
    }

    public IntStream members() {
        return matches.keySet().stream().mapToInt(Integer::intValue);
    }

    /** What the finished map has in place of the piece that a generator put on the cell. */
    public Piece keptIn(Piece generated, Topology topology) {
        boolean fits = matches.containsValue(generated);
        if (!fits && (isOpen || matches.size() != 1)) {
            return piece;
        }
        Piece made = fits ? generated : matches.values().iterator().next();
        if (made.lookOrPlain().tiled().isPresent() || !made.part().isWhole()) {
            return made;
        }
        // Its biome did not come from Tiled, but exports should show the cell just as it was drawn.
        TiledArt art = piece.lookOrPlain().tiled().orElseThrow();
        List<Integer> upright = art.ids().stream()
                .map(id -> TileIds.turned(id, made.turn().inverse(), topology.isHex()))
                .toList();
        return made.withLook(made.lookOrPlain().withTiled(new TiledArt(art.source(), upright)));
    }
}
