package org.biomeforge.samples.internal;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.input.Allowance;

/** The tiles of all the samples. Those with one key are one tile, and no two have one name. */
final class SampleTiles {
    static final int MOST_TILES = Biome.MOST_VARIANTS;
    private static final int LONGEST_NAME = 64;

    /** What YAML cannot hold, and what a pin or a legend would take for a list or an orientation. */
    private static final Pattern UNFIT = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF,]|@(?=[0-9])");

    private final Map<Object, SampleTile> byKey = new LinkedHashMap<>();
    private final Allowance room = new Allowance("the samples have", MOST_TILES, "kinds of tile");
    private final Set<String> names = new HashSet<>();

    /** @param maker is given the name that the tile gets, which is the wished one if that is free */
    SampleTile get(Object key, String wishedName, Function<String, SampleTile> maker) {
        SampleTile known = byKey.get(key);
        if (known != null) {
            return known;
        }
        room.spend(1);
        String start = wishedName.substring(0, Math.min(LONGEST_NAME, wishedName.length()));
        String stem =
                UNFIT.matcher(start).replaceAll("_").replace('\u00A0', ' ').strip();
        stem = stem.isEmpty() ? "space" : stem;
        String name = stem;
        for (int number = 2; !names.add(name); number++) {
            name = stem + "-" + number;
        }
        SampleTile made = maker.apply(name);
        byKey.put(key, made);
        return made;
    }

    int count() {
        return byKey.size();
    }

    List<SampleTile> all() {
        return List.copyOf(byKey.values());
    }
}
