package org.biomeforge.bench.steer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.learned.steer.SteerPolicy;
import org.biomeforge.learned.steer.Steering;
import org.biomeforge.train.steer.Targets;
import org.biomeforge.wfc.Biomeforge;

/** The tables of docs/evidence/steering.md, and the choices that were made before them. */
public final class SteerSuite {
    private static final String STEER = "steer";
    private static final List<String> POLICIES = List.of(STEER, FeedbackController.ID, Biome.USUAL_POLICY);

    /** Take another whenever the policy is changed after these targets were seen. */
    private static final String SEED = "second test";

    private static final List<Integer> SIDES = List.of(15, 24, 48);
    private static final int TARGETS = 20;
    private static final int VALIDATION_TARGETS = 8;
    private static final int DRAWS_A_TARGET = 10;
    /** Fewer draws are made of large maps, which cost more. */
    private static final int PLAIN_CELLS = 400_000;

    private static final int LEAST_PLAIN_DRAWS = 101;
    private static final int MOST_PLAIN_DRAWS = 1000;
    private static final int VARIETY_SIDE = 24;
    private static final int WARM_UP_SECONDS = 8;
    private static final int FIRST_TRY = 100;
    private static final int WARM_UP_TRY = 1000;

    private final FeedbackController controller = new FeedbackController(FeedbackController.tunedGains());
    private final SteerPolicy steer;
    private final Engine engine;

    private SteerSuite(Path policy) {
        steer = Biomeforge.load().policy(policy).adapt(SteerPolicy.class).orElseThrow();
        engine = Biomeforge.load(steer, controller);
    }

    /** @param words the policy's folder, a task, and the task's arguments */
    public static void run(List<String> words) throws IOException {
        SteerSuite suite = new SteerSuite(Path.of(words.get(0)));
        List<String> rest = words.subList(2, words.size());
        switch (words.get(1)) {
            case "validate" -> suite.validate(suite.validation(rest.get(0)));
            case "tune" ->
                ControllerTuning.run(suite.engine, suite.validation(rest.get(0)), Integer.parseInt(rest.get(1)));
            case "targets" -> suite.findTargets(rest);
            case "draws" -> suite.firstDraws(suite.readTargets(rest));
            case "costs" -> suite.costs(suite.readTargets(rest), 2);
            case "variety" -> suite.variety(suite.readTargets(rest));
            default -> throw new InputException("the tasks are validate, tune, targets, draws, costs and variety");
        }
    }

    private static void row(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }

    private List<HardTargets> validation(String tilesets) throws IOException {
        return Validation.targets(engine, Path.of(tilesets), VALIDATION_TARGETS);
    }

    private void validate(List<HardTargets> all) {
        firstDraws(all);
        costs(all, 1);
    }

    private List<Request> plainRequests(List<String> biomes) {
        return biomes.stream()
                .map(engine::biome)
                .flatMap(biome -> SIDES.stream().map(side -> HardTargets.plainRequest(biome, side, SEED)))
                .toList();
    }

    private void findTargets(List<String> biomes) throws IOException {
        for (Request plain : plainRequests(biomes)) {
            int draws = Math.max(
                    LEAST_PLAIN_DRAWS,
                    Math.min(MOST_PLAIN_DRAWS, PLAIN_CELLS / plain.extent().size()));
            HardTargets found = HardTargets.find(engine, plain, TARGETS, draws);
            TargetFiles.write(found);
            row(
                    "| %s | %d targets, from %d plain draws |",
                    found.name(), found.targets().size(), draws);
        }
    }

    private List<HardTargets> readTargets(List<String> biomes) throws IOException {
        List<HardTargets> all = new ArrayList<>();
        for (Request plain : plainRequests(biomes)) {
            all.add(TargetFiles.read(plain));
        }
        all.removeIf(hard -> hard.targets().isEmpty());
        return all;
    }

