package org.biomeforge.course.train;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.course.Actor;
import org.biomeforge.course.Agents;
import org.biomeforge.course.Course;
import org.biomeforge.course.CourseBuilder;
import org.biomeforge.course.CourseGame;
import org.biomeforge.course.Dial;
import org.biomeforge.course.Generation;
import org.biomeforge.course.Physics;
import org.biomeforge.learned.Safetensors;
import org.biomeforge.learned.Tensor;
import org.biomeforge.train.ppo.Agent;
import org.biomeforge.train.ppo.Environment;
import org.biomeforge.train.ppo.EnvironmentSpec;
import org.biomeforge.train.ppo.Hyperparameters;
import org.biomeforge.train.ppo.Learner;
import org.biomeforge.train.ppo.Ppo;
import org.biomeforge.train.ppo.Workers;

/** Trains a Solver and its Generator in turns, each with the other frozen. Its steps are the Solver's. */
final class PairLearner implements Learner {
    private static final Hyperparameters SOLVER = new Hyperparameters(8, 200, 8, 3, 1.5e-3, 0.98, 0.9, 0, 64, false, 0);
    private static final Hyperparameters GENERATOR =
            new Hyperparameters(8, 128, 4, 4, 1.5e-3, 0.9, 0.75, 0.003, 64, false, 0);
    private static final int SOLVER_ROUNDS_A_TURN = 4;
    private static final int FIXED_TRACKS = 5;
    private static final String GENERATOR_STATE = "generator.";
    private static final String FAILURE_STATE = "failureWeights";

    private final Physics physics;
    private final Curriculum curriculum;
    private final long seed;
    private final Ppo solverLearner;
    private final Ppo generatorLearner;
    private final FailureWeights failureWeights = new FailureWeights();
    private Actor solver;
    private Actor generator;

    PairLearner(Physics physics, Curriculum curriculum, long seed, Workers workers) {
        this.physics = physics;
        this.curriculum = curriculum;
        this.seed = seed;
        CourseGame game = physics.game();
        solverLearner = new Ppo(
                spec(game.solver(), agent -> SolverEpisode.play(drawCourse(agent.random()), agent)),
                SOLVER,
                Seeds.at(seed, 0),
                workers);
        generatorLearner = new Ppo(spec(game.generator(), this::playGenerator), GENERATOR, Seeds.at(seed, 1), workers);
        solver = freeze(solverLearner, game.solver());
        generator = freeze(generatorLearner, game.generator());
    }

    private void playGenerator(Agent agent) {
        new GeneratorEpisode(physics, curriculum, agent).play(solver, failureWeights);
    }

    private static EnvironmentSpec spec(CourseGame.Shape shape, Consumer<Agent> episode) {
        return new EnvironmentSpec(
                shape.inputs(), shape.inputs(), shape.actions(), true, () -> Environment.ofEpisodes(episode));
    }

    private static Actor freeze(Ppo learner, CourseGame.Shape shape) {
        Map<String, Tensor> tensors = new HashMap<>(learner.policy().tensors());
        tensors.put(Actor.SPREADS, learner.spreads());
        return new Actor(new Safetensors(tensors, Map.of()), shape);
    }

    /** The Generator does not see the Solver, so a frozen one may lay the whole course before the run starts. */
    private Course drawCourse(RandomGenerator random) {
        if (curriculum == Curriculum.FIXED) {
            return RuleTracks.draw(physics, new Random(Seeds.at(seed, 2 + random.nextInt(FIXED_TRACKS))));
        }
        if (curriculum == Curriculum.RULES) {
            return RuleTracks.draw(physics, random);
        }
        CourseGame game = physics.game();
        CourseBuilder builder = game.newBuilder(physics, Sites.draw(game, random));
        Generation.layAll(
                builder,
                generator.newPlayer(random),
                FailureWeights.lambdaAt(curriculum.drawStep(random)),
                curriculum.drawStyle(game, random));
        return builder.course().size() > 1 ? builder.course() : drawCourse(random);
    }

    @Override
    public Round learn(double remaining) {
        Round turn = new Round(0, 0, 0, 0);
        for (int count = 0; count < SOLVER_ROUNDS_A_TURN; count++) {
            Round round = solverLearner.learn(remaining);
            turn = new Round(
                    turn.steps() + round.steps(),
                    turn.episodes() + round.episodes(),
                    turn.reward() + round.reward(),
                    turn.successes() + round.successes());
        }
        solver = freeze(solverLearner, physics.game().solver());
        if (curriculum.hasGenerator()) {
            // Its rate falls more slowly, so that it keeps up with the Solver to the end.
            generatorLearner.learn(Math.sqrt(remaining));
            generator = freeze(generatorLearner, physics.game().generator());
            failureWeights.adjust();
        }
        return turn;
    }

    @Override
    public void finish() {
        if (curriculum == Curriculum.ADVERSARIAL) {
            Map<String, Tensor> tensors = new HashMap<>(generator.weights().tensors());
            tensors.put(Dial.TENSOR, DialCalibration.measure(physics, generator, solver, Seeds.at(seed, -1)));
            generator =
                    new Actor(new Safetensors(tensors, Map.of()), physics.game().generator());
        }
    }

    /** A Generator that learned with the dial held still is left out, as it would ignore the dial. */
    @Override
    public Safetensors policy() {
        return Agents.weights(solver, curriculum == Curriculum.ADVERSARIAL ? Optional.of(generator) : Optional.empty());
    }

    @Override
    public Map<String, Tensor> save() {
        Map<String, Tensor> state = new HashMap<>(solverLearner.save());
        generatorLearner.save().forEach((name, tensor) -> state.put(GENERATOR_STATE + name, tensor));
        state.put(FAILURE_STATE, Tensor.of(failureWeights.state().clone()));
        return state;
    }

    @Override
    public void restore(Safetensors state, int roundsDone) {
        solverLearner.restore(state, roundsDone * SOLVER_ROUNDS_A_TURN);
        generatorLearner.restore(state.under(GENERATOR_STATE), roundsDone);
        float[] weights = failureWeights.state();
        System.arraycopy(state.get(FAILURE_STATE, weights.length).values(), 0, weights, 0, weights.length);
        solver = freeze(solverLearner, physics.game().solver());
        generator = freeze(generatorLearner, physics.game().generator());
    }
}
