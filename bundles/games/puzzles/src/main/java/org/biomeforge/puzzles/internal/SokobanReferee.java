package org.biomeforge.puzzles.internal;

import java.util.BitSet;
import org.biomeforge.api.solve.Verdict;

/** Solves a level once it has one player, one region, and a target for each crate. */
final class SokobanReferee extends RoleReferee {
    private final SokobanSolver solver;
    private boolean wellFormed;
    private int moves;

    SokobanReferee(RoleLayers level) {
        super(level);
        solver = new SokobanSolver(level.board);
    }

    @Override
    long[] ground() {
        return level.open;
    }

    @Override
    double score(int regions) {
        int crates = level.count(Sokoban.CRATE);
        int targets = level.count(Sokoban.TARGET);
        wellFormed = level.count(Sokoban.PLAYER) == 1 && regions == 1 && crates == targets && crates > 0;
        moves = wellFormed
                ? solver.solve(
                        level.open,
                        Bitboard.first(level.layer(Sokoban.PLAYER)),
                        level.layer(Sokoban.CRATE),
                        level.layer(Sokoban.TARGET))
                : SokobanSolver.IMPOSSIBLE;
        return Math.max(0, moves)
                - 3 * PuzzleGame.miss(level.count(Sokoban.PLAYER), 1, 1)
                - 2
                        * (PuzzleGame.miss(crates, 1, Sokoban.MOST_CRATES)
                                + PuzzleGame.miss(targets, 1, Sokoban.MOST_CRATES))
                - 5 * PuzzleGame.miss(regions, 1, 1)
                - 2 * Math.abs(crates - targets);
    }

    @Override
    Verdict verdict(double score, int regions, BitSet largestRegion) {
        return new Verdict(moves > 0, score, summary(regions))
                .measuring("regions", regions)
                .measuring("crates", level.count(Sokoban.CRATE))
                .measuring(Sokoban.MOVES, Math.max(0, moves))
                .showing(
                        largestRegion,
                        PuzzleGame.part(level.count(Sokoban.PLAYER), 3),
                        PuzzleGame.part(level.count(Sokoban.CRATE), Sokoban.MOST_CRATES + 1),
                        PuzzleGame.part(level.count(Sokoban.TARGET), Sokoban.MOST_CRATES + 1),
                        PuzzleGame.part(regions, 4),
                        wellFormed ? 1 : 0,
                        PuzzleGame.part(Math.max(0, moves), Sokoban.LONG_SOLUTION),
                        level.openness());
    }

    private String summary(int regions) {
        if (!wellFormed) {
            return "it has " + PuzzleGame.some(level.count(Sokoban.PLAYER), "player") + ", "
                    + PuzzleGame.some(regions, "region") + ", "
                    + PuzzleGame.some(level.count(Sokoban.CRATE), "crate") + " and "
                    + PuzzleGame.some(level.count(Sokoban.TARGET), "target")
                    + ", and needs one player, one region, and a target for each crate";
        }
        return switch (moves) {
            case SokobanSolver.IMPOSSIBLE -> "it has no solution";
            case SokobanSolver.UNKNOWN -> "no solution was found in " + SokobanSolver.MOST_POSITIONS + " positions";
            default -> "the shortest solution is " + PuzzleGame.some(moves, "move");
        };
    }
}
