package org.biomeforge.train.adversarial;

import java.util.Optional;
import java.util.function.Function;
import org.biomeforge.adventure.ActionChooser;
import org.biomeforge.adventure.LearnedPlayer;
import org.biomeforge.adventure.PlayResults;
import org.biomeforge.adventure.Quest;
import org.biomeforge.adventure.QuestBuilder;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.api.solve.Weigher;
import org.biomeforge.learned.DifficultyFeatures;
import org.biomeforge.learned.NeuralNetwork;
import org.biomeforge.learned.TileVocabulary;
import org.biomeforge.train.MapOutcome;
import org.biomeforge.train.TrainingMaps;
import org.biomeforge.train.ppo.Agent;

/** The Generator's two networks and the Solver, frozen for one turn, and the episodes of whichever is learning. */
record FrozenNetworks(
        TrainingMaps maps,
        TileVocabulary vocabulary,
        NeuralNetwork tiles,
        NeuralNetwork hazards,
        NeuralNetwork solver) {
    private static final int PLAYS = 6;

    private static final double FOR_MISSING = 5;
    private static final double FOR_PROGRESS = 0.5;
    private static final double FOR_GOALS = 0.4;
    private static final double NEAR_ENOUGH = 0.25;

    Optional<Quest> level(long seed, double dial) {
        return stage(terrain(seed, dial, this::weigh), seed, frozenHazards(seed));
    }

    void learnHazards(Agent agent, double dial) {
        long seed = agent.random().nextLong();
        stage(terrain(seed, dial, this::weigh), seed, agent::choose).ifPresent(quest -> pay(agent, quest, dial));
    }

    /** The biome's goals count as well, so that its maps keep their character at either end of the dial. */
    void learnTiles(Agent agent, double dial) {
        long seed = agent.random().nextLong();
        MapOutcome terrain = terrain(seed, dial, features -> features.asking(agent::choose));
        agent.reward(FOR_GOALS * terrain.goalScore());
        stage(terrain, seed, frozenHazards(seed)).ifPresentOrElse(quest -> pay(agent, quest, dial), () -> {
            agent.reward(-FOR_MISSING);
            agent.endEpisode(false, false);
        });
    }

    /**
     * The paper pays for failure in proportion to the dial, which drives each half of the dial to its end. The square of
     * the miss has that same term, and another that holds each setting to a rate of its own.
     */
    private void pay(Agent agent, Quest quest, double dial) {
        PlayResults trial = PlayResults.of(
                quest,
                new LearnedPlayer(solver::newRunner),
                PLAYS,
                agent.random().nextLong());
        double miss = 1 - trial.success() - aim(dial);
        // What the luck of a few plays adds to the square would otherwise drive every level to certain win or loss.
        double luck = trial.success() * (1 - trial.success()) / (PLAYS - 1);
        agent.reward(FOR_PROGRESS * trial.progress() - FOR_MISSING * (miss * miss - luck));
        agent.endEpisode(false, Math.abs(miss) <= NEAR_ENOUGH);
    }

    /**
     * The rate of failure to aim for. Most levels are nearly always won or nearly always lost, so the mean over levels
     * changes fastest as the aim passes a half. An aim that lingers there spreads that change over the whole dial.
     */
    private static double aim(double dial) {
        double lean = 2 * dial - 1;
        return (1 + lean * Math.abs(lean)) / 2;
    }

    private Weigher weigh(DifficultyFeatures features) {
        return features.weighingBy(tiles.newRunner());
    }

    private ActionChooser frozenHazards(long seed) {
        return ActionChooser.drawing(hazards.newRunner(), Seeds.at(seed, 1));
    }

    private MapOutcome terrain(long seed, double dial, Function<DifficultyFeatures, Weigher> weigher) {
        return MapOutcome.of(
                maps.engine(),
                maps.map(seed)
                        .difficulty(dial)
                        .extraRules(plan -> plan.prefer(weigher.apply(new DifficultyFeatures(plan, vocabulary)))));
    }

    private static Optional<Quest> stage(MapOutcome terrain, long seed, ActionChooser chooser) {
        return terrain.map()
                .flatMap(map -> QuestBuilder.of(map, terrain.request().difficulty(), Seeds.at(seed, 2), chooser))
                .map(QuestBuilder::quest);
    }
}
