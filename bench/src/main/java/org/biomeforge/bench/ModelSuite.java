package org.biomeforge.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.wfc.Biomeforge;

/** Stacked maps, on the examples of Merrell's model synthesis. They are read from a biome.yaml, as a user's would be. */
final class ModelSuite {
    private static final int SEEDS = 100;
    private static final int PEER_SECONDS = 8;
    private static final long WARM_UP_NANOS = 1_500_000_000L;
    private static final Extent SMALL = new Extent(Topology.STACKED, 32, 32, 8);
    private static final Extent LARGE = new Extent(Topology.STACKED, 128, 128, 16);

    private final Engine engine = Biomeforge.load();

    private static List<Path> examplesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".txt") && !file.endsWith("LICENSE.txt"))
                    .sorted()
                    .toList();
        }
    }

    private static String name(Path example) {
        return String.valueOf(example.getFileName()).replace(".txt", "");
    }

    private Biome biomeOf(Path example) throws IOException {
        return engine.biome(new ExampleModel(example)
                .writeBiome(Learned.scratch().resolve("biome.yaml"))
                .toString());
    }

    private static Request.Builder request(Biome biome, Extent extent) {
        return Request.of(biome).size(extent.width(), extent.height(), extent.levels());
    }

    void compare(Path folder, Peer peer) throws IOException, InterruptedException {
        Bench.row(
                "| Example | Size | Seeds that finish | Biomeforge, ms | Peer, ms | Peer's runs that finished | Ratio | Cells not empty | The peer's |");
        Bench.row("|---|---|--:|--:|--:|--:|--:|--:|--:|");
        for (Path example : examplesIn(folder)) {
            // The sizes are those of the peer's samples.xml, which has the two hardest smaller.
            int side = List.of("escheresque", "parliament").contains(name(example)) ? 30 : 40;
            Extent extent = new Extent(Topology.STACKED, side, side, 10);
            Peer.Models ours = makeModels(request(biomeOf(example), extent));
            Peer.Models theirs = peer.runOnExample(example, extent, PEER_SECONDS);
            Peer.Outcome our = ours.outcome();
            Peer.Outcome their = theirs.outcome();
            String bound = their.finished() == 0 ? "over " : "";
            Bench.row(
                    "| %s | %d×%d×%d | %d of %d | %,.1f | %s%,.0f | %d of %d | %s%,.0f× | %.3f | %s |",
                    name(example),
                    side,
                    side,
                    extent.levels(),
                    our.finished(),
                    our.attempts(),
                    our.microsPerMap() / 1000,
                    bound,
                    their.microsPerMap() / 1000,
                    their.finished(),
                    their.attempts(),
                    bound,
                    their.microsPerMap() / our.microsPerMap(),
                    ours.filled(),
                    their.finished() == 0 ? "" : String.format(Locale.ROOT, "%.3f", theirs.filled()));
        }
    }

    private Peer.Models makeModels(Request.Builder request) {
        long warmUntil = System.nanoTime() + WARM_UP_NANOS;
        for (int seed = 0; System.nanoTime() < warmUntil; seed++) {
            attempt(request.seed("warming up " + seed).build());
        }
        List<TileMap> maps = new ArrayList<>();
        long start = System.nanoTime();
        for (int seed = 1; seed <= SEEDS; seed++) {
            attempt(request.seed(Integer.toString(seed)).build()).ifPresent(maps::add);
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        return new Peer.Models(
                new Peer.Outcome(maps.size(), SEEDS, seconds),
                maps.stream().mapToDouble(ModelSuite::filled).average().orElse(0));
    }

    private Optional<TileMap> attempt(Request request) {
        try {
            return Optional.of(engine.generate(request));
        } catch (NoMapException failure) {
            return Optional.empty();
        }
    }

    private static double filled(TileMap map) {
        int cells = map.extent().size();
        return (double) IntStream.range(0, cells)
                        .filter(cell -> !map.at(cell).tile().equals(ExampleModel.EMPTY))
                        .count()
                / cells;
    }

    void scale(Path folder) throws IOException {
        Bench.row("With a heap of at most %d MB:%n", Runtime.getRuntime().maxMemory() >> 20);
        Bench.row("| Example | ns a cell at %s | ns a cell at %s | Ratio |", SMALL, LARGE);
        Bench.row("|---|--:|--:|--:|");
        for (Path example : examplesIn(folder)) {
            Biome biome = biomeOf(example);
            double[] micros = AlternatingTimer.micros(
                    List.of(new MapJob(engine, request(biome, SMALL)), new MapJob(engine, request(biome, LARGE))));
            double small = micros[0] * 1000 / SMALL.size();
            double large = micros[1] * 1000 / LARGE.size();
            Bench.row("| %s | %,.0f | %,.0f | %.2f |", name(example), small, large, large / small);
        }
    }
}
