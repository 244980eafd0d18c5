package org.biomeforge.tiled.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.gltf.GlbLevel;
import org.biomeforge.scene.SceneGraph;

/**
 * A map as a 3D scene for Godot. Models are instances of the user's own files, and all else is in one .glb beside the
 * scene. Every part of a tile has a static body, and every object a marker.
 */
final class GodotLevel {
    private record Marker(GodotScene.Node node, SceneGraph.Node base) {}

    private final TileMap map;
    private final Output output;
    private final GodotScene scene = new GodotScene();
    private final GodotProject project;
    private final Map<List<Object>, String> collisionShapes = new HashMap<>();
    private final Map<MapObject, Marker> markers = new IdentityHashMap<>();

    /** The nodes that no file of the user's can show. */
    private final List<SceneGraph.Node> copied = new ArrayList<>();

    GodotLevel(TileMap map, Output output) {
        this.map = map;
        this.output = output;
        project = new GodotProject(output);
    }

    /** Whether a map would lose too much as tiles in two dimensions. */
    static boolean suits(TileMap map) {
        return map.topology().hasLevels()
                || map.palette().stream()
                        .anyMatch(piece -> !piece.lookOrPlain().models().isEmpty());
    }

    void write() throws IOException {
        SceneGraph level = SceneGraph.of(map, false);
        List<SceneGraph.Node> nodes = level.nodesScaledBy(level.scaleFor(output));
        GodotModels models = new GodotModels(project, output, nodes);
        GodotScene.Node root = scene.root(map.biome(), "Node3D");
        root.setMetadata("seed", GodotScene.quote(map.seed()));
        map.cellSize().ifPresent(size -> root.setMetadata("cellSize", GodotScene.quote(size.toString())));
        GodotScene.Node tiles = root.add("tiles", "Node3D");
        GodotScene.Node objects = root.add("objects", "Node3D");
        for (SceneGraph.Node node : nodes) {
            Optional<String> file =
                    node.geometry().source().flatMap(models::pathOf).filter(path -> !lightsBadly(node));
            if (node.object().isPresent()) {
                addToObject(objects, node, file);
            } else {
                addTile(tiles, node, file);
            }
        }
        if (!copied.isEmpty()) {
            ByteArrayOutputStream glb = new ByteArrayOutputStream();
            GlbLevel.write(map, copied, 1, glb);
            String name = output.companions().write("meshes.glb", glb.toByteArray());
            root.addInstance("meshes", scene.external("PackedScene", project.pathOf(name)));
        }
        output.stream().write(scene.toText().getBytes(StandardCharsets.UTF_8));
    }

    /** Godot's Compatibility renderer lights a double-sided material from behind if its scale is negative. */
    private static boolean lightsBadly(SceneGraph.Node node) {
        return node.mirrored()
                && node.geometry().meshes().stream()
                        .anyMatch(mesh -> mesh.material().isDoubleSided());
    }

    /** The body is only turned and moved, since physics engines take a scale or a flip badly. */
    private void addTile(GodotScene.Node tiles, SceneGraph.Node node, Optional<String> file) {
        GodotScene.Node body = tiles.add(node.name(), "StaticBody3D");
        body.set("transform", transform(node.at(), node.turn(), 1, false));
        describeCell(body, node);
        body.setMetadata(
                "tile",
                GodotScene.quote(map.at(map.extent().nearest(node.cell())).tile()));
        addModel(body, node, file, transform(Vec3.ZERO, 0, node.scale(), node.mirrored()));
        List<Object> key = List.of(node.geometry(), node.mirrored(), node.scale());
        body.add("collision", "CollisionShape3D")
                .set("shape", collisionShapes.computeIfAbsent(key, unseen -> collisionShape(node)));
    }

    private void addModel(GodotScene.Node parent, SceneGraph.Node node, Optional<String> file, String transform) {
        if (file.isPresent()) {
            parent.addInstance("model", scene.external("PackedScene", file.get()))
                    .set("transform", transform);
        } else {
            copied.add(node);
        }
    }

    /** An object's first node is its figure, which a game has no use for. Only its models are shown. */
    private void addToObject(GodotScene.Node objects, SceneGraph.Node node, Optional<String> file) {
        MapObject object = node.object().orElseThrow();
        Marker marker = markers.get(object);
        if (marker != null) {
            Vec3 offset = node.at().plus(marker.base.at().times(-1)).turned(-marker.base.turn());
            addModel(marker.node, node, file, transform(offset, node.turn() - marker.base.turn(), node.scale(), false));
            return;
        }
        GodotScene.Node added = objects.addToGroup(node.name(), "Marker3D", object.kind());
        added.set("transform", transform(node.at(), node.turn(), 1, false));
        describeCell(added, node);
        GlbLevel.details(object)
                .forEach((key, value) ->
                        added.setMetadata(key, value instanceof String text ? GodotScene.quote(text) : value));
        markers.put(object, new Marker(added, node));
    }

    private static void describeCell(GodotScene.Node added, SceneGraph.Node node) {
        added.setMetadata(
                "cell",
                GodotScene.construct(
                        "Vector3i",
                        node.cell().x(),
                        node.cell().y(),
                        node.cell().z()));
    }

    /** Godot's triangles run clockwise, where ours run the other way. */
    private String collisionShape(SceneGraph.Node node) {
        List<Double> corners = new ArrayList<>();
        for (Mesh upright : node.geometry().meshes()) {
            Mesh mesh = node.mirrored() ? upright.mirrored() : upright;
            for (int vertex = mesh.triangles() * 3 - 1; vertex >= 0; vertex--) {
                for (int axis = 0; axis < 3; axis++) {
                    corners.add(mesh.get(vertex, axis) * node.scale());
                }
            }
        }
        double[] numbers = corners.stream().mapToDouble(Double::doubleValue).toArray();
        return scene.resource(
                "ConcavePolygonShape3D", Map.of("data", GodotScene.construct("PackedVector3Array", numbers)));
    }

    /** Godot writes the basis row by row, and then the origin. */
    private static String transform(Vec3 at, double turn, double scale, boolean mirrored) {
        Vec3 east = new Vec3(mirrored ? -scale : scale, 0, 0).turned(turn);
        Vec3 south = new Vec3(0, scale, 0).turned(turn);
        return GodotScene.construct(
                "Transform3D", east.x(), 0, south.x(), 0, scale, 0, east.y(), 0, south.y(), at.x(), at.z(), at.y());
    }
}
