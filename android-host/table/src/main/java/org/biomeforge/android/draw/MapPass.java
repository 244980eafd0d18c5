package org.biomeforge.android.draw;

import org.biomeforge.android.space.Cell;
import org.jspecify.annotations.Nullable;

/** Draws a map's meshes, lit and shadowed, with its grid and the selected cell. */
final class MapPass {
    private static final int SHADOW_UNIT = 1;
    private static final float GRID_STRENGTH = 0.3f;

    private final Gl gl;
    private final ModelBuffers buffers;
    private final Shadows shadows;
    private final Program program;
    private final int toClip;
    private final int toShadow;
    private final int sun;
    private final int light;
    private final int marks;
    private @Nullable Model loaded;

    MapPass(Gl gl) {
        this.gl = gl;
        buffers = new ModelBuffers(gl);
        shadows = new Shadows(gl);
        program = new Program(gl, "map.vert", "map.frag");
        toClip = program.uniform("mapToClip");
        toShadow = program.uniform("mapToShadow");
        sun = program.uniform("sun");
        light = program.uniform("light");
        marks = program.uniform("marks");
        program.use();
        gl.uniform1i(program.uniform("shadows"), SHADOW_UNIT);
    }

    /** It may change the viewport. */
    void prepare(Model model) {
        if (model != loaded) {
            loaded = model;
            buffers.load(model);
            shadows.cast(model, buffers);
        }
    }

    void draw(Shot shot) {
        program.use();
        gl.uniformMatrix4fv(toClip, shot.mapToClip.values);
        gl.uniformMatrix4fv(toShadow, shadows.mapToShadow.values);
        gl.uniform4f(sun, Shadows.SUN_EAST, 1, Shadows.SUN_SOUTH, shadows.cellsAPixel());
        gl.uniform4f(light, shot.light[0], shot.light[1], shot.light[2], 1);
        Cell selected = shot.selected;
        gl.uniform4f(
                marks,
                selected == null ? 0 : selected.x(),
                selected == null ? 0 : selected.y(),
                selected == null ? 0 : 1,
                shot.grid ? GRID_STRENGTH : 0);
        gl.activeTexture(Gl.TEXTURE0 + SHADOW_UNIT);
        gl.bindTexture(Gl.TEXTURE_2D, shadows.texture);
        gl.activeTexture(Gl.TEXTURE0);
        gl.enable(Gl.DEPTH_TEST);
        buffers.draw(false);
        // Blending, where a discard would cost a phone its early depth test for every part.
        gl.enable(Gl.BLEND);
        buffers.draw(true);
    }
}
