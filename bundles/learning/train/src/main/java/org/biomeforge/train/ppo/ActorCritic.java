package org.biomeforge.train.ppo;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.biomeforge.learned.Safetensors;
import org.biomeforge.learned.Tensor;

/** All that is learned: the actor, the critic, the spread of continuous actions, and the scaling of observations. */
final class ActorCritic {
    private static final double LEAST_SPREAD = 0.01;
    /** Scaling a flag that is seldom set by its true spread would make it deafening. */
    private static final double LEAST_FLAG_SPREAD = 0.5;

    final EnvironmentSpec spec;
    final Mlp actor;
    final Mlp critic;
    final float[] logSpreads;
    final float[] mean;
    final float[] scale;

    ActorCritic(EnvironmentSpec spec, int hidden, Random random) {
        this.spec = spec;
        actor = new Mlp(spec.inputs(), hidden, spec.outputs());
        critic = new Mlp(spec.criticInputs(), hidden, 1);
        actor.initialise(random, 0.01);
        critic.initialise(random, 1);
        logSpreads = new float[spec.continuous() ? spec.actions() : 0];
        mean = new float[spec.inputs()];
        scale = new float[spec.inputs()];
        Arrays.fill(scale, 1);
        refresh();
    }

    /** Gradients list their arrays in the same order. */
    static List<float[]> arrays(Mlp actor, Mlp critic, float[] logSpreads) {
        return Stream.of(actor.arrays(), critic.arrays(), List.of(logSpreads))
                .flatMap(List::stream)
                .toList();
    }

    List<float[]> parameters() {
        return arrays(actor, critic, logSpreads);
    }

    void refresh() {
        actor.refresh();
        critic.refresh();
    }

    void fitScaling(List<Transition> samples) {
        for (int input = 0; input < mean.length; input++) {
            double sum = 0;
            double squares = 0;
            boolean flag = true;
            for (Transition sample : samples) {
                float value = sample.observation[input];
                sum += value;
                squares += value * value;
                flag &= value == 0 || value == 1;
            }
            mean[input] = (float) (sum / samples.size());
            double spread = Math.sqrt(Math.max(0, squares / samples.size() - mean[input] * mean[input]));
            scale[input] = (float) (1 / Math.max(flag ? LEAST_FLAG_SPREAD : LEAST_SPREAD, spread));
        }
    }

    void normalise(float[] observation) {
        for (int site = 0; site < observation.length; site += mean.length) {
            for (int input = 0; input < mean.length; input++) {
                observation[site + input] = (observation[site + input] - mean[input]) * scale[input];
            }
        }
    }

    Safetensors exportActor() {
        Map<String, Tensor> tensors = actor.export();
        tensors.put("observation.mean", Tensor.of(mean.clone()));
        tensors.put("observation.scale", Tensor.of(scale.clone()));
        return new Safetensors(tensors, Map.of());
    }
}
