package org.biomeforge.train;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.api.solve.Setting;
import org.biomeforge.api.solve.Weigher;
import org.biomeforge.learned.Method;
import org.biomeforge.learned.Roster;
import org.biomeforge.learned.ScalarSight;
import org.biomeforge.learned.TileSight;
import org.biomeforge.train.ppo.Agent;
import org.biomeforge.train.ppo.Environment;
import org.biomeforge.train.ppo.Learner;
import org.biomeforge.train.ppo.Ppo;
import org.biomeforge.train.ppo.Settings;
import org.biomeforge.train.ppo.Task;
import org.biomeforge.train.ppo.Workers;

/** Making maps of one biome and size, as a task to learn: a step is a choice of the solver, and an episode a map. */
public final class BiomeTask implements Course {
    private static final long STEPS_FOR_ANY_MAP = 100_000;
    private static final long STEPS_A_CELL = 1_000;
    private static final int UNTRAINED_MAPS = 200;

    /** Many maps a round, since a map's goals are judged only at its end. */
    private static final Settings FOR_RL = new Settings(16, 1024, 16, 2, 3e-3, 1, 0.95, 0.04, 32, true, 4);
    /** The paper's: a buffer of 2,048 steps in batches of 64, rate 3e-4, discount 0.99. */
    private static final Settings FOR_SCALAR = new Settings(2, 1024, 32, 3, 3e-4, 0.99, 0.95, 0.005, 64, false, 0);

    private final Engine engine;
    private final Request request;
    private final Roster roster;

    private double collapsed;
    private int leastWidth;
    private int leastHeight;

    public BiomeTask(Engine engine, Biome biome, int width, int height) {
        leastWidth = width;
        leastHeight = height;
        this.engine = engine;
        request = Request.of(biome)
                .size(width, height)
                .policy(Biome.USUAL_POLICY)
                .budget(STEPS_FOR_ANY_MAP + STEPS_A_CELL * width * height)
                .build();
        roster = Roster.of(biome);
    }

    /** For wcrl: has plain weights decide up to this fraction of each level before the learner takes over. */
    public BiomeTask collapsed(double most) {
        collapsed = most;
        return this;
    }

    /** Mixes in maps of every size down to this one. */
    public BiomeTask downTo(int width, int height) {
        if (width > request.width() || height > request.height()) {
            throw new InputException("the smallest size cannot be larger than the size");
        }
        leastWidth = width;
        leastHeight = height;
        return this;
    }

    /** Training seeds start with a word, so that no numbered seed has been seen. Half the maps have an extreme size. */
    Request.Builder map(long seed) {
        double part = Math.max(0, Math.min(1, (Seeds.at(seed, 0) >>> 11) * 0x1.0p-52 - 0.5));
        return request.toBuilder()
                .seed("train " + seed)
                .size(
                        leastWidth + (int) (part * (request.width() - leastWidth)),
                        leastHeight + (int) (part * (request.height() - leastHeight)));
    }

    @Override
    public Request request() {
        return request;
    }

    @Override
    public Roster roster(Method method) {
        return method == Method.WCRL ? Roster.withPatterns(request.biome()) : roster;
    }

    @Override
    public Map<String, Object> settings() {
        Map<String, Object> settings = new HashMap<>();
        if (collapsed > 0) {
            settings.put("collapsed", collapsed);
        }
        if (leastWidth < request.width() || leastHeight < request.height()) {
            settings.put("smallest", leastWidth + "x" + leastHeight);
        }
        return settings;
    }

    @Override
    public Learner learner(Method method, long seed, Workers workers) {
        int tiles = roster.names().size();
        int inputs = method.inputs(roster);
        return switch (method) {
            case RL -> {
                Variety variety = new Variety(workers.map(UNTRAINED_MAPS, this::untrainedShares), tiles);
                Supplier<Environment> maps = () -> episodes(agent -> playTiles(agent, variety));
                yield new Ppo(new Task(inputs, TileSight.totals(tiles), tiles, false, maps), FOR_RL, seed, workers);
            }
            case RL_SCALAR ->
                new Ppo(new Task(inputs, inputs, 1, true, () -> episodes(this::playScalar)), FOR_SCALAR, seed, workers);
            case WCRL -> new LevelTask(engine, request.biome(), this::map, collapsed).learner(seed, workers);
            case TUNED -> new WeightSearch(this, seed, workers);
        };
    }

    Outcome attempt(long seed, Function<Setting, Weigher> policy) {
        return Outcome.of(engine, map(seed).extraRules(plan -> plan.prefer(policy.apply(plan))));
    }

    private double[] untrainedShares(int seed) {
        List<TileSight> sights = new ArrayList<>();
        attempt(seed, setting -> {
            sights.add(new TileSight(setting, roster));
            return sights.get(0)::look;
        });
        return IntStream.range(0, roster.names().size())
                .mapToDouble(sights.get(0)::share)
                .toArray();
    }

    /** Variety is paid as it is gained. E is taken by the cell, since whole it would swamp the goals. */
    private void playTiles(Agent agent, Variety variety) {
        double[] paid = {0};
        Outcome outcome = attempt(agent.random().nextLong(), setting -> {
            TileSight sight = new TileSight(setting, roster);
            return choice -> {
                float[] observation = sight.look(choice);
                if (sight.isOpen()) {
                    double earned = variety.of(sight);
                    agent.reward(earned - paid[0]);
                    paid[0] = earned;
                    sight.applyTile(choice, agent.choose(observation, sight.odds()));
                }
            };
        });
        agent.reward(outcome.completeness()
                + outcome.coherence()
                + Math.max(-1, outcome.efficiency() / outcome.cells())
                + outcome.goalScore());
        agent.endEpisode(false, outcome.meetsAllGoals());
    }

    private void playScalar(Agent agent) {
        Outcome outcome = attempt(agent.random().nextLong(), setting -> {
            ScalarSight sight = new ScalarSight(setting);
            return choice -> sight.apply(choice, agent.act(sight.look(choice))[0]);
        });
        agent.reward(outcome.completeness() + outcome.coherence() + outcome.efficiency());
        agent.endEpisode(false, outcome.meetsAllGoals());
    }

    static Environment episodes(Consumer<Agent> episode) {
        return new Environment() {
            @Override
            public void advance(Agent agent) {
                episode.accept(agent);
            }

            @Override
            public float[] observe() {
                throw new IllegalStateException("a map is never paused or truncated");
            }
        };
    }
}
