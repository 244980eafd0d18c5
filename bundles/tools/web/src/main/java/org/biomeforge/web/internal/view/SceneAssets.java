package org.biomeforge.web.internal.view;

import com.google.gson.JsonObject;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.Base64;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.biomeforge.api.look.Art;
import org.biomeforge.api.look.LinearColor;
import org.biomeforge.api.look.Material;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.look.Sampler;
import org.biomeforge.api.look.Texture;
import org.biomeforge.api.look.UvTransform;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.scene.Scene;
import org.biomeforge.web.internal.table.Digest;

/** A scene's meshes and images, named by their content, and the looks that refer to them. */
final class SceneAssets {
    private final Map<String, byte[]> contents = new LinkedHashMap<>();
    private final Map<Art, String> images = new IdentityHashMap<>();

    /** All that tells one batch from another, which is all but its places. */
    JsonObject lookOf(Scene.Batch batch) {
        JsonBuilder json = JsonBuilder.of("mesh", add(vertices(batch.mesh())))
                .and("role", roleOf(batch))
                .and("cutOut", batch.cutOut())
                .andIf(
                        batch.instances()
                                .get(0)
                                .object()
                                .filter(MapObject::isFigure)
                                .isPresent(),
                        "movable",
                        true);
        batch.mesh().texture().ifPresent(art -> json.and("texture", image(art)));
        if (!batch.mesh().material().equals(Material.PLAIN)) {
            json.and("material", material(batch.mesh().material()));
        }
        return json.build();
    }

    private JsonObject material(Material material) {
        JsonObject uses = new JsonObject();
        for (Texture.Role role : List.of(Texture.Role.COLOR, Texture.Role.EMISSION, Texture.Role.NORMAL)) {
            material.texture(role).ifPresent(texture -> uses.add(role.name().toLowerCase(Locale.ROOT), use(texture)));
        }
        LinearColor light = material.emission();
        return JsonBuilder.of("name", material.name())
                .and("alpha", material.alpha().name().toLowerCase(Locale.ROOT))
                .and("opacity", material.opacity())
                .and("cutoff", material.cutoff())
                .and("emission", List.of(light.red(), light.green(), light.blue()))
                .and("metal", material.metal())
                .and("roughness", material.roughness())
                .and("unlit", material.isUnlit())
                .and("textures", uses)
                .build();
    }

    private JsonObject use(Texture texture) {
        Sampler sampler = texture.sampler();
        UvTransform moved = texture.transform();
        return JsonBuilder.of("image", image(texture.image()))
                .and("sampler", List.of(sampler.wrapS(), sampler.wrapT(), sampler.magFilter(), sampler.minFilter()))
                .and(
                        "transform",
                        List.of(moved.offsetU(), moved.offsetV(), moved.rotation(), moved.scaleU(), moved.scaleV()))
                .and("strength", texture.strength())
                .build();
    }

    String image(Art art) {
        return images.computeIfAbsent(art, unseen -> add(art.bytes()));
    }

    private static String roleOf(Scene.Batch batch) {
        if (batch.instances().get(0).object().isPresent()) {
            return "figure";
        }
        if (batch.isRoof()) {
            return "roof";
        }
        return batch.name().equals("plinth") ? "plinth" : "tile";
    }

    private static byte[] vertices(Mesh mesh) {
        FloatBuffer floats = mesh.vertices();
        ByteBuffer bytes = ByteBuffer.allocate(floats.remaining() * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asFloatBuffer().put(floats);
        return bytes.array();
    }

    private String add(byte[] content) {
        String name = Digest.of(content);
        contents.putIfAbsent(name, content);
        return name;
    }

    /** @param had the names of those that the client has already */
    JsonObject json(Set<String> had) {
        JsonObject lacking = new JsonObject();
        contents.forEach((name, content) -> {
            if (!had.contains(name)) {
                lacking.addProperty(name, Base64.getEncoder().encodeToString(content));
            }
        });
        return lacking;
    }
}
