package org.biomeforge.gltf.internal;

import java.util.HashMap;
import java.util.Map;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.look.LinearColor;
import org.biomeforge.api.look.Material;
import org.biomeforge.api.look.Sampler;
import org.biomeforge.api.look.Texture;
import org.biomeforge.api.look.UvTransform;
import org.biomeforge.json.Fields;

/** Reads one of a model's materials. Our meshes have one set of texture coordinates: that of its first texture. */
final class MaterialReader {
    /** A material, the set of texture coordinates that it uses, and the transform to bake into those. */
    record Surface(Material material, int coordinateSet, UvTransform baked) {}

    private final GltfFile file;
    private final Fields json;
    private final Material.Builder material = Material.builder();
    private final Map<Texture.Role, Fields> uses = new HashMap<>();

    MaterialReader(GltfFile file, Fields json) {
        this.file = file;
        this.json = json;
    }

    /** @param attributes those of the primitive that has the material */
    Surface read(Fields attributes) {
        Fields extensions = json.object("extensions");
        double[] base = extensions.has(Gltf.SPECULAR_GLOSSINESS)
                ? readSpecularGlossiness(extensions.object(Gltf.SPECULAR_GLOSSINESS))
                : readMetalRoughness(json.object("pbrMetallicRoughness"));
        double strength = extensions.object(Gltf.EMISSIVE_STRENGTH).number("emissiveStrength", 1);
        material.name(json.text("name", ""))
                .color(LinearColor.of(base))
                .alpha(alpha(json.text("alphaMode", "OPAQUE")), base[3], json.number("alphaCutoff", 0.5))
                .emission(
                        LinearColor.of(json.numbers("emissiveFactor", 0, 0, 0)).times(strength))
                .doubleSided(json.flag("doubleSided", false))
                .unlit(extensions.has(Gltf.UNLIT));
        uses.put(Texture.Role.NORMAL, json.object("normalTexture"));
        uses.put(Texture.Role.OCCLUSION, json.object("occlusionTexture"));
        uses.put(Texture.Role.EMISSION, json.object("emissiveTexture"));
        uses.values().removeIf(use -> !use.has("index") || !attributes.has("TEXCOORD_" + coordinateSet(use)));
        return addTextures();
    }

    private double[] readMetalRoughness(Fields surface) {
        material.finish(surface.number("metallicFactor", 1), surface.number("roughnessFactor", 1));
        uses.put(Texture.Role.COLOR, surface.object("baseColorTexture"));
        uses.put(Texture.Role.METAL_ROUGHNESS, surface.object("metallicRoughnessTexture"));
        return surface.numbers("baseColorFactor", 1, 1, 1, 1);
    }

    /** A surface whose colour is all in its reflection is a metal, and any other is not. */
    private double[] readSpecularGlossiness(Fields surface) {
        double[] base = surface.numbers("diffuseFactor", 1, 1, 1, 1);
        double[] specular = surface.numbers("specularFactor", 1, 1, 1);
        boolean metal = LinearColor.of(base).brightest() < 0.05
                && LinearColor.of(specular).brightest() > 0.5;
        if (metal) {
            System.arraycopy(specular, 0, base, 0, specular.length);
        }
        material.finish(metal ? 1 : 0, 1 - surface.number("glossinessFactor", 1));
        uses.put(Texture.Role.COLOR, surface.object("diffuseTexture"));
        return base;
    }

    private static Material.Alpha alpha(String mode) {
        return switch (mode) {
            case "MASK" -> Material.Alpha.MASK;
            case "BLEND" -> Material.Alpha.BLEND;
            default -> Material.Alpha.OPAQUE;
        };
    }

    private Surface addTextures() {
        int set = -1;
        UvTransform baked = UvTransform.NONE;
        for (Texture.Role role : Texture.Role.values()) {
            Fields use = uses.get(role);
            if (use == null) {
                continue;
            }
            set = set < 0 ? coordinateSet(use) : set;
            if (role == Texture.Role.COLOR) {
                baked = transform(use);
                material.texture(role, texture(use, UvTransform.NONE, true));
            } else if (coordinateSet(use) == set) {
                addDetail(role, use, baked);
            } else {
                leaveOut(role, "it has texture coordinates of its own");
            }
        }
        return new Surface(material.build(), Math.max(0, set), baked);
    }

    /** The model is of use without it, so a fault in it is only a warning. */
    private void addDetail(Texture.Role role, Fields use, UvTransform baked) {
        try {
            material.texture(role, texture(use, after(baked, transform(use)), false));
        } catch (InputException bad) {
            leaveOut(role, bad.getMessage() + "");
        }
    }

    private void leaveOut(Texture.Role role, String reason) {
        if (role == Texture.Role.EMISSION) {
            material.emission(LinearColor.BLACK);
        }
        file.warn("the " + Gltf.textureKey(role) + " of the material " + Suggestions.quote(json.text("name", ""))
                + " is left out: " + reason);
    }

    private Texture texture(Fields use, UvTransform transform, boolean isColor) {
        Fields texture = file.item("textures", use.whole("index"));
        Fields sampler =
                texture.has("sampler") ? file.item("samplers", texture.whole("sampler")) : texture.object("sampler");
        return new Texture(
                file.image(texture.whole("source"), isColor),
                sampler(sampler),
                transform,
                use.number("scale", use.number("strength", 1)));
    }

    private Sampler sampler(Fields sampler) {
        try {
            return new Sampler(
                    sampler.whole("wrapS", Sampler.REPEAT),
                    sampler.whole("wrapT", Sampler.REPEAT),
                    sampler.whole("magFilter", Sampler.ANY_FILTER),
                    sampler.whole("minFilter", Sampler.ANY_FILTER));
        } catch (InputException bad) {
            file.warn(bad.getMessage() + ", so its texture repeats");
            return Sampler.REPEATING;
        }
    }

    private static int coordinateSet(Fields use) {
        return use.object("extensions").object(Gltf.TEXTURE_TRANSFORM).whole("texCoord", use.whole("texCoord", 0));
    }

    private static UvTransform transform(Fields use) {
        Fields moved = use.object("extensions").object(Gltf.TEXTURE_TRANSFORM);
        double[] offset = moved.numbers("offset", 0, 0);
        double[] scale = moved.numbers("scale", 1, 1);
        return new UvTransform(offset[0], offset[1], moved.number("rotation", 0), scale[0], scale[1]);
    }

    /** What is left to do of a transform, for coordinates that have been through another. */
    private static UvTransform after(UvTransform baked, UvTransform wanted) {
        if (wanted.equals(baked)) {
            return UvTransform.NONE;
        }
        double scaleU = wanted.scaleU() / baked.scaleU();
        double scaleV = wanted.scaleV() / baked.scaleV();
        if (baked.rotation() != 0 && Math.abs(scaleU - scaleV) > 1e-6) {
            throw new InputException("it is stretched across the turn of the colour texture");
        }
        UvTransform linear = new UvTransform(0, 0, wanted.rotation() - baked.rotation(), scaleU, scaleV);
        return new UvTransform(
                wanted.offsetU() - linear.u(baked.offsetU(), baked.offsetV()),
                wanted.offsetV() - linear.v(baked.offsetU(), baked.offsetV()),
                linear.rotation(),
                scaleU,
                scaleV);
    }
}
