package org.biomeforge.samples.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Wrap;

/**
 * The outcome of drawing a few maps of a biome that has just been learned.
 *
 * @param fault what is wrong with them, as a clause; empty if nothing is
 * @param isDegenerate whether the fault is bad enough to prefer smaller patterns
 * @param floodingTile the one that takes over, if that is the fault
 */
public record Trial(String fault, boolean isDegenerate, Optional<String> floodingTile) {
    private static final int SEEDS = 4;

    private static final int LEAST_SIDE = 24;
    private static final int MOST_SIDE = 64;
    private static final int BEYOND_SAMPLE = 8;

    private static final long STEPS_A_MAP = 5_000_000;

    /** A map is blank if the entropy of its tiles is less than this share of the samples'. */
    private static final double LEAST_VARIETY = 0.5;

    private Trial(String fault) {
        this(fault, !fault.isEmpty(), Optional.empty());
    }

    public static Trial of(Engine engine, Biome biome, List<Sample> samples) {
        double wanted = entropy(
                samples.stream().flatMap(Sample::known).map(cell -> cell.tile().name()));
        if (wanted == 0) {
            return new Trial("there is only one kind of tile, so every map is plain");
        }
        Request usual = Request.of(biome).budget(STEPS_A_MAP).build();
        int side = sideFor(samples);
        Request large = biome.topology().hasLevels()
                ? usual
                : usual.toBuilder().size(side, side).build();
        try {
            Trial trial = judge(draw(engine, large), wanted);
            return trial.isDegenerate ? trial : judgeSmall(engine, usual, wanted);
        } catch (NoMapException failure) {
            return failure.isImpossible()
                    ? new Trial("no " + large.extent() + " map fits")
                    : new Trial(
                            "a " + large.extent() + " map is hard to find",
                            !givesNewMaps(engine, usual, samples, wanted),
                            Optional.empty());
        }
    }

    /** Patterns that fill large maps well may still leave small ones blank, which is no reason to give them up. */
    private static Trial judgeSmall(Engine engine, Request request, double wantedEntropy) {
        try {
            Trial trial = judge(draw(engine, request), wantedEntropy);
            return trial.floodingTile.isPresent()
                    ? new Trial("small " + trial.fault, false, trial.floodingTile)
                    : new Trial("");
        } catch (NoMapException failure) {
            return new Trial("");
        }
    }

    private static List<List<Piece>> draw(Engine engine, Request request) {
        return IntStream.range(0, SEEDS)
                .mapToObj(seed ->
                        engine.generate(request.toBuilder().seed("" + seed).build()))
                .map(map -> IntStream.range(0, map.extent().size())
                        .mapToObj(map::at)
                        .toList())
                .toList();
    }

    private static boolean givesNewMaps(Engine engine, Request request, List<Sample> samples, double wantedEntropy) {
        try {
            List<List<Piece>> maps = draw(engine, request);
            return !judge(maps, wantedEntropy).isDegenerate()
                    && maps.stream().noneMatch(map -> samples.stream()
                            .anyMatch(sample -> holds(sample, map, request.extent())));
        } catch (NoMapException failure) {
            return false;
        }
    }

    /** Whether a map is a mere cut-out of a sample. */
    private static boolean holds(Sample sample, List<Piece> map, Extent extent) {
        Grid grid = new Grid(sample.extent(), Wrap.NONE);
        return IntStream.range(0, grid.size())
                .anyMatch(corner -> IntStream.range(0, map.size()).allMatch(cell -> {
                    int under = grid.find(grid.x(corner) + extent.x(cell), grid.y(corner) + extent.y(cell));
                    return under != Grid.OUTSIDE
                            && sample.cells()
                                    .get(under)
                                    .tile()
                                    .name()
                                    .equals(map.get(cell).tile());
                }));
    }

    /** A map that fits inside a sample can be a mere cut-out of it, which hides that its patterns do not recombine. */
    private static int sideFor(List<Sample> samples) {
        int widest = samples.stream()
                .mapToInt(sample ->
                        Math.min(sample.extent().width(), sample.extent().height()))
                .max()
                .orElse(0);
        return Math.max(LEAST_SIDE, Math.min(MOST_SIDE, widest + BEYOND_SAMPLE));
    }

    private static Trial judge(List<List<Piece>> maps, double wantedEntropy) {
        List<List<Piece>> blank = maps.stream()
                .filter(map -> entropy(map.stream().map(Piece::tile)) < LEAST_VARIETY * wantedEntropy)
                .toList();
        if (blank.size() * 2 >= maps.size()) {
            Map<String, Long> counts =
                    count(blank.stream().flatMap(List::stream).map(Piece::tile));
            Map.Entry<String, Long> commonest = counts.entrySet().stream()
                    .max(Map.Entry.<String, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                    .orElseThrow();
            long percent =
                    commonest.getValue() * 100 / blank.size() / blank.get(0).size();
            return new Trial(
                    "maps come out far plainer than the samples (the tile '" + commonest.getKey() + "' fills " + percent
                            + "% of them)",
                    true,
                    Optional.of(commonest.getKey()));
        }
        return new Trial(maps.stream().distinct().count() == 1 ? "every seed gives the same map" : "");
    }

    private static Map<String, Long> count(Stream<String> tiles) {
        return tiles.collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
    }

    private static double entropy(Stream<String> tiles) {
        long[] counts = count(tiles).values().stream()
                .mapToLong(Long::longValue)
                .sorted()
                .toArray();
        double total = Arrays.stream(counts).sum();
        double entropy = 0;
        for (long count : counts) {
            entropy -= count / total * StrictMath.log(count / total);
        }
        return entropy;
    }
}
