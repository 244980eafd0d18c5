package org.biomeforge.gltf.internal;

import static org.biomeforge.gltf.internal.GlbFile.object;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.biomeforge.api.look.Art;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.scene.Scene;

/** Writes a scene's meshes and their materials into a .glb file. */
final class GlbMeshes {
    private static final int ARRAY_BUFFER = 34962;
    private static final int NEAREST = 9728;
    private static final int LINEAR = 9729;
    private static final int MIPMAPPED = 9987;
    private static final int CLAMP = 33071;
    private static final int REPEAT = 10497;
    private static final int MOST_PIXEL_ART = 64;

    private final GlbFile file;
    private final Map<List<Object>, Integer> materials = new HashMap<>();

    GlbMeshes(GlbFile file) {
        this.file = file;
    }

    int add(Scene.Batch batch) {
        Mesh mesh = batch.mesh();
        Map<String, Object> attributes = object(
                "POSITION",
                attribute(mesh, 0, 3),
                "NORMAL",
                attribute(mesh, Mesh.NORMAL, 3),
                "COLOR_0",
                attribute(mesh, Mesh.COLOR, 3));
        mesh.texture().ifPresent(texture -> attributes.put("TEXCOORD_0", attribute(mesh, Mesh.UV, 2)));
        int material = materials.computeIfAbsent(List.of(mesh.texture(), batch.cutOut()), unseen -> material(batch));
        return file.add(
                "meshes",
                object(
                        "name",
                        batch.name(),
                        "primitives",
                        List.of(object("attributes", attributes, "material", material))));
    }

    private int attribute(Mesh mesh, int field, int components) {
        int count = mesh.triangles() * 3;
        ByteBuffer data = GlbFile.buffer(count * components * Float.BYTES);
        double[] least = new double[components];
        double[] most = new double[components];
        for (int vertex = 0; vertex < count; vertex++) {
            for (int i = 0; i < components; i++) {
                float value =
                        field == Mesh.COLOR ? Gltf.toLinear(mesh.get(vertex, field + i)) : mesh.get(vertex, field + i);
                data.putFloat(value);
                least[i] = vertex == 0 ? value : Math.min(least[i], value);
                most[i] = vertex == 0 ? value : Math.max(most[i], value);
            }
        }
        return file.add(
                "accessors",
                object(
                        "bufferView",
                        file.view(data.array(), "target", ARRAY_BUFFER),
                        "componentType",
                        Gltf.FLOAT,
                        "count",
                        count,
                        "type",
                        "VEC" + components,
                        "min",
                        least,
                        "max",
                        most));
    }

    private int material(Scene.Batch batch) {
        Map<String, Object> surface = object("metallicFactor", 0, "roughnessFactor", 0.9);
        batch.mesh().texture().ifPresent(art -> {
            int image = file.add("images", object("bufferView", file.view(art.bytes()), "mimeType", art.mediaType()));
            int wrap = batch.cutOut() ? CLAMP : REPEAT;
            int sampler = file.add(
                    "samplers",
                    object(
                            "magFilter",
                            art.width() <= MOST_PIXEL_ART ? NEAREST : LINEAR,
                            "minFilter",
                            MIPMAPPED,
                            "wrapS",
                            wrap,
                            "wrapT",
                            wrap));
            surface.put(
                    "baseColorTexture",
                    object("index", file.add("textures", object("source", image, "sampler", sampler))));
        });
        return file.add(
                "materials",
                object(
                        "name",
                        batch.mesh().texture().map(Art::name).orElse("colors"),
                        "pbrMetallicRoughness",
                        surface,
                        "alphaMode",
                        batch.cutOut() ? "MASK" : "OPAQUE",
                        "doubleSided",
                        true));
    }
}
