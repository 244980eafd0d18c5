package org.biomeforge.gltf.internal;

import static org.biomeforge.gltf.internal.GlbFile.object;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.biomeforge.api.look.LinearColor;
import org.biomeforge.api.look.Material;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.scene.SceneGraph;

/** Writes a level's meshes into a .glb file. */
public final class GlbMeshes {
    private static final int ARRAY_BUFFER = 34962;

    /** A vertex colour this close to its material's is only rounding. */
    private static final double SAME_COLOR = 1e-4;

    private final GlbFile file;
    private final GlbMaterials materials;
    private final Map<List<Object>, Integer> written = new HashMap<>();

    public GlbMeshes(GlbFile file) {
        this.file = file;
        materials = new GlbMaterials(file);
    }

    public int indexOf(SceneGraph.Geometry geometry, boolean mirrored) {
        return written.computeIfAbsent(List.of(geometry, mirrored), unseen -> {
            List<Mesh> meshes = new ArrayList<>();
            geometry.meshes().forEach(mesh -> meshes.add(mirrored ? mesh.mirrored() : mesh));
            return add(geometry.name() + (mirrored ? " mirrored" : ""), meshes);
        });
    }

    /** Writes some meshes as the primitives of one, and returns its index. */
    public int add(String name, List<Mesh> meshes) {
        List<Object> primitives = new ArrayList<>();
        meshes.forEach(mesh -> primitives.add(primitive(mesh)));
        return file.add("meshes", object("name", name, "primitives", primitives));
    }

    private Map<String, Object> primitive(Mesh mesh) {
        Map<String, Object> attributes =
                object("POSITION", attribute(mesh, 0, 3), "NORMAL", attribute(mesh, Mesh.NORMAL, 3));
        if (hasVertexColors(mesh)) {
            attributes.put("COLOR_0", attribute(mesh, Mesh.COLOR, 3));
        }
        if (!mesh.material().textures().isEmpty()) {
            attributes.put("TEXCOORD_0", attribute(mesh, Mesh.UV, 2));
        }
        return object("attributes", attributes, "material", materials.indexOf(mesh.material()));
    }

    /** Shapes always have them, as they share one material. */
    private static boolean hasVertexColors(Mesh mesh) {
        for (int vertex = 0; vertex < mesh.triangles() * 3; vertex++) {
            for (int channel = 0; channel < 3; channel++) {
                if (vertexColor(mesh, vertex, channel) < 1 - SAME_COLOR) {
                    return true;
                }
            }
        }
        return mesh.material().equals(Material.PLAIN);
    }

    /** In linear light, and without the material's colour, which a mesh's vertices have in them. */
    private static float vertexColor(Mesh mesh, int vertex, int channel) {
        double base = mesh.material().color().toArray()[channel];
        return base == 0 ? 1 : (float) Math.min(1, LinearColor.toLinear(mesh.get(vertex, Mesh.COLOR + channel)) / base);
    }

    private int attribute(Mesh mesh, int field, int components) {
        int count = mesh.triangles() * 3;
        float[] values = new float[count * components];
        for (int vertex = 0; vertex < count; vertex++) {
            for (int i = 0; i < components; i++) {
                values[vertex * components + i] =
                        field == Mesh.COLOR ? vertexColor(mesh, vertex, i) : mesh.get(vertex, field + i);
            }
        }
        return file.accessor(values, components, "target", ARRAY_BUFFER);
    }
}
