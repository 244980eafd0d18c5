package org.biomeforge.train.ppo;

import java.util.Arrays;
import java.util.List;

/** One thread's share of the work on a batch: values, advantages, and the loss with its gradient. */
final class GradientWorker {
    /** What a minibatch's samples have in common. */
    record Minibatch(int size, double meanAdvantage, double advantageSpread) {
        static Minibatch of(List<Transition> samples) {
            double sum = 0;
            double squares = 0;
            for (Transition sample : samples) {
                sum += sample.advantage;
                squares += sample.advantage * sample.advantage;
            }
            double mean = sum / samples.size();
            return new Minibatch(
                    samples.size(), mean, Math.sqrt(Math.max(0, squares / samples.size() - mean * mean)) + 1e-8);
        }
    }

    final List<float[]> gradient;

    private final Hyperparameters settings;
    private final EnvironmentSpec spec;

    /** How many samples go through the networks together. */
    private final int blockSize;

    private final float[] inputs;

    /** One sample's outputs and their slopes, without the padding between its sites. */
    private final float[] outputs;

    private final float[] outputSlopes;
    private final Backpropagation actor;
    private final Backpropagation critic;
    private final float[] spreadSlopes;
    private final Distribution distribution;

    GradientWorker(ActorCritic model, Hyperparameters settings) {
        this.settings = settings;
        spec = model.spec;
        blockSize = Math.max(1, Backpropagation.ROWS / spec.sites());
        inputs = new float[blockSize * spec.observed()];
        outputs = new float[spec.sites() * spec.outputs()];
        outputSlopes = new float[outputs.length];
        actor = new Backpropagation(model.actor, inputs, blockSize * spec.sites());
        critic = new Backpropagation(model.critic, inputs, blockSize);
        spreadSlopes = new float[model.logSpreads.length];
        gradient = ActorCritic.arrays(actor.gradient, critic.gradient, spreadSlopes);
        distribution = Distribution.of(model);
    }

    /** Generalised advantage estimation over one environment's samples, in the order that they happened. */
    void estimateAdvantages(List<Transition> samples) {
        for (int first = 0; first < samples.size(); first += blockSize) {
            List<Transition> block = gather(samples, first);
            float[] values = critic.forward(block.size());
            for (int row = 0; row < block.size(); row++) {
                block.get(row).value = values[row * critic.outputStride()];
            }
        }
        for (int index = samples.size() - 1; index >= 0; index--) {
            Transition sample = samples.get(index);
            if (sample.bootstrap) {
                sample.advantage = 0;
            } else {
                Transition next = sample.terminal ? Transition.NONE : samples.get(index + 1);
                sample.advantage = sample.reward
                        + settings.gamma() * sample.discount * (next.value + settings.lambda() * next.advantage)
                        - sample.value;
            }
        }
    }

    /** Sets {@link #gradient} to that of these samples' part of the minibatch's loss, and returns that part. */
    double differentiate(List<Transition> samples, Minibatch batch) {
        gradient.forEach(array -> Arrays.fill(array, 0));
        double loss = 0;
        for (int first = 0; first < samples.size(); first += blockSize) {
            List<Transition> block = gather(samples, first);
            float[] padded = actor.forward(block.size() * spec.sites());
            float[] values = critic.forward(block.size());
            for (int row = 0; row < block.size(); row++) {
                unpad(padded, row);
                loss += actorLoss(block.get(row), batch);
                padSlopes(row);
                loss += criticLoss(block.get(row), values, row * critic.outputStride(), batch);
            }
            actor.backward(block.size() * spec.sites());
            critic.backward(block.size());
        }
        return loss / batch.size;
    }

    private void unpad(float[] padded, int row) {
        for (int site = 0; site < spec.sites(); site++) {
            System.arraycopy(padded, paddedAt(row, site), outputs, site * spec.outputs(), spec.outputs());
        }
    }

    private void padSlopes(int row) {
        for (int site = 0; site < spec.sites(); site++) {
            System.arraycopy(
                    outputSlopes, site * spec.outputs(), actor.outputSlopes(), paddedAt(row, site), spec.outputs());
        }
    }

    private int paddedAt(int row, int site) {
        return (row * spec.sites() + site) * actor.outputStride();
    }

    private double actorLoss(Transition sample, Minibatch batch) {
        Arrays.fill(outputSlopes, 0);
        distribution.load(outputs, sample);
        double advantage = (sample.advantage - batch.meanAdvantage) / batch.advantageSpread;
        double ratio = StrictMath.exp(distribution.logProbability() - sample.logProbability);
        double gain = advantage * ratio;
        double clippedGain = advantage * Math.max(1 - Hyperparameters.CLIP, Math.min(1 + Hyperparameters.CLIP, ratio));
        double byLog = gain <= clippedGain ? -gain : 0;
        distribution.addSlopes(byLog / batch.size, -settings.entropy() / batch.size, outputSlopes, spreadSlopes);
        return -Math.min(gain, clippedGain) - settings.entropy() * distribution.entropy();
    }

    private double criticLoss(Transition sample, float[] values, int at, Minibatch batch) {
        double error = values[at] - (sample.value + sample.advantage);
        critic.outputSlopes()[at] = (float) (Hyperparameters.VALUE_WEIGHT * error / batch.size);
        return Hyperparameters.VALUE_WEIGHT * error * error / 2;
    }

    private List<Transition> gather(List<Transition> samples, int first) {
        List<Transition> block = samples.subList(first, Math.min(samples.size(), first + blockSize));
        int width = spec.observed();
        for (int row = 0; row < block.size(); row++) {
            System.arraycopy(block.get(row).observation, 0, inputs, row * width, width);
        }
        return block;
    }
}
