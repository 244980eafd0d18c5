package org.biomeforge.android.draw;

import java.nio.FloatBuffer;
import org.biomeforge.android.space.Viewport;
import org.jspecify.annotations.Nullable;

/** Draws frames in one GL context, allocating nothing but for a new model. After a lost context, make another. */
public final class FrameRenderer {
    /** The rim of a map of hexes is jagged, so its shade begins this far in. */
    private static final float HEX_NOTCH = 0.4f;

    private final Gl gl;
    private final MapPass map;
    private final ShaderProgram backdrop;
    private final ShaderProgram blot;
    private final int blotToClip;
    private final int blotSize;
    private final ShaderProgram surface;
    private final int surfaceToClip;
    private final int surfaceLayout;
    private final int surfaceBuffer;
    private final int cameraTexture;
    /** Linked when first needed, since a device with no AR may lack the extension that it uses. */
    private @Nullable ShaderProgram camera;

    private int lowerCorners;
    private int upperCorners;

    public FrameRenderer(Gl gl) {
        this.gl = gl;
        map = new MapPass(gl);
        backdrop = new ShaderProgram(gl, "screen.vert", "backdrop.frag");
        blot = new ShaderProgram(gl, "blot.vert", "blot.frag");
        blotToClip = blot.uniform("mapToClip");
        blotSize = blot.uniform("size");
        surface = new ShaderProgram(gl, "surface.vert", "surface.frag");
        surfaceToClip = surface.uniform("worldToClip");
        surfaceLayout = gl.genVertexArray();
        surfaceBuffer = gl.genBuffer();
        gl.bindVertexArray(surfaceLayout);
        gl.bindBuffer(Gl.ARRAY_BUFFER, surfaceBuffer);
        gl.enableVertexAttribArray(0);
        gl.vertexAttribPointer(0, PlaneMesh.STRIDE, 0, 0);
        cameraTexture = gl.genTexture();
        gl.blendFunc(Gl.ONE, Gl.ONE_MINUS_SRC_ALPHA);
    }

    /** The x and y of the screen's corners, from -1 to 1. */
    public static float[] screenCorners() {
        return new float[] {-1, -1, 1, -1, -1, 1, 1, 1};
    }

    /** The texture that ARCore should fill. */
    public int cameraTexture() {
        if (camera == null) {
            camera = new ShaderProgram(gl, "screen.vert", "camera.frag");
            lowerCorners = camera.uniform("lowerCorners");
            upperCorners = camera.uniform("upperCorners");
            gl.bindTexture(Gl.TEXTURE_EXTERNAL_OES, cameraTexture);
            smoothAndClamp(gl, Gl.TEXTURE_EXTERNAL_OES);
        }
        return cameraTexture;
    }

    static void smoothAndClamp(Gl gl, int target) {
        gl.texParameteri(target, Gl.TEXTURE_MIN_FILTER, Gl.LINEAR);
        gl.texParameteri(target, Gl.TEXTURE_MAG_FILTER, Gl.LINEAR);
        gl.texParameteri(target, Gl.TEXTURE_WRAP_S, Gl.CLAMP_TO_EDGE);
        gl.texParameteri(target, Gl.TEXTURE_WRAP_T, Gl.CLAMP_TO_EDGE);
    }

    public void draw(FrameState state, int width, int height) {
        RenderModel model = state.model;
        if (model != null) {
            map.prepare(model);
        }
        gl.viewport(0, 0, width, height);
        gl.clear(Gl.COLOR_BUFFER_BIT | Gl.DEPTH_BUFFER_BIT);
        gl.disable(Gl.DEPTH_TEST);
        gl.disable(Gl.BLEND);
        gl.bindVertexArray(0);
        drawBackground(state);
        gl.enable(Gl.BLEND);
        if (model != null && model.rectangular) {
            drawBlot(state, model);
        }
        if (!state.planes.isEmpty()) {
            drawPlanes(state);
        }
        gl.disable(Gl.BLEND);
        if (model != null) {
            map.draw(state);
        }
    }

    private void drawBackground(FrameState state) {
        if (state.camera && camera != null) {
            float[] corners = state.cameraCorners;
            camera.use();
            gl.uniform4f(lowerCorners, corners[0], corners[1], corners[2], corners[3]);
            gl.uniform4f(upperCorners, corners[4], corners[5], corners[6], corners[7]);
            gl.bindTexture(Gl.TEXTURE_EXTERNAL_OES, cameraTexture);
        } else {
            backdrop.use();
        }
        gl.drawArraysInstanced(Gl.TRIANGLE_STRIP, 0, 4, 1);
    }

    private void drawBlot(FrameState state, RenderModel model) {
        float notches = model.extent.topology().isHex() ? HEX_NOTCH : 0;
        blot.use();
        gl.uniformMatrix4fv(blotToClip, state.mapToClip.values);
        gl.uniform4f(
                blotSize, (float) model.bounds.east(), (float) model.bounds.south(), (float) Viewport.PLINTH, notches);
        gl.drawArraysInstanced(Gl.TRIANGLE_STRIP, 0, 4, 1);
    }

    private void drawPlanes(FrameState state) {
        FloatBuffer vertices = state.planes.vertices();
        surface.use();
        gl.uniformMatrix4fv(surfaceToClip, state.worldToClip.values);
        gl.bindVertexArray(surfaceLayout);
        gl.bindBuffer(Gl.ARRAY_BUFFER, surfaceBuffer);
        gl.bufferData(Gl.ARRAY_BUFFER, vertices, Gl.STREAM_DRAW);
        gl.drawArraysInstanced(Gl.TRIANGLES, 0, vertices.limit() / PlaneMesh.STRIDE, 1);
    }
}
