package org.biomeforge.wfc.internal.solver;

import java.util.Arrays;

/** The stack of choices that can still be taken back, each with the trail's length before it. */
final class Decisions {
    private static final int FIELDS = 3;

    private int[] stack;
    private int depth;

    Decisions(int capacity) {
        stack = new int[capacity * FIELDS];
    }

    int depth() {
        return depth;
    }

    void push(int cell, int variant, int mark) {
        if (depth * FIELDS == stack.length) {
            stack = Arrays.copyOf(stack, stack.length * 2);
        }
        stack[depth * FIELDS] = cell;
        stack[depth * FIELDS + 1] = variant;
        stack[depth * FIELDS + 2] = mark;
        depth++;
    }

    /** Undoes the latest choice. Returns the mark of the settled state before it. */
    int takeBackLatest(Board board) {
        depth--;
        int mark = stack[depth * FIELDS + 2];
        board.undo(mark);
        return mark;
    }

    /** Undoes the latest choice and rules it out. Returns the mark of the settled state before that. */
    int refuteLatest(Board board) {
        int mark = takeBackLatest(board);
        board.exclude(stack[depth * FIELDS], stack[depth * FIELDS + 1]);
        return mark;
    }

    /** Makes all but the latest choices final, so that the trail stays small however large the map. */
    void keepLatest(int kept, Board board) {
        System.arraycopy(stack, (depth - kept) * FIELDS, stack, 0, kept * FIELDS);
        depth = kept;
        int mark = stack[2];
        board.commit(mark);
        for (int level = 0; level < depth; level++) {
            stack[level * FIELDS + 2] -= mark;
        }
    }

    void clear() {
        depth = 0;
    }
}
