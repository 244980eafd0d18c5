package org.biomeforge.yaml.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.biomeforge.api.biome.Adjacency;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Patterns;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Side;

/** Counts the windows in samples, and makes a biome of them. With a size of 1 it counts pairs of neighbours. */
final class Lesson {
    /** Past this the counting stops, as no dropping of rare patterns would leave anything of the samples. */
    private static final int MOST_COUNTED = 50 * Patterns.MOST_PATTERNS;

    private static final class Tally {
        int seen;
        boolean onGround;
        boolean aloft;
    }

    private final Biome plain;
    private final int size;
    private final boolean wrapsAcross;
    private final boolean wrapsDown;
    private final boolean ground;
    private final Map<List<Integer>, Tally> windows = new LinkedHashMap<>();

    /** Each is two variants and the side, east or south, where the second stands. */
    private final Map<List<Integer>, Integer> pairs = new HashMap<>();

    private final int[] uses;
    private int studied;

    Lesson(Biome plain, int size, boolean wrap, boolean ground) {
        this.plain = plain;
        this.size = size;
        this.ground = ground;
        wrapsAcross = wrap;
        wrapsDown = wrap && !ground;
        uses = new int[plain.variants().size()];
    }

    boolean suits(int[][] sample) {
        return (wrapsAcross || sample[0].length >= size) && (wrapsDown || sample.length >= size);
    }

    void study(int[][] sample) {
        studied++;
        int height = sample.length;
        int width = sample[0].length;
        for (int y = 0; y < height && !hasTooMany(); y++) {
            for (int x = 0; x < width; x++) {
                uses[sample[y][x]]++;
                if (size == 1) {
                    countPairs(sample, x, y);
                } else if ((wrapsAcross || x + size <= width) && (wrapsDown || y + size <= height)) {
                    countWindow(sample, x, y);
                }
            }
        }
    }

    private boolean hasTooMany() {
        return windows.size() + pairs.size() > MOST_COUNTED;
    }

    private void countPairs(int[][] sample, int x, int y) {
        if (wrapsAcross || x + 1 < sample[y].length) {
            pairs.merge(
                    List.of(sample[y][x], sample[y][(x + 1) % sample[y].length], Side.EAST.ordinal()), 1, Integer::sum);
        }
        if (wrapsDown || y + 1 < sample.length) {
            pairs.merge(
                    List.of(sample[y][x], sample[(y + 1) % sample.length][x], Side.SOUTH.ordinal()), 1, Integer::sum);
        }
    }

    private void countWindow(int[][] sample, int x, int y) {
        List<Integer> window = new ArrayList<>(size * size);
        for (int cell = 0; cell < size * size; cell++) {
            window.add(sample[(y + cell / size) % sample.length][(x + cell % size) % sample[0].length]);
        }
        Tally tally = windows.computeIfAbsent(window, unseen -> new Tally());
        tally.seen++;
        tally.onGround |= !ground || y + size == sample.length;
        tally.aloft |= !ground || y + size < sample.length;
    }

    /** @param least how often a pattern must occur, in the samples and their copies together */
    Biome.Builder conclude(int least) {
        Map<Tile, Double> weights = new HashMap<>();
        Map<Tile, Integer> tileUses = new HashMap<>();
        for (int index = 0; index < uses.length; index++) {
            Variant variant = plain.variants().get(index);
            weights.merge(variant.tile(), variant.weight(), Double::sum);
            tileUses.merge(variant.tile(), uses[index], Integer::sum);
        }
        double[] leanings = plain.variants().stream()
                .mapToDouble(variant -> weights.getOrDefault(variant.tile(), 1.0))
                .toArray();
        // A tile that a sample has once, such as its spawn, would go with its patterns.
        VariantSet unique = plain.select(variant -> tileUses.getOrDefault(variant.tile(), 0) <= studied);
        Predicate<List<Integer>> hasUnique = cells -> cells.stream().anyMatch(unique::contains);
        boolean tooMany = hasTooMany();
        pairs.entrySet()
                .removeIf(pair ->
                        pair.getValue() < least && !hasUnique.test(pair.getKey().subList(0, 2)));

        windows.entrySet()
                .removeIf(window -> window.getValue().seen < least && !hasUnique.test(window.getKey())
                        || !obeysStatedRules(window.getKey()));
        if (tooMany || windows.size() > Patterns.MOST_PATTERNS) {
            throw new InputException("the samples have " + (tooMany ? "over " + MOST_COUNTED : windows.size())
                    + " different " + size + "x" + size
                    + " patterns, and the limit is " + Patterns.MOST_PATTERNS
                    + "; use smaller patterns, less symmetry or fewer kinds of tile, or drop the rare patterns");
        }
        windows.keySet().forEach(window -> forPairs(window, pair -> pairs.put(pair, 1)));
        if (pairs.isEmpty()) {
            throw new InputException("no pattern is left; the samples are too small, or too many were dropped as rare");
        }
        Biome.Builder biome = Biome.builder(plain.id(), weighed(leanings), adjacency());
        return size == 1 ? biome : biome.patterns(new Patterns(size, kept(leanings)));
    }

    private void forPairs(List<Integer> window, Consumer<List<Integer>> action) {
        for (int cell = 0; cell < window.size(); cell++) {
            if (cell % size < size - 1) {
                action.accept(List.of(window.get(cell), window.get(cell + 1), Side.EAST.ordinal()));
            }
            if (cell / size < size - 1) {
                action.accept(List.of(window.get(cell), window.get(cell + size), Side.SOUTH.ordinal()));
            }
        }
    }

    private boolean obeysStatedRules(List<Integer> window) {
        boolean[] obeys = {true};
        forPairs(window, pair -> obeys[0] &= plain.allows(pair.get(0), Side.ALL.get(pair.get(2)), pair.get(1)));
        return obeys[0];
    }

    private List<Variant> weighed(double[] leanings) {
        List<Variant> variants = new ArrayList<>();
        for (Variant variant : plain.variants()) {
            double weight = Math.min(Variant.MOST_WEIGHT, leanings[variants.size()] * uses[variants.size()]);
            variants.add(new Variant(
                    variant.tile(), variant.orientation(), variant.part(), weight, variant.look(), variant.edges()));
        }
        return variants;
    }

    /** A choice adds about one row of a window, so each cell's weight counts by that root. */
    private List<Patterns.Window> kept(double[] leanings) {
        List<Patterns.Window> kept = new ArrayList<>();
        windows.forEach((cells, tally) -> {
            double weight = tally.seen;
            for (int variant : cells) {
                weight *= StrictMath.pow(leanings[variant], 1.0 / size);
            }
            kept.add(new Patterns.Window(cells, weight, tally.onGround, tally.aloft));
        });
        return kept;
    }

    private Adjacency adjacency() {
        int variants = uses.length;
        BitSet seen = new BitSet();
        pairs.keySet().forEach(pair -> seen.set((pair.get(0) * variants + pair.get(1)) * 2 + pair.get(2) % 2));
        return new SeenPairs(plain, seen);
    }

    /** @param seen by the western or northern variant, then the other, then 1 for east or 0 for south */
    private record SeenPairs(Biome plain, BitSet seen) implements Adjacency {
        @Override
        public boolean allows(int variant, Side side, int other) {
            return side == Side.NORTH
                    || side == Side.WEST
                    || seen.get((variant * plain.variants().size() + other) * 2 + side.ordinal() % 2)
                            && plain.allows(variant, side, other);
        }

        @Override
        public String objection(int variant, Side side, int other) {
            return plain.allows(variant, side, other) ? "no sample has them so" : plain.objection(variant, side, other);
        }
    }
}
