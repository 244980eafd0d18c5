package org.biomeforge.testing.reference;

import org.biomeforge.api.map.Cell;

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
        return grid.at(
                eastWest
                        ? new Cell(grid.width - 1 - place.x(), place.y(), place.z())
                        : new Cell(place.x(), grid.height - 1 - place.y(), place.z()));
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
