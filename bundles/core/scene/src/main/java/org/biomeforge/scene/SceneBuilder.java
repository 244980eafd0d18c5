package org.biomeforge.scene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.biomeforge.api.look.Art;
import org.biomeforge.api.look.Form;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.look.Shape;
import org.biomeforge.api.look.Solid;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.scene.shapes.Bodies;
import org.biomeforge.scene.shapes.Body;
import org.biomeforge.scene.shapes.Figures;
import org.biomeforge.scene.shapes.Plinth;
import org.jspecify.annotations.Nullable;

/** Gathers a map's cells and objects into batches. */
final class SceneBuilder {
    private static final double WALL_HEIGHT = 0.5;

    private static final double IMAGE_LIFT = 0.001;
    private static final Pose UPRIGHT = new Pose(Orientation.UPRIGHT, 1);

    /** A tile's meshes, and the height at which its image lies. */
    private record Parts(Body body, Optional<Mesh> image, double floor) {}

    private final TileMap map;
    private final Map<Mesh, Scene.Batch> byMesh = new IdentityHashMap<>();
    private final List<Scene.Batch> batches = new ArrayList<>();
    private final Set<List<Object>> largeTiles = new HashSet<>();
    private final Bodies bodies = new Bodies();
    private final Map<List<Object>, Parts> shared = new HashMap<>();

    /** By the index into the palette; only for the pieces in use. */
    private final @Nullable Parts[] byIndex;

    SceneBuilder(TileMap map) {
        this.map = map;
        byIndex = new Parts[map.palette().size()];
    }

    List<Scene.Batch> build() {
        long seed = Seeds.of(map.seed());
        for (int y = 0; y < map.height(); y++) {
            for (int x = 0; x < map.width(); x++) {
                addTile(map.at(x, y), x, y, partsAt(x, y), seed);
            }
        }
        add("plinth", Plinth.of(map), false, new Scene.Instance(0, 0, 0, UPRIGHT, Optional.empty()));
        Map<String, Body> figures = new HashMap<>();
        Map<Integer, Double> tops = new HashMap<>();
        for (MapObject object : map.story().objects()) {
            Body figure =
                    figures.computeIfAbsent(Figures.key(object), key -> bodies.ofOwn(Figures.of(object, map.story())));
            boolean turned =
                    object.kind().equals(MapObject.DOOR) && !Figures.spansEastWest(map, object.x(), object.y());
            Part under = map.at(object.x(), object.y()).uprightPart();
            double height = tops.computeIfAbsent(
                    map.paletteIndex(object.x(), object.y()),
                    unseen -> partsAt(object.x(), object.y()).body.top(under.column(), under.row(), 0.05));
            Pose pose = new Pose(new Orientation(turned ? 90 : 0, false), 1);
            add(
                    Figures.key(object),
                    figure.fixed(),
                    false,
                    new Scene.Instance(object.x(), object.y(), height, pose, Optional.of(object)));
        }
        return List.copyOf(batches);
    }

    private Parts partsAt(int x, int y) {
        Parts found = byIndex[map.paletteIndex(x, y)];
        if (found == null) {
            Piece piece = map.at(x, y);
            found = shared.computeIfAbsent(
                    List.of(piece.tile(), piece.lookOrPlain(), piece.opaque(), middleOf(piece)), key -> partsOf(piece));
            byIndex[map.paletteIndex(x, y)] = found;
        }
        return found;
    }

    /** A tile that blocks sight but has nothing on it is raised into a block, so that plain biomes have walls. */
    private Parts partsOf(Piece piece) {
        Look look = piece.lookOrPlain();
        double floor = piece.opaque() && look.shapes().isEmpty() && look.model().isEmpty() ? WALL_HEIGHT : 0;

        Part part = piece.uprightPart();
        Shape ground = box(new Vec3(part.columns(), part.rows(), floor), look.color());
        return new Parts(
                bodies.onGround(look, ground).moved(middleOf(piece)),
                look.image().map(image -> sheet(image, part)),
                floor);
    }

    /** From the middle of the upright tile's north-west cell. */
    private static Vec3 middleOf(Piece piece) {
        Part part = piece.uprightPart();
        return new Vec3((part.columns() - 1) / 2.0, (part.rows() - 1) / 2.0, 0);
    }

    private static Shape box(Vec3 size, int color) {
        return new Shape(new Form(Solid.BOX, 4, 1, 0, 360, List.of()), Vec3.ZERO, size, 0, color, true);
    }

    private static Mesh sheet(Art image, Part part) {
        int[][] corners = {{0, 0}, {0, 1}, {1, 0}, {1, 0}, {0, 1}, {1, 1}};
        float[] vertices = new float[corners.length * Mesh.STRIDE];
        for (int i = 0; i < corners.length; i++) {
            int u = corners[i][0];
            int v = corners[i][1];
            float[] vertex = {u * part.columns() - 0.5f, 0, v * part.rows() - 0.5f, 0, 1, 0, 1, 1, 1, u, v};
            System.arraycopy(vertex, 0, vertices, i * Mesh.STRIDE, Mesh.STRIDE);
        }
        return new Mesh(vertices, image);
    }

    /** A large tile is one instance, on the cell that is its north-west when upright. That may be off a chunk. */
    private void addTile(Piece piece, int x, int y, Parts parts, long seed) {
        if (piece.part().isWhole()) {
            if (!piece.isBlank()) {
                addAt(piece, x, y, parts, seed);
            }
            return;
        }
        Part upright = piece.uprightPart();
        Part corner = new Part(0, 0, upright.columns(), upright.rows()).moved(piece.orientation());
        Area footprint = piece.part().footprint(x, y);
        if (largeTiles.add(List.of(piece.tile(), footprint))) {
            addAt(piece, footprint.west() + corner.column(), footprint.north() + corner.row(), parts, seed);
        }
    }

    private void addAt(Piece piece, int x, int y, Parts parts, long seed) {
        Look look = piece.lookOrPlain();
        add(piece.tile(), parts.body.fixed(), false, new Scene.Instance(x, y, 0, Pose.of(piece), Optional.empty()));
        Pose varied = Pose.varied(piece, look.vary(), seed, map.originX() + x, map.originY() + y);
        add(piece.tile(), parts.body.prop(), false, new Scene.Instance(x, y, 0, varied, Optional.empty()));
        parts.image.ifPresent(image -> {
            Pose pose = look.isImageTurned() ? UPRIGHT : Pose.of(piece);
            add(
                    piece.tile(),
                    List.of(image),
                    true,
                    new Scene.Instance(x, y, parts.floor + IMAGE_LIFT, pose, Optional.empty()));
        });
    }

    private void add(String name, List<Mesh> meshes, boolean cutOut, Scene.Instance instance) {
        for (Mesh mesh : meshes) {
            byMesh.computeIfAbsent(mesh, unseen -> {
                        batches.add(new Scene.Batch(name, mesh, cutOut));
                        return batches.get(batches.size() - 1);
                    })
                    .add(instance);
        }
    }
}
