package org.biomeforge.wfc.internal.solver;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Side;
import org.jspecify.annotations.Nullable;

/** The latest dead end, with the options of the cell and its neighbours at that moment. It is reused, not allocated. */
public final class Conflict {
    public static final int NO_CELL = -1;
    private static final int CENTER = SupportTable.SIDES;

    private final Grid grid;
    private final Domains domains;
    private final long[] options;
    private int cell = NO_CELL;
    private int source = NO_CELL;
    private int sourceSide;
    private @Nullable String rule;

    Conflict(Grid grid, Domains domains) {
        this.grid = grid;
        this.domains = domains;
        options = new long[(CENTER + 1) * domains.words];
    }

    void recordMisfit(int emptied, int side) {
        capture(emptied, null);
        source = grid.neighbor(emptied, side);
        sourceSide = side;
    }

    void recordBroken(int at, String brokenRule) {
        capture(at, brokenRule);
        source = NO_CELL;
    }

    private void capture(int at, @Nullable String brokenRule) {
        cell = at;
        rule = brokenRule;
        for (int slot = 0; slot <= CENTER; slot++) {
            int seen = slot == CENTER ? at : grid.neighbor(at, slot);
            if (seen != Grid.OUTSIDE) {
                System.arraycopy(domains.bits, seen * domains.words, options, slot * domains.words, domains.words);
            }
        }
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

    /** The side of that neighbour; it has a meaning only when there is no {@link #rule}. */
    public Side sourceSide() {
        return Side.ALL.get(sourceSide);
    }

    /** The rule that was broken; empty when two neighbours did not fit. */
    public Optional<String> rule() {
        return Optional.ofNullable(rule);
    }

    public BitSet options() {
        return optionsIn(CENTER);
    }

    public BitSet optionsOn(Side side) {
        return optionsIn(side.ordinal());
    }

    private BitSet optionsIn(int slot) {
        return BitSet.valueOf(Arrays.copyOfRange(options, slot * domains.words, (slot + 1) * domains.words));
    }
}
