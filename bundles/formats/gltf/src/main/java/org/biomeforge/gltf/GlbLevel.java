package org.biomeforge.gltf;

import static org.biomeforge.gltf.internal.GlbFile.object;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.gltf.internal.GlbFile;
import org.biomeforge.gltf.internal.GlbLights;
import org.biomeforge.gltf.internal.GlbMeshes;
import org.biomeforge.input.PlayDetails;
import org.biomeforge.scene.SceneGraph;

/** Writes a level's nodes as a .glb file. They are plain nodes that share meshes, which needs no extension to import. */
public final class GlbLevel {
    private GlbLevel() {}

    /** @param scale that of the groups, so that the nodes within them keep their own units */
    public static void write(TileMap map, List<SceneGraph.Node> nodes, double scale, OutputStream out)
            throws IOException {
        GlbFile file = new GlbFile();
        GlbMeshes meshes = new GlbMeshes(file);
        List<Integer> tiles = new ArrayList<>();
        List<Integer> objects = new ArrayList<>();
        List<Integer> roofs = new ArrayList<>();
        for (SceneGraph.Node node : nodes) {
            int mesh = meshes.indexOf(node.geometry(), node.mirrored());
            List<Integer> scenery = node.geometry().isRoof() ? roofs : tiles;
            (node.object().isPresent() ? objects : scenery).add(file.add("nodes", describe(node, mesh)));
        }
        List<Integer> groups = new ArrayList<>();
        groups.add(file.add("nodes", group("tiles", tiles, scale)));
        if (!objects.isEmpty()) {
            groups.add(file.add("nodes", group("objects", objects, scale)));
        }
        if (!roofs.isEmpty()) {
            groups.add(file.add("nodes", group("roofs", roofs, scale)));
        }
        List<Integer> lights = GlbLights.add(map, file);
        if (!lights.isEmpty()) {
            groups.add(file.add("nodes", object("name", "lights", "children", lights)));
        }
        Map<String, Object> extras = object("seed", map.seed());
        map.cellSize().ifPresent(size -> extras.put("cellSize", size.toString()));
        file.add("scenes", object("name", map.biome(), "nodes", groups, "extras", extras));
        file.writeTo(out);
    }

    private static Map<String, Object> group(String name, List<Integer> children, double scale) {
        Map<String, Object> json = object("name", name);
        if (!children.isEmpty()) {
            json.put("children", children);
        }
        if (scale != 1) {
            json.put("scale", new float[] {(float) scale, (float) scale, (float) scale});
        }
        return json;
    }

    /** A clockwise turn from above is a negative one about y. A flip is in the mesh, as engines light a negative scale badly. */
    private static Map<String, Object> describe(SceneGraph.Node node, int mesh) {
        Map<String, Object> json = object("name", node.name(), "mesh", mesh);
        json.put("translation", new float[] {
            (float) node.at().x(), (float) node.at().z(), (float) node.at().y()
        });
        if (node.turn() != 0) {
            double half = -Math.toRadians(node.turn()) / 2;
            json.put("rotation", new float[] {0, (float) StrictMath.sin(half), 0, (float) StrictMath.cos(half)});
        }
        float scale = (float) node.scale();
        if (scale != 1) {
            json.put("scale", new float[] {scale, scale, scale});
        }
        node.object().ifPresent(thing -> json.put("extras", details(thing)));
        return json;
    }

    /** What a game needs to know of an object. */
    public static Map<String, Object> details(MapObject thing) {
        Map<String, Object> details = object("kind", thing.kind(), "label", thing.label(), "note", thing.note());
        details.putAll(object("hidden", thing.isHidden(), "locked", thing.isLocked(), "key", thing.key()));
        details.putAll(PlayDetails.of(thing));
        return details;
    }
}
