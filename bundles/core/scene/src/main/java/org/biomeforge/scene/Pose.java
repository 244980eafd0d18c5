package org.biomeforge.scene;

import org.biomeforge.api.look.Vary;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Seeds;

/** How a mesh stands in its cell: flipped, turned and scaled about its own origin. */
public record Pose(Orientation orientation, double scale) {
    /** Few enough that pictures can draw each pose once. */
    private static final int SCALES = 4;

    /** That of a piece's ground and fixed shapes. */
    public static Pose of(Piece piece) {
        return new Pose(piece.orientation(), 1);
    }

    /** The pose of a piece's prop in one cell: its {@code vary} applied, by the seed and the place alone. */
    public static Pose varied(Piece piece, Vary vary, long seed, int x, int y) {
        if (!piece.part().isWhole()) {
            return of(piece);
        }
        long bits = Seeds.at(Seeds.at(seed, ~x), y);
        Orientation own = new Orientation(vary.rotate() ? (int) (bits & 3) * 90 : 0, vary.mirror() && (bits & 4) != 0);
        double step = (bits >>> 8) % SCALES / (SCALES - 1.0);
        return new Pose(own.then(piece.orientation()), vary.minScale() + step * (vary.maxScale() - vary.minScale()));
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
