package org.biomeforge.wfc.internal.solver;

import java.util.Arrays;

/** The choices that can still be taken back, each with the trail's length before it. */
final class DecisionStack {
    private static final int CELL = 0;
    private static final int VARIANT = 1;
    private static final int MARK = 2;
    private static final int FIELDS = 3;

    private final WaveState wave;
    private int[] stack;
    private int depth;

    /** The trail's length before the latest change, when the wave was last consistent. */
    private int consistentMark;

    DecisionStack(WaveState wave, int capacity) {
        this.wave = wave;
        stack = new int[capacity * FIELDS];
    }

    int depth() {
        return depth;
    }

    /** Makes a choice and propagates it. False means a dead end. */
    boolean decide(int cell, int variant) {
        if (depth * FIELDS == stack.length) {
            stack = Arrays.copyOf(stack, stack.length * 2);
        }
        consistentMark = wave.mark();
        stack[depth * FIELDS + CELL] = cell;
        stack[depth * FIELDS + VARIANT] = variant;
        stack[depth * FIELDS + MARK] = consistentMark;
        depth++;
        wave.choose(cell, variant);
        return wave.propagate();
    }

    int latestVariant() {
        return stack[(depth - 1) * FIELDS + VARIANT];
    }

    void takeBackLatest() {
        depth--;
        consistentMark = stack[depth * FIELDS + MARK];
        wave.undo(consistentMark);
    }

    /** Takes back the latest choice, rules it out and propagates that. False means another dead end. */
    boolean refuteLatest() {
        takeBackLatest();
        wave.exclude(stack[depth * FIELDS + CELL], stack[depth * FIELDS + VARIANT]);
        return wave.propagate();
    }

    /** Makes all but the latest choices final, so that the trail stays small however large the map. */
    void keepLatest(int kept) {
        System.arraycopy(stack, (depth - kept) * FIELDS, stack, 0, kept * FIELDS);
        depth = kept;
        int oldestMark = stack[MARK];
        wave.commit(oldestMark);
        for (int level = 0; level < depth; level++) {
            stack[level * FIELDS + MARK] -= oldestMark;
        }
    }

    /** At a dead end, returns to the last consistent state and makes every choice in it final. */
    void abandon() {
        wave.undo(consistentMark);
        keepAll();
    }

    void keepAll() {
        wave.commit(wave.mark());
        depth = 0;
    }
}
