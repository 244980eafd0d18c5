package org.biomeforge.learned.pcgrl;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.biomeforge.api.Kind;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.solve.Policy;
import org.biomeforge.api.solve.Setting;
import org.biomeforge.api.solve.Weigher;
import org.biomeforge.learned.NeuralNetwork;
import org.biomeforge.learned.Safetensors;
import org.biomeforge.learned.TileVocabulary;

/** A trained PCGRL agent. It is installed and swapped as a policy, but steers its own generator and not the solver. */
public final class PcgrlAgent implements Policy {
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

    @Override
    public String id() {
        return id;
    }

    @Override
    public String generator() {
        return representation.id();
    }

    @Override
    public Optional<String> misfit(Biome biome) {
        Optional<String> unknown = vocabulary.misfit(biome);
        return unknown.isPresent() ? unknown : PcgrlProblem.misfit(biome);
    }

    @Override
    public Weigher begin(Setting setting) {
        throw new InputException(
                Kind.POLICY.describe(id) + " edits whole levels, so it needs the generator " + generator());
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
