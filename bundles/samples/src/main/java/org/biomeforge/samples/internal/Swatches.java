package org.biomeforge.samples.internal;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.biomeforge.api.error.InputException;

/** The tiles of all the samples. Those with one key are one tile, and no two have one name. */
public final class Swatches {
    static final int MOST_TILES = 1024;

    private final Map<Object, Swatch> byKey = new LinkedHashMap<>();
    private final Set<String> names = new HashSet<>();

    /** @param maker is given the name that the tile gets, which is the wished one if that is free */
    Swatch get(Object key, String wishedName, Function<String, Swatch> maker) {
        Swatch known = byKey.get(key);
        if (known != null) {
            return known;
        }
        if (byKey.size() == MOST_TILES) {
            throw new InputException("the samples have more than the limit of " + MOST_TILES + " kinds of tile");
        }
        String stem = wishedName.replaceAll("[\\p{Cc},]", "_").strip();
        String name = stem;
        for (int number = 2; !names.add(name); number++) {
            name = stem + "-" + number;
        }
        Swatch made = maker.apply(name);
        byKey.put(key, made);
        return made;
    }

    public List<Swatch> all() {
        return List.copyOf(byKey.values());
    }
}
