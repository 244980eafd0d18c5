package org.biomeforge.learned;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;

/** How a trained policy turns what it sees into weights. */
public enum Method {
    /** A bias for each tile, from a window round the cell and running totals. */
    RL("rl", "window-5x5"),
    /** One number added to every option's score, from which cells are decided (Joshi 2025). */
    RL_SCALAR("rl-scalar", "decided-15x15"),
    /** A fixed bias for each tile, found by search. */
    TUNED("tuned", "none"),
    /** A bias for each pattern, from the level round its window and what the game makes of it. */
    WCRL("wcrl", "level-7x7");

    private final String id;
    private final String observation;

    Method(String id, String observation) {
        this.id = id;
        this.observation = observation;
    }

    public static Method of(String id) {
        List<String> ids = Arrays.stream(values()).map(Method::id).collect(Collectors.toList());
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

    public int inputs(Roster roster) {
        return switch (this) {
            case RL -> TileSight.size(roster.names().size());
            case WCRL -> LevelSight.size(roster);
            case RL_SCALAR -> ScalarSight.SIZE;
            case TUNED -> 0;
        };
    }

    public int outputs(Roster roster) {
        return switch (this) {
            case RL, TUNED -> roster.names().size();
            case RL_SCALAR -> 1;
            case WCRL -> PatternOutputs.count(roster);
        };
    }
}
