package org.biomeforge.api.biome;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** Where a zone lies, as one of the records here. Lengths are in cells, and the map's seed decides the rest. */
@ProviderType
public interface ZoneLayout {
    /** The value of {@code every} for one in a map. */
    double ONCE = 0;

    /** That of a zone which only other zones limit. */
    ZoneLayout EVERYWHERE = new Everywhere();

    /** Every cell. */
    record Everywhere() implements ZoneLayout {}

    /**
     * Patches of a smooth field, which all zones of the same scale share.
     *
     * @param scale about how far it is across a patch
     * @param min the fraction of the map that lies too low in the field
     * @param max the fraction of the map that does not lie too high
     */
    record Noise(double scale, double min, double max) implements ZoneLayout {}

    /**
     * Discs round points, which all zones with the same {@code every} share.
     *
     * @param isFraction whether the radius is a fraction of the distance between points, or of a map's shorter side
     * @param every about how far apart the points are, or {@link #ONCE}
     * @param wander how rough the outline is, from 0 to 1
     * @param chance the fraction of the points that have a disc
     */
    record Center(double radius, boolean isFraction, double every, double wander, double chance)
            implements ZoneLayout {}

    /** Where routes lead. */
    enum Heading {
        EAST_WEST,
        NORTH_SOUTH,
        /** One of those two, by the seed. */
        EITHER,
        /** From each of the points of a {@link Center} to the next, and off the map. */
        BETWEEN_CENTERS
    }

    /**
     * Lines one cell wide.
     *
     * @param every about how far apart the lines, or the points that they join, are; or {@link #ONCE}
     * @param offset how far a line across the map lies to one side of the middle, as a fraction of that distance
     * @param wander how much they wind, from 0 to 1
     * @param straight how far a line goes on before it steps aside
     * @param edge the label that a cell should carry on the sides where its line goes on; empty for none
     */
    record Route(Heading heading, double every, double offset, double wander, int straight, String edge)
            implements ZoneLayout {}

    /** An earlier zone, and the cells within some steps of it. */
    record Near(String zone, int steps) implements ZoneLayout {}

    /** Rows that are stretched over the map. A dot, a space or the end of a short row is outside the zone. */
    record Drawn(List<String> rows) implements ZoneLayout {
        public Drawn {
            rows = List.copyOf(rows);
        }
    }
}
