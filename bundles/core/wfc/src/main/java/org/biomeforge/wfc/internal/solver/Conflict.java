package org.biomeforge.wfc.internal.solver;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Topology;
import org.jspecify.annotations.Nullable;

/** The latest dead end, with the options of the cell and its neighbours at that moment. It is reused, not allocated. */
public final class Conflict {
    public static final int NO_CELL = -1;
    private static final int CENTER = Topology.MOST_DIRECTIONS;

    private final Grid grid;
    private final Domains domains;
    private final long[] options;
    private int cell = NO_CELL;
    private int source = NO_CELL;
    private int sourceDirection;
    private @Nullable String rule;

    Conflict(Grid grid, Domains domains) {
        this.grid = grid;
        this.domains = domains;
        options = new long[(CENTER + 1) * domains.words];
    }

    /** Says that a cell has left its neighbour in a direction no option. */
    void recordMisfit(int from, int direction) {
        capture(grid.neighbor(from, direction), null);
        source = from;
        sourceDirection = grid.topology().opposite(direction);
    }

    void recordBroken(int at, String brokenRule) {
        capture(at, brokenRule);
        source = NO_CELL;
    }

    private void capture(int at, @Nullable String brokenRule) {
        cell = at;
        rule = brokenRule;
        copyOptions(at, CENTER);
        for (int direction = 0; direction < grid.directions(); direction++) {
            int neighbor = grid.neighbor(at, direction);
            if (neighbor != Grid.OUTSIDE) {
                copyOptions(neighbor, direction);
            }
        }
    }

    private void copyOptions(int from, int slot) {
        System.arraycopy(domains.bits, from * domains.words, options, slot * domains.words, domains.words);
    }

    /** Where it happened; {@link #NO_CELL} before the first dead end. */
    public int cell() {
        return cell;
    }

    /** As commands write a cell. Among patterns, it is the north-west of the window. */
    public String cellName() {
        return grid.name(cell);
    }

    /** The neighbour that left the cell no option, or {@link #NO_CELL} if a rule did. */
    int source() {
        return source;
    }

    /** The direction of that neighbour; it has a meaning only when there is no {@link #rule}. */
    public int sourceDirection() {
        return sourceDirection;
    }

    /** The rule that was broken; empty when two neighbours did not fit. */
    public Optional<String> rule() {
        return Optional.ofNullable(rule);
    }

    public BitSet options() {
        return optionsIn(CENTER);
    }

    public BitSet optionsOfNeighbor(int direction) {
        return optionsIn(direction);
    }

    private BitSet optionsIn(int slot) {
        return BitSet.valueOf(Arrays.copyOfRange(options, slot * domains.words, (slot + 1) * domains.words));
    }
}
