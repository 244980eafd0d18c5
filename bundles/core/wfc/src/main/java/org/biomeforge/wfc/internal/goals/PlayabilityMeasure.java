package org.biomeforge.wfc.internal.goals;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.map.Measures;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.solve.Game;
import org.biomeforge.api.solve.Measure;
import org.biomeforge.api.solve.Verdict;
import org.biomeforge.api.solve.WaveView;

/** How far one level is from being playable, so that a repair can work for a game as it does for a goal. It serves one thread. */
final class PlayabilityMeasure implements Measure {
    static final Range PLAYABLE = new Range(0, 0);

    private final Biome biome;
    private final Game.Referee referee;
    private final Map<Piece, Integer> variants = new IdentityHashMap<>();

    PlayabilityMeasure(Biome biome, Game.Referee referee) {
        this.biome = biome;
        this.referee = referee;
    }

    @Override
    public String id() {
        return "playability";
    }

    /** It is 0 for a playable level. For any other it lies between 1 and 3, and falls as the game's score rises. */
    @Override
    public double of(Measures map) {
        int[] cells = new int[map.grid().size()];
        for (int cell = 0; cell < cells.length; cell++) {
            cells[cell] = variants.computeIfAbsent(map.at(cell), this::variantOf);
        }
        Verdict verdict = referee.judge(cells);
        return verdict.isPlayable() ? 0 : 2 - verdict.score() / (1 + Math.abs(verdict.score()));
    }

    private int variantOf(Piece piece) {
        return IntStream.range(0, biome.variants().size())
                .filter(index -> biome.variants().get(index).matches(piece))
                .findFirst()
                .orElse(WaveView.UNDECIDED);
    }
}
