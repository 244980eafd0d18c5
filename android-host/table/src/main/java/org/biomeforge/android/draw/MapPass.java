package org.biomeforge.android.draw;

import org.biomeforge.api.look.Material;
import org.jspecify.annotations.Nullable;

/** Draws a map's meshes, lit and shadowed, with its grid and the selected cell. */
final class MapPass {
    private static final int SHADOW_UNIT = 1;

    /** One build of the map's shader. That for holes is apart, as a discard costs a phone its early depth test. */
    private final class Shader {
        final ShaderProgram program;
        final int toClip;
        final int toShadow;
        final int sun;
        final int light;
        final CellMarks marks;
        final Paint.Uniforms paint;

        Shader(String definitions) {
            program = new ShaderProgram(gl, "map.vert", "map.frag", definitions);
            toClip = program.uniform("mapToClip");
            toShadow = program.uniform("mapToShadow");
            sun = program.uniform("sun");
            light = program.uniform("light");
            marks = new CellMarks(gl, program);
            paint = Paint.Uniforms.of(program);
            program.use();
            gl.uniform1i(program.uniform("shadows"), SHADOW_UNIT);
            gl.uniform1i(program.uniform("glowImage"), ModelBuffers.GLOW_UNIT);
        }

        void prepare(RenderModel model) {
            program.use();
            marks.setTopology(model.extent.topology());
        }

        void use(FrameState state) {
            program.use();
            gl.uniformMatrix4fv(toClip, state.mapToClip.values);
            gl.uniformMatrix4fv(toShadow, shadows.mapToShadow.values);
            gl.uniform4f(sun, ShadowMap.SUN_EAST, 1, ShadowMap.SUN_SOUTH, shadows.cellsAPixel());
            gl.uniform4f(light, state.light[0], state.light[1], state.light[2], 1);
            marks.set(state.selected, state.grid);
        }
    }

    private final Gl gl;
    private final ModelBuffers buffers;
    private final ShadowMap shadows;
    private final Shader solid;
    private final Shader holed;
    private @Nullable RenderModel loaded;

    MapPass(Gl gl) {
        this.gl = gl;
        buffers = new ModelBuffers(gl);
        shadows = new ShadowMap(gl);
        solid = new Shader("");
        holed = new Shader("#define HOLES\n");
    }

    /** It may change the viewport. */
    void prepare(RenderModel model) {
        if (model != loaded) {
            loaded = model;
            buffers.load(model);
            shadows.cast(model, buffers);
            solid.prepare(model);
            holed.prepare(model);
        }
    }

    void draw(FrameState state) {
        gl.activeTexture(Gl.TEXTURE0 + SHADOW_UNIT);
        gl.bindTexture(Gl.TEXTURE_2D, shadows.texture);
        gl.activeTexture(Gl.TEXTURE0);
        gl.enable(Gl.DEPTH_TEST);
        solid.use(state);
        buffers.draw(Material.Alpha.OPAQUE, solid.paint);
        holed.use(state);
        buffers.draw(Material.Alpha.MASK, holed.paint);
        gl.enable(Gl.BLEND);
        buffers.draw(Material.Alpha.BLEND, holed.paint);
    }
}
