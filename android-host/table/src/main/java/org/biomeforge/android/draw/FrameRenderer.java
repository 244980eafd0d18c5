package org.biomeforge.android.draw;

import org.biomeforge.android.space.Viewport;
import org.jspecify.annotations.Nullable;

/** Draws frames in one GL context, allocating nothing but for a new model or marks. After a lost context, make another. */
public final class FrameRenderer {
    /** The rim of a map of hexes is jagged, so its shade begins this far in. */
    private static final float HEX_NOTCH = 0.4f;

    public final FrameCost cost = new FrameCost();

    private final Gl gl;
    private final MapPass map;
    private final ScanPass scan;
    private final ShaderProgram backdrop;
    private final ShaderProgram blot;
    /** Made when first needed, since a device with no AR may lack the extension that it uses. */
    private @Nullable CameraPass camera;

    private boolean finished = true;

    public FrameRenderer(Gl gl) {
        this.gl = gl;
        map = new MapPass(gl, cost);
        scan = new ScanPass(gl);
        backdrop = new ShaderProgram(gl, "screen.vert", "backdrop.frag", "");
        blot = new ShaderProgram(gl, "blot.vert", "blot.frag", "");
        gl.blendFunc(Gl.ONE, Gl.ONE_MINUS_SRC_ALPHA);
    }

    /** The x and y of the screen's corners, from -1 to 1. */
    public static float[] screenCorners() {
        return new float[] {-1, -1, 1, -1, -1, 1, 1, 1};
    }

    /** The texture that ARCore should fill. */
    public int cameraTexture() {
        if (camera == null) {
            camera = new CameraPass(gl);
        }
        return camera.texture;
    }

    /** False while the latest frame lacked some shadows, so that another should follow even if nothing changes. */
    public boolean isFinished() {
        return finished;
    }

    public void draw(FrameState state, int width, int height) {
        cost.clear();
        RenderModel model = state.model;
        if (model != null) {
            map.prepare(model, state, height);
        }
        finished = model == null || map.hasAllShadows();
        gl.viewport(0, 0, width, height);
        gl.clear(Gl.COLOR_BUFFER_BIT | Gl.DEPTH_BUFFER_BIT);
        gl.disable(Gl.DEPTH_TEST);
        CameraPass seen = state.camera ? camera : null;
        if (seen != null) {
            seen.drawBackground(state);
        } else {
            backdrop.use();
            gl.drawArraysInstanced(Gl.TRIANGLE_STRIP, 0, 4, 1);
        }
        gl.enable(Gl.BLEND);
        scan.draw(state, width, height);
        if (model != null) {
            drawMap(state, model);
            if (seen != null && state.depth != null) {
                gl.enable(Gl.BLEND);
                seen.drawOcclusion(state, state.depth);
            }
        }
        gl.disable(Gl.BLEND);
    }

    private void drawMap(FrameState state, RenderModel model) {
        gl.enable(Gl.DEPTH_TEST);
        if (model.rectangular) {
            // It writes its depth, so that only real things before it hide it.
            float depth = (float) Math.max(Viewport.PLINTH, -model.reach.bottom());
            float notches = model.extent.topology().isHex() ? HEX_NOTCH : 0;
            blot.use();
            gl.uniformMatrix4fv(blot.uniform("mapToClip"), state.mapToClip.values);
            gl.uniform4f(
                    blot.uniform("size"), (float) model.bounds.east(), (float) model.bounds.south(), depth, notches);
            gl.drawArraysInstanced(Gl.TRIANGLE_STRIP, 0, 4, 1);
        }
        gl.disable(Gl.BLEND);
        map.draw(model, state);
    }
}
