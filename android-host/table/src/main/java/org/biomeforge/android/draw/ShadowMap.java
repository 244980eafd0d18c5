package org.biomeforge.android.draw;

import org.biomeforge.android.space.Matrix4;
import org.biomeforge.api.look.Material;

/** The shadows that a map casts on itself. The sun turns with the map, so they are drawn once for each model. */
final class ShadowMap {
    /** How far toward the sun, east and south, a point's shadow is traced for each cell of height. */
    static final float SUN_EAST = -0.62f;

    static final float SUN_SOUTH = 0.42f;

    private static final int PIXELS_A_SIDE = 2048;

    final Matrix4 mapToShadow = new Matrix4();
    final int texture;

    private final Gl gl;
    private final ShaderProgram program;
    private final int toClip;
    private final Paint.Uniforms paint;
    private final int framebuffer;
    private float cellsAPixel;

    ShadowMap(Gl gl) {
        this.gl = gl;
        program = new ShaderProgram(gl, "map.vert", "depth.frag");
        toClip = program.uniform("mapToClip");
        paint = Paint.Uniforms.of(program);
        texture = gl.genTexture();
        gl.bindTexture(Gl.TEXTURE_2D, texture);
        gl.texStorage2D(Gl.TEXTURE_2D, 1, Gl.DEPTH_COMPONENT16, PIXELS_A_SIDE, PIXELS_A_SIDE);
        gl.texParameteri(Gl.TEXTURE_2D, Gl.TEXTURE_COMPARE_MODE, Gl.COMPARE_REF_TO_TEXTURE);
        FrameRenderer.smoothAndClamp(gl, Gl.TEXTURE_2D);
        framebuffer = gl.genFramebuffer();
        gl.bindFramebuffer(Gl.FRAMEBUFFER, framebuffer);
        gl.framebufferTexture2D(Gl.FRAMEBUFFER, Gl.DEPTH_ATTACHMENT, Gl.TEXTURE_2D, texture, 0);
        gl.bindFramebuffer(Gl.FRAMEBUFFER, 0);
    }

    void cast(RenderModel model, ModelBuffers buffers) {
        aim(model);
        gl.bindFramebuffer(Gl.FRAMEBUFFER, framebuffer);
        gl.viewport(0, 0, PIXELS_A_SIDE, PIXELS_A_SIDE);
        gl.clear(Gl.DEPTH_BUFFER_BIT);
        gl.enable(Gl.DEPTH_TEST);
        program.use();
        gl.uniformMatrix4fv(toClip, mapToShadow.values);
        buffers.draw(Material.Alpha.OPAQUE, paint);
        buffers.draw(Material.Alpha.MASK, paint);
        gl.bindFramebuffer(Gl.FRAMEBUFFER, 0);
    }

    /** A shear, not a turn: level ground is then all at one depth, and cannot speckle itself. */
    private void aim(RenderModel model) {
        float margin = 1 + model.top() * Math.max(Math.abs(SUN_EAST), Math.abs(SUN_SOUTH));
        float across = 2 / ((float) model.bounds.east() + 2 * margin);
        float down = 2 / ((float) model.bounds.south() + 2 * margin);
        float deep = 2 / (model.top() + 2);
        mapToShadow.setRow(0, across, -SUN_EAST * across, 0, margin * across - 1);
        mapToShadow.setRow(1, 0, -SUN_SOUTH * down, down, margin * down - 1);
        mapToShadow.setRow(2, 0, -deep, 0, 1 - deep);
        cellsAPixel = 2 / Math.min(across, down) / PIXELS_A_SIDE;
    }

    float cellsAPixel() {
        return cellsAPixel;
    }
}
