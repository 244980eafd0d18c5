package org.biomeforge.train.steer;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Measures;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.learned.TrainingMethod;
import org.biomeforge.learned.steer.Effect;
import org.biomeforge.learned.steer.GoalGaps;
import org.biomeforge.learned.steer.SteerPolicy;
import org.biomeforge.train.Trainer;
import org.biomeforge.train.TrainingMaps;
import org.biomeforge.train.ppo.Agent;
import org.biomeforge.train.ppo.Environment;
import org.biomeforge.train.ppo.EnvironmentSpec;
import org.biomeforge.train.ppo.Hyperparameters;
import org.biomeforge.train.ppo.Learner;
import org.biomeforge.train.ppo.Ppo;
import org.biomeforge.train.ppo.Workers;

/** The method {@code steer}: from nothing on generated biomes, or from the installed policy on one biome. */
public final class SteerTrainer implements Trainer {
    private static final int HIDDEN = 64;
    private static final Hyperparameters FROM_NOTHING =
            new Hyperparameters(8, 1024, 8, 3, 1.5e-3, 1, 0.8, 0, HIDDEN, false, 2);
    private static final Hyperparameters FINE_TUNING =
            new Hyperparameters(8, 512, 8, 2, 1e-3, 1, 0.8, 0, HIDDEN, false, 6);
    /** About where the spread of the actions ends in training from nothing. */
    private static final double FINE_TUNING_SPREAD = 0.4;

    private static final int GENERATED_BIOMES = 1000;
    private static final int LEAST_SIDE = 10;
    private static final int MOST_SIDE = 48;
    /** Some generated biomes are very hard to fill, and would take most of the time. */
    private static final int STEPS_A_GENERATED_CELL = 250;

    private static final int MAPS_A_TARGET = 4;
    private static final int PLAIN_MAPS_FOR_WISHES = 3;
    private static final int TRIES_AT_A_TARGET = 40;

    private final TrainingMaps maps;
    private final Function<Random, Request> requests;
    private final Optional<SteerPolicy> start;

    private SteerTrainer(TrainingMaps maps, Function<Random, Request> requests, Optional<SteerPolicy> start) {
        this.maps = maps;
        this.requests = requests;
        this.start = start;
    }

    /** Makes the policy from nothing. Most maps are small, as those teach the most for their cost. */
    public static Trainer onGeneratedBiomes(Engine engine) {
        Map<Integer, Biome> biomes = new ConcurrentHashMap<>();
        Function<Random, Request> requests = random -> {
            Biome biome = biomes.computeIfAbsent(
                    random.nextInt(GENERATED_BIOMES), number -> GeneratedBiome.of("training-" + number));
            double largeness =
                    StrictMath.pow(random.nextDouble(), 3) / biome.extent().levels();
            int side = LEAST_SIDE + (int) Math.round((MOST_SIDE - LEAST_SIDE) * largeness);
            int stretch = (int) (side * random.nextGaussian() / 12);
            return Request.of(biome)
                    .size(side + stretch, side - stretch, biome.extent().levels())
                    .policy(Biome.USUAL_POLICY)
                    .budget((long) STEPS_A_GENERATED_CELL
                            * side
                            * side
                            * biome.extent().levels())
                    .seed("train " + random.nextLong())
                    .build();
        };
        Biome example = GeneratedBiome.of("generated");
        return new SteerTrainer(TrainingMaps.of(engine, example, example.extent()), requests, Optional.empty());
    }

    /** @throws InputException if the policy {@code steer} is not installed */
    public static Trainer fineTuning(TrainingMaps maps) {
        String id = TrainingMethod.STEER.id();
        SteerPolicy installed = maps.engine()
                .catalog()
                .get(Kind.POLICY, id)
                .adapt(SteerPolicy.class)
                .orElseThrow(
                        () -> new InputException("the installed policy " + id + " was not trained by that method"));
        return new SteerTrainer(maps, random -> maps.map(random.nextLong()).build(), Optional.of(installed));
    }

    @Override
    public TrainingMethod method() {
        return TrainingMethod.STEER;
    }

    @Override
    public TrainingMaps maps() {
        return maps;
    }

    @Override
    public boolean isForOneBiome() {
        return start.isPresent();
    }

