package org.biomeforge.android.draw;

import java.nio.FloatBuffer;

/** Shows the search for a table: the planes and points that ARCore has found, and a ring that fills as it goes. */
final class ScanPass {
    /** Of the screen's shorter side. */
    private static final float POINT_SIZE = 0.014f;

    private static final float RING_SIZE = 0.16f;

    private final Gl gl;
    private final ShaderProgram planes;
    private final ShaderProgram points;
    private final ShaderProgram ring;
    private final VertexStream stream;

    ScanPass(Gl gl) {
        this.gl = gl;
        planes = new ShaderProgram(gl, "surface.vert", "surface.frag", "");
        points = new ShaderProgram(gl, "points.vert", "points.frag", "");
        ring = new ShaderProgram(gl, "ring.vert", "ring.frag", "");
        stream = new VertexStream(gl, false);
    }

    /** Blending must be on. */
    void draw(FrameState state, int width, int height) {
        if (!state.planes.isEmpty()) {
            planes.use();
            draw(planes, Gl.TRIANGLES, state.planes.vertices(), state);
        }
        ScanProgress scan = state.scan;
        if (scan != null) {
            float shorter = Math.min(width, height);
            points.use();
            gl.uniform4f(points.uniform("size"), POINT_SIZE * shorter, 0, 0, 0);
            draw(points, Gl.POINTS, scan.points(), state);
            ring.use();
            gl.uniform4f(
                    ring.uniform("sizeAndShare"),
                    RING_SIZE * shorter / width,
                    RING_SIZE * shorter / height,
                    scan.share(),
                    0);
            gl.drawArraysInstanced(Gl.TRIANGLE_STRIP, 0, 4, 1);
        }
    }

    private void draw(ShaderProgram program, int mode, FloatBuffer vertices, FrameState state) {
        if (vertices.hasRemaining()) {
            gl.uniformMatrix4fv(program.uniform("worldToClip"), state.worldToClip.values);
            stream.load(vertices);
            stream.bind();
            gl.drawArraysInstanced(mode, 0, vertices.limit() / ScanProgress.STRIDE, 1);
            gl.bindVertexArray(0);
        }
    }
}
