package org.biomeforge.gltf.internal;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.nio.FloatBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.io.Document;
import org.biomeforge.api.io.ModelReader;
import org.biomeforge.api.look.Material;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.json.Fields;
import org.osgi.service.component.annotations.Component;

/** Reads the static meshes of a model's scene, and merges them into one mesh for each material. */
@Component
@ServiceProvider(value = ModelReader.class, resolution = Resolution.OPTIONAL)
public final class GltfReader implements ModelReader {
    private static final int MOST_TRIANGLES = 100_000;
    private static final int MOST_PARTS = 20_000;

    private record Placed(int node, Transform parent) {}

    @Override
    public String id() {
        return "gltf";
    }

    @Override
    public List<String> endings() {
        return List.of("glb", "gltf");
    }

    @Override
    public List<Mesh> read(Document document) {
        GltfFile file = new GltfFile(document);
        Map<Material, List<float[]>> byMaterial = new LinkedHashMap<>();
        Deque<Placed> todo = new ArrayDeque<>();
        roots(file).forEach(node -> todo.add(new Placed(node, Transform.IDENTITY)));
        Set<Integer> seen = new HashSet<>();
        long triangles = 0;
        int parts = 0;
        while (!todo.isEmpty()) {
            Placed placed = todo.remove();
            if (!seen.add(placed.node)) {
                throw new InputException("its node " + placed.node + " has two parents, or is its own ancestor");
            }
            Fields node = file.item("nodes", placed.node);
            Transform transform = placed.parent.after(Transform.of(node));
            node.wholes("children").forEach(child -> todo.add(new Placed(child, transform)));
            for (Fields part : node.has("mesh")
                    ? file.item("meshes", node.whole("mesh")).objects("primitives")
                    : List.<Fields>of()) {
                Primitive primitive = new Primitive(file, part);
                triangles += primitive.triangles();
                if (triangles > MOST_TRIANGLES || ++parts > MOST_PARTS) {
                    throw new InputException("it has more than the limit of 100,000 triangles or 20,000 parts");
                }
                byMaterial
                        .computeIfAbsent(primitive.material(), unseen -> new ArrayList<>())
                        .add(primitive.vertices(transform));
            }
        }
        if (triangles == 0) {
            throw new InputException("its scene has no triangles");
        }
        List<Mesh> meshes = new ArrayList<>();
        byMaterial.forEach((material, vertices) -> meshes.add(Mesh.of(join(vertices), material)));
        meshes.removeIf(mesh -> mesh.triangles() == 0);
        return meshes;
    }

    /** A file with no scene is a library of nodes; all of them are taken. */
    private static Collection<Integer> roots(GltfFile file) {
        if (file.root.has("scenes")) {
            return file.item("scenes", file.root.whole("scene", 0)).wholes("nodes");
        }
        List<Fields> nodes = file.root.objects("nodes");
        Set<Integer> roots = IntStream.range(0, nodes.size()).boxed().collect(Collectors.toCollection(TreeSet::new));
        nodes.forEach(node -> node.wholes("children").forEach(roots::remove));
        return roots;
    }

    private static float[] join(List<float[]> parts) {
        FloatBuffer all = FloatBuffer.allocate(
                parts.stream().mapToInt(part -> part.length).sum());
        parts.forEach(all::put);
        return all.array();
    }
}
