package org.biomeforge.rules.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.map.Turn;

/** For each variant, all the variants of its tile as it stands, by where they lie when it is on the cell 0,0. */
final class TileLayouts {
    private static final Cell ORIGIN = Cell.of(0, 0);

    private record Key(String tile, Turn turn, Part part) {}

    private final List<Map<Cell, Integer>> layouts = new ArrayList<>();

    TileLayouts(Biome biome) {
        List<Variant> variants = biome.variants();
        Map<Key, Integer> indices = new HashMap<>();
        for (int index = 0; index < variants.size(); index++) {
            indices.put(keyOf(variants.get(index), variants.get(index).part()), index);
        }
        for (int index = 0; index < variants.size(); index++) {
            Variant variant = variants.get(index);
            Map<Cell, Integer> layout = new HashMap<>();
            variant.footprint().cells(variant.part(), ORIGIN).forEach((part, cell) -> Optional.ofNullable(
                            indices.get(keyOf(variant, part)))
                    .ifPresent(found -> layout.put(cell, found)));
            layout.put(ORIGIN, index);
            layouts.add(layout);
        }
    }

    private static Key keyOf(Variant variant, Part part) {
        return new Key(variant.tile().name(), variant.turn(), part);
    }

    Map<Cell, Integer> of(int variant) {
        return layouts.get(variant);
    }

    /** Something about each cell of a variant's tile, by where it lies. */
    <T> Map<Cell, T> describe(int variant, IntFunction<T> description) {
        Map<Cell, T> described = new HashMap<>();
        of(variant).forEach((cell, part) -> described.put(cell, description.apply(part)));
        return described;
    }
}
