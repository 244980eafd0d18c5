package org.biomeforge.png.internal;

import org.biomeforge.api.look.Material;
import org.biomeforge.api.look.Sampler;
import org.biomeforge.api.look.Texture;
import org.jspecify.annotations.Nullable;

/** What a picture can show of a material: its colour texture, its holes or transparency, and its glow. */
public final class MaterialShader {
    public static final int SOLID = 0xFF;

    private final Material material;
    private final int emission;
    private final @Nullable Texture colorTexture;
    private final @Nullable Bitmap colors;
    private final @Nullable Texture glowTexture;
    private final @Nullable Bitmap glows;

    public MaterialShader(Material material, BitmapCache bitmaps) {
        this.material = material;
        emission =
                material.emission().brightest() == 0 ? 0 : material.emission().toRgb();
        colorTexture = material.texture(Texture.Role.COLOR).orElse(null);
        colors = colorTexture == null ? null : bitmaps.get(colorTexture.image());
        glowTexture =
                emission == 0 ? null : material.texture(Texture.Role.EMISSION).orElse(null);
        glows = glowTexture == null ? null : bitmaps.get(glowTexture.image());
    }

    /** Whether every sample just has its triangle's colour. */
    public boolean isBare() {
        return colors == null && emission == 0 && material.alpha() == Material.Alpha.OPAQUE;
    }

    /** The ARGB at texture coordinates, on a triangle of some colour. Its alpha is 0 in a hole. */
    public int at(float u, float v, int lit) {
        int texel = sample(colorTexture, colors, u, v);
        int color = Bitmap.tint(texel, lit);
        if (emission != 0) {
            color = add(color, Bitmap.tint(sample(glowTexture, glows, u, v), emission));
        }
        double cover = (texel >>> 24) * material.opacity();
        int alpha =
                switch (material.alpha()) {
                    case OPAQUE -> SOLID;
                    case MASK -> cover >= material.cutoff() * SOLID ? SOLID : 0;
                    case BLEND -> (int) Math.round(cover);
                };
        return alpha << 24 | color;
    }

    private static int sample(@Nullable Texture texture, @Nullable Bitmap bitmap, float u, float v) {
        if (texture == null || bitmap == null) {
            return 0xFFFFFFFF;
        }
        Sampler sampler = texture.sampler();
        return bitmap.at(texture.transform().u(u, v), texture.transform().v(u, v), sampler);
    }

    /** Light adds in linear terms, which the squares of sRGB values are close to. */
    private static int add(int color, int light) {
        int sum = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int first = color >> shift & 0xFF;
            int second = light >> shift & 0xFF;
            sum |= Math.min(0xFF, (int) Math.sqrt(first * first + second * second)) << shift;
        }
        return sum;
    }
}
