package org.biomeforge.api.look;

/**
 * An image as a material uses it.
 *
 * @param transform from a mesh's texture coordinates to this image's; those of the base colour need none
 * @param strength the scale of a normal map or the strength of occlusion, and otherwise 1
 */
public record Texture(Art image, Sampler sampler, UvTransform transform, double strength) {
    /** What a texture gives to its material, with the channels that glTF gives it. */
    public enum Role {
        COLOR,
        METAL_ROUGHNESS,
        NORMAL,
        OCCLUSION,
        EMISSION
    }

    /** One with no transform, at full strength. */
    public static Texture of(Art image, Sampler sampler) {
        return new Texture(image, sampler, UvTransform.NONE, 1);
    }
}
