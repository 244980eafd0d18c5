package org.biomeforge.train;

import java.util.BitSet;
import java.util.Objects;
import java.util.Random;
import java.util.random.RandomGenerator;
import org.biomeforge.api.Request;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.api.solve.Game;
import org.biomeforge.learned.Method;
import org.biomeforge.learned.Roster;
import org.biomeforge.learned.pcgrl.DesignProblem;
import org.biomeforge.learned.pcgrl.Draft;
import org.biomeforge.learned.pcgrl.DraftSight;
import org.biomeforge.learned.pcgrl.Hand;
import org.biomeforge.learned.pcgrl.Representation;
import org.biomeforge.train.ppo.Agent;
import org.biomeforge.train.ppo.Environment;
import org.biomeforge.train.ppo.Learner;
import org.biomeforge.train.ppo.Ppo;
import org.biomeforge.train.ppo.Settings;
import org.biomeforge.train.ppo.Task;
import org.biomeforge.train.ppo.Workers;
import org.jspecify.annotations.Nullable;

/** PCGRL: a step is one action on a draft, and is paid the change in the game's score. */
final class DesignerCourse implements Course {
    /** Each episode has its own budget, from the paper's fifth of the cells up to all of them. */
    private static final double LEAST_BUDGET = 0.2;

    /** Keeps returns near 1, where the critic starts. */
    private static final double REWARD_SCALE = 0.1;

    /** Time is counted mostly in changes, so that an agent does not spend its budget only to save steps. */
    private static final double DISCOUNT_FOR_A_CHANGE = 0.95;

    private static final Settings A_CELL_A_STEP = new Settings(16, 512, 16, 2, 3e-3, 0.998, 0.9, 0.01, 32, false, 0);

    /** A wide step looks at every cell and always changes one, so fewer make a batch. */
    private static final Settings ALL_CELLS_A_STEP = new Settings(8, 64, 8, 2, 4e-3, 1, 0.7, 0.01, 32, false, 0);

    private final Method method;
    private final Representation representation;
    private final Syllabus syllabus;
    private final Roster roster;
    private final DesignProblem problem;

    DesignerCourse(Method method, Representation representation, Syllabus syllabus) {
        if (syllabus.mixesSizes()) {
            throw new InputException(method.id() + " learns on one size, so it takes no --smallest");
        }
        this.method = method;
        this.representation = representation;
        this.syllabus = syllabus;
        roster = Roster.withGame(syllabus.biome());
        Request request = syllabus.request();
        problem = new DesignProblem(
                syllabus.engine().catalog(), syllabus.biome(), roster, request.width(), request.height());
    }

    @Override
    public Method method() {
        return method;
    }

    @Override
    public Syllabus syllabus() {
        return syllabus;
    }

    @Override
    public Roster roster() {
        return roster;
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
        Task task = Task.ofSites(
                representation.sites(problem),
                inputs,
                wide ? DraftSight.TOTALS : inputs,
                representation.outputs(tiles),
                Editing::new);
        return new Ppo(task, wide ? ALL_CELLS_A_STEP : A_CELL_A_STEP, seed, workers);
    }

    /** Edits one random level after another, a step at a time. */
    private final class Editing implements Environment {
        private final Game.Referee referee = problem.newReferee();
        private @Nullable Draft draft;
        private @Nullable Hand hand;

        @Override
        public void advance(Agent agent) {
            if (draft == null || hand == null || draft.isOver()) {
                RandomGenerator random = agent.random();
                int budget = Math.max(1, (int) (problem.cells() * random.nextDouble(LEAST_BUDGET, 1)));
                draft = new Draft(
                        problem, referee, problem.start(Seeds.of("train " + random.nextLong())), new BitSet(), budget);
                hand = representation.begin(draft, new Random(random.nextLong()));
                if (draft.isOver()) {
                    return;
                }
            }
            double before = draft.verdict().score();
            int changes = draft.changes();
            hand.act(agent.choose(hand.look(), hand.legal()));
            agent.reward(REWARD_SCALE * (draft.verdict().score() - before));
            if (draft.changes() > changes) {
                agent.delay(DISCOUNT_FOR_A_CHANGE);
            }
            if (draft.isOver()) {
                // The goal only cuts an episode short. If it ended the pay too, the agent would learn to put it off.
                agent.endEpisode(!draft.isSpent(), draft.isAtGoal());
            }
        }

        @Override
        public float[] observe() {
            return Objects.requireNonNull(hand).look();
        }
    }
}
