package org.biomeforge.learned;

import java.util.Arrays;
import org.biomeforge.api.biome.Patterns;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.solve.Choice;
import org.biomeforge.api.solve.Game;
import org.biomeforge.api.solve.Setting;
import org.biomeforge.api.solve.Verdict;
import org.biomeforge.api.solve.WaveView;

/** What the method {@code wcrl} sees at a choice. An instance serves one map. */
public final class LevelFeatures {
    private static final int REACH = 3;
    private static final int SIDE = 2 * REACH + 1;

    /** Besides one for each tile, a cell has a channel for being reached and one for being outside. */
    private static final int EXTRA_CHANNELS = 2;

    /** The game's totals, then the fraction of cells that are decided and the window's place. */
    public static final int TOTALS = Verdict.MOST_PROGRESS + 3;

    private final Grid grid;
    private final Game.Referee referee;
    private final int[] tileOf;
    private final int channels;
    private final int half;
    private final int[] cells;
    private final float[] observation;
    private int decided;
    private Verdict verdict = new Verdict(false, 0, "");

    public LevelFeatures(Setting setting, TileVocabulary vocabulary) {
        grid = setting.grid();
        referee = setting.referee().orElseThrow(() -> new InputException("wcrl needs a biome with a 'game'"));
        tileOf = vocabulary.indicesOf(setting.biome());
        channels = vocabulary.names().size() + EXTRA_CHANNELS;
        half = setting.biome().patterns().map(Patterns::size).orElse(1) / 2;
        cells = new int[grid.size()];
        Arrays.fill(cells, WaveView.UNDECIDED);
        observation = new float[size(vocabulary)];
        setting.watch((wave, cell) -> {
            decided -= cells[cell] == WaveView.UNDECIDED ? 0 : 1;
            cells[cell] = wave.variantAt(cell);
            decided += cells[cell] == WaveView.UNDECIDED ? 0 : 1;
        });
    }

    public static int size(TileVocabulary vocabulary) {
        return TOTALS + SIDE * SIDE * (vocabulary.names().size() + EXTRA_CHANNELS);
    }

    /** The fraction of the cells that are decided. */
    public double decided() {
        return (double) decided / cells.length;
    }

    /** What the game made of the level at the last {@link #look}. */
    public Verdict verdict() {
        return verdict;
    }

    /** The array is reused. */
    public float[] look(Choice choice) {
        verdict = referee.judge(cells);
        Arrays.fill(observation, 0);
        int middleX = grid.x(choice.cell()) + half;
        int middleY = grid.y(choice.cell()) + half;
        int at = 0;
        for (; at < Verdict.MOST_PROGRESS; at++) {
            observation[at] = verdict.progress(at);
        }
        observation[at++] = (float) decided();
        observation[at++] = (float) middleX / grid.width();
        observation[at++] = (float) middleY / grid.height();
        for (int y = middleY - REACH; y <= middleY + REACH; y++) {
            for (int x = middleX - REACH; x <= middleX + REACH; x++, at += channels) {
                int cell = grid.find(x, y);
                if (cell == Grid.OUTSIDE) {
                    observation[at + channels - 1] = 1;
                } else if (cells[cell] != WaveView.UNDECIDED) {
                    observation[at + tileOf[cells[cell]]] = 1;
                    observation[at + channels - 2] = verdict.reaches(cell) ? 1 : 0;
                }
            }
        }
        return observation;
    }
}
