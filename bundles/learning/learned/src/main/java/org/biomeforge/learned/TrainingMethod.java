package org.biomeforge.learned;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.solve.Policy;
import org.biomeforge.learned.pcgrl.Representation;
import org.biomeforge.learned.steer.SteerPolicy;

/** How a trained policy turns what it sees into choices. */
public enum TrainingMethod {
    /** A bias for each tile, from a window round the cell and running totals. */
    RL("rl", "window-5x5", TrainedPolicy::ofTiles),
    /** One number added to every option's score, from which cells are decided (Joshi 2025). */
    RL_SCALAR("rl-scalar", "decided-15x15", TrainedPolicy::ofScalar),
    /** A fixed bias for each tile, found by search. */
    TUNED("tuned", "none", TrainedPolicy::ofFixedBiases),
    /** A bias for each pattern, from the level round its window and what the game makes of it. */
    WCRL("wcrl", "level-7x7", TrainedPolicy::ofPatterns),
    /** Edits of a random cell at a time (Khalifa et al. 2020), seeing what each would earn. */
    PCGRL_NARROW(Representation.NARROW),
    /** Edits by an agent that walks about. */
    PCGRL_TURTLE(Representation.TURTLE),
    /** Edits of any cell. */
    PCGRL_WIDE(Representation.WIDE),
    /** A Generator that weighs tiles and places hazards by the dial, and the Solver that it trained against. */
    ADVERSARIAL("adversarial", "quest-1", AdversarialPolicy::new),
    /** What each effect of an option is worth, from the gaps to the goals. It knows no tile, and serves any biome. */
    STEER("steer", "gaps-2", (id, vocabulary, weights) -> new SteerPolicy(id, weights));

    @FunctionalInterface
    private interface Opener {
        Policy open(String id, TileVocabulary vocabulary, Safetensors weights);
    }

    private final String id;
    private final String observation;
    private final Opener opener;

    TrainingMethod(String id, String observation, Opener opener) {
        this.id = id;
        this.observation = observation;
        this.opener = opener;
    }

    TrainingMethod(Representation representation) {
        this(representation.id(), "gains-5x5", representation::open);
    }

    public static TrainingMethod of(String id) {
        List<String> ids = Arrays.stream(values()).map(TrainingMethod::id).collect(Collectors.toList());
        if (!ids.contains(id)) {
            throw new InputException(Suggestions.unknown("method", id, ids));
        }
        return values()[ids.indexOf(id)];
    }

    public String id() {
        return id;
    }

    /** The name of its observation's layout in policy.yaml. */
    public String observation() {
        return observation;
    }

    /** Whether its policies are for the tiles and the grid that their files list. */
    public boolean knowsTiles() {
        return this != STEER;
    }

    /** Whether its observation has a meaning on a grid. The paper's scalar agent sees a flat map, and games are played on squares. */
    public boolean supports(Topology topology) {
        return switch (this) {
            case RL, TUNED, STEER -> true;
            case RL_SCALAR -> !topology.hasLevels();
            default -> topology == Topology.SQUARE;
        };
    }

    /** @throws InputException naming the methods that do, if this one does not {@linkplain #supports support} the grid */
    public void checkSupports(Topology topology) {
        if (!supports(topology)) {
            throw new InputException("the method " + id + " does not work on a " + topology + " grid; these do: "
                    + Arrays.stream(values())
                            .filter(method -> method.supports(topology))
                            .map(TrainingMethod::id)
                            .collect(Collectors.joining(", ")));
        }
    }

    /** @throws InputException if the weights are not those of this method and vocabulary */
    public Policy open(String policyId, TileVocabulary vocabulary, Safetensors weights) {
        return opener.open(policyId, vocabulary, weights);
    }
}
