package org.biomeforge.adventure;

import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The learned player. It knows nothing of tiles, so it can play a level of any biome. */
public final class LearnedPlayer implements Player {
    private final Supplier<UnaryOperator<float[]>> network;

    /** @param network gives a runner for one thread, from a {@link PlayerFeatures} to a bias for each side */
    public LearnedPlayer(Supplier<UnaryOperator<float[]>> network) {
        this.network = network;
    }

    @Override
    public IntSupplier begin(Playthrough play, long seed) {
        PlayerFeatures features = new PlayerFeatures(play);
        ActionChooser chooser = ActionChooser.drawing(network.get(), seed);
        return () -> features.ask(chooser);
    }
}
