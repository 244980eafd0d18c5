package org.biomeforge.android.draw;

import org.biomeforge.android.space.Matrix;

/** The shadows that a map casts on itself. The sun turns with the map, so they are drawn once for each model. */
final class Shadows {
    /** How far toward the sun, east and south, a point's shadow is traced for each cell of height. */
    static final float SUN_EAST = -0.62f;

    static final float SUN_SOUTH = 0.42f;

    private static final int PIXELS_A_SIDE = 2048;

    final Matrix mapToShadow = new Matrix();
    final int texture;

    private final Gl gl;
    private final Program program;
    private final int toClip;
    private final int framebuffer;
    private float cellsAPixel;

    Shadows(Gl gl) {
        this.gl = gl;
        program = new Program(gl, "map.vert", "depth.frag");
        toClip = program.uniform("mapToClip");
        texture = gl.genTexture();
        gl.bindTexture(Gl.TEXTURE_2D, texture);
        gl.texStorage2D(Gl.TEXTURE_2D, 1, Gl.DEPTH_COMPONENT16, PIXELS_A_SIDE, PIXELS_A_SIDE);
        gl.texParameteri(Gl.TEXTURE_2D, Gl.TEXTURE_COMPARE_MODE, Gl.COMPARE_REF_TO_TEXTURE);
        Painter.smoothAndClamp(gl, Gl.TEXTURE_2D);
        framebuffer = gl.genFramebuffer();
        gl.bindFramebuffer(Gl.FRAMEBUFFER, framebuffer);
        gl.framebufferTexture2D(Gl.FRAMEBUFFER, Gl.DEPTH_ATTACHMENT, Gl.TEXTURE_2D, texture, 0);
        gl.bindFramebuffer(Gl.FRAMEBUFFER, 0);
    }

    void cast(Model model, ModelBuffers buffers) {
        aim(model);
        gl.bindFramebuffer(Gl.FRAMEBUFFER, framebuffer);
        gl.viewport(0, 0, PIXELS_A_SIDE, PIXELS_A_SIDE);
        gl.clear(Gl.DEPTH_BUFFER_BIT);
        gl.enable(Gl.DEPTH_TEST);
        program.use();
        gl.uniformMatrix4fv(toClip, mapToShadow.values);
        buffers.draw(false);
        gl.bindFramebuffer(Gl.FRAMEBUFFER, 0);
    }

    /** A shear, not a turn: level ground is then all at one depth, and cannot speckle itself. */
    private void aim(Model model) {
        float margin = 1 + model.top() * Math.max(Math.abs(SUN_EAST), Math.abs(SUN_SOUTH));
        float across = 2 / (model.columns + 2 * margin);
        float down = 2 / (model.rows + 2 * margin);
        float deep = 2 / (model.top() + 2);
        float[] columns = {
            across,
            0,
            0,
            0,
            -SUN_EAST * across,
            -SUN_SOUTH * down,
            -deep,
            0,
            0,
            down,
            0,
            0,
            margin * across - 1,
            margin * down - 1,
            1 - deep,
            1
        };
        System.arraycopy(columns, 0, mapToShadow.values, 0, columns.length);
        cellsAPixel = 2 / Math.min(across, down) / PIXELS_A_SIDE;
    }

    float cellsAPixel() {
        return cellsAPixel;
    }
}
