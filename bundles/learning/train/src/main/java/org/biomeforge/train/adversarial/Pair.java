package org.biomeforge.train.adversarial;

import java.util.Optional;
import java.util.function.Function;
import org.biomeforge.adventure.Chooser;
import org.biomeforge.adventure.Quest;
import org.biomeforge.adventure.Solver;
import org.biomeforge.adventure.Staging;
import org.biomeforge.adventure.Trial;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.api.solve.Weigher;
import org.biomeforge.learned.DialSight;
import org.biomeforge.learned.Network;
import org.biomeforge.learned.Roster;
import org.biomeforge.train.Outcome;
import org.biomeforge.train.Syllabus;
import org.biomeforge.train.ppo.Agent;

/** The Generator's two networks and the Solver, frozen for one turn, and the episodes of whichever is learning. */
record Pair(Syllabus syllabus, Roster roster, Network tiles, Network hazards, Network solver) {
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
        Outcome terrain = terrain(seed, dial, sight -> sight.asking(agent::choose));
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
        Trial trial = Trial.of(
                quest, new Solver(solver::newRunner), PLAYS, agent.random().nextLong());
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

    private Weigher weigh(DialSight sight) {
        return sight.weighingBy(tiles.newRunner());
    }

    private Chooser frozenHazards(long seed) {
        return Chooser.drawing(hazards.newRunner(), Seeds.at(seed, 1));
    }

    private Outcome terrain(long seed, double dial, Function<DialSight, Weigher> weigher) {
        return Outcome.of(
                syllabus.engine(),
                syllabus.map(seed)
                        .difficulty(dial)
                        .extraRules(plan -> plan.prefer(weigher.apply(new DialSight(plan, roster)))));
    }

    private static Optional<Quest> stage(Outcome terrain, long seed, Chooser chooser) {
        return terrain.map()
                .flatMap(map -> Staging.of(map, terrain.request().difficulty(), Seeds.at(seed, 2), chooser))
                .map(Staging::quest);
    }
}
