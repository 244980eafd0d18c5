package org.biomeforge.train;

import java.util.BitSet;
import java.util.Objects;
import java.util.Random;
import java.util.random.RandomGenerator;
import org.biomeforge.api.Request;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.api.solve.Game;
import org.biomeforge.learned.TileVocabulary;
import org.biomeforge.learned.TrainingMethod;
import org.biomeforge.learned.pcgrl.ActionSpace;
import org.biomeforge.learned.pcgrl.EditFeatures;
import org.biomeforge.learned.pcgrl.EditState;
import org.biomeforge.learned.pcgrl.PcgrlProblem;
import org.biomeforge.learned.pcgrl.Representation;
import org.biomeforge.train.ppo.Agent;
import org.biomeforge.train.ppo.Environment;
import org.biomeforge.train.ppo.EnvironmentSpec;
import org.biomeforge.train.ppo.Hyperparameters;
import org.biomeforge.train.ppo.Learner;
import org.biomeforge.train.ppo.Ppo;
import org.biomeforge.train.ppo.Workers;
import org.jspecify.annotations.Nullable;

/** PCGRL: a step is one action on a level, and is paid the change in the game's score. */
final class PcgrlTrainer implements Trainer {
    /** Each episode has its own budget, from the paper's fifth of the cells up to all of them. */
    private static final double LEAST_BUDGET = 0.2;

    /** Keeps returns near 1, where the critic starts. */
    private static final double REWARD_SCALE = 0.1;

    /** Time is counted mostly in changes, so that an agent does not spend its budget only to save steps. */
    private static final double DISCOUNT_FOR_A_CHANGE = 0.95;

    private static final Hyperparameters A_CELL_A_STEP =
            new Hyperparameters(16, 512, 16, 2, 3e-3, 0.998, 0.9, 0.01, 32, false, 0);

    /** A wide step looks at every cell and always changes one, so fewer make a batch. */
    private static final Hyperparameters ALL_CELLS_A_STEP =
            new Hyperparameters(8, 64, 8, 2, 4e-3, 1, 0.7, 0.01, 32, false, 0);

    private final TrainingMethod method;
    private final Representation representation;
    private final TrainingMaps maps;
    private final TileVocabulary vocabulary;
    private final PcgrlProblem problem;

    PcgrlTrainer(TrainingMethod method, Representation representation, TrainingMaps maps) {
        if (maps.mixesSizes()) {
            throw new InputException(method.id() + " learns on one size, so it takes no --smallest");
        }
        this.method = method;
        this.representation = representation;
        this.maps = maps;
        vocabulary = TileVocabulary.withGame(maps.biome());
        Request request = maps.request();
        problem =
                new PcgrlProblem(maps.engine().catalog(), maps.biome(), vocabulary, request.width(), request.height());
    }

    @Override
    public TrainingMethod method() {
        return method;
    }

    @Override
    public TrainingMaps maps() {
        return maps;
    }

    @Override
    public TileVocabulary vocabulary() {
        return vocabulary;
    }

    @Override
    public String success() {
        return "reach the game's goal";
    }

    @Override
    public long usualSteps() {
        return representation == Representation.WIDE ? 50_000 : 1_000_000;
    }

    @Override
    public Learner learner(long seed, Workers workers) {
        int tiles = problem.tiles();
        int inputs = representation.inputs(tiles);
        boolean wide = representation == Representation.WIDE;
        EnvironmentSpec spec = EnvironmentSpec.ofSites(
                representation.sites(problem),
                inputs,
                wide ? EditFeatures.TOTALS : inputs,
                representation.outputs(tiles),
                Editing::new);
        return new Ppo(spec, wide ? ALL_CELLS_A_STEP : A_CELL_A_STEP, seed, workers);
    }

    /** Edits one random level after another, a step at a time. */
    private final class Editing implements Environment {
        private final Game.Referee referee = problem.newReferee();
        private @Nullable EditState state;
        private @Nullable ActionSpace actions;

        @Override
        public void advance(Agent agent) {
            if (state == null || actions == null || state.isOver()) {
                RandomGenerator random = agent.random();
                int budget = Math.max(1, (int) (problem.cells() * random.nextDouble(LEAST_BUDGET, 1)));
                state = new EditState(
                        problem, referee, problem.start(Seeds.of("train " + random.nextLong())), new BitSet(), budget);
                actions = representation.begin(state, new Random(random.nextLong()));
                if (state.isOver()) {
                    return;
                }
            }
            double before = state.verdict().score();
            int changes = state.changes();
            actions.act(agent.choose(actions.look(), actions.legal()));
            agent.reward(REWARD_SCALE * (state.verdict().score() - before));
            if (state.changes() > changes) {
                agent.delay(DISCOUNT_FOR_A_CHANGE);
            }
            if (state.isOver()) {
                // The goal only cuts an episode short. If it ended the pay too, the agent would learn to put it off.
                agent.endEpisode(!state.isSpent(), state.isAtGoal());
            }
        }

        @Override
        public float[] observe() {
            return Objects.requireNonNull(actions).look();
        }
    }
}
