package org.biomeforge.android.draw;

import org.jspecify.annotations.Nullable;

/** Draws a map's meshes, lit and shadowed, with its grid and the selected cell. */
final class MapPass {
    private static final int SHADOW_UNIT = 1;

    private final Gl gl;
    private final ModelBuffers buffers;
    private final ShadowMap shadows;
    private final ShaderProgram program;
    private final int toClip;
    private final int toShadow;
    private final int sun;
    private final int light;
    private final CellMarks marks;
    private @Nullable RenderModel loaded;

    MapPass(Gl gl) {
        this.gl = gl;
        buffers = new ModelBuffers(gl);
        shadows = new ShadowMap(gl);
        program = new ShaderProgram(gl, "map.vert", "map.frag");
        toClip = program.uniform("mapToClip");
        toShadow = program.uniform("mapToShadow");
        sun = program.uniform("sun");
        light = program.uniform("light");
        marks = new CellMarks(gl, program);
        program.use();
        gl.uniform1i(program.uniform("shadows"), SHADOW_UNIT);
    }

    /** It may change the viewport. */
    void prepare(RenderModel model) {
        if (model != loaded) {
            loaded = model;
            buffers.load(model);
            shadows.cast(model, buffers);
            program.use();
            marks.setTopology(model.extent.topology());
        }
    }

    void draw(FrameState state) {
        program.use();
        gl.uniformMatrix4fv(toClip, state.mapToClip.values);
        gl.uniformMatrix4fv(toShadow, shadows.mapToShadow.values);
        gl.uniform4f(sun, ShadowMap.SUN_EAST, 1, ShadowMap.SUN_SOUTH, shadows.cellsAPixel());
        gl.uniform4f(light, state.light[0], state.light[1], state.light[2], 1);
        marks.set(state.selected, state.grid);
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
