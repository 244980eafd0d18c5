package org.biomeforge.bench;

import java.util.Arrays;
import org.biomeforge.train.ppo.Agent;
import org.biomeforge.train.ppo.Environment;

/** The dynamics of CartPole-v1 (Barto, Sutton and Anderson 1983): keep a pole up for 500 steps by pushing its cart. */
final class CartPole implements Environment {
    private static final double GRAVITY = 9.8;
    private static final double POLE_MASS = 0.1;
    private static final double TOTAL_MASS = 1.1;
    private static final double HALF_LENGTH = 0.5;
    private static final double FORCE = 10;
    private static final double TICK = 0.02;
    private static final double MOST_DISTANCE = 2.4;
    private static final double MOST_ANGLE = Math.toRadians(12);
    private static final int MOST_STEPS = 500;
    private static final double[] EVEN_ODDS = {1, 1};

    /** Place, speed, angle and spin. */
    private final double[] state = new double[4];

    private int steps;

    @Override
    public void advance(Agent agent) {
        if (steps++ == 0) {
            Arrays.setAll(state, i -> agent.random().nextDouble() * 0.1 - 0.05);
        }
        double push = agent.choose(observe(), EVEN_ODDS) == 1 ? FORCE : -FORCE;
        double sin = StrictMath.sin(state[2]);
        double cos = StrictMath.cos(state[2]);
        double drive = (push + POLE_MASS * HALF_LENGTH * state[3] * state[3] * sin) / TOTAL_MASS;
        double tilt = (GRAVITY * sin - cos * drive) / (HALF_LENGTH * (4.0 / 3 - POLE_MASS * cos * cos / TOTAL_MASS));
        double[] rates = {state[1], drive - POLE_MASS * HALF_LENGTH * tilt * cos / TOTAL_MASS, state[3], tilt};
        Arrays.setAll(state, i -> state[i] + TICK * rates[i]);
        agent.reward(1);
        boolean fallen = Math.abs(state[0]) > MOST_DISTANCE || Math.abs(state[2]) > MOST_ANGLE;
        if (fallen || steps == MOST_STEPS) {
            agent.endEpisode(!fallen, !fallen);
            steps = 0;
        }
    }

    @Override
    public float[] observe() {
        return new float[] {(float) state[0], (float) state[1], (float) state[2], (float) state[3]};
    }
}
