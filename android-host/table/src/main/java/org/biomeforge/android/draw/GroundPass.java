package org.biomeforge.android.draw;

import java.nio.Buffer;
import java.nio.FloatBuffer;

/** The rectangles of painted ground that lie under far chunks, all in one call. */
final class GroundPass {
    private static final int FLOATS_A_RECTANGLE = 4;

    private final Gl gl;
    private final VertexStream stream;
    private FloatBuffer rectangles = VertexStream.floats(0);
    private int count;

    GroundPass(Gl gl) {
        this.gl = gl;
        stream = new VertexStream(gl, true);
    }

    void reserve(RenderModel model) {
        if (rectangles.capacity() < FLOATS_A_RECTANGLE * model.chunks.length) {
            rectangles = VertexStream.floats(FLOATS_A_RECTANGLE * model.chunks.length);
        }
    }

    void fill(ViewPlan plan) {
        ((Buffer) rectangles).clear();
        for (int index = 0; index < plan.chunks.length; index++) {
            if (plan.chunks[index].hasPaintedGround(plan.levels[index])) {
                Bounds ground = plan.chunks[index].ground;
                rectangles.put((float) ground.west()).put((float) ground.north());
                rectangles.put((float) ground.east()).put((float) ground.south());
            }
        }
        ((Buffer) rectangles).flip();
        count = rectangles.limit() / FLOATS_A_RECTANGLE;
        stream.load(rectangles);
    }

    boolean isEmpty() {
        return count == 0;
    }

    void draw(FrameCost cost) {
        stream.bind();
        gl.drawArraysInstanced(Gl.TRIANGLE_STRIP, 0, 4, count);
        gl.bindVertexArray(0);
        cost.addCall(2 * count);
    }
}
