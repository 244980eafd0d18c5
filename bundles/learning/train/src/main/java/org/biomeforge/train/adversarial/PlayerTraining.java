package org.biomeforge.train.adversarial;

import java.util.Optional;
import java.util.function.LongFunction;
import org.biomeforge.adventure.PlayerFeatures;
import org.biomeforge.adventure.Playthrough;
import org.biomeforge.adventure.Quest;
import org.biomeforge.train.ppo.Agent;
import org.biomeforge.train.ppo.Environment;
import org.biomeforge.train.ppo.EnvironmentSpec;
import org.biomeforge.train.ppo.Hyperparameters;
import org.biomeforge.train.ppo.Learner;
import org.biomeforge.train.ppo.Ppo;
import org.biomeforge.train.ppo.Workers;

/** How a Solver learns, whoever makes its levels: it earns progress, and pays for harm and for failing. */
public final class PlayerTraining {
    /** Rounds are short, as clipping bounds what each can change, and a Solver has to become nearly certain. */
    private static final Hyperparameters SETTINGS =
            new Hyperparameters(4, 512, 8, 3, 2e-3, 0.99, 0.9, 0.005, 32, false, 0);

    /** A map costs more to make than to play. */
    private static final int PLAYS_A_LEVEL = 4;

    private static final double FOR_ENDING = 1;
    private static final double FOR_HEALTH = 0.1;

    private PlayerTraining() {}

    /** @param levels gives the level of a seed, if it has one, on any thread */
    public static Learner learner(LongFunction<Optional<Quest>> levels, long seed, Workers workers) {
        Environment plays = Environment.ofEpisodes(
                agent -> levels.apply(agent.random().nextLong()).ifPresent(quest -> {
                    for (int play = 0; play < PLAYS_A_LEVEL; play++) {
                        play(new Playthrough(quest, agent.random().nextLong()), agent);
                    }
                }));
        EnvironmentSpec spec = new EnvironmentSpec(
                PlayerFeatures.SIZE, PlayerFeatures.SIZE, PlayerFeatures.ACTIONS, false, () -> plays);
        return new Ppo(spec, SETTINGS, seed, workers);
    }

    private static void play(Playthrough play, Agent agent) {
        PlayerFeatures features = new PlayerFeatures(play);
        while (!play.isOver()) {
            double before = worth(play);
            play.move(features.ask(agent::choose));
            agent.reward(worth(play) - before);
        }
        agent.reward(play.isWon() ? FOR_ENDING : -FOR_ENDING);
        agent.endEpisode(false, play.isWon());
    }

    private static double worth(Playthrough play) {
        return play.progress() + FOR_HEALTH * play.health();
    }
}
