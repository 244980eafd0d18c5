package org.biomeforge.puzzles.internal;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.Map;
import java.util.stream.Collectors;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.api.solve.Game;
import org.biomeforge.api.solve.Verdict;
import org.osgi.service.component.annotations.Component;

/** The game {@code binary}: one region, with a long path in it. */
@Component(service = Game.class)
@ServiceProvider(value = Game.class, resolution = Resolution.OPTIONAL)
public final class Binary extends PuzzleGame {
    static final String PATH = "path";

    private static final int GROWTH = 20;

    public Binary() {
        super("binary");
    }

    @Override
    Referee referee(RoleLayers level) {
        return new BinaryReferee(level);
    }

    @Override
    public boolean isGoal(Verdict start, Verdict now) {
        return now.isPlayable() && now.measure(PATH) >= start.measure(PATH) + GROWTH;
    }

    /** Each start has its own share of wall, from none to all. */
    @Override
    public double[] startOdds(Biome biome, long seed) {
        double open = Seeds.fraction(seed);
        Map<Boolean, Double> totals = biome.variants().stream()
                .collect(Collectors.partitioningBy(
                        variant -> variant.tile().isPassable(), Collectors.summingDouble(Variant::weight)));
        return biome.variants().stream()
                .mapToDouble(variant -> {
                    boolean passable = variant.tile().isPassable();
                    return variant.weight() == 0
                            ? 0
                            : (passable ? open : 1 - open) * variant.weight() / totals.getOrDefault(passable, 1.0);
                })
                .toArray();
    }
}
