package org.biomeforge.puzzles.internal;

import java.util.Arrays;
import java.util.BitSet;
import org.biomeforge.api.solve.Game;
import org.biomeforge.api.solve.Verdict;

/** A referee that tries a change on its bit boards, and counts regions again only if the change moved a wall. */
abstract class RoleReferee implements Game.Referee {
    final RoleLayers level;

    private final long[] judgedGround;
    private int judgedRegions;
    private double judgedScore;

    /** The latest question and its answer, since tiles of one role are asked about in turn. */
    private int askedCell;

    private int askedRole;
    private double answer;

    RoleReferee(RoleLayers level) {
        this.level = level;
        judgedGround = level.board.newSet();
    }

    /** The cells that regions are made of. The array may be reused. */
    abstract long[] ground();

    /** Measures the level as it now stands. */
    abstract double score(int regions);

    /** Speaks of the level that was scored last. */
    abstract Verdict verdict(double score, int regions, BitSet largestRegion);

    @Override
    public final Verdict judge(int[] cells) {
        level.load(cells);
        Bitboard.copy(ground(), judgedGround);
        judgedRegions = level.regionsOf(judgedGround);
        judgedScore = score(judgedRegions);
        askedCell = Bitboard.NONE;
        return verdict(judgedScore, judgedRegions, level.largestRegionOf(judgedGround));
    }

    @Override
    public final double scoreWith(int[] cells, int cell, int variant) {
        int before = level.roleOf(cells[cell]);
        int after = level.roleOf(variant);
        if (before == after) {
            return judgedScore;
        }
        if (cell != askedCell || after != askedRole) {
            askedCell = cell;
            askedRole = after;
            level.change(cell, before, after);
            long[] ground = ground();
            answer = score(Arrays.equals(ground, judgedGround) ? judgedRegions : level.regionsOf(ground));
            level.change(cell, after, before);
        }
        return answer;
    }
}
