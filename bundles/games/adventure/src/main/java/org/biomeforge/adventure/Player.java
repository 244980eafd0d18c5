package org.biomeforge.adventure;

import java.util.function.IntSupplier;

/** A way of playing quests. It may be used by several threads at once. */
@FunctionalInterface
public interface Player {
    /** Returns what picks the side of each move in this play, taking all its chance from the seed. */
    IntSupplier begin(Playthrough play, long seed);
}
