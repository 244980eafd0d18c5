package org.biomeforge.gltf.internal;

import static org.biomeforge.gltf.internal.GlbFile.object;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.io.Renderer;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.scene.Pose;
import org.biomeforge.scene.Scene;
import org.osgi.service.component.annotations.Component;

/** The scene as a .glb file. Cells are plain nodes that share meshes, which needs no extension to import. */
@Component
@ServiceProvider(value = Renderer.class, resolution = Resolution.OPTIONAL)
public final class GlbRenderer implements Renderer {
    private static final int MOST_CELLS = 512 * 512;

    @Override
    public String id() {
        return "glb";
    }

    @Override
    public boolean supports(Topology topology) {
        return true;
    }

    @Override
    public void render(TileMap map, Output output) throws IOException {
        if (map.extent().size() > MOST_CELLS) {
            throw new InputException("a .glb holds up to " + MOST_CELLS + " cells, as in 512x512 or 128x128x16");
        }
        GlbFile file = new GlbFile();
        GlbMeshes meshes = new GlbMeshes(file);
        List<Integer> tiles = new ArrayList<>();
        List<Integer> objects = new ArrayList<>();
        for (Scene.Batch batch : Scene.of(map).batches()) {
            int mesh = meshes.add(batch);
            for (Scene.Instance instance : batch.instances()) {
                (instance.object().isPresent() ? objects : tiles)
                        .add(file.add("nodes", node(batch.name() + " " + place(instance.cell(), map), mesh, instance)));
            }
        }
        List<Integer> groups = new ArrayList<>(List.of(file.add("nodes", object("name", "tiles", "children", tiles))));
        if (!objects.isEmpty()) {
            groups.add(file.add("nodes", object("name", "objects", "children", objects)));
        }
        file.add("scenes", object("name", map.biome(), "nodes", groups, "extras", object("seed", map.seed())));
        file.writeTo(output.stream());
    }

    private static String place(Cell cell, TileMap map) {
        return cell.x() + "," + cell.y() + (map.topology().hasLevels() ? "," + cell.z() : "");
    }

    /** A flip is a negative scale, and a clockwise turn from above a negative one about y. */
    private static Map<String, Object> node(String name, int mesh, Scene.Instance instance) {
        Pose pose = instance.pose();
        Map<String, Object> node = object("name", name, "mesh", mesh);
        node.put(
                "translation",
                new float[] {(float) instance.east(), (float) instance.height(), (float) instance.south()});
        if (pose.orientation().rotation() != 0) {
            double half = -Math.toRadians(pose.orientation().rotation()) / 2;
            node.put("rotation", new float[] {0, (float) StrictMath.sin(half), 0, (float) StrictMath.cos(half)});
        }
        if (pose.scale() != 1 || pose.orientation().mirrored()) {
            float scale = (float) pose.scale();
            node.put("scale", new float[] {pose.orientation().mirrored() ? -scale : scale, scale, scale});
        }
        instance.object()
                .ifPresent(thing -> node.put(
                        "extras",
                        object(
                                "kind",
                                thing.kind(),
                                "label",
                                thing.label(),
                                "note",
                                thing.note(),
                                "hidden",
                                thing.isHidden(),
                                "locked",
                                thing.isLocked(),
                                "key",
                                thing.key())));
        return node;
    }
}
