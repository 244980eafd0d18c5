package org.biomeforge.api.solve;

import java.util.List;
import org.biomeforge.api.Extension;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Grid;
import org.osgi.annotation.versioning.ConsumerType;

/** A game's rules, by which levels are judged. A biome names one with {@code game}. */
@ConsumerType
public interface Game extends Extension {
    /** Judges levels of one biome and size, on one thread. */
    @ConsumerType
    @FunctionalInterface
    interface Referee {
        /** @param cells each cell's variant, or {@link WaveView#UNDECIDED} in a level that is still being made */
        Verdict judge(int[] cells);
    }

    /** @throws InputException if the biome lacks what the game needs */
    Referee referee(Biome biome, Grid grid);

    /** Hard rules that every level has, such as a count of one spawn. */
    default List<Clause> rules(Biome biome) {
        return List.of();
    }
}
