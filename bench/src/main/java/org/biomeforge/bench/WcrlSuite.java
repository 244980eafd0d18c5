package org.biomeforge.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.input.Text;
import org.biomeforge.learned.TrainingMethod;
import org.biomeforge.samples.BiomeLearner;
import org.biomeforge.train.Diversity;
import org.biomeforge.train.MapOutcome;
import org.biomeforge.train.Playability;
import org.biomeforge.train.Trainer;
import org.biomeforge.train.TrainingMaps;
import org.biomeforge.train.TrainingRun;
import org.biomeforge.train.ppo.Workers;
import org.biomeforge.wfc.Biomeforge;

/** The twelve settings of the WCRL paper, each beside plain WFC on the same patterns. */
final class WcrlSuite {
    private static final int WIDTH = 32;
    private static final int HEIGHT = 22;
    private static final int LEVELS = 200;
    private static final int BASE = 22;
    private static final double COLLAPSED = 0.3;
    private static final String POLICY = "trained";

    private final Engine engine = Biomeforge.load();
    private final Path corpus;
    private final long steps;

    private WcrlSuite(Path corpus, long steps) {
        this.corpus = corpus;
        this.steps = steps;
    }

    static void run(Path corpus, long steps) throws IOException {
        WcrlSuite suite = new WcrlSuite(corpus, steps);
        Bench.row(
                "| Inputs | Rare patterns | Patterns | Policy | Playable, %% | Contradictions, %% | With backtracking, %% | KL | Hamming | Nearest input |");
        Bench.row("|---|---|--:|---|--:|--:|--:|--:|--:|--:|");
        List<List<Integer>> trios = suite.triosByDivergence();
        for (List<Integer> inputs : List.of(List.of(BASE), trios.get(0), trios.get(trios.size() - 1))) {
            suite.compare(inputs, 1);
            suite.compare(inputs, 2);
        }
    }

    private Path file(int level) {
        return corpus.resolve("Level " + level + ".txt");
    }

    private TileMap level(int number) {
        try {
            int[] glyphs = Arrays.stream(Text.grid("", Files.readAllBytes(file(number))))
                    .flatMapToInt(Arrays::stream)
                    .toArray();
            List<Piece> palette = IntStream.range(0, Byte.MAX_VALUE)
                    .mapToObj(glyph ->
                            new Piece(Character.toString(glyph), Orientation.UPRIGHT, true, false, Optional.empty()))
                    .toList();
            return TileMap.builder(WIDTH, HEIGHT, palette, glyphs).build();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Level 22 with each pair of the other levels that have a spawn, from the most alike to the least. */
    private List<List<Integer>> triosByDivergence() {
        Map<Integer, TileMap> levels = new TreeMap<>();
        IntStream.rangeClosed(1, 149).forEach(number -> levels.put(number, level(number)));
        Map<List<Integer>, Double> gaps = new HashMap<>();
        levels.forEach((one, first) -> levels.forEach((other, second) -> {
            if (one < other) {
                double gap = Diversity.of(List.of(first, second), 3).divergence();
                gaps.put(List.of(one, other), gap);
                gaps.put(List.of(other, one), gap);
            }
        }));
        return gaps.keySet().stream()
                .filter(pair -> pair.get(0) < pair.get(1) && !pair.contains(BASE))
                .sorted(Comparator.comparingDouble(
                        pair -> Stream.of(pair, List.of(BASE, pair.get(0)), List.of(BASE, pair.get(1)))
                                .mapToDouble(two -> gaps.getOrDefault(two, 0.0))
                                .sum()))
                .map(pair -> List.of(BASE, pair.get(0), pair.get(1)))
                .toList();
    }

    private void compare(List<Integer> inputs, int least) throws IOException {
        BiomeLearner learner = new BiomeLearner(engine).with("least", least).forGame("lode-runner");
        inputs.forEach(number -> learner.add(file(number)));
        Biome biome = engine.biome(Learned.folder(learner).toString());
        String setting = inputs.toString().replaceAll("[\\[\\]]", "") + " | " + (least == 1 ? "kept" : "dropped")
                + " | " + biome.patterns().orElseThrow().windows().size();
        judge(setting + " | plain WFC", engine, Request.of(biome), inputs);
        for (double collapsed : new double[] {0, COLLAPSED}) {
            Path folder = Learned.scratch();
            try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors())) {
                TrainingRun.Settings job = new TrainingRun.Settings(POLICY, "1", steps, 0);
                new TrainingRun(
                                Trainer.of(
                                        TrainingMethod.WCRL,
                                        TrainingMaps.of(engine, biome, Extent.square(WIDTH, HEIGHT))
                                                .collapsed(collapsed)),
                                job,
                                folder,
                                workers)
                        .run(() -> {});
            }
            judge(
                    " | | | wcrl" + (collapsed > 0 ? ", partly collapsed" : ""),
                    Biomeforge.load(engine.policy(folder)),
                    Request.of(biome).policy(POLICY),
                    inputs);
        }
    }

    private void judge(String label, Engine played, Request.Builder request, List<Integer> inputs) {
        List<MapOutcome> outcomes = IntStream.rangeClosed(1, LEVELS)
                .mapToObj(seed -> MapOutcome.of(
                        played, request.size(WIDTH, HEIGHT).budget(2_000_000).seed(Integer.toString(seed))))
                .toList();
        Playability levels = Playability.of(played, outcomes);
        List<TileMap> originals = inputs.stream().map(this::level).toList();
        double nearest = outcomes.stream()
                .flatMap(outcome -> outcome.map().stream())
                .flatMapToDouble(
                        map -> originals.stream().mapToDouble(original -> Diversity.of(List.of(map, original), 1)
                                .hamming()))
                .min()
                .orElse(Double.NaN);
        Bench.row(
                "| %s | %.1f | %.1f | %.1f | %.2f | %.2f | %.2f |",
                label,
                levels.playable() * 100,
                levels.contradictions() * 100,
                levels.playableWithBacktracking() * 100,
                levels.diversity().divergence(),
                levels.diversity().hamming(),
                nearest);
    }
}
