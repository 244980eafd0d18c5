package org.biomeforge.adventure;

import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The learned player. It knows nothing of tiles, so it can play a level of any biome. */
public final class Solver implements Player {
    private final Supplier<UnaryOperator<float[]>> network;

    /** @param network gives a runner for one thread, from a {@link SolverSight} to a bias for each side */
    public Solver(Supplier<UnaryOperator<float[]>> network) {
        this.network = network;
    }

    @Override
    public IntSupplier begin(Play play, long seed) {
        SolverSight sight = new SolverSight(play);
        Chooser chooser = Chooser.drawing(network.get(), seed);
        return () -> sight.ask(chooser);
    }
}
