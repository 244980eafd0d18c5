package org.biomeforge.puzzles.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.Stream;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.solve.WaveView;

/** The cells of each role in one level. Outside it, and wherever it is undecided, is wall. */
final class RoleLayers {
    final Bitboard board;
    final Grid grid;

    /** Every cell but the walls. */
    final long[] open;

    private final int[] roleOf;
    private final long[][] layers;
    private final int[] counts;
    private final long[] left;
    private final long[] region;

    /** @param roleOf for each variant */
    RoleLayers(Grid grid, int[] roleOf, int roles) {
        this.grid = grid;
        this.roleOf = roleOf;
        board = new Bitboard(grid.width(), grid.height());
        layers = Stream.generate(board::newSet).limit(roles).toArray(long[][]::new);
        counts = new int[roles];
        open = board.newSet();
        left = board.newSet();
        region = board.newSet();
    }

    int roleOf(int variant) {
        return variant == WaveView.UNDECIDED ? PuzzleGame.WALL : roleOf[variant];
    }

    void load(int[] cells) {
        Arrays.fill(counts, 0);
        Arrays.fill(open, 0);
        for (long[] layer : layers) {
            Arrays.fill(layer, 0);
        }
        for (int cell = 0; cell < cells.length; cell++) {
            flip(board.bit(cell), grid.isBlank(cell) ? PuzzleGame.WALL : roleOf(cells[cell]), 1);
        }
    }

    void change(int cell, int fromRole, int toRole) {
        int bit = board.bit(cell);
        flip(bit, fromRole, -1);
        flip(bit, toRole, 1);
    }

    private void flip(int bit, int role, int gain) {
        Bitboard.flip(layers[role], bit);
        counts[role] += gain;
        if (role != PuzzleGame.WALL) {
            Bitboard.flip(open, bit);
        }
    }

    long[] layer(int role) {
        return layers[role];
    }

    int count(int role) {
        return counts[role];
    }

    /** The fraction of the cells that is not wall. */
    float openness() {
        return 1 - (float) counts[PuzzleGame.WALL] / grid.size();
    }

    int regionsOf(long[] cells) {
        Bitboard.copy(cells, left);
        int regions = 0;
        for (int start = Bitboard.first(left); start != Bitboard.NONE; start = Bitboard.first(left)) {
            board.flood(left, start);
            regions++;
        }
        return regions;
    }

    BitSet largestRegionOf(long[] cells) {
        long[] largest = board.newSet();
        Bitboard.copy(cells, left);
        for (int start = Bitboard.first(left); start != Bitboard.NONE; start = Bitboard.first(left)) {
            Bitboard.copy(left, region);
            board.flood(left, start);
            if (Bitboard.size(Bitboard.flipAll(region, left)) > Bitboard.size(largest)) {
                Bitboard.copy(region, largest);
            }
        }
        return board.cells(largest);
    }
}
