package org.biomeforge.puzzles.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.biomeforge.api.solve.Game;
import org.biomeforge.api.solve.Verdict;

/**
 * Counts regions and finds the longest path. As in the paper, a region's path is found by two searches: from its first
 * cell to the farthest, and on from there. It keeps each region, so a change costs only the regions that it touches.
 */
final class BinaryReferee implements Game.Referee {
    private static final int REGION_WEIGHT = 5;

    private record Region(long[] cells, int path) {}

    private final RoleLayers level;
    private final Bitboard board;
    private final List<Region> regions = new ArrayList<>();
    private final long[] left;
    private final long[] region;
    private final long[] again;
    private double score;

    BinaryReferee(RoleLayers level) {
        this.level = level;
        board = level.board;
        left = board.newSet();
        region = board.newSet();
        again = board.newSet();
    }

    @Override
    public Verdict judge(int[] cells) {
        level.load(cells);
        regions.clear();
        Bitboard.copy(level.open, left);
        int path = 0;
        while (Bitboard.first(left) != Bitboard.NONE) {
            int length = takeRegion();
            regions.add(new Region(region.clone(), length));
            path = Math.max(path, length);
        }
        int count = regions.size();
        score = score(count, path);
        return new Verdict(count == 1, score, PuzzleGame.some(count, "region") + ", longest path " + path)
                .measuring("regions", count)
                .measuring(Binary.PATH, path)
                .showing(
                        level.largestRegionOf(level.open),
                        PuzzleGame.part(count, cells.length / 6.0),
                        PuzzleGame.part(count, 4),
                        PuzzleGame.part(path, cells.length / 2.0),
                        level.openness());
    }

    @Override
    public double scoreWith(int[] cells, int cell, int variant) {
        if (level.roleOf(cells[cell]) == level.roleOf(variant)) {
            return score;
        }
        int bit = board.bit(cell);
        int count = 0;
        int path = 0;
        Arrays.fill(left, 0);
        for (Region kept : regions) {
            if (touches(kept.cells, bit)) {
                Bitboard.flipAll(left, kept.cells);
            } else {
                count++;
                path = Math.max(path, kept.path);
            }
        }
        Bitboard.flip(left, bit);
        for (; Bitboard.first(left) != Bitboard.NONE; count++) {
            path = Math.max(path, takeRegion());
        }
        return score(count, path);
    }

    private boolean touches(long[] cells, int bit) {
        return Bitboard.has(cells, bit)
                || Bitboard.has(cells, bit - 1)
                || Bitboard.has(cells, bit + 1)
                || Bitboard.has(cells, bit - board.stride)
                || Bitboard.has(cells, bit + board.stride);
    }

    /** Moves the first region of {@link #left} to {@link #region}, and returns its path. */
    private int takeRegion() {
        Bitboard.copy(left, region);
        board.flood(left, Bitboard.first(left));
        Bitboard.flipAll(region, left);
        return board.flood(Bitboard.copy(region, again), board.farthest());
    }

    private static double score(int regions, int path) {
        return path - REGION_WEIGHT * PuzzleGame.miss(regions, 1, 1);
    }
}
