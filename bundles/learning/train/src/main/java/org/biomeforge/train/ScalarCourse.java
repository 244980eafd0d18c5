package org.biomeforge.train;

import java.util.Optional;
import org.biomeforge.learned.Method;
import org.biomeforge.learned.ScalarSight;
import org.biomeforge.train.ppo.Agent;
import org.biomeforge.train.ppo.Environment;
import org.biomeforge.train.ppo.Learner;
import org.biomeforge.train.ppo.Ppo;
import org.biomeforge.train.ppo.Settings;
import org.biomeforge.train.ppo.Task;
import org.biomeforge.train.ppo.Workers;

/** The method {@code rl-scalar}: the agent, observation and reward of Joshi (2025). */
record ScalarCourse(Syllabus syllabus) implements Course {
    /** The paper's: a buffer of 2,048 steps in batches of 64, rate 3e-4, discount 0.99. */
    private static final Settings SETTINGS = new Settings(2, 1024, 32, 3, 3e-4, 0.99, 0.95, 0.005, 64, false, 0);

    @Override
    public Method method() {
        return Method.RL_SCALAR;
    }

    @Override
    public Optional<String> caveat() {
        return syllabus.lackOfGoals();
    }

    @Override
    public Learner learner(long seed, Workers workers) {
        Task task = new Task(ScalarSight.SIZE, ScalarSight.SIZE, 1, true, () -> Environment.ofEpisodes(this::play));
        return new Ppo(task, SETTINGS, seed, workers);
    }

    private void play(Agent agent) {
        Outcome outcome = syllabus.attempt(agent.random().nextLong(), setting -> {
            ScalarSight sight = new ScalarSight(setting);
            return choice -> sight.apply(choice, agent.act(sight.look(choice))[0]);
        });
        agent.reward(outcome.completeness() + outcome.coherence() + outcome.efficiency());
        agent.endEpisode(false, outcome.meetsAllGoals());
    }
}