    @Override
    public String success() {
        return "meet all goals";
    }

    @Override
    public long usualSteps() {
        return isForOneBiome() ? 400_000 : 15_000_000;
    }

    @Override
    public Learner learner(long seed, Workers workers) {
        EnvironmentSpec spec = new EnvironmentSpec(
                GoalGaps.SIZE, GoalGaps.SIZE, Effect.COUNT, true, () -> Environment.ofEpisodes(this::play));
        Ppo ppo = new Ppo(spec, isForOneBiome() ? FINE_TUNING : FROM_NOTHING, seed, workers);
        start.ifPresent(policy -> ppo.startFrom(policy.weights(), FINE_TUNING_SPREAD));
        return ppo;
    }

    /** Draws a biome, a size and some goals, and plays a map toward each. */
    private void play(Agent agent) {
        Random random = new Random(agent.random().nextLong());
        for (int tries = 0; tries < TRIES_AT_A_TARGET; tries++) {
            Request request = requests.apply(random);
            List<Map<String, Range>> goals =
                    random.nextInt(4) == 0 ? drawWishes(request, random) : drawTargets(request, random);
            for (int map = 0; map < goals.size(); map++) {
                SteerEpisode.play(
                        agent, maps.engine(), seeded(request, "" + map).build(), goals.get(map));
            }
            if (!goals.isEmpty()) {
                return;
            }
        }
        throw new InputException(
                "no map of " + maps.biome().id() + " was found at this size, so there is nothing to learn from");
    }

    private static Request.Builder seeded(Request request, String suffix) {
        return request.toBuilder().seed(request.seed() + " " + suffix);
    }

    /** Goals that are near to one map. Like {@link #drawWishes}, it gives none if the request is to be passed over. */
    private List<Map<String, Range>> drawTargets(Request request, Random random) {
        Optional<TileMap> target = random.nextInt(6) == 0
                ? Targets.drawSteered(maps.engine(), request, random)
                : Targets.drawSkewed(maps.engine(), request, 0.7 + random.nextDouble());
        return target.map(Measures::of)
                .filter(measures -> isWorthPlaying(measures, random))
                .map(measures -> IntStream.range(0, MAPS_A_TARGET)
                        .mapToObj(map -> goalsFor(map, request.biome(), measures, random))
                        .toList())
                .orElse(List.of());
    }

    /** The biome's own goals, or else such as its author might set. */
    private List<Map<String, Range>> drawWishes(Request request, Random random) {
        Map<String, Range> own = ownGoals(request.biome());
        if (!own.isEmpty()) {
            return Collections.nCopies(MAPS_A_TARGET, own);
        }
        List<Measures> plain = IntStream.range(0, PLAIN_MAPS_FOR_WISHES)
                .mapToObj(map -> Targets.draw(maps.engine(), seeded(request, "plain " + map)))
                .flatMap(Optional::stream)
                .map(Measures::of)
                .toList();
        if (plain.isEmpty() || !isWorthPlaying(plain.get(0), random)) {
            return List.of();
        }
        return Stream.generate(() -> Targets.wishes(plain, random))
                .limit(MAPS_A_TARGET)
                .toList();
    }

    /** Many generated maps are all of one kind of ground. They are easy to copy, so most are passed over. */
    private boolean isWorthPlaying(Measures target, Random random) {
        double passable = target.get("passable");
        return isForOneBiome() || passable > 0.04 && passable < 0.9 || random.nextInt(5) == 0;
    }

    private static Map<String, Range> ownGoals(Biome biome) {
        Map<String, Range> own = new TreeMap<>(biome.goals());
        own.keySet().retainAll(Measures.NAMES);
        return own;
    }

    /** The last map has loose goals. The one before it has the biome's own if it has any, and else loose ones half of the time. */
    private static Map<String, Range> goalsFor(int map, Biome biome, Measures target, Random random) {
        Map<String, Range> own = ownGoals(biome);
        if (map == MAPS_A_TARGET - 2 && !own.isEmpty()) {
            return own;
        }
        boolean isLoose = map == MAPS_A_TARGET - 1 || map == MAPS_A_TARGET - 2 && random.nextBoolean();
        return isLoose ? Targets.loosely(target, random) : Targets.around(target);
    }
}
