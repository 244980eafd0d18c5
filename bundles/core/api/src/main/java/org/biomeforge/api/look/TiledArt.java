package org.biomeforge.api.look;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.biomeforge.api.error.InputException;

/**
 * What an upright tile is in the Tiled editor.
 *
 * @param ids for each of the source's tile layers from the bottom up, a global tile id with its flip flags, or 0. Layers
 *     beyond the list's end are empty.
 */
public record TiledArt(TiledSource source, List<Integer> ids) {
    /** The most layers in which one tile has an id. */
    public static final int MOST_LAYERS = 256;

    private static final long MOST_ID = 0xFFFFFFFFL;

    /** @throws InputException if there are more than {@link #MOST_LAYERS} ids */
    public TiledArt {
        if (ids.size() > MOST_LAYERS) {
            throw new InputException("a tile is on up to " + MOST_LAYERS + " of Tiled's layers");
        }
        ids = List.copyOf(ids);
    }

    /**
     * @param ids as files write them, with no sign
     * @throws InputException if one is not a whole number of 32 bits
     */
    public static TiledArt of(TiledSource source, double... ids) {
        List<Integer> signed = new ArrayList<>();
        for (double id : ids) {
            if (id < 0 || id > MOST_ID || id != Math.rint(id)) {
                throw new InputException("a tile's id in Tiled is a whole number from 0 to " + MOST_ID);
            }
            signed.add((int) (long) id);
        }
        return new TiledArt(source, signed);
    }

    /** The ids as files write them. */
    public List<Long> unsignedIds() {
        return ids.stream().map(Integer::toUnsignedLong).collect(Collectors.toList());
    }
}
