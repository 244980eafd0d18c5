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

    ZeldaReferee(Level level) {
        super(level);
        ground = level.board.newSet();
        way = level.board.newSet();
    }

    @Override
    long[] ground() {
        return Board.flipAll(Board.copy(level.open, ground), level.layer(Zelda.DOOR));
    }

    @Override
    double score(int regions) {
        nearestEnemy = 0;
        path = 0;
        finishable = false;
        if (level.count(Zelda.PLAYER) == 1 && regions == 1) {
            walk(Board.first(level.layer(Zelda.PLAYER)));
        }
        return path
                - 3 * (missOfOne(Zelda.PLAYER) + missOfOne(Zelda.KEY) + missOfOne(Zelda.DOOR))
                - 5 * Puzzle.miss(regions, 1, 1)
                - Puzzle.miss(level.count(Zelda.ENEMY), Zelda.LEAST_ENEMIES, Zelda.MOST_ENEMIES)
                - 2 * Puzzle.miss(nearestEnemy, Zelda.SAFE_DISTANCE, Integer.MAX_VALUE);
    }

    private int missOfOne(int role) {
        return Puzzle.miss(level.count(role), 1, 1);
    }

    private void walk(int player) {
        Board board = level.board;
        long[] key = level.layer(Zelda.KEY);
        if (level.count(Zelda.ENEMY) > 0) {
            int steps = board.distance(Board.flipAll(Board.copy(ground, way), key), player, level.layer(Zelda.ENEMY));
            nearestEnemy = steps == Board.NONE ? level.grid.size() : steps;
        }
        if (level.count(Zelda.KEY) == 1 && level.count(Zelda.DOOR) == 1) {
            int toDoor = board.distance(Board.copy(level.open, way), Board.first(key), level.layer(Zelda.DOOR));
            finishable = toDoor != Board.NONE;
            path = board.distance(Board.copy(ground, way), player, key) + toDoor;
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
                        Puzzle.part(level.count(Zelda.PLAYER), 3),
                        Puzzle.part(level.count(Zelda.KEY), 3),
                        Puzzle.part(level.count(Zelda.DOOR), 3),
                        Puzzle.part(level.count(Zelda.ENEMY), Zelda.MOST_ENEMIES + 1),
                        Puzzle.part(regions, 5),
                        Puzzle.part(nearestEnemy, Zelda.SAFE_DISTANCE),
                        Puzzle.part(path, Zelda.LONG_PATH),
                        level.openness());
    }

    private String summary(int regions) {
        if (finishable) {
            return "the key and the door take " + Puzzle.some(path, "step");
        }
        boolean whole = regions == 1 && missOfOne(Zelda.PLAYER) + missOfOne(Zelda.KEY) + missOfOne(Zelda.DOOR) == 0;
        return whole
                ? "the door is walled in"
                : "it has " + Puzzle.some(level.count(Zelda.PLAYER), "player") + ", "
                        + Puzzle.some(level.count(Zelda.KEY), "key") + ", "
                        + Puzzle.some(level.count(Zelda.DOOR), "door")
                        + " and " + Puzzle.some(regions, "region") + ", and needs one of each";
    }
}
