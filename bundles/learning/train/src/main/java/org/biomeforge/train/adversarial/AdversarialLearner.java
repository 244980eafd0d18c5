package org.biomeforge.train.adversarial;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.biomeforge.adventure.LearnedPlayer;
import org.biomeforge.adventure.QuestBuilder;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.learned.AdversarialRole;
import org.biomeforge.learned.DifficultyFeatures;
import org.biomeforge.learned.NeuralNetwork;
import org.biomeforge.learned.Safetensors;
import org.biomeforge.learned.Tensor;
import org.biomeforge.learned.TileVocabulary;
import org.biomeforge.train.TrainingMaps;
import org.biomeforge.train.ppo.Agent;
import org.biomeforge.train.ppo.Environment;
import org.biomeforge.train.ppo.EnvironmentSpec;
import org.biomeforge.train.ppo.Hyperparameters;
import org.biomeforge.train.ppo.Learner;
import org.biomeforge.train.ppo.Ppo;
import org.biomeforge.train.ppo.Workers;

/** In each round the Solver, then the Generator's hazards and then its tiles take a turn of PPO, the others frozen. */
public final class AdversarialLearner implements Learner {
    /** From an even draw to a difficulty. A third of the levels are at the dial's two ends, which the paper also doubles. */
    public static final DoubleUnaryOperator WHOLE_DIAL = draw -> Math.max(0, Math.min(1, 1.5 * draw - 0.25));

    /** The Generator sits out its first rounds, as there is nothing to learn from a Solver that cannot yet walk. */
    private static final int ROUNDS_OF_WATCHING = 4;

    private static final int SOLVER_ROUNDS_A_TURN = 4;

    private static final Hyperparameters FOR_HAZARDS =
            new Hyperparameters(8, 1536, 12, 3, 3e-3, 1, 0.95, 0.12, 32, false, ROUNDS_OF_WATCHING);
    private static final Hyperparameters FOR_TILES =
            new Hyperparameters(8, 2560, 10, 2, 2e-3, 1, 0.95, 0.06, 32, true, ROUNDS_OF_WATCHING);

    private final TrainingMaps maps;
    private final TileVocabulary vocabulary;

    /** In the order of the roles. */
    private final List<Learner> learners;

    private FrozenNetworks frozen;
    private long solverSteps;

    /** @param dial turns an even draw from 0 to 1 into a level's difficulty */
    public AdversarialLearner(TrainingMaps maps, DoubleUnaryOperator dial, long seed, Workers workers) {
        this.maps = maps;
        vocabulary = TileVocabulary.of(maps.biome());
        Function<Agent, Double> drawn =
                agent -> dial.applyAsDouble(agent.random().nextDouble());
        EnvironmentSpec hazards = spec(
                QuestBuilder.SIZE, QuestBuilder.ACTIONS, agent -> frozen().learnHazards(agent, drawn.apply(agent)));
        EnvironmentSpec tiles = spec(DifficultyFeatures.SIZE, vocabulary.names().size(), agent -> frozen().learnTiles(
                        agent, drawn.apply(agent)));
        learners = List.of(
                PlayerTraining.learner(
                        level -> frozen().level(level, dial.applyAsDouble(Seeds.fraction(level))), seed, workers),
                new Ppo(hazards, FOR_HAZARDS, Seeds.at(seed, -2), workers),
                new Ppo(tiles, FOR_TILES, Seeds.at(seed, -3), workers));
        frozen = freeze();
    }

    private static EnvironmentSpec spec(int inputs, int actions, Consumer<Agent> episode) {
        return new EnvironmentSpec(inputs, inputs, actions, false, () -> Environment.ofEpisodes(episode));
    }

    private FrozenNetworks frozen() {
        return frozen;
    }

    private FrozenNetworks freeze() {
        return new FrozenNetworks(
                maps,
                vocabulary,
                network(AdversarialRole.TILES),
                network(AdversarialRole.HAZARDS),
                network(AdversarialRole.SOLVER));
    }

    private NeuralNetwork network(AdversarialRole role) {
        return role.network(learners.get(role.ordinal()).policy(), vocabulary);
    }

    /** The steps are those of all three turns, and the rest is of the hazards' turn. */
    @Override
    public Round learn(double remaining) {
        long before = solverSteps;
        for (int round = 0; round < SOLVER_ROUNDS_A_TURN; round++) {
            solverSteps += turn(AdversarialRole.SOLVER, remaining).steps();
        }
        Round hazards = turn(AdversarialRole.HAZARDS, remaining);
        Round tiles = turn(AdversarialRole.TILES, remaining);
        return new Round(
                solverSteps - before + hazards.steps() + tiles.steps(),
                hazards.episodes(),
                hazards.reward(),
                hazards.successes());
    }

    private Round turn(AdversarialRole role, double remaining) {
        frozen = freeze();
        return learners.get(role.ordinal()).learn(remaining);
    }

    public LearnedPlayer solver() {
        return new LearnedPlayer(network(AdversarialRole.SOLVER)::newRunner);
    }

    /** How many the Solver has learned from since this was made. */
    public long solverSteps() {
        return solverSteps;
    }

    @Override
    public Safetensors policy() {
        return new Safetensors(gather(learner -> learner.policy().tensors()), Map.of());
    }

    @Override
    public Map<String, Tensor> save() {
        return gather(Learner::save);
    }

    private Map<String, Tensor> gather(Function<Learner, Map<String, Tensor>> tensors) {
        Map<String, Tensor> shared = new HashMap<>();
        for (AdversarialRole role : AdversarialRole.values()) {
            role.store(tensors.apply(learners.get(role.ordinal())), shared);
        }
        return shared;
    }

    @Override
    public void restore(Safetensors state, int roundsDone) {
        for (AdversarialRole role : AdversarialRole.values()) {
            int ownRounds = role == AdversarialRole.SOLVER ? roundsDone * SOLVER_ROUNDS_A_TURN : roundsDone;
            learners.get(role.ordinal()).restore(role.partOf(state), ownRounds);
        }
    }
}
