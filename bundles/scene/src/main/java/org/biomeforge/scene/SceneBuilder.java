package org.biomeforge.scene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.biomeforge.api.look.Art;
import org.biomeforge.api.look.Form;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.look.Shape;
import org.biomeforge.api.look.Solid;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.scene.internal.MeshBuilder;
import org.biomeforge.scene.internal.Solids;

/** Gathers a map's cells and objects into batches. */
final class SceneBuilder {
    private static final double WALL_HEIGHT = 0.5;
    private static final double PLINTH_DEPTH = 0.3;
    private static final int PLINTH_COLOR = 0x5A4A3C;
    private static final double IMAGE_LIFT = 0.001;
    private static final Pose UPRIGHT = new Pose(Orientation.UPRIGHT, 1);

    /** A tile's meshes, and the height at which its image lies. */
    private record Parts(Body body, Optional<Mesh> image, double floor) {}

    private final TileMap map;
    private final Map<Mesh, Scene.Batch> byMesh = new IdentityHashMap<>();
    private final List<Scene.Batch> batches = new ArrayList<>();

    SceneBuilder(TileMap map) {
        this.map = map;
    }

    List<Scene.Batch> build() {
        Map<List<Object>, Parts> shared = new HashMap<>();
        Parts[] parts = map.palette().stream()
                .map(piece -> shared.computeIfAbsent(
                        List.of(piece.tile(), piece.lookOrPlain(), piece.opaque()), key -> partsOf(piece)))
                .toArray(Parts[]::new);
        long seed = Seeds.of(map.seed());
        for (int y = 0; y < map.height(); y++) {
            for (int x = 0; x < map.width(); x++) {
                addCell(x, y, parts[map.paletteIndex(x, y)], seed);
            }
        }
        addPlinth();
        Map<String, Body> figures = new HashMap<>();
        for (MapObject object : map.story().objects()) {
            Body figure = figures.computeIfAbsent(Figures.key(object), key -> Body.of(Figures.of(object, map.story())));
            boolean turned =
                    object.kind().equals(MapObject.DOOR) && !Figures.spansEastWest(map, object.x(), object.y());
            double height = parts[map.paletteIndex(object.x(), object.y())].body.top(0.05);
            Pose pose = new Pose(new Orientation(turned ? 90 : 0, false), 1);
            add(
                    Figures.key(object),
                    figure.fixed(),
                    false,
                    new Scene.Instance(object.x(), object.y(), height, pose, Optional.of(object)));
        }
        return List.copyOf(batches);
    }

    /** A tile that blocks sight but has nothing on it is raised into a block, so that plain biomes have walls. */
    private static Parts partsOf(Piece piece) {
        Look look = piece.lookOrPlain();
        double floor = piece.opaque() && look.shapes().isEmpty() && look.model().isEmpty() ? WALL_HEIGHT : 0;
        MeshBuilder ground = new MeshBuilder();
        Solids.add(box(Vec3.ZERO, new Vec3(1, 1, floor), look.color()), 0, ground);
        return new Parts(Body.of(look, ground), look.image().map(SceneBuilder::square), floor);
    }

    private static Shape box(Vec3 at, Vec3 size, int color) {
        return new Shape(new Form(Solid.BOX, 4, 1, 0, 360, List.of()), at, size, 0, color, true);
    }

    private static Mesh square(Art image) {
        int[][] corners = {{0, 0}, {0, 1}, {1, 0}, {1, 0}, {0, 1}, {1, 1}};
        float[] vertices = new float[corners.length * Mesh.STRIDE];
        for (int i = 0; i < corners.length; i++) {
            float[] vertex = {
                corners[i][0] - 0.5f, 0, corners[i][1] - 0.5f, 0, 1, 0, 1, 1, 1, corners[i][0], corners[i][1]
            };
            System.arraycopy(vertex, 0, vertices, i * Mesh.STRIDE, Mesh.STRIDE);
        }
        return new Mesh(vertices, image);
    }

    private void addCell(int x, int y, Parts parts, long seed) {
        Piece piece = map.at(x, y);
        Look look = piece.lookOrPlain();
        add(piece.tile(), parts.body.fixed(), false, new Scene.Instance(x, y, 0, Pose.of(piece), Optional.empty()));
        Pose varied = Pose.varied(piece, look.vary(), seed, x, y);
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

    private void addPlinth() {
        MeshBuilder sides = new MeshBuilder();
        List<Vec3> rim = List.of(
                new Vec3(-0.5, -0.5, 0),
                new Vec3(map.width() - 0.5, -0.5, 0),
                new Vec3(map.width() - 0.5, map.height() - 0.5, 0),
                new Vec3(-0.5, map.height() - 0.5, 0));
        sides.skirt(rim, PLINTH_DEPTH, PLINTH_COLOR);
        add("plinth", sides.build(), false, new Scene.Instance(0, 0, 0, UPRIGHT, Optional.empty()));
    }

    private void add(String name, List<Mesh> meshes, boolean cutOut, Scene.Instance instance) {
        for (Mesh mesh : meshes) {
            byMesh.computeIfAbsent(mesh, unseen -> {
                        batches.add(new Scene.Batch(name, mesh, cutOut, new ArrayList<>()));
                        return batches.get(batches.size() - 1);
                    })
                    .instances()
                    .add(instance);
        }
    }
}
