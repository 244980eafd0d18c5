package org.biomeforge.train;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.biomeforge.learned.Method;
import org.biomeforge.learned.Roster;
import org.biomeforge.learned.TileSight;
import org.biomeforge.train.ppo.Agent;
import org.biomeforge.train.ppo.Environment;
import org.biomeforge.train.ppo.Learner;
import org.biomeforge.train.ppo.Ppo;
import org.biomeforge.train.ppo.Settings;
import org.biomeforge.train.ppo.Task;
import org.biomeforge.train.ppo.Workers;

/** The method {@code rl}: a step is a choice of the solver, and an episode a map. */
record TileCourse(Syllabus syllabus) implements Course {
    private static final int UNTRAINED_MAPS = 200;

    /** Many maps a round, since a map's goals are judged only at its end. */
    private static final Settings SETTINGS = new Settings(16, 1024, 16, 2, 3e-3, 1, 0.95, 0.04, 32, true, 4);

    @Override
    public Method method() {
        return Method.RL;
    }

    @Override
    public Optional<String> caveat() {
        return syllabus.lackOfGoals();
    }

    @Override
    public Learner learner(long seed, Workers workers) {
        Roster roster = roster();
        int tiles = roster.names().size();
        Variety variety = new Variety(workers.map(UNTRAINED_MAPS, map -> untrainedShares(map, roster)), tiles);
        Supplier<Environment> maps = () -> Environment.ofEpisodes(agent -> play(agent, roster, variety));
        return new Ppo(
                new Task(TileSight.size(tiles), TileSight.totals(tiles), tiles, false, maps), SETTINGS, seed, workers);
    }

    private double[] untrainedShares(int seed, Roster roster) {
        List<TileSight> sights = new ArrayList<>();
        syllabus.attempt(seed, setting -> {
            sights.add(new TileSight(setting, roster));
            return sights.get(0)::look;
        });
        return IntStream.range(0, roster.names().size())
                .mapToDouble(sights.get(0)::share)
                .toArray();
    }

    /** Variety is paid as it is gained. E is taken by the cell, since whole it would swamp the goals. */
    private void play(Agent agent, Roster roster, Variety variety) {
        double[] paid = {0};
        Outcome outcome = syllabus.attempt(agent.random().nextLong(), setting -> {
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
}
