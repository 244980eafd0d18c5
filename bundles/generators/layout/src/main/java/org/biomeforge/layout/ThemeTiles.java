package org.biomeforge.layout;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.Variant;

/**
 * A biome's tiles of one theme, sorted by where in a layout they go. It does not refer to the biome, so that it can be
 * cached weakly by it.
 */
final class ThemeTiles {
    private static final Map<Biome, Map<Theme, ThemeTiles>> CACHE = Collections.synchronizedMap(new WeakHashMap<>());
    private static final int SURROUNDINGS = 256;

    private static final int SOLID_ALL_ROUND = 0;

    private final List<Variant> variants;
    private final IntPredicate open;
    private final IntPredicate solid;
    /** These two go by a cell's {@linkplain Layout#surroundings surroundings}. */
    private final WeightedVariants[] floors = new WeightedVariants[SURROUNDINGS];

    private final WeightedVariants[] solids = new WeightedVariants[SURROUNDINGS];
    private WeightedVariants features;
    private boolean isOwn;

    private ThemeTiles(Biome biome, Theme theme) {
        variants = biome.variants();
        open = openVariants(biome);
        solid = open.negate();
        IntPredicate usual = theme.equals(Theme.ALL) ? index -> true : standsAlone(biome);
        Arrays.fill(floors, pool(open.and(usual)).or(pool(open)).or(pool(index -> true)));
        features = pool(solid.and(usual)).or(pool(solid)).or(floors[0]);
        Arrays.fill(solids, features);
        if (theme.equals(Theme.MASONRY)) {
            takeMasonry(biome);
        } else if (!theme.equals(Theme.ALL) && !theme.equals(Theme.PLAIN)) {
            takeMembers(theme);
        }
    }

    private void takeMembers(Theme theme) {
        IntPredicate member = where(variant -> theme.includes(variant.tile()));
        IntPredicate lining = where(variant -> theme.isWall(variant.tile()));
        WeightedVariants floor = pool(open.and(member));
        WeightedVariants wall = pool(solid.and(member).and(lining));
        isOwn = !floor.isEmpty() && !wall.isEmpty();
        if (isOwn) {
            Arrays.fill(floors, floor);
            Arrays.fill(solids, wall);
            solids[SOLID_ALL_ROUND] =
                    pool(solid.and(where(MasonryEdges::isDeepRock))).or(wall);
            features = pool(solid.and(member).and(lining.negate())).or(wall);
        }
    }

    private void takeMasonry(Biome biome) {
        isOwn = MasonryEdges.areUsedBy(biome);
        if (!isOwn) {
            return;
        }
        int[] shapes = IntStream.range(0, variants.size())
                .map(index -> MasonryEdges.shapeOf(variants.get(index), open.test(index)))
                .toArray();
        IntPredicate paved = biome.select(variant ->
                MasonryEdges.hasEdges(variant) && !Theme.of(variant.tile()).isPresent())::contains;
        IntPredicate rock = solid.and(where(MasonryEdges::isRock));
        for (int surroundings = 0; surroundings < SURROUNDINGS; surroundings++) {
            int openShape = MasonryEdges.openShape(surroundings);
            int solidShape = MasonryEdges.solidShape(surroundings);
            floors[surroundings] = pool(open.and(index -> shapes[index] == openShape)
                            .and(paved))
                    .or(floors[surroundings]);
            solids[surroundings] = pool(index -> shapes[index] == solidShape && rock.test(index))
                    .or(solids[surroundings]);
        }
        features =
                pool(solid.and(index -> shapes[index] == Layout.OPEN_ALL_ROUND)).or(features);
    }

    static ThemeTiles of(Biome biome, Theme theme) {
        return CACHE.computeIfAbsent(biome, key -> new ConcurrentHashMap<>())
                .computeIfAbsent(theme, key -> new ThemeTiles(biome, theme));
    }

    /** The passable variants; or, where all or none are, the fallback tile's, so that a layout still shows. */
    static IntPredicate openVariants(Biome biome) {
        Tile fallback = biome.fallback();
        boolean hasBoth = biome.tiles().stream().anyMatch(tile -> tile.isPassable() != fallback.isPassable());
        return biome.select(variant -> hasBoth ? variant.tile().isPassable() : variant.tile() == fallback)::contains;
    }

    /** The variants that are no part of something larger, and that may be used any number of times. */
    private static IntPredicate standsAlone(Biome biome) {
        List<Variant> variants = biome.variants();
        int ground = IntStream.range(0, variants.size())
                .filter(index -> variants.get(index).tile() == biome.fallback())
                .findFirst()
                .getAsInt();
        return index -> Double.isInfinite(variants.get(index).tile().count().max())
                && IntStream.range(0, biome.topology().sides()).allMatch(side -> biome.allows(index, side, ground));
    }

    private IntPredicate where(Predicate<Variant> test) {
        return index -> test.test(variants.get(index));
    }

    private WeightedVariants pool(IntPredicate member) {
        return new WeightedVariants(
                variants, member.and(index -> variants.get(index).part().isWhole()));
    }

    /** Whether the biome has tiles of its own for the theme. */
    boolean isOwn() {
        return isOwn;
    }

    /** The variants that stand on open ground. */
    IntStream features() {
        return features.members();
    }

    int variantFor(Layout layout, int cell, RandomStream random) {
        int feature = layout.featureAt(cell);
        if (feature >= 0) {
            return features.draw((feature + 0.5) / Layout.FEATURE_KINDS);
        }
        int surroundings = isOwn ? layout.surroundings(cell) : 0;
        return (layout.isOpen(cell) ? floors : solids)[surroundings].draw(random.fraction());
    }
}
