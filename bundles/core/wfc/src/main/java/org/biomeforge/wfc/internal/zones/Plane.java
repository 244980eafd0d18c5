package org.biomeforge.wfc.internal.zones;

import org.biomeforge.api.ZoneFrame;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.api.map.Topology;

/** The surface on which zones lie, in the units of {@link Topology#centerX}. One that wraps is repeated for ever. */
record Plane(Topology topology, Axis across, Axis down, long seed) {
    /** What a map has once, an endless world has once in a square of this many cells a side. */
    private static final int WORLD_SIDE = 64;

    static Plane of(ZoneFrame frame) {
        Extent extent = frame.extent();
        Topology topology = extent.topology();
        boolean endless = frame.zoning().endless();
        double columnPitch = topology.centerX(1, 0) - topology.centerX(0, 0);
        double rowPitch = topology.centerY(0, 1) - topology.centerY(0, 0);
        return new Plane(
                topology,
                new Axis(
                        columnPitch * (endless ? WORLD_SIDE : extent.width()),
                        frame.wrap().eastWest(),
                        endless),
                new Axis(
                        rowPitch * (endless ? WORLD_SIDE : extent.height()),
                        frame.wrap().northSouth(),
                        endless),
                Seeds.of(frame.zoning().seed()));
    }

    /** A seed for one use, which is the same in any zone that names that use. */
    long seedFor(String use) {
        return Seeds.at(seed, Seeds.of(use));
    }

    /** Likewise, for one of a use's sizes. */
    long seedFor(String use, double size) {
        return Seeds.at(seedFor(use), Double.doubleToLongBits(size));
    }
}
