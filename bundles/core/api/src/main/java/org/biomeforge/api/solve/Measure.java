package org.biomeforge.api.solve;

import org.biomeforge.api.Extension;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.map.Measures;
import org.biomeforge.api.map.Topology;
import org.osgi.annotation.versioning.ConsumerType;

/** A number that describes a map, and that a goal names by its id. Any method may be called from several threads at once. */
@ConsumerType
public interface Measure extends Extension {
    /** Finite, not negative, and the same for the same map. A repair calls it after each part that it redraws. */
    double of(Measures map);

    /** A few words for a list or a dial, such as "the share of cells that are water". */
    default String description() {
        return id();
    }

    /** The values that a dial offers. Its length is also the unit in which misses of different goals are added up. */
    default Range span() {
        return new Range(0, 1);
    }

    /** Whether its values are whole numbers. */
    default boolean isCount() {
        return false;
    }

    /** Whether it costs next to nothing. A repair asks such measures first, and the others only if a change may be kept. */
    default boolean isCheap() {
        return false;
    }

    /**
     * The cells round which redrawing is most likely to help, or none if any place may. It is a hint for repairs.
     *
     * @param tooLow whether the value must rise, or else fall
     */
    default int[] weakCells(Measures map, boolean tooLow) {
        return new int[0];
    }

    /** Unlike other extensions, a measure is taken to work on every grid. */
    @Override
    default boolean supports(Topology topology) {
        return true;
    }
}
