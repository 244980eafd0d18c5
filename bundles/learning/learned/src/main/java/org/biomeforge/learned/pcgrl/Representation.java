package org.biomeforge.learned.pcgrl;

import java.util.Random;
import org.biomeforge.api.solve.Policy;
import org.biomeforge.learned.Safetensors;
import org.biomeforge.learned.TileVocabulary;

/** How an agent gets at a level. Each works with any problem. */
public enum Representation {
    /** It is shown a random cell, and may change it. */
    NARROW("pcgrl-narrow"),
    /** It walks about, and may change the cell that it is on. */
    TURTLE("pcgrl-turtle"),
    /** It picks any cell and its tile. */
    WIDE("pcgrl-wide");

    private final String id;

    Representation(String id) {
        this.id = id;
    }

    /** That of its generator, and of its method of training. */
    public String id() {
        return id;
    }

    /** How many values the network takes at each site. */
    public int inputs(int tiles) {
        return EditFeatures.size(tiles) + (this == TURTLE ? TurtleActions.COMPASS : 0);
    }

    /** How many actions there are at each site. */
    public int outputs(int tiles) {
        return switch (this) {
            case NARROW -> tiles + 1;
            case TURTLE -> tiles + PcgrlProblem.SIDES;
            case WIDE -> tiles;
        };
    }

    /** At how many cells the network is run for one step. */
    public int sites(PcgrlProblem problem) {
        return this == WIDE ? problem.cells() : 1;
    }

    public ActionSpace begin(EditState state, Random random) {
        return switch (this) {
            case NARROW -> new NarrowActions(state, random);
            case TURTLE -> new TurtleActions(state, random);
            case WIDE -> new WideActions(state);
        };
    }

    /** @throws InputException if the weights are not those of this representation and vocabulary */
    public Policy open(String policyId, TileVocabulary vocabulary, Safetensors weights) {
        return new AgentPolicy(new PcgrlAgent(policyId, this, vocabulary, weights));
    }
}
