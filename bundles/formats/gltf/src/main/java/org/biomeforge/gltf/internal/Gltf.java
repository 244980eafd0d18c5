package org.biomeforge.gltf.internal;

import org.biomeforge.api.look.Texture;

/** The format's numbers and names. */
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

    static final String TEXTURE_TRANSFORM = "KHR_texture_transform";
    static final String EMISSIVE_STRENGTH = "KHR_materials_emissive_strength";
    static final String SPECULAR_GLOSSINESS = "KHR_materials_pbrSpecularGlossiness";
    static final String UNLIT = "KHR_materials_unlit";
    static final String QUANTIZATION = "KHR_mesh_quantization";
    static final String LIGHTS = "KHR_lights_punctual";

    private Gltf() {}

    static String textureKey(Texture.Role role) {
        return switch (role) {
            case COLOR -> "baseColorTexture";
            case METAL_ROUGHNESS -> "metallicRoughnessTexture";
            case NORMAL -> "normalTexture";
            case OCCLUSION -> "occlusionTexture";
            case EMISSION -> "emissiveTexture";
        };
    }
}
