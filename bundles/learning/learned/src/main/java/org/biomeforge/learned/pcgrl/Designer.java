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
import org.biomeforge.learned.Network;
import org.biomeforge.learned.Roster;
import org.biomeforge.learned.Safetensors;

/** A trained PCGRL agent. It is installed and swapped as a policy, but steers its own generator and not the solver. */
public final class Designer implements Policy {
    private final String id;
    private final Representation representation;
    private final Roster roster;
    private final Network network;

    Designer(String id, Representation representation, Roster roster, Safetensors weights) {
        this.id = id;
        this.representation = representation;
        this.roster = roster;
        int tiles = roster.names().size();
        network = new Network(weights, representation.inputs(tiles), representation.outputs(tiles));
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
        Optional<String> unknown = roster.misfit(biome);
        return unknown.isPresent() ? unknown : DesignProblem.misfit(biome);
    }

    @Override
    public Weigher begin(Setting setting) {
        throw new InputException(
                Kind.POLICY.describe(id) + " edits whole levels, so it needs the generator " + generator());
    }

    public Roster roster() {
        return roster;
    }

    /** It draws from the softmax of the network's outputs, as it did in training. */
    public Mind newMind(DesignProblem problem) {
        UnaryOperator<float[]> runner = network.newRunner(representation.sites(problem));
        return (hand, odds) -> {
            float[] outputs = runner.apply(hand.look());
            double most = Mind.highest(odds, action -> outputs[action]);
            if (!Double.isFinite(most)) {
                throw new InputException(
                        "the weights of " + Kind.POLICY.describe(id) + " are so large that they overflow");
            }
            Arrays.setAll(odds, action -> odds[action] > 0 ? StrictMath.exp(outputs[action] - most) : 0);
        };
    }
}
