package org.biomeforge.wfc.internal.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.biomeforge.api.biome.Patterns;
import org.biomeforge.api.biome.VariantSet;

/** What is worked out once for a biome's patterns. It is thread-safe. */
public final class PatternTable {
    /** A rule may make ever new sets of tiles. */
    private static final int MOST_SETS_KEPT = 4096;

    private static final int LEAST_TO_SPREAD = 12;
    private static final int MOST_TO_SPREAD = 64;

    final int size;
    final SupportTable table;

    /** A window with more patterns than this rules out few beside it, and will soon be narrowed again. */
    final int mostToSpread;

    /** By pattern, then place in its window. */
    final int[][] variants;

    final VariantSet onGround;
    final VariantSet aloft;
    final boolean hasGround;

    /** By place in the window, then variant: the patterns that have it there. */
    final VariantSet[][] showing;

    private final List<Map<VariantSet, VariantSet>> selections = new ArrayList<>();

    public PatternTable(Patterns patterns, int tileVariants) {
        List<Patterns.Window> windows = patterns.windows();
        size = patterns.size();
        table = new SupportTable(patterns);
        mostToSpread = Math.max(LEAST_TO_SPREAD, Math.min(MOST_TO_SPREAD, windows.size() / 4));
        variants = windows.stream()
                .map(window ->
                        window.variants().stream().mapToInt(variant -> variant).toArray())
                .toArray(int[][]::new);
        onGround = VariantSet.of(windows.size(), pattern -> windows.get(pattern).onGround());
        aloft = VariantSet.of(windows.size(), pattern -> windows.get(pattern).aloft());
        hasGround = patterns.hasGround();
        showing = new VariantSet[size * size][tileVariants];
        for (int index = 0; index < showing.length; index++) {
            int place = index;
            Arrays.setAll(
                    showing[place],
                    variant -> VariantSet.of(variants.length, pattern -> variants[pattern][place] == variant));
            selections.add(new ConcurrentHashMap<>());
        }
    }

    /** The patterns with one of these variants at a place in the window. */
    VariantSet with(VariantSet tiles, int place) {
        Map<VariantSet, VariantSet> known = selections.get(place);
        VariantSet patterns = known.get(tiles);
        if (patterns == null) {
            if (known.size() > MOST_SETS_KEPT) {
                known.clear();
            }
            patterns = VariantSet.of(variants.length, pattern -> tiles.contains(variants[pattern][place]));
            known.put(tiles, patterns);
        }
        return patterns;
    }

    VariantSet withAnywhere(VariantSet tiles) {
        return VariantSet.of(
                variants.length, pattern -> Arrays.stream(variants[pattern]).anyMatch(tiles::contains));
    }
}
