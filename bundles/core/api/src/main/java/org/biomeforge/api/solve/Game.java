package org.biomeforge.api.solve;

import java.util.List;
import org.biomeforge.api.Extension;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Grid;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A game's rules, by which levels are judged. A biome names one with {@code game}. Any game is also a problem for the
 * PCGRL generators. Its own methods may be called from several threads at once.
 */
@ConsumerType
public interface Game extends Extension {
    /** Judges levels of one biome and size, on one thread. It must neither keep nor change an array that it is given. */
    @ConsumerType
    @FunctionalInterface
    interface Referee {
        /** @param cells each cell's variant, or {@link WaveView#UNDECIDED} in a level that is still being made */
        Verdict judge(int[] cells);

        /**
         * The score that a level would have with one cell changed. An editing agent asks this for most cells after each
         * change, so a game that can reuse its work should.
         *
         * @param cells the level that this referee judged last
         */
        default double scoreWith(int[] cells, int cell, int variant) {
            int[] changed = cells.clone();
            changed[cell] = variant;
            return judge(changed).score();
        }
    }

    /** @throws InputException if the biome lacks what the game needs */
    Referee referee(Biome biome, Grid grid);

    /** Hard rules that every level has, such as a count of one spawn. */
    default List<Clause> rules(Biome biome) {
        return List.of();
    }

    /** The most cells of a level that an agent may edit, since it scores a change of every cell after each one. */
    default int mostEditedCells() {
        return 32 * 32;
    }

    /** Whether an agent that has edited one level into another is done. */
    default boolean isGoal(Verdict start, Verdict now) {
        return now.isPlayable();
    }

    /**
     * The odds of each variant in a random level that an agent starts from.
     *
     * @param seed that level's own; take all chance from it
     */
    default double[] startOdds(Biome biome, long seed) {
        return biome.variants().stream().mapToDouble(Variant::weight).toArray();
    }
}
