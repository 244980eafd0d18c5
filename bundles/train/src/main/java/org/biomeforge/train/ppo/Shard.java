package org.biomeforge.train.ppo;

import java.util.Arrays;
import java.util.List;

/** One thread's share of the work on a batch: values, advantages, and the loss with its gradient. */
final class Shard {
    /** What a minibatch's samples have in common. */
    record Batch(int size, double meanAdvantage, double advantageSpread) {
        static Batch of(List<Sample> samples) {
            double sum = 0;
            double squares = 0;
            for (Sample sample : samples) {
                sum += sample.advantage;
                squares += sample.advantage * sample.advantage;
            }
            double mean = sum / samples.size();
            return new Batch(
                    samples.size(), mean, Math.sqrt(Math.max(0, squares / samples.size() - mean * mean)) + 1e-8);
        }
    }

    final List<float[]> gradient;

    private final Settings settings;
    private final float[] inputs;
    private final Pass actor;
    private final Pass critic;
    private final float[] spreadSlopes;
    private final Distribution distribution;

    Shard(Model model, Settings settings) {
        this.settings = settings;
        inputs = new float[Pass.ROWS * model.task.inputs()];
        actor = new Pass(model.actor, inputs);
        critic = new Pass(model.critic, inputs);
        spreadSlopes = new float[model.logSpreads.length];
        gradient = Model.arrays(actor.gradient, critic.gradient, spreadSlopes);
        distribution = Distribution.of(model);
    }

    /** Generalised advantage estimation over one environment's samples, in the order that they happened. */
    void estimateAdvantages(List<Sample> samples) {
        for (int first = 0; first < samples.size(); first += Pass.ROWS) {
            List<Sample> block = gather(samples, first);
            float[] values = critic.forward(block.size());
            for (int row = 0; row < block.size(); row++) {
                block.get(row).value = values[row * critic.outputStride()];
            }
        }
        for (int index = samples.size() - 1; index >= 0; index--) {
            Sample sample = samples.get(index);
            if (sample.bootstrap) {
                sample.advantage = 0;
            } else {
                Sample next = sample.terminal ? Sample.NONE : samples.get(index + 1);
                sample.advantage = sample.reward
                        + settings.gamma() * (next.value + settings.lambda() * next.advantage)
                        - sample.value;
            }
        }
    }

    /** Sets {@link #gradient} to that of these samples' part of the minibatch's loss, and returns that part. */
    double differentiate(List<Sample> samples, Batch batch) {
        gradient.forEach(array -> Arrays.fill(array, 0));
        double loss = 0;
        for (int first = 0; first < samples.size(); first += Pass.ROWS) {
            List<Sample> block = gather(samples, first);
            float[] outputs = actor.forward(block.size());
            float[] values = critic.forward(block.size());
            for (int row = 0; row < block.size(); row++) {
                loss += actorLoss(block.get(row), outputs, row * actor.outputStride(), batch);
                loss += criticLoss(block.get(row), values, row * critic.outputStride(), batch);
            }
            actor.backward(block.size());
            critic.backward(block.size());
        }
        return loss / batch.size;
    }

    private double actorLoss(Sample sample, float[] outputs, int start, Batch batch) {
        distribution.load(outputs, start, sample);
        double advantage = (sample.advantage - batch.meanAdvantage) / batch.advantageSpread;
        double ratio = StrictMath.exp(distribution.logProbability() - sample.logProbability);
        double gain = advantage * ratio;
        double clippedGain = advantage * Math.max(1 - Settings.CLIP, Math.min(1 + Settings.CLIP, ratio));
        double byLog = gain <= clippedGain ? -gain : 0;
        distribution.addSlopes(
                byLog / batch.size, -settings.entropy() / batch.size, actor.outputSlopes(), start, spreadSlopes);
        return -Math.min(gain, clippedGain) - settings.entropy() * distribution.entropy();
    }

    private double criticLoss(Sample sample, float[] values, int at, Batch batch) {
        double error = values[at] - (sample.value + sample.advantage);
        critic.outputSlopes()[at] = (float) (Settings.VALUE_WEIGHT * error / batch.size);
        return Settings.VALUE_WEIGHT * error * error / 2;
    }

    private List<Sample> gather(List<Sample> samples, int first) {
        List<Sample> block = samples.subList(first, Math.min(samples.size(), first + Pass.ROWS));
        int width = inputs.length / Pass.ROWS;
        for (int row = 0; row < block.size(); row++) {
            System.arraycopy(block.get(row).observation, 0, inputs, row * width, width);
        }
        return block;
    }
}
