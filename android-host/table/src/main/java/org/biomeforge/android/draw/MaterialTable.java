package org.biomeforge.android.draw;

import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.Optional;
import org.biomeforge.android.space.Ray.Point;
import org.biomeforge.api.look.Material;
import org.biomeforge.api.look.Sampler;
import org.biomeforge.api.look.Texture;
import org.biomeforge.api.look.UvTransform;

/** Lays materials out as material.glsl reads them. */
final class MaterialTable {
    static final int TEXELS_A_MATERIAL = 8;

    /** Images up to this wide are taken for pixel art, and kept sharp. */
    private static final int MOST_PIXEL_ART = 64;

    private final Atlas atlas;
    private final FloatBuffer floats;

    private MaterialTable(int materials, Atlas atlas) {
        this.atlas = atlas;
        floats = FloatBuffer.allocate(4 * TEXELS_A_MATERIAL * materials);
    }

    static int[] of(Materials materials, Atlas atlas) {
        MaterialTable table = new MaterialTable(materials.count(), atlas);
        for (int number = 0; number < materials.count(); number++) {
            table.add(materials.get(number));
        }
        int[] bits = new int[table.floats.capacity()];
        Arrays.setAll(bits, index -> Float.floatToRawIntBits(table.floats.get(index)));
        return bits;
    }

    private void add(Material material) {
        Material.Alpha alpha = material.alpha();
        put(
                material.opacity(),
                material.cutoff(),
                alpha == Material.Alpha.MASK ? 1 : 0,
                alpha == Material.Alpha.BLEND ? 1 : 0);
        Point glow = Materials.glowOf(material);
        put(glow.x(), glow.y(), glow.z(), material.isUnlit() ? 1 : 0);
        Optional<Texture> glowImage = material.texture(Texture.Role.EMISSION);
        UvTransform moved = glowImage.map(Texture::transform).orElse(UvTransform.NONE);
        double u = moved.offsetU();
        double v = moved.offsetV();
        put(moved.u(1, 0) - u, moved.v(1, 0) - v, moved.u(0, 1) - u, moved.v(0, 1) - v);
        put(u, v, 0, 0);
        addImage(material.texture(Texture.Role.COLOR));
        addImage(glowImage);
    }

    private void addImage(Optional<Texture> texture) {
        Atlas.Slot slot = texture.map(use -> atlas.slots.get(use.image())).orElse(null);
        if (slot == null) {
            put(0, 0, 0, 0);
            put(0, 0, 0, 0);
            return;
        }
        Sampler sampler = texture.get().sampler();
        boolean sharp = sampler.magFilter() == Sampler.ANY_FILTER
                ? slot.image().width() <= MOST_PIXEL_ART
                : sampler.magFilter() == Sampler.NEAREST;
        boolean hasMipmaps = sampler.minFilter() != Sampler.NEAREST && sampler.minFilter() != Sampler.LINEAR;
        put(slot.column(), slot.row(), slot.image().width(), slot.image().height());
        put(
                sampler.wrapS(),
                sampler.wrapT(),
                sharp ? 1 : 0,
                hasMipmaps ? Integer.numberOfTrailingZeros(slot.side()) : 0);
    }

    private void put(double x, double y, double z, double w) {
        floats.put((float) x).put((float) y).put((float) z).put((float) w);
    }
}
