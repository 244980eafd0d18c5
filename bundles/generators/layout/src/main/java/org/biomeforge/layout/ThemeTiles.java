package org.biomeforge.layout;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.Side;

/**
 * A biome's tiles of one theme, sorted by where in a layout they go. It does not refer to the biome, so that it can be
 * cached weakly by it.
 */
final class ThemeTiles {
    private static final Map<Biome, Map<Theme, ThemeTiles>> CACHE = Collections.synchronizedMap(new WeakHashMap<>());
    private static final int SURROUNDINGS = 256;
    private static final int SIDES = 0b10101010;
    private static final String ROOM = "room";
    private static final String WAY = "way";
    private static final String WALL = "wall";
    private static final String STONE = "stone";

    private final List<Variant> variants;
    private final IntPredicate open;
    /** These two go by a cell's {@linkplain Layout#surroundings surroundings}. */
    private final WeightedVariants[] floors = new WeightedVariants[SURROUNDINGS];

    private final WeightedVariants[] solids = new WeightedVariants[SURROUNDINGS];
    private WeightedVariants features;
    private boolean isOwn;

    private ThemeTiles(Biome biome, Theme theme) {
        variants = biome.variants();
        open = openVariants(biome);
        IntPredicate usual = theme == Theme.ALL ? index -> true : standsAlone(biome);
        Arrays.fill(floors, pool(open.and(usual)).or(pool(open)).or(pool(index -> true)));
        features = pool(open.negate().and(usual)).or(pool(open.negate())).or(floors[0]);
        Arrays.fill(solids, features);
        if (theme == Theme.MASONRY) {
            takeMasonry();
        } else if (theme == Theme.CAVE || theme == Theme.RUIN) {
            takeNamed(theme.name().toLowerCase(Locale.ROOT) + "_");
        }
    }

    private void takeNamed(String prefix) {
        WeightedVariants floor = pool(open.and(named(prefix)));
        WeightedVariants wall = pool(open.negate().and(named(prefix + WALL)));
        isOwn = !floor.isEmpty() && !wall.isEmpty();
        if (isOwn) {
            Arrays.fill(floors, floor);
            Arrays.fill(solids, wall);
            solids[0] = pool(index -> isRock(index) && !variants.get(index).carries(WALL))
                    .or(wall);
            features = pool(open.negate()
                            .and(named(prefix))
                            .and(named(prefix + WALL).negate()))
                    .or(wall);
        }
    }

    private void takeMasonry() {
        isOwn = variants.stream().anyMatch(variant -> variant.carries(ROOM));
        int[] shapes = IntStream.range(0, variants.size()).map(this::shapeOf).toArray();
        IntPredicate paved = named("cave_").or(named("ruin_")).negate().and(index -> !variants.get(index)
                .edges()
                .isEmpty());
        for (int surroundings = 0; surroundings < SURROUNDINGS && isOwn; surroundings++) {
            int shape = shapeFor(surroundings);
            floors[surroundings] =
                    pool(open.and(index -> shapes[index] == shape).and(paved)).or(floors[surroundings]);
            solids[surroundings] = pool(index -> shapes[index] == (shape & SIDES) && isRock(index))
                    .or(solids[surroundings]);
        }
        features = pool(open.negate().and(index -> shapes[index] == SURROUNDINGS - 1))
                .or(features);
    }

    private boolean isRock(int index) {
        return !open.test(index)
                && (variants.get(index).carries(STONE) || variants.get(index).carries(WALL));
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
                && Side.ALL.stream().allMatch(side -> biome.allows(index, side, ground));
    }

    private IntPredicate named(String prefix) {
        return index -> variants.get(index).tile().name().startsWith(prefix);
    }

    private WeightedVariants pool(IntPredicate member) {
        return new WeightedVariants(
                variants, member.and(index -> variants.get(index).part().isWhole()));
    }

    /** The {@linkplain Layout#surroundings surroundings} that a variant's edges describe. */
    private int shapeOf(int index) {
        String towardOpen = open.test(index) ? WAY : WALL;
        int shape = 0;
        for (Side side : Side.ALL) {
            String first = variants.get(index).edge(side).stream().findFirst().orElse(STONE);
            shape |= (first.equals(ROOM) ? 0b11 : first.equals(towardOpen) ? 0b10 : 0) << 2 * side.ordinal();
        }
        return shape;
    }

    /** An open corner counts only between two open sides. */
    private static int shapeFor(int surroundings) {
        int sides = surroundings & SIDES;
        return sides | surroundings & sides >> 1 & (sides << 1 | sides >> 7);
    }

    /** Whether the biome has tiles of its own for the theme. */
    boolean isOwn() {
        return isOwn;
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
