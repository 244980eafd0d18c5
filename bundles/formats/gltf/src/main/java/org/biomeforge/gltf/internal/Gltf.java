package org.biomeforge.gltf.internal;

/** The format's numbers. */
final class Gltf {
    static final int MAGIC = 0x46546C67;
    static final int JSON_CHUNK = 0x4E4F534A;
    static final int BINARY_CHUNK = 0x004E4942;
    static final int HEADER_BYTES = 12;
    static final int CHUNK_HEADER_BYTES = 8;

    static final int BYTE = 5120;
    static final int UNSIGNED_BYTE = 5121;
    static final int SHORT = 5122;
    static final int UNSIGNED_SHORT = 5123;
    static final int UNSIGNED_INT = 5125;
    static final int FLOAT = 5126;

    static final int TRIANGLES = 4;
    static final int TRIANGLE_STRIP = 5;
    static final int TRIANGLE_FAN = 6;

    private Gltf() {}

    /** Colours other than textures are in linear light in glTF, and in sRGB in our meshes. */
    static float toLinear(float srgb) {
        return (float) (srgb <= 0.04045 ? srgb / 12.92 : StrictMath.pow((srgb + 0.055) / 1.055, 2.4));
    }

    static float toSrgb(double linear) {
        double clamped = Math.max(0, Math.min(1, linear));
        return (float)
                Math.min(1, clamped <= 0.0031308 ? clamped * 12.92 : 1.055 * StrictMath.pow(clamped, 1 / 2.4) - 0.055);
    }
}
