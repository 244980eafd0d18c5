package org.biomeforge.learned;

import java.util.function.UnaryOperator;
import org.biomeforge.adventure.ActionChooser;
import org.biomeforge.api.solve.Choice;
import org.biomeforge.api.solve.Setting;
import org.biomeforge.api.solve.Weigher;

/**
 * What the adversarial Generator sees at a choice of tiles: the dial, and those of {@link TileFeatures}'s values that speak
 * of the ground as a whole. An instance serves one map.
 */
public final class DifficultyFeatures {
    private static final int TOTALS = TileFeatures.totals(0);
    private static final int NEARBY = 4;

    /** The dial is given several times over, so that it is not drowned by the rest while the network is young. */
    private static final int DIALS = 4;

    public static final int SIZE = TOTALS + NEARBY + DIALS;

    private final TileFeatures features;
    private final int nearbyStart;
    private final float[] observation = new float[SIZE];

    public DifficultyFeatures(Setting setting, TileVocabulary vocabulary) {
        features = new TileFeatures(setting, vocabulary);
        nearbyStart = TileFeatures.totals(vocabulary.names().size());
        for (int i = TOTALS + NEARBY; i < SIZE; i++) {
            observation[i] = (float) (1 - 2 * setting.difficulty());
        }
    }

    /** Weighs each tile by a trained network. */
    public Weigher weighingBy(UnaryOperator<float[]> network) {
        return choice -> {
            if (look(choice)) {
                features.applyBiases(choice, network.apply(observation));
            }
        };
    }

    /** Lets a trainer draw each tile itself. */
    public Weigher asking(ActionChooser trainer) {
        return choice -> {
            if (look(choice)) {
                features.applyTile(choice, trainer.choose(observation, features.odds()));
            }
        };
    }

    /** Says whether there is more than one tile to choose from. */
    private boolean look(Choice choice) {
        float[] all = features.look(choice);
        System.arraycopy(all, 0, observation, 0, TOTALS);
        System.arraycopy(all, nearbyStart, observation, TOTALS, NEARBY);
        return features.isOpen();
    }
}
