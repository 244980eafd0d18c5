package org.biomeforge.wfc.internal.solver;

import java.util.List;
import org.biomeforge.api.map.Area;

/** Cuts a block that is too hard into two that overlap. */
public final class BlockHalves {
    private BlockHalves() {}

    /** Each has three fifths of its longer side. */
    public static List<Area> of(Area block) {
        boolean isWide = block.width() >= block.height();
        int across = isWide ? block.width() * 2 / 5 : 0;
        int down = isWide ? 0 : block.height() * 2 / 5;
        return List.of(
                new Area(block.west(), block.north(), block.east() - across, block.south() - down),
                new Area(block.west() + across, block.north() + down, block.east(), block.south()));
    }
}
