package org.biomeforge.mapfile.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.json.Fields;

/** Meshes, to and from JSON. */
final class MeshJson {
    private MeshJson() {}

    static JsonArray writeAll(List<Mesh> meshes) {
        JsonArray array = new JsonArray();
        meshes.forEach(mesh -> array.add(write(mesh)));
        return array;
    }

    static List<Mesh> readAll(List<Fields> entries) {
        return entries.stream().map(MeshJson::read).collect(Collectors.toList());
    }

    private static JsonObject write(Mesh mesh) {
        ByteBuffer bytes =
                ByteBuffer.allocate(mesh.vertices().limit() * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asFloatBuffer().put(mesh.vertices());
        JsonObject json = new JsonObject();
        json.addProperty("vertices", Base64.getEncoder().encodeToString(bytes.array()));
        mesh.texture().ifPresent(texture -> json.add("texture", LookJson.write(texture)));
        return json;
    }

    private static Mesh read(Fields json) {
        ByteBuffer bytes = ByteBuffer.wrap(json.bytes("vertices")).order(ByteOrder.LITTLE_ENDIAN);
        float[] vertices = new float[bytes.limit() / Float.BYTES];
        bytes.asFloatBuffer().get(vertices);
        return new Mesh(vertices, json.has("texture") ? LookJson.readArt(json.object("texture")) : null);
    }
}
