package org.biomeforge.android.draw;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Draws a map within the budget, lit and shadowed, with its grid and its marks. */
final class MapPass {
    private static final Pass[] PASSES = Pass.values();

    private final Gl gl;
    private final FrameCost cost;
    private final ModelBuffers buffers;
    private final ShadowPass shadows;
    private final DrawList list;
    private final GroundPass ground;
    private final CellMarks marks;
    /** By pass. */
    private final ShaderProgram[] programs = new ShaderProgram[PASSES.length];

    private final ShaderProgram groundProgram;
    private @Nullable RenderModel loaded;
    private @Nullable ViewPlan plan;

    MapPass(Gl gl, FrameCost cost) {
        this.gl = gl;
        this.cost = cost;
        buffers = new ModelBuffers(gl);
        shadows = new ShadowPass(gl);
        list = new DrawList(gl);
        ground = new GroundPass(gl);
        marks = new CellMarks(gl);
        Map<String, ShaderProgram> linked = new HashMap<>();
        for (Pass pass : PASSES) {
            programs[pass.ordinal()] = linked.computeIfAbsent(
                    pass.definitions, definitions -> new ShaderProgram(gl, "map.vert", "map.frag", definitions));
        }
        groundProgram = new ShaderProgram(gl, "map.vert", "map.frag", "#define GROUND\n");
    }

    /** Plans the frame and casts shadows. It may change the viewport. */
    void prepare(RenderModel model, FrameState state, int screenHeight) {
        state.light.turnToMap(state.worldToClip, state.mapToClip);
        if (model != loaded || plan == null) {
            loaded = model;
            plan = new ViewPlan(model);
            buffers.load(model);
            list.reserve(model);
            ground.reserve(model);
            shadows.load(model, state.light);
        }
        if (plan.update(state.mapToClip, screenHeight)) {
            list.fill(plan.chunks, plan.levels, plan.facings);
            ground.fill(plan);
        }
        marks.load(state.marks, model.extent);
        buffers.bind();
        shadows.cast(model, state.light, Budget.TRIANGLES - plan.triangles(), cost);
        gl.bindFramebuffer(Gl.FRAMEBUFFER, 0);
    }

    boolean hasAllShadows() {
        return shadows.isWhole();
    }

    void draw(RenderModel model, FrameState state) {
        shadows.shown().bindTexture();
        for (Pass pass : PASSES) {
            if (pass == Pass.BLENDED && !ground.isEmpty()) {
                use(groundProgram, model, state);
                GroundImage image = model.ground;
                gl.uniform4f(groundProgram.uniform("groundSize"), image.width, image.height, image.pixelsACell, 0);
                ground.draw(cost);
            }
            if (list.has(pass)) {
                draw(pass, model, state);
            }
        }
    }

    private void draw(Pass pass, RenderModel model, FrameState state) {
        // Floors and low shapes have no undersides, so from among them their backs must show.
        boolean isAbove = plan != null && plan.isEyeAbove(model.reach.top());
        if (pass == Pass.MODELS || pass == Pass.SHAPES && isAbove) {
            gl.enable(Gl.CULL_FACE);
        } else if (pass == Pass.BLENDED) {
            gl.enable(Gl.BLEND);
        }
        ShaderProgram program = programs[pass.ordinal()];
        use(program, model, state);
        list.draw(pass, program.uniform("call"), cost);
        gl.disable(Gl.CULL_FACE);
        gl.disable(Gl.BLEND);
    }

    private void use(ShaderProgram program, RenderModel model, FrameState state) {
        program.use();
        gl.uniformMatrix4fv(program.uniform("mapToClip"), state.mapToClip.values);
        gl.uniformMatrix4fv(program.uniform("mapToShadow"), shadows.shown().mapToShadow.values);
        state.light.apply(gl, program, shadows.shown().cellsAPixel);
        marks.apply(program, model.extent, state.grid);
    }
}
