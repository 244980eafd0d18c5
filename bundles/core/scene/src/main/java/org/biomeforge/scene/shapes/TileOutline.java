package org.biomeforge.scene.shapes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Footprint;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Topology;

/**
 * The ground that an upright tile covers. Places are measured from its middle, which is where its look has its origin.
 *
 * @param cells the upright tile, as a map of its size
 */
public record TileOutline(Extent cells) {
    public static TileOutline of(Piece piece, Topology topology) {
        Part part = uprightPart(piece, topology);
        return new TileOutline(new Extent(topology, part.columns(), part.rows(), part.levels()));
    }

    /** Which cell of the upright tile a piece is. */
    public static Part uprightPart(Piece piece, Topology topology) {
        return piece.part().isWhole() ? piece.part() : new Footprint(topology, piece.turn()).upright(piece.part());
    }

    /** The corners of a cell round its own middle, clockwise. Side number n runs from corner n to the next. */
    public static List<Vec3> corners(Topology topology) {
        List<Vec3> corners = new ArrayList<>();
        for (int side = 0; side < topology.sides(); side++) {
            corners.add(new Vec3(topology.cornerX(side), topology.cornerY(side), 0));
        }
        return corners;
    }

    /** For each upright side, the unit step that leaves a cell through it. */
    public static Vec3[] outward(Topology topology) {
        Vec3[] outward = new Vec3[topology.sides()];
        Arrays.setAll(outward, side -> new Vec3(0, -1, 0).turned(topology.bearing(side)));
        return outward;
    }

    /** The middle of one of its cells. */
    public Vec3 middle(int column, int row) {
        Topology topology = cells.topology();
        return new Vec3(
                topology.centerX(column, row) - cells.spanX() / 2,
                topology.centerY(column, row) - cells.spanY() / 2,
                0);
    }

    /** Clockwise convex outlines that cover it: one rectangle, or each of its hexes. */
    List<List<Vec3>> polygons() {
        if (!cells.topology().isHex()) {
            double east = cells.width() / 2.0;
            double south = cells.height() / 2.0;
            return List.of(List.of(
                    new Vec3(-east, -south, 0),
                    new Vec3(east, -south, 0),
                    new Vec3(east, south, 0),
                    new Vec3(-east, south, 0)));
        }
        List<List<Vec3>> polygons = new ArrayList<>();
        for (int cell = 0; cell < cells.size(); cell++) {
            List<Vec3> corners = corners(cells.topology());
            corners.replaceAll(middle(cells.x(cell), cells.y(cell))::plus);
            polygons.add(corners);
        }
        return polygons;
    }
}