    private void firstDraws(List<HardTargets> all) {
        row("| Biome | Size | Targets | Controller | `steer` | passable | deadEnds | open | route |");
        row("|---|---|--:|--:|--:|--:|--:|--:|--:|");
        double[] sums = new double[3];
        for (HardTargets hard : all) {
            int tries = hard.plain().width() > VARIETY_SIDE ? DRAWS_A_TARGET / 2 : DRAWS_A_TARGET;
            FirstDraws learned = FirstDraws.of(engine, hard, steer::begin, FIRST_TRY, tries);
            FirstDraws written = FirstDraws.of(
                    engine,
                    hard,
                    (setting, goals) -> new Steering(setting, goals, controller::control),
                    FIRST_TRY,
                    tries);
            int targets = hard.targets().size();
            double[] met = learned.byMeasure();
            row(
                    "| %s | %d | %.0f | %.0f | %.0f | %.0f | %.0f | %.0f |",
                    hard.name(),
                    targets,
                    100 * written.success(),
                    100 * learned.success(),
                    100 * met[0],
                    100 * met[1],
                    100 * met[2],
                    100 * met[3]);
            sums[0] += targets;
            sums[1] += targets * written.success();
            sums[2] += targets * learned.success();
        }
        row("| All | | %.0f | %.1f | %.1f | | | | |", sums[0], 100 * sums[1] / sums[0], 100 * sums[2] / sums[0]);
    }

    private void costs(List<HardTargets> all, int tries) {
        long warmUntil = System.nanoTime() + WARM_UP_SECONDS * 1_000_000_000L;
        for (int turn = 0; System.nanoTime() < warmUntil; turn++) {
            HardTargets hard = all.get(turn % all.size());
            int target = turn / all.size() % hard.targets().size();
            if (hard.plain().width() <= VARIETY_SIDE) {
                Costs.of(
                        engine,
                        new HardTargets(hard.plain(), List.of(hard.targets().get(target))),
                        POLICIES,
                        WARM_UP_TRY + turn,
                        1);
            }
        }
        row(
                "| Biome | Size | Requests | Met: `steer`, controller, repair | Plain draw, ms | `steer`, ms | Drawing again | Controller | Repair |");
        row("|---|---|--:|---|--:|--:|--:|--:|--:|");
        double[] logs = new double[3];
        for (HardTargets hard : all) {
            Costs costs = Costs.of(engine, hard, POLICIES, FIRST_TRY, tries);
            double own = costs.millis(0);
            double[] ratios = {costs.millisOfDrawingAgain() / own, costs.millis(1) / own, costs.millis(2) / own};
            row(
                    "| %s | %d | %d, %d, %d | %.2f | %.2f | %.0f× | %.2f× | %.2f× |",
                    hard.name(),
                    costs.requests(),
                    costs.accepted(0),
                    costs.accepted(1),
                    costs.accepted(2),
                    costs.millisOfPlainDraw(),
                    own,
                    ratios[0],
                    ratios[1],
                    ratios[2]);
            IntStream.range(0, logs.length).forEach(index -> logs[index] += Math.log(ratios[index]) / all.size());
        }
        row(
                "| Geometric mean | | | | | | %.0f× | %.2f× | %.2f× |",
                Math.exp(logs[0]), Math.exp(logs[1]), Math.exp(logs[2]));
    }

    private List<TileMap> maps(int count, IntFunction<Request.Builder> requests) {
        return IntStream.range(0, count)
                .mapToObj(index -> Targets.draw(engine, requests.apply(index)))
                .flatMap(Optional::stream)
                .toList();
    }

    private void variety(List<HardTargets> all) {
        row("| Biome | Size | KL | Hamming | Rare tiles | Median | Least kept |%n|---|---|--:|--:|--:|--:|---|");
        for (HardTargets hard :
                all.stream().filter(any -> any.plain().width() == VARIETY_SIDE).toList()) {
            List<TileMap> plain = maps(TARGETS * DRAWS_A_TARGET, attempt -> hard.request(0, attempt));
            List<List<TileMap>> steered = IntStream.range(0, hard.targets().size())
                    .mapToObj(target ->
                            maps(DRAWS_A_TARGET / 2, attempt -> hard.bound(target, FIRST_TRY + attempt, STEER)))
                    .toList();
            Variety variety = Variety.of(plain, steered);
            row(
                    "| %s | %.0f%% | %.0f%% | %d | %.0f%% | %s |",
                    hard.name(),
                    100 * variety.divergence(),
                    100 * variety.hamming(),
                    variety.rareTiles().size(),
                    100 * variety.medianRareTile(),
                    variety.leastKeptTile().map(SteerSuite::inWords).orElse(""));
            System.err.println(variety.rareTiles().entrySet().stream()
                    .map(SteerSuite::inWords)
                    .collect(Collectors.joining(", ")));
        }
    }

    private static String inWords(Map.Entry<String, Double> kept) {
        return String.format(Locale.ROOT, "`%s` %.0f%%", kept.getKey(), 100 * kept.getValue());
    }
}
