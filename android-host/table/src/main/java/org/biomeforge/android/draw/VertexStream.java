package org.biomeforge.android.draw;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;

/** A buffer that is often filled anew, and gives a shader's first attribute four floats at a time. */
final class VertexStream {
    private final Gl gl;
    private final int layout;
    private final int buffer;

    /** @param byInstance whether it moves on with each instance, and not with each vertex */
    VertexStream(Gl gl, boolean byInstance) {
        this.gl = gl;
        layout = gl.genVertexArray();
        buffer = gl.genBuffer();
        bind();
        gl.bindBuffer(Gl.ARRAY_BUFFER, buffer);
        gl.enableVertexAttribArray(0);
        gl.vertexAttribPointer(0, 4, 0, 0);
        gl.vertexAttribDivisor(0, byInstance ? 1 : 0);
        gl.bindVertexArray(0);
    }

    static FloatBuffer floats(int count) {
        return ByteBuffer.allocateDirect(count * Float.BYTES)
                .order(ByteOrder.nativeOrder())
                .asFloatBuffer();
    }

    void load(FloatBuffer floats) {
        gl.bindBuffer(Gl.ARRAY_BUFFER, buffer);
        gl.bufferData(Gl.ARRAY_BUFFER, floats, Gl.STREAM_DRAW);
    }

    void bind() {
        gl.bindVertexArray(layout);
    }
}
