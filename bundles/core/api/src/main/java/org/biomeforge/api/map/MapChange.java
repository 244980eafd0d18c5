package org.biomeforge.api.map;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.error.InputException;

/**
 * What differs between two states of one map, so that a host need not draw or send it all again. Between two of the
 * {@linkplain TileMap#forPlayers players' views} it holds no secret.
 *
 * @param cells those whose piece differs
 * @param fog the cells that gained or lost fog
 * @param removed the objects that only the first has. One that moved or changed is here as it was, and among the added.
 * @param added the objects that only the second has
 */
public record MapChange(CellSet cells, CellSet fog, List<MapObject> removed, List<MapObject> added) {
    /** @throws InputException if they differ in grid or size */
    public static MapChange between(TileMap before, TileMap after) {
        if (!before.extent().equals(after.extent())) {
            throw new InputException("a " + before.extent() + " map cannot change into one of " + after.extent());
        }
        Map<Piece, Integer> numbers = new HashMap<>();
        int[] earlier = numbered(before.palette(), numbers);
        int[] later = numbered(after.palette(), numbers);
        return new MapChange(
                CellSet.of(IntStream.range(0, before.extent().size())
                        .filter(cell -> earlier[before.paletteIndex(cell)] != later[after.paletteIndex(cell)])),
                before.story().fog().toggled(after.story().fog()),
                lacking(before, after),
                lacking(after, before));
    }

    /** Equal pieces get the same number, in whichever palette they are. */
    private static int[] numbered(List<Piece> palette, Map<Piece, Integer> numbers) {
        return palette.stream()
                .mapToInt(piece -> numbers.computeIfAbsent(piece, unseen -> numbers.size()))
                .toArray();
    }

    private static List<MapObject> lacking(TileMap owner, TileMap other) {
        Map<MapObject, Integer> unmatched = new HashMap<>();
        other.story().objects().forEach(object -> unmatched.merge(object, 1, Integer::sum));
        return owner.story().objects().stream()
                .filter(object -> unmatched.merge(object, -1, Integer::sum) < 0)
                .collect(Collectors.toList());
    }
}
