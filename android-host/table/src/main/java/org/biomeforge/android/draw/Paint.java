package org.biomeforge.android.draw;

import org.biomeforge.api.look.LinearColor;
import org.biomeforge.api.look.Material;
import org.biomeforge.api.look.Texture;
import org.biomeforge.api.look.UvTransform;

/** A material as the map's shader takes it, worked out once so that drawing allocates nothing. */
final class Paint {
    /** Where a program has the uniforms of a material. */
    record Uniforms(int cover, int glow, int glowAxes, int glowOffset) {
        static Uniforms of(ShaderProgram program) {
            return new Uniforms(
                    program.uniform("cover"),
                    program.uniform("glow"),
                    program.uniform("glowAxes"),
                    program.uniform("glowOffset"));
        }
    }

    final Material.Alpha alpha;

    private final float[] cover;
    private final float[] glow;
    private final float[] glowAxes;
    private final float[] glowOffset;

    Paint(Material material) {
        alpha = material.alpha();
        cover = new float[] {
            (float) material.opacity(),
            (float) material.cutoff(),
            alpha == Material.Alpha.MASK ? 1 : 0,
            alpha == Material.Alpha.BLEND ? 1 : 0
        };
        LinearColor light = material.emission();
        glow = new float[] {
            LinearColor.toSrgb(light.red()),
            LinearColor.toSrgb(light.green()),
            LinearColor.toSrgb(light.blue()),
            material.isUnlit() ? 1 : 0
        };
        UvTransform moved =
                material.texture(Texture.Role.EMISSION).map(Texture::transform).orElse(UvTransform.NONE);
        float u = (float) moved.offsetU();
        float v = (float) moved.offsetV();
        glowAxes = new float[] {
            (float) moved.u(1, 0) - u, (float) moved.v(1, 0) - v, (float) moved.u(0, 1) - u, (float) moved.v(0, 1) - v
        };
        glowOffset = new float[] {u, v, 0, 0};
    }

    void apply(Gl gl, Uniforms uniforms) {
        set(gl, uniforms.cover(), cover);
        set(gl, uniforms.glow(), glow);
        set(gl, uniforms.glowAxes(), glowAxes);
        set(gl, uniforms.glowOffset(), glowOffset);
    }

    private static void set(Gl gl, int uniform, float[] values) {
        gl.uniform4f(uniform, values[0], values[1], values[2], values[3]);
    }
}
