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

    private final Level level;
    private final Board board;
    private final List<Region> regions = new ArrayList<>();
    private final long[] left;
    private final long[] region;
    private final long[] again;
    private double score;

    BinaryReferee(Level level) {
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
        Board.copy(level.open, left);
        int path = 0;
        while (Board.first(left) != Board.NONE) {
            int length = takeRegion();
            regions.add(new Region(region.clone(), length));
            path = Math.max(path, length);
        }
        int count = regions.size();
        score = score(count, path);
        return new Verdict(count == 1, score, Puzzle.some(count, "region") + ", longest path " + path)
                .measuring("regions", count)
                .measuring(Binary.PATH, path)
                .showing(
                        level.largestRegionOf(level.open),
                        Puzzle.part(count, cells.length / 6.0),
                        Puzzle.part(count, 4),
                        Puzzle.part(path, cells.length / 2.0),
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
                Board.flipAll(left, kept.cells);
            } else {
                count++;
                path = Math.max(path, kept.path);
            }
        }
        Board.flip(left, bit);
        for (; Board.first(left) != Board.NONE; count++) {
            path = Math.max(path, takeRegion());
        }
        return score(count, path);
    }

    private boolean touches(long[] cells, int bit) {
        return Board.has(cells, bit)
                || Board.has(cells, bit - 1)
                || Board.has(cells, bit + 1)
                || Board.has(cells, bit - board.stride)
                || Board.has(cells, bit + board.stride);
    }

    /** Moves the first region of {@link #left} to {@link #region}, and returns its path. */
    private int takeRegion() {
        Board.copy(left, region);
        board.flood(left, Board.first(left));
        Board.flipAll(region, left);
        return board.flood(Board.copy(region, again), board.farthest());
    }

    private static double score(int regions, int path) {
        return path - REGION_WEIGHT * Puzzle.miss(regions, 1, 1);
    }
}
