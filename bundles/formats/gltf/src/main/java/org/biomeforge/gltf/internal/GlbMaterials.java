package org.biomeforge.gltf.internal;

import static org.biomeforge.gltf.internal.GlbFile.object;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.biomeforge.api.look.Art;
import org.biomeforge.api.look.LinearColor;
import org.biomeforge.api.look.Material;
import org.biomeforge.api.look.Sampler;
import org.biomeforge.api.look.Texture;
import org.biomeforge.api.look.UvTransform;

/** Writes materials into a .glb file, each material, texture and image once. */
final class GlbMaterials {
    private static final int MOST_PIXEL_ART = 64;

    private final GlbFile file;
    private final Map<Material, Integer> materials = new HashMap<>();
    private final Map<List<Object>, Integer> textures = new HashMap<>();
    private final Map<Art, Integer> images = new HashMap<>();

    GlbMaterials(GlbFile file) {
        this.file = file;
    }

    int indexOf(Material material) {
        return materials.computeIfAbsent(material, unseen -> file.add("materials", describe(material)));
    }

    private Map<String, Object> describe(Material material) {
        LinearColor color = material.color();
        Map<String, Object> surface = object(
                "baseColorFactor",
                new double[] {color.red(), color.green(), color.blue(), material.opacity()},
                "metallicFactor",
                material.metal(),
                "roughnessFactor",
                material.roughness());
        Map<String, Object> json = object("name", nameOf(material), "pbrMetallicRoughness", surface);
        json.put("alphaMode", material.alpha().name());
        json.put("doubleSided", material.isDoubleSided());
        if (material.alpha() == Material.Alpha.MASK) {
            json.put("alphaCutoff", material.cutoff());
        }
        double strength = Math.max(1, material.emission().brightest());
        if (material.emission().brightest() > 0) {
            LinearColor light = material.emission();
            json.put(
                    "emissiveFactor",
                    List.of(light.red() / strength, light.green() / strength, light.blue() / strength));
        }
        if (material.isUnlit()) {
            file.extend(json, Gltf.UNLIT, object());
        } else if (strength > 1) {
            file.extend(json, Gltf.EMISSIVE_STRENGTH, object("emissiveStrength", strength));
        }
        material.textures().forEach((role, texture) -> {
            boolean ofSurface = role == Texture.Role.COLOR || role == Texture.Role.METAL_ROUGHNESS;
            (ofSurface ? surface : json).put(Gltf.textureKey(role), use(role, texture, material));
        });
        return json;
    }

    private static String nameOf(Material material) {
        return !material.name().isEmpty()
                ? material.name()
                : material.texture(Texture.Role.COLOR)
                        .map(texture -> texture.image().name())
                        .orElse("colors");
    }

    private Map<String, Object> use(Texture.Role role, Texture texture, Material material) {
        Sampler sampler = material.name().isEmpty() ? withUsualFilters(texture) : texture.sampler();
        int index = textures.computeIfAbsent(
                List.of(texture.image(), sampler),
                unseen -> file.add("textures", object("source", image(texture.image()), "sampler", add(sampler))));
        Map<String, Object> use = object("index", index);
        if (role == Texture.Role.NORMAL) {
            use.put("scale", texture.strength());
        } else if (role == Texture.Role.OCCLUSION) {
            use.put("strength", Math.max(0, Math.min(1, texture.strength())));
        }
        UvTransform moved = texture.transform();
        if (!moved.equals(UvTransform.NONE)) {
            Map<String, Object> transform = object("offset", List.of(moved.offsetU(), moved.offsetV()));
            transform.put("rotation", moved.rotation());
            transform.put("scale", List.of(moved.scaleU(), moved.scaleV()));
            file.extend(use, Gltf.TEXTURE_TRANSFORM, transform);
        }
        return use;
    }

    /** For a tile's image, of which nobody has said how it is filtered. A small one is taken for pixel art. */
    private static Sampler withUsualFilters(Texture texture) {
        Sampler given = texture.sampler();
        int enlarged = texture.image().width() <= MOST_PIXEL_ART ? Sampler.NEAREST : Sampler.LINEAR;
        return new Sampler(
                given.wrapS(),
                given.wrapT(),
                given.magFilter() == Sampler.ANY_FILTER ? enlarged : given.magFilter(),
                given.minFilter() == Sampler.ANY_FILTER ? Sampler.LINEAR_MIPMAP_LINEAR : given.minFilter());
    }

    private int add(Sampler sampler) {
        Map<String, Object> json = object("magFilter", sampler.magFilter(), "minFilter", sampler.minFilter());
        json.values().removeIf(filter -> filter.equals(Sampler.ANY_FILTER));
        json.putAll(object("wrapS", sampler.wrapS(), "wrapT", sampler.wrapT()));
        return file.add("samplers", json);
    }

    private int image(Art art) {
        return images.computeIfAbsent(
                art,
                unseen ->
                        file.add("images", object("bufferView", file.view(art.bytes()), "mimeType", art.mediaType())));
    }
}
