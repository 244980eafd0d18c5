package org.biomeforge.testing.reference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Topology;

/** Judges {@code mirror}: a cell's twin has its edges flipped, and is the same tile unless no turn of that has them. */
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
        Variant variant = map.at(cell);
        Variant image = map.at(twin);
        boolean needsOtherTile = !hasOwnImage(variant, eastWest) || !hasOwnImage(image, eastWest);
        boolean isRightTile = image.tile() == variant.tile()
                || (needsOtherTile
                        && image.tile().isPassable() == variant.tile().isPassable());
        return isRightTile
                && hasFlippedEdges(variant, image, eastWest)
                && map.grid()
                        .directions()
                        .allMatch(direction -> map.partBeyond(cell, direction).isPresent()
                                == map.partBeyond(twin, imageOf(direction, eastWest))
                                        .isPresent());
    }

    private boolean hasOwnImage(Variant variant, boolean eastWest) {
        return map.biome().variants().stream()
                .anyMatch(other -> other.tile() == variant.tile() && hasFlippedEdges(variant, other, eastWest));
    }

    /** A side's labels run clockwise, so a mirror reverses them. Those inside a large tile do not count. */
    private boolean hasFlippedEdges(Variant variant, Variant image, boolean eastWest) {
        return map.grid().directions().allMatch(direction -> {
            List<String> labels = new ArrayList<>(variant.edge(direction));
            if (direction < map.grid().sides) {
                Collections.reverse(labels);
            }
            return variant.joins(direction) || labels.equals(image.edge(imageOf(direction, eastWest)));
        });
    }

    private int imageOf(int direction, boolean eastWest) {
        int flipped = map.grid().flipped(direction);
        return eastWest || direction >= map.grid().sides ? flipped : map.grid().opposite(flipped);
    }
}
