package org.biomeforge.puzzles.internal;

import java.util.BitSet;
import org.biomeforge.api.solve.Verdict;

/** Measures as the paper's code does: a door is no part of a region, and an enemy does not pass the key. */
final class ZeldaReferee extends RoleReferee {
    private final long[] ground;
    private final long[] way;
    private int nearestEnemy;
    private int path;
    private boolean finishable;

    ZeldaReferee(RoleLayers level) {
        super(level);
        ground = level.board.newSet();
        way = level.board.newSet();
    }

    @Override
    long[] ground() {
        return Bitboard.flipAll(Bitboard.copy(level.open, ground), level.layer(Zelda.DOOR));
    }

    @Override
    double score(int regions) {
        nearestEnemy = 0;
        path = 0;
        finishable = false;
        if (level.count(Zelda.PLAYER) == 1 && regions == 1) {
            walk(Bitboard.first(level.layer(Zelda.PLAYER)));
        }
        return path
                - 3 * (missOfOne(Zelda.PLAYER) + missOfOne(Zelda.KEY) + missOfOne(Zelda.DOOR))
                - 5 * PuzzleGame.miss(regions, 1, 1)
                - PuzzleGame.miss(level.count(Zelda.ENEMY), Zelda.LEAST_ENEMIES, Zelda.MOST_ENEMIES)
                - 2 * PuzzleGame.miss(nearestEnemy, Zelda.SAFE_DISTANCE, Integer.MAX_VALUE);
    }

    private int missOfOne(int role) {
        return PuzzleGame.miss(level.count(role), 1, 1);
    }

    private void walk(int player) {
        Bitboard board = level.board;
        long[] key = level.layer(Zelda.KEY);
        if (level.count(Zelda.ENEMY) > 0) {
            int steps =
                    board.distance(Bitboard.flipAll(Bitboard.copy(ground, way), key), player, level.layer(Zelda.ENEMY));
            nearestEnemy = steps == Bitboard.NONE ? level.grid.size() : steps;
        }
        if (level.count(Zelda.KEY) == 1 && level.count(Zelda.DOOR) == 1) {
            int toDoor = board.distance(Bitboard.copy(level.open, way), Bitboard.first(key), level.layer(Zelda.DOOR));
            finishable = toDoor != Bitboard.NONE;
            path = board.distance(Bitboard.copy(ground, way), player, key) + toDoor;
        }
    }

    @Override
    Verdict verdict(double score, int regions, BitSet largestRegion) {
        return new Verdict(finishable, score, summary(regions))
                .measuring("regions", regions)
                .measuring("enemies", level.count(Zelda.ENEMY))
                .measuring(Zelda.NEAREST_ENEMY, nearestEnemy)
                .measuring(Zelda.PATH, path)
                .showing(
                        largestRegion,
                        PuzzleGame.part(level.count(Zelda.PLAYER), 3),
                        PuzzleGame.part(level.count(Zelda.KEY), 3),
                        PuzzleGame.part(level.count(Zelda.DOOR), 3),
                        PuzzleGame.part(level.count(Zelda.ENEMY), Zelda.MOST_ENEMIES + 1),
                        PuzzleGame.part(regions, 5),
                        PuzzleGame.part(nearestEnemy, Zelda.SAFE_DISTANCE),
                        PuzzleGame.part(path, Zelda.LONG_PATH),
                        level.openness());
    }

    private String summary(int regions) {
        if (finishable) {
            return "the key and the door take " + PuzzleGame.some(path, "step");
        }
        boolean whole = regions == 1 && missOfOne(Zelda.PLAYER) + missOfOne(Zelda.KEY) + missOfOne(Zelda.DOOR) == 0;
        return whole
                ? "the door is walled in"
                : "it has " + PuzzleGame.some(level.count(Zelda.PLAYER), "player") + ", "
                        + PuzzleGame.some(level.count(Zelda.KEY), "key") + ", "
                        + PuzzleGame.some(level.count(Zelda.DOOR), "door")
                        + " and " + PuzzleGame.some(regions, "region") + ", and needs one of each";
    }
}
