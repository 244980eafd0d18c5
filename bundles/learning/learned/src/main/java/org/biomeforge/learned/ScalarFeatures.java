package org.biomeforge.learned;

import java.util.Arrays;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.solve.Choice;
import org.biomeforge.api.solve.NeighborScores;
import org.biomeforge.api.solve.Setting;
import org.biomeforge.api.solve.WaveView;

/** What the paper's agent sees: which cells are decided, its biome and the layout. An instance serves one map. */
public final class ScalarFeatures {
    private static final int SIDE = 15;
    public static final int SIZE = SIDE * SIDE + 2;

    private final NeighborScores scores;
    private final int[] sampled = new int[SIDE * SIDE];
    private final float[] observation = new float[SIZE];

    /** A map of another size than the paper's is sampled at 15x15 points. */
    public ScalarFeatures(Setting setting) {
        Grid grid = setting.grid();
        scores = new NeighborScores(setting);
        Arrays.setAll(
                sampled,
                i -> grid.cell(
                        (2 * (i % SIDE) + 1) * grid.width() / (2 * SIDE),
                        (2 * (i / SIDE) + 1) * grid.height() / (2 * SIDE)));
        // Each biome has an agent of its own, so the paper's one-hot biome has one entry.
        observation[SIDE * SIDE] = 1;
        observation[SIDE * SIDE + 1] = setting.biome().paths().equals("continuous") ? 1 : 0;
    }

    /** The array is reused. */
    public float[] look(Choice choice) {
        for (int i = 0; i < sampled.length; i++) {
            observation[i] = choice.wave().variantAt(sampled[i]) == WaveView.UNDECIDED ? 0 : 1;
        }
        return observation;
    }

    public void apply(Choice choice, float adjustment) {
        scores.applyTo(choice, adjustment);
    }
}
