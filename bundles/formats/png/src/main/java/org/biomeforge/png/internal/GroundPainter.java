package org.biomeforge.png.internal;

import org.biomeforge.api.look.Look;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Topology;
import org.biomeforge.scene.shapes.Ground;
import org.biomeforge.scene.shapes.Placement;
import org.biomeforge.scene.shapes.TileOutline;
import org.jspecify.annotations.Nullable;

/** Lays one cell's ground colour, and its share of the tile's image, into a sprite. */
final class GroundPainter {
    /** Hexes do not end on whole samples, so each goes this many further, which leaves no gap and colours the rim. */
    private static final int HEX_OVERLAP = 2;

    /** What goes further lies just under the neighbour's own ground. */
    private static final float OVERLAP_HEIGHT = -1e-4f;

    private final Topology topology;
    private final int samples;
    private final Vec3[] outward;

    GroundPainter(Topology topology, int samples) {
        this.topology = topology;
        this.samples = samples;
        outward = topology.isHex() ? TileOutline.outward(topology) : new Vec3[0];
    }

    /** How many samples the ground may reach beyond the square round the cell's middle. */
    int margin() {
        return topology.isHex() ? samples / 12 + 2 * HEX_OVERLAP : 0;
    }

    void paint(Piece piece, @Nullable Bitmap image, Relief sprite) {
        Look look = piece.lookOrPlain();
        Placement placement = look.isImageTurned() ? Placement.UPRIGHT : Placement.of(piece);
        Vec3 east = placement.east();
        Vec3 south = placement.south();
        TileOutline outline = TileOutline.of(piece, topology);
        Extent tile = outline.cells();
        Part part = TileOutline.uprightPart(piece, topology);
        Vec3 middle = outline.middle(part.column(), part.row())
                .plus(new Vec3(tile.spanX() / 2, tile.spanY() / 2, 0))
                .times(samples);
        int across = (int) Math.round(tile.spanX() * samples);
        int down = (int) Math.round(tile.spanY() * samples);
        // A flat map's walls are told apart by colour alone, as their art was drawn to be.
        float height = topology.hasLevels() ? (float) Ground.height(piece, topology) : 0;
        for (int row = sprite.top; row < sprite.top + sprite.rows; row++) {
            for (int column = sprite.left; column < sprite.left + sprite.width; column++) {
                double x = column + 0.5 - samples / 2.0;
                double y = row + 0.5 - samples / 2.0;
                if (!isWithinCell(x, y, HEX_OVERLAP)) {
                    continue;
                }
                int at = (row - sprite.top) * sprite.width + column - sprite.left;
                sprite.heights[at] = isWithinCell(x, y, 0) ? height : OVERLAP_HEIGHT;
                sprite.colors[at] = image == null
                        ? look.color()
                        : image.square(
                                clamp(middle.x() + x * east.x() + y * east.y(), across),
                                clamp(middle.y() + x * south.x() + y * south.y(), down),
                                across,
                                down,
                                look.color());
            }
        }
    }

    private static int clamp(double sample, int count) {
        return Math.max(0, Math.min(count - 1, (int) sample));
    }

    private boolean isWithinCell(double x, double y, int overlap) {
        for (Vec3 side : outward) {
            if (x * side.x() + y * side.y() > samples / 2.0 + overlap) {
                return false;
            }
        }
        return topology.isHex() || Math.max(Math.abs(x), Math.abs(y)) < samples / 2.0;
    }
}
