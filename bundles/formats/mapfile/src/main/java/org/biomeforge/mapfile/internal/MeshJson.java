package org.biomeforge.mapfile.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.look.Art;
import org.biomeforge.api.look.LinearColor;
import org.biomeforge.api.look.Material;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.look.Model;
import org.biomeforge.api.look.Sampler;
import org.biomeforge.api.look.Texture;
import org.biomeforge.api.look.UvTransform;
import org.biomeforge.json.Fields;
import org.jspecify.annotations.Nullable;

/**
 * The meshes of one file and their materials, to and from JSON. Images are kept once, in a list of their own, but format
 * 1 has that of the colour in each mesh.
 */
final class MeshJson {
    static final String IMAGES = "materialImages";

    private final FormatVersion version;
    private final Map<Art, String> ids = new LinkedHashMap<>();
    private final Map<String, Art> images = new HashMap<>();

    MeshJson(FormatVersion version) {
        this.version = version;
    }

    void readImages(Fields root) {
        root.objects(IMAGES).forEach(entry -> images.put(entry.text("id"), LookJson.readArt(entry)));
    }

    /** Those that the meshes which were written so far refer to. */
    List<JsonObject> writeImages() {
        List<JsonObject> entries = new ArrayList<>();
        ids.forEach((art, id) -> {
            JsonObject json = LookJson.write(art);
            json.addProperty("id", id);
            entries.add(json);
        });
        return entries;
    }

    JsonArray writeAll(List<Mesh> meshes) {
        JsonArray array = new JsonArray();
        meshes.forEach(mesh -> array.add(write(mesh)));
        return array;
    }

    List<Mesh> readAll(List<Fields> entries) {
        return entries.stream().map(this::read).collect(Collectors.toList());
    }

    private JsonObject write(Mesh mesh) {
        ByteBuffer bytes =
                ByteBuffer.allocate(mesh.vertices().limit() * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asFloatBuffer().put(mesh.vertices());
        JsonObject json = new JsonObject();
        json.addProperty("vertices", Base64.getEncoder().encodeToString(bytes.array()));
        boolean plain = mesh.material().equals(Material.plain(mesh.texture().orElse(null)));
        if (plain || version == FormatVersion.ONE) {
            mesh.texture().ifPresent(texture -> json.add("texture", LookJson.write(texture)));
        }
        if (!plain) {
            json.add("material", write(mesh.material()));
        }
        return json;
    }

    private Mesh read(Fields json) {
        ByteBuffer bytes = ByteBuffer.wrap(json.bytes("vertices")).order(ByteOrder.LITTLE_ENDIAN);
        float[] vertices = new float[bytes.limit() / Float.BYTES];
        bytes.asFloatBuffer().get(vertices);
        Art own = json.has("texture") ? LookJson.readArt(json.object("texture")) : null;
        return Mesh.of(
                vertices, json.has("material") ? readMaterial(json.object("material"), own) : Material.plain(own));
    }

    private JsonObject write(Material material) {
        JsonObject json = new JsonObject();
        json.addProperty("name", material.name());
        json.add("color", LookJson.numbers(material.color().toArray()));
        json.add("emission", LookJson.numbers(material.emission().toArray()));
        json.addProperty("alpha", idOf(material.alpha()));
        json.add("opacity", LookJson.number(material.opacity()));
        json.add("cutoff", LookJson.number(material.cutoff()));
        json.add("metal", LookJson.number(material.metal()));
        json.add("roughness", LookJson.number(material.roughness()));
        json.addProperty("doubleSided", material.isDoubleSided());
        json.addProperty("unlit", material.isUnlit());
        JsonObject textures = new JsonObject();
        material.textures().forEach((role, texture) -> textures.add(idOf(role), write(role, texture)));
        json.add("textures", textures);
        return json;
    }

    private static String idOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private Material readMaterial(Fields json, @Nullable Art own) {
        Material.Builder material = Material.builder()
                .name(json.text("name", ""))
                .color(LinearColor.of(json.numbers("color", 1, 1, 1)))
                .emission(LinearColor.of(json.numbers("emission", 0, 0, 0)))
                .alpha(alpha(json.text("alpha", "opaque")), json.number("opacity", 1), json.number("cutoff", 0.5))
                .finish(json.number("metal", 0), json.number("roughness", 1))
                .doubleSided(json.flag("doubleSided", true))
                .unlit(json.flag("unlit", false));
        Fields textures = json.object("textures");
        for (Texture.Role role : Texture.Role.values()) {
            if (textures.has(idOf(role))) {
                material.texture(role, readTexture(textures.object(idOf(role)), own));
            }
        }
        return material.build();
    }

    private static Material.Alpha alpha(String id) {
        for (Material.Alpha alpha : Material.Alpha.values()) {
            if (idOf(alpha).equals(id)) {
                return alpha;
            }
        }
        throw new InputException("a material's alpha is opaque, mask or blend, not " + Suggestions.quote(id));
    }

    private JsonObject write(Texture.Role role, Texture texture) {
        JsonObject json = new JsonObject();
        if (role != Texture.Role.COLOR || version != FormatVersion.ONE) {
            json.addProperty(
                    "image",
                    ids.computeIfAbsent(texture.image(), art -> Model.checksumOf(art.bytes()) + " " + art.name()));
        }
        Sampler sampler = texture.sampler();
        json.add(
                "sampler",
                LookJson.numbers(sampler.wrapS(), sampler.wrapT(), sampler.magFilter(), sampler.minFilter()));
        UvTransform moved = texture.transform();
        json.add(
                "transform",
                LookJson.numbers(moved.offsetU(), moved.offsetV(), moved.rotation(), moved.scaleU(), moved.scaleV()));
        json.add("strength", LookJson.number(texture.strength()));
        return json;
    }

    private Texture readTexture(Fields json, @Nullable Art own) {
        Art image = Optional.ofNullable(json.has("image") ? images.get(json.text("image")) : own)
                .orElseThrow(() -> new InputException(json.path() + " refers to an image that the map does not have"));
        double[] sampler = json.numbers("sampler", Sampler.REPEAT, Sampler.REPEAT, 0, 0);
        double[] moved = json.numbers("transform", 0, 0, 0, 1, 1);
        return new Texture(
                image,
                new Sampler((int) sampler[0], (int) sampler[1], (int) sampler[2], (int) sampler[3]),
                new UvTransform(moved[0], moved[1], moved[2], moved[3], moved[4]),
                json.number("strength", 1));
    }
}
