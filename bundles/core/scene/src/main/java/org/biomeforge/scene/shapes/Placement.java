package org.biomeforge.scene.shapes;

import org.biomeforge.api.look.Vary;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Turn;

/** How a mesh stands on any grid: flipped from east to west, turned clockwise by any angle, and scaled. */
public record Placement(int degrees, boolean mirrored, double scale) {
    public static final Placement UPRIGHT = new Placement(0, false, 1);

    /** Few enough that pictures can draw each placement once. */
    private static final int SCALES = 4;

    /** That of a piece's ground and fixed shapes. */
    public static Placement of(Piece piece) {
        return new Placement(piece.turn().degrees(), piece.turn().mirrored(), 1);
    }

    /** That of a piece's prop in one cell of the world: {@code vary} applied, by the seed and the place alone. */
    public static Placement varied(Piece piece, Vary vary, Topology topology, long seed, Cell cell) {
        if (!piece.part().isWhole()) {
            return of(piece);
        }
        long bits = Seeds.at(Seeds.at(seed, ~cell.x()), cell.y());
        if (cell.z() != 0) {
            bits = Seeds.at(bits, cell.z());
        }
        int steps = vary.rotate() ? (int) Long.remainderUnsigned(bits, topology.sides()) : 0;
        boolean flipped = vary.mirror() && (bits & 4) != 0;
        Turn turn = new Turn(steps * topology.turnDegrees(), flipped).then(piece.turn());
        double size = (bits >>> 8) % SCALES / (SCALES - 1.0);
        return new Placement(
                turn.degrees(), turn.mirrored(), vary.minScale() + size * (vary.maxScale() - vary.minScale()));
    }

    /** Where the mesh's east ends up, before scaling. */
    public Vec3 east() {
        return turned(new Vec3(mirrored ? -1 : 1, 0, 0));
    }

    /** Where the mesh's south ends up, before scaling. */
    public Vec3 south() {
        return turned(new Vec3(0, 1, 0));
    }

    /** Right angles come out exactly, so that squares meet with no seam. */
    private Vec3 turned(Vec3 axis) {
        Vec3 turned = axis.turned(degrees);
        return degrees % 90 == 0 ? new Vec3(Math.round(turned.x()), Math.round(turned.y()), 0) : turned;
    }
}
