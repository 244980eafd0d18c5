package org.biomeforge.train.ppo;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import org.biomeforge.api.error.InputException;
import org.biomeforge.learned.NeuralNetwork;

/** Plays one environment with the present policy, and keeps what happened. */
final class Rollout implements Agent {
    private static final int MOST_IDLE_TURNS = 50;

    final List<Double> returns = new ArrayList<>();
    int successes;

    private final ActorCritic model;
    private final Environment environment;
    private final Distribution distribution;
    private final List<Transition> pool = new ArrayList<>();
    private UnaryOperator<float[]> actor = UnaryOperator.identity();
    private Random random = new Random(0);
    private int used;
    private int steps;
    private boolean underWay;
    private double episodeReturn;

    Rollout(ActorCritic model) {
        this.model = model;
        environment = model.spec.environments().get();
        distribution = Distribution.of(model);
    }

    /** Acts through the very class that plays a shipped policy, so training cannot drift from play. */
    List<Transition> collect(NeuralNetwork network, long seed, int leastSteps) {
        actor = network.newRunner(model.spec.sites());
        random = new Random(seed);
        used = 0;
        steps = 0;
        successes = 0;
        returns.clear();
        for (int idle = 0; steps < leastSteps; ) {
            int before = steps;
            environment.advance(this);
            idle = steps == before ? idle + 1 : 0;
            if (idle == MOST_IDLE_TURNS) {
                throw new InputException("there is nothing to learn: the task never offers a choice");
            }
        }
        if (underWay) {
            addBootstrap();
        }
        return pool.subList(0, used);
    }

    private Transition add(float[] observation) {
        if (used == pool.size()) {
            pool.add(new Transition(model.spec.observed(), model.spec.actions()));
        }
        Transition sample = pool.get(used++);
        System.arraycopy(observation, 0, sample.observation, 0, observation.length);
        model.normalise(sample.observation);
        sample.reward = 0;
        sample.discount = 1;
        sample.terminal = false;
        sample.bootstrap = false;
        return sample;
    }

    private void addBootstrap() {
        add(environment.observe()).bootstrap = true;
    }

    private Transition draw(Transition sample, float[] observation) {
        distribution.load(actor.apply(observation), sample);
        distribution.draw(random);
        sample.logProbability = distribution.logProbability();
        steps++;
        underWay = true;
        return sample;
    }

    @Override
    public int choose(float[] observation, double[] odds) {
        Transition sample = add(observation);
        for (int action = 0; action < odds.length; action++) {
            sample.perAction[action] = odds[action] > 0 ? Logarithm.of(odds[action]) : Float.NEGATIVE_INFINITY;
        }
        return draw(sample, observation).action;
    }

    @Override
    public float[] act(float[] observation) {
        return draw(add(observation), observation).perAction;
    }

    @Override
    public void reward(double amount) {
        rewardEarlier(0, amount);
    }

    @Override
    public void rewardEarlier(int actionsAgo, double amount) {
        episodeReturn += amount;
        if (underWay) {
            pool.get(used - 1 - actionsAgo).reward += amount;
        }
    }

    @Override
    public void delay(double discount) {
        if (underWay) {
            pool.get(used - 1).discount *= discount;
        }
    }

    @Override
    public void endEpisode(boolean truncated, boolean success) {
        if (underWay && truncated) {
            addBootstrap();
        } else if (underWay) {
            pool.get(used - 1).terminal = true;
        }
        returns.add(episodeReturn);
        successes += success ? 1 : 0;
        episodeReturn = 0;
        underWay = false;
    }

    @Override
    public RandomGenerator random() {
        return random;
    }
}
