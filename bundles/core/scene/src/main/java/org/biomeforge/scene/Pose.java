package org.biomeforge.scene;

import org.biomeforge.api.look.Vary;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Topology;
import org.biomeforge.scene.shapes.Placement;

/** How a mesh stands in its cell: flipped, turned and scaled about its own origin. */
public record Pose(Orientation orientation, double scale) {
    /** That of the ground and fixed shapes of a piece of squares. */
    public static Pose of(Piece piece) {
        return new Pose(piece.orientation(), 1);
    }

    /** The pose of a piece's prop in one square: its {@code vary} applied, by the seed and the place alone. */
    public static Pose varied(Piece piece, Vary vary, long seed, int x, int y) {
        Placement placement = Placement.varied(piece, vary, Topology.SQUARE, seed, Cell.of(x, y));
        return new Pose(new Orientation(placement.degrees(), placement.mirrored()), placement.scale());
    }

    /** Where a point or a direction ends up from west to east, before scaling. */
    public float east(float x, float z) {
        float flipped = orientation.mirrored() ? -x : x;
        return switch (orientation.rotation()) {
            case 90 -> -z;
            case 180 -> -flipped;
            case 270 -> z;
            default -> flipped;
        };
    }

    /** Where a point or a direction ends up from north to south, before scaling. */
    public float south(float x, float z) {
        float flipped = orientation.mirrored() ? -x : x;
        return switch (orientation.rotation()) {
            case 90 -> flipped;
            case 180 -> -z;
            case 270 -> -flipped;
            default -> z;
        };
    }
}
