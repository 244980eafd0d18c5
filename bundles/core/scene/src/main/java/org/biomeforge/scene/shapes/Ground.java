package org.biomeforge.scene.shapes;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import org.biomeforge.api.look.Art;
import org.biomeforge.api.look.Form;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.look.Material;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.look.ModelChoice;
import org.biomeforge.api.look.PlacedModel;
import org.biomeforge.api.look.Sampler;
import org.biomeforge.api.look.Shape;
import org.biomeforge.api.look.Solid;
import org.biomeforge.api.look.Texture;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Topology;

/** What lies under a tile's shapes. One that blocks sight but has nothing on it is raised into a block, as a wall. */
public final class Ground {
    private static final double WALL_HEIGHT = 0.5;

    private Ground() {}

    /** How high its top is, above the tile's lowest level. */
    public static double height(Piece piece, Topology topology) {
        Look look = piece.lookOrPlain();
        if (!piece.opaque()
                || !look.hasGround()
                || !look.shapes().isEmpty()
                || !look.model().isEmpty()) {
            return 0;
        }
        return topology.hasLevels() ? piece.part().levels() : WALL_HEIGHT;
    }

    /** How far below 0 a look's models can be seen. Ground hides all that is under it. */
    public static double depth(Look look) {
        double lowest = 0;
        for (ModelChoice choice : look.hasGround() ? List.<ModelChoice>of() : look.models()) {
            for (ModelChoice.Alternative alternative : choice.alternatives()) {
                for (PlacedModel model : alternative.models()) {
                    lowest = Math.min(lowest, lowest(model.meshes()));
                }
            }
        }
        return 0 - lowest;
    }

    private static double lowest(List<Mesh> meshes) {
        double lowest = 0;
        for (Mesh mesh : meshes) {
            for (int vertex = 0; vertex < mesh.triangles() * 3; vertex++) {
                lowest = Math.min(lowest, mesh.get(vertex, 1));
            }
        }
        return lowest;
    }

    /** Whether a piece of a stacked map fills its cell, and so hides the faces that touch it. */
    public static boolean fillsCell(Piece piece) {
        return height(piece, Topology.STACKED) > 0
                || piece.part().isWhole()
                        && !piece.lookOrPlain().vary().movesAnything()
                        && piece.lookOrPlain().shapes().stream().anyMatch(Ground::isCube);
    }

    private static boolean isCube(Shape shape) {
        return shape.form().solid() == Solid.BOX
                && shape.form().taper() == 1
                && shape.turn() % 90 == 0
                && shape.at().equals(Vec3.ZERO)
                && shape.size().equals(new Vec3(1, 1, 1));
    }

    static List<Shape> shapes(Piece piece, Topology topology) {
        Look look = piece.lookOrPlain();
        List<Shape> shapes = new ArrayList<>();
        if (look.hasGround()) {
            Vec3 size = new Vec3(1, 1, height(piece, topology));
            TileOutline outline = TileOutline.of(piece, topology);
            if (!topology.isHex()) {
                Vec3 whole = new Vec3(outline.cells().width(), outline.cells().height(), size.z());
                return List.of(shape(Solid.BOX, List.of(), Vec3.ZERO, whole, look));
            }
            for (int cell = 0; cell < outline.cells().size(); cell++) {
                Vec3 at =
                        outline.middle(outline.cells().x(cell), outline.cells().y(cell));
                shapes.add(shape(Solid.SLAB, TileOutline.corners(topology), at, size, look));
            }
        }
        return shapes;
    }

    private static Shape shape(Solid solid, List<Vec3> outline, Vec3 at, Vec3 size, Look look) {
        return new Shape(new Form(solid, 4, 1, 0, 360, outline), at, size, 0, look.color(), true);
    }

    /** A level sheet that shows an image, which is stretched over the rectangle round the tile. */
    public static Mesh sheet(Art image, TileOutline outline) {
        List<Vec3> corners = new ArrayList<>();
        for (List<Vec3> polygon : outline.polygons()) {
            for (int corner = 2; corner < polygon.size(); corner++) {
                corners.addAll(List.of(polygon.get(0), polygon.get(corner), polygon.get(corner - 1)));
            }
        }
        Extent cells = outline.cells();
        FloatBuffer vertices = FloatBuffer.allocate(corners.size() * Mesh.STRIDE);
        for (Vec3 corner : corners) {
            float u = (float) (corner.x() / cells.spanX() + 0.5);
            float v = (float) (corner.y() / cells.spanY() + 0.5);
            vertices.put(new float[] {(float) corner.x(), 0, (float) corner.y(), 0, 1, 0, 1, 1, 1, u, v});
        }
        Material cutOut = Material.builder()
                .alpha(Material.Alpha.MASK, 1, 0.5)
                .texture(Texture.Role.COLOR, Texture.of(image, Sampler.CLAMPED))
                .build();
        return Mesh.of(vertices.array(), cutOut);
    }
}
