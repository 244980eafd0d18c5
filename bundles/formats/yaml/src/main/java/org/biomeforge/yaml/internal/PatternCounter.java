package org.biomeforge.yaml.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.GridAdjacency;
import org.biomeforge.api.biome.Patterns;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Turn;
import org.biomeforge.api.map.Wrap;

/** Counts the windows in samples, and makes a biome of them. With a size of 1 it counts pairs of neighbours. */
final class PatternCounter {
    /** Past this the counting stops, as no dropping of rare patterns would leave anything of the samples. */
    private static final int MOST_COUNTED = 204_800;

    private static final class Tally {
        int seen;
        boolean onGround;
        boolean aloft;
    }

    /** Two variants, of which the second stands in a direction from the first. */
    private record Pair(int first, int direction, int second) {}

    private final Biome plain;
    private final Topology topology;
    private final int size;
    private final Wrap wrap;
    private final boolean ground;
    private final Map<List<Integer>, Tally> windows = new LinkedHashMap<>();

    /** Each pair is here twice, as seen from either end. */
    private final Map<Pair, Integer> pairs = new HashMap<>();

    private final List<SampleGrid> avoided = new ArrayList<>();
    private final int[] uses;
    private int copies;

    PatternCounter(Biome plain, int size, boolean wraps, boolean ground) {
        this.plain = plain;
        this.size = size;
        this.ground = ground;
        topology = plain.topology();
        wrap = wraps && ground ? Wrap.EAST_WEST : Wrap.of(wraps);
        uses = new int[plain.variants().size()];
    }

    boolean isLargeEnough(Extent sample) {
        return (wrap.eastWest() || sample.width() >= size) && (wrap.northSouth() || sample.height() >= size);
    }

    /**
     * Counts a flipped and turned copy of a sample.
     *
     * @param images what each variant becomes in it
     */
    void count(SampleGrid sample, Turn turn, int[] images) {
        copies++;
        IntStream.of(sample.variants())
                .filter(variant -> variant != SampleGrid.UNKNOWN)
                .forEach(variant -> uses[images[variant]]++);
        if (hasTooMany()) {
            return;
        }
        if (size == 1) {
            countPairs(sample, wrap, turn, images, pairs);
        } else {
            countWindows(sample.turned(turn, images));
        }
    }

    /** Forbids a flipped and turned copy of a sample that fits in a window, or at a size of 1 is a cell or a pair. */
    void avoid(SampleGrid sample, Turn turn, int[] images) {
        if (size > 1) {
            avoided.add(sample.turned(turn, images));
        } else if (sample.variants().length > 1) {
            Map<Pair, Integer> forbidden = new HashMap<>();
            countPairs(sample, Wrap.NONE, turn, images, forbidden);
            pairs.keySet().removeAll(forbidden.keySet());
        } else {
            int variant = images[sample.variants()[0]];
            uses[variant] = 0;
            pairs.keySet().removeIf(pair -> pair.first == variant || pair.second == variant);
        }
    }

    private boolean hasTooMany() {
        return windows.size() + pairs.size() / 2 > MOST_COUNTED;
    }

    /** The pairs are turned rather than the sample, since a turned map of hexes has no rows and columns. */
    private void countPairs(SampleGrid sample, Wrap rims, Turn turn, int[] images, Map<Pair, Integer> counts) {
        Grid grid = new Grid(sample.extent(), rims);
        int[] variants = sample.variants();
        for (int cell = 0; cell < variants.length && !hasTooMany(); cell++) {
            for (int direction = 0; direction < grid.directions(); direction++) {
                int other = grid.neighbor(cell, direction);
                if (other != Grid.OUTSIDE
                        && variants[cell] != SampleGrid.UNKNOWN
                        && variants[other] != SampleGrid.UNKNOWN) {
                    Pair pair =
                            new Pair(images[variants[cell]], topology.move(direction, turn), images[variants[other]]);
                    counts.merge(pair, 1, Integer::sum);
                }
            }
        }
    }

    private void countWindows(SampleGrid sample) {
        Grid grid = new Grid(sample.extent(), wrap);
        Extent square = Extent.square(size, size);
        for (int corner = 0; corner < grid.size() && !hasTooMany(); corner++) {
            List<Integer> window = new ArrayList<>(square.size());
            for (int inner = 0; inner < square.size(); inner++) {
                int cell = grid.find(grid.x(corner) + square.x(inner), grid.y(corner) + square.y(inner));
                window.add(cell == Grid.OUTSIDE ? SampleGrid.UNKNOWN : sample.variants()[cell]);
            }
            if (!window.contains(SampleGrid.UNKNOWN)) {
                Tally tally = windows.computeIfAbsent(window, unseen -> new Tally());
                tally.seen++;
                tally.onGround |= !ground || grid.y(corner) + size == grid.height();
                tally.aloft |= !ground || grid.y(corner) + size < grid.height();
            }
        }
    }

