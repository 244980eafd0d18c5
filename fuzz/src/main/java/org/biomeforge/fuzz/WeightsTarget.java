package org.biomeforge.fuzz;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.biomeforge.learned.Safetensors;
import org.biomeforge.learned.ScalarFeatures;
import org.biomeforge.learned.Tensor;
import org.biomeforge.learned.TileFeatures;
import org.biomeforge.learned.TileVocabulary;
import org.biomeforge.learned.TrainingMethod;

/** A safetensors file, which must write back the same, and work as a policy's weights if it has the shapes. */
final class WeightsTarget extends Target {
    private static final TileVocabulary MEADOW =
            new TileVocabulary(List.of("grass", "tree", "road"), Set.of("grass", "road"));

    private final Sandbox sandbox;

    WeightsTarget(Sandbox sandbox) {
        super("weights");
        this.sandbox = sandbox;
    }

    @Override
    void use(byte[] file) {
        Safetensors weights = Safetensors.read(file);
        if (!Arrays.equals(
                weights.toBytes(), Safetensors.read(weights.toBytes()).toBytes())) {
            throw new AssertionError("the weights read back changed");
        }
        Tensor first = weights.tensors().get("layers.0.weight");
        int inputs = first == null || first.shape().length < 2 ? 0 : first.shape()[1];
        TrainingMethod method = inputs == 0
                ? TrainingMethod.TUNED
                : inputs == ScalarFeatures.SIZE ? TrainingMethod.RL_SCALAR : TrainingMethod.RL;
        PolicyTarget.check(method.open("own", MEADOW, weights), List.of(sandbox.meadow), sandbox);
    }

    static Safetensors network(int... widths) {
        Map<String, Tensor> tensors = new TreeMap<>();
        for (int layer = 0; layer + 1 < widths.length; layer++) {
            tensors.put("layers." + layer + ".weight", halves(widths[layer + 1], widths[layer]));
            tensors.put("layers." + layer + ".bias", halves(widths[layer + 1]));
        }
        if (widths[0] > 0) {
            tensors.put("observation.mean", halves(widths[0]));
            tensors.put("observation.scale", halves(widths[0]));
        }
        return new Safetensors(tensors, Map.of("format", "pt"));
    }

    private static Tensor halves(int... shape) {
        float[] values = new float[Arrays.stream(shape).reduce(1, Math::multiplyExact)];
        Arrays.fill(values, 0.5f);
        return new Tensor(shape, values);
    }

    @Override
    Map<String, byte[]> moreSeeds() {
        return Map.of(
                "rl", network(TileFeatures.size(MEADOW), 1, 3).toBytes(),
                "tuned", network(0, 2, 3).toBytes(),
                "rl-scalar", network(ScalarFeatures.SIZE, 1).toBytes());
    }
}
