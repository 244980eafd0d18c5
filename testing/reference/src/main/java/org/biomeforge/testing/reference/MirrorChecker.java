package org.biomeforge.testing.reference;

import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Topology;

/** Judges {@code mirror}, for biomes in which each tile's image is a turn of the same tile. */
record MirrorChecker(Filling map) {
    boolean holds(String flip) {
        return (flip.equals("north-south") || isMirrored(true)) && (flip.equals("east-west") || isMirrored(false));
    }

    private boolean isMirrored(boolean eastWest) {
        return map.grid().cells().allMatch(cell -> {
            int twin = twinOf(cell, eastWest);
            return twin == ReferenceGrid.NONE || isImage(cell, twin, eastWest);
        });
    }

    private int twinOf(int cell, boolean eastWest) {
        ReferenceGrid grid = map.grid();
        Cell place = grid.place(cell);
        if (eastWest) {
            boolean isShifted = grid.topology == Topology.HEX && place.y() % 2 == 1;
            int x = reflected(place.x(), grid.width, isShifted, grid.topology == Topology.HEX_FLAT);
            return grid.at(new Cell(x, place.y(), place.z()));
        }
        boolean isShifted = grid.topology == Topology.HEX_FLAT && place.x() % 2 == 1;
        int y = reflected(place.y(), grid.height, isShifted, grid.topology == Topology.HEX);
        return grid.at(new Cell(place.x(), y, place.z()));
    }

    /** @param alternates whether every other line along this axis is shifted, so that only an even one can be the last */
    private static int reflected(int coordinate, int length, boolean isShifted, boolean alternates) {
        int last = alternates && length % 2 == 0 ? length - 2 : length - 1;
        return last - coordinate - (isShifted ? 1 : 0);
    }

    private boolean isImage(int cell, int twin, boolean eastWest) {
        ReferenceGrid grid = map.grid();
        return map.at(twin).tile() == map.at(cell).tile()
                && grid.directions().allMatch(direction -> {
                    int flipped = grid.flipped(direction);
                    int image = eastWest || direction >= grid.sides ? flipped : grid.opposite(flipped);
                    return map.partBeyond(cell, direction).isPresent()
                                    == map.partBeyond(twin, image).isPresent()
                            && map.at(cell).edge(direction).equals(map.at(twin).edge(image));
                });
    }
}
