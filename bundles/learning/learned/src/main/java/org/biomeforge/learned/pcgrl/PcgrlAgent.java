package org.biomeforge.learned.pcgrl;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.biomeforge.api.Kind;
import org.biomeforge.api.error.InputException;
import org.biomeforge.learned.NeuralNetwork;
import org.biomeforge.learned.Safetensors;
import org.biomeforge.learned.TileVocabulary;

/** A trained PCGRL agent. It edits whole levels for the generator of its representation. */
public final class PcgrlAgent {
    private final String id;
    private final Representation representation;
    private final TileVocabulary vocabulary;
    private final NeuralNetwork network;

    PcgrlAgent(String id, Representation representation, TileVocabulary vocabulary, Safetensors weights) {
        this.id = id;
        this.representation = representation;
        this.vocabulary = vocabulary;
        int tiles = vocabulary.names().size();
        network = new NeuralNetwork(weights, representation.inputs(tiles), representation.outputs(tiles));
    }

    public String id() {
        return id;
    }

    public Representation representation() {
        return representation;
    }

    public TileVocabulary vocabulary() {
        return vocabulary;
    }

    /** It draws from the softmax of the network's outputs, as it did in training. */
    public ActionWeigher newWeigher(PcgrlProblem problem) {
        UnaryOperator<float[]> runner = network.newRunner(representation.sites(problem));
        return (actions, odds) -> {
            float[] outputs = runner.apply(actions.look());
            double most = ActionWeigher.highest(odds, action -> outputs[action]);
            if (!Double.isFinite(most)) {
                throw new InputException(
                        "the weights of " + Kind.POLICY.describe(id) + " are so large that they overflow");
            }
            Arrays.setAll(odds, action -> odds[action] > 0 ? StrictMath.exp(outputs[action] - most) : 0);
        };
    }
}