    /** @param least how often a pattern must occur, in the samples and their copies together */
    Biome.Builder toBiome(int least) {
        Map<Tile, Double> weights = new HashMap<>();
        Map<Tile, Integer> tileUses = new HashMap<>();
        for (int index = 0; index < uses.length; index++) {
            Variant variant = plain.variants().get(index);
            weights.merge(variant.tile(), variant.weight(), Double::sum);
            tileUses.merge(variant.tile(), uses[index], Integer::sum);
        }
        double[] tileWeights = plain.variants().stream()
                .mapToDouble(variant -> weights.getOrDefault(variant.tile(), 1.0))
                .toArray();
        boolean tooMany = hasTooMany();
        // A tile that a sample has once, such as its spawn, would go with its patterns.
        dropPatterns(least, plain.select(variant -> tileUses.getOrDefault(variant.tile(), 0) <= copies));
        if (tooMany || windows.size() > Patterns.MOST_WINDOWS) {
            throw new InputException("the samples have " + (tooMany ? "over " + MOST_COUNTED : windows.size())
                    + " different " + size + "x" + size + " patterns, and the limit is " + Patterns.MOST_WINDOWS
                    + "; use smaller patterns, less symmetry or fewer kinds of tile, or drop the rare patterns");
        }
        windows.keySet().removeIf(this::holdsAvoided);
        windows.keySet().forEach(window -> pairsOf(window).forEach(pair -> pairs.put(pair, 1)));
        if (pairs.isEmpty()) {
            throw new InputException(
                    "no pattern is left; the samples are too small, or too many were avoided or dropped as rare");
        }
        Biome.Builder biome = Biome.gridBuilder(plain.id(), weighed(tileWeights), new SeenPairs(plain, pairs));
        return size == 1 ? biome : biome.patterns(new Patterns(size, kept(tileWeights)));
    }

    private void dropPatterns(int least, VariantSet spared) {
        pairs.entrySet()
                .removeIf(pair -> pair.getValue() < least
                        && !spared.contains(pair.getKey().first)
                        && !spared.contains(pair.getKey().second));
        Predicate<Pair> breaksRule = pair -> !plain.allows(pair.first, pair.direction, pair.second);
        windows.entrySet()
                .removeIf(window -> window.getValue().seen < least
                                && window.getKey().stream().noneMatch(spared::contains)
                        || pairsOf(window.getKey()).stream().anyMatch(breaksRule));
    }

    private List<Pair> pairsOf(List<Integer> window) {
        Grid grid = new Grid(size, size, false);
        List<Pair> found = new ArrayList<>();
        for (int cell = 0; cell < window.size(); cell++) {
            for (int direction = 0; direction < grid.directions(); direction++) {
                int other = grid.neighbor(cell, direction);
                if (other != Grid.OUTSIDE) {
                    found.add(new Pair(window.get(cell), direction, window.get(other)));
                }
            }
        }
        return found;
    }

    private boolean holdsAvoided(List<Integer> window) {
        Extent square = Extent.square(size, size);
        return avoided.stream().anyMatch(sample -> IntStream.range(0, square.size())
                .anyMatch(corner -> holdsAt(window, square, corner, sample)));
    }

    private static boolean holdsAt(List<Integer> window, Extent square, int corner, SampleGrid sample) {
        for (int cell = 0; cell < sample.variants().length; cell++) {
            int x = square.x(corner) + sample.extent().x(cell);
            int y = square.y(corner) + sample.extent().y(cell);
            int wanted = sample.variants()[cell];
            if (x >= square.width()
                    || y >= square.height()
                    || wanted != SampleGrid.UNKNOWN && wanted != window.get(square.number(x, y, 0))) {
                return false;
            }
        }
        return true;
    }

    private List<Variant> weighed(double[] tileWeights) {
        List<Variant> variants = new ArrayList<>();
        for (Variant variant : plain.variants()) {
            double weight = Math.min(Variant.MOST_WEIGHT, tileWeights[variants.size()] * uses[variants.size()]);
            List<List<String>> edges = new ArrayList<>();
            while (edges.size() < topology.directions()) {
                edges.add(variant.edge(edges.size()));
            }
            variants.add(
                    new Variant(variant.tile(), variant.footprint(), variant.part(), weight, variant.look(), edges));
        }
        return variants;
    }

    /** A choice adds about one row of a window, so each cell's weight counts by that root. */
    private List<Patterns.Window> kept(double[] tileWeights) {
        List<Patterns.Window> kept = new ArrayList<>();
        windows.forEach((cells, tally) -> {
            double weight = tally.seen;
            for (int variant : cells) {
                weight *= StrictMath.pow(tileWeights[variant], 1.0 / size);
            }
            kept.add(new Patterns.Window(cells, weight, tally.onGround, tally.aloft));
        });
        return kept;
    }

    /** Allows the pairs that the samples have, and the stated rules do not forbid. */
    private static final class SeenPairs implements GridAdjacency {
        private final Biome plain;
        private final BitSet seen = new BitSet();

        SeenPairs(Biome plain, Map<Pair, Integer> pairs) {
            this.plain = plain;
            pairs.keySet().forEach(pair -> seen.set(index(pair.first, pair.direction, pair.second)));
        }

        private int index(int variant, int direction, int other) {
            return (variant * Topology.MOST_DIRECTIONS + direction)
                            * plain.variants().size()
                    + other;
        }

        @Override
        public boolean allows(int variant, int direction, int other) {
            return seen.get(index(variant, direction, other)) && plain.allows(variant, direction, other);
        }

        @Override
        public List<String> objections(int variant, int direction, int other) {
            List<String> stated = plain.objections(variant, direction, other);
            return stated.isEmpty() ? List.of("no sample has them so") : stated;
        }
    }
}
