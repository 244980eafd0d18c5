package org.biomeforge.android.draw;

import java.nio.FloatBuffer;
import java.nio.IntBuffer;

/** The calls of OpenGL ES 3.0 that the drawing makes, under their own names. None may allocate while drawing a frame. */
public interface Gl {
    int POINTS = 0x0000;
    int TRIANGLES = 0x0004;
    int TRIANGLE_STRIP = 0x0005;
    int ONE = 1;
    int ONE_MINUS_SRC_ALPHA = 0x0303;
    int DEPTH_BUFFER_BIT = 0x0100;
    int COLOR_BUFFER_BIT = 0x4000;
    int CULL_FACE = 0x0B44;
    int DEPTH_TEST = 0x0B71;
    int BLEND = 0x0BE2;
    int SCISSOR_TEST = 0x0C11;
    int TEXTURE_2D = 0x0DE1;
    int TEXTURE_EXTERNAL_OES = 0x8D65;
    int UNSIGNED_BYTE = 0x1401;
    int UNSIGNED_INT = 0x1405;
    int FLOAT = 0x1406;
    int RGBA = 0x1908;
    int NEAREST = 0x2600;
    int LINEAR = 0x2601;
    int LINEAR_MIPMAP_LINEAR = 0x2703;
    int TEXTURE_MAG_FILTER = 0x2800;
    int TEXTURE_MIN_FILTER = 0x2801;
    int TEXTURE_WRAP_S = 0x2802;
    int TEXTURE_WRAP_T = 0x2803;
    int RGBA8 = 0x8058;
    int CLAMP_TO_EDGE = 0x812F;
    int DEPTH_COMPONENT16 = 0x81A5;
    int R32UI = 0x8236;
    int TEXTURE0 = 0x84C0;
    int TEXTURE_COMPARE_MODE = 0x884C;
    int COMPARE_REF_TO_TEXTURE = 0x884E;
    int ARRAY_BUFFER = 0x8892;
    int STREAM_DRAW = 0x88E0;

    int FRAGMENT_SHADER = 0x8B30;
    int VERTEX_SHADER = 0x8B31;
    int LINK_STATUS = 0x8B82;
    int DEPTH_ATTACHMENT = 0x8D00;
    int FRAMEBUFFER = 0x8D40;
    int RGBA32UI = 0x8D70;
    int RED_INTEGER = 0x8D94;
    int RGBA_INTEGER = 0x8D99;

    int createShader(int type);

    void shaderSource(int shader, String source);

    void compileShader(int shader);

    String getShaderInfoLog(int shader);

    int createProgram();

    void attachShader(int program, int shader);

    void linkProgram(int program);

    int getProgrami(int program, int name);

    String getProgramInfoLog(int program);

    void useProgram(int program);

    int getUniformLocation(int program, String name);

    void uniform1i(int location, int value);

    void uniform4f(int location, float x, float y, float z, float w);

    void uniformMatrix4fv(int location, float[] matrix);

    int genBuffer();

    void bindBuffer(int target, int buffer);

    /** Takes the floats from the position to the limit, and moves neither. */
    void bufferData(int target, FloatBuffer data, int usage);

    int genVertexArray();

    void bindVertexArray(int array);

    void enableVertexAttribArray(int index);

    /** For floats in the bound buffer. */
    void vertexAttribPointer(int index, int size, int stride, int offset);

    void vertexAttribDivisor(int index, int divisor);

    int genTexture();

    void deleteTexture(int texture);

    void activeTexture(int unit);

    void bindTexture(int target, int texture);

    void texParameteri(int target, int name, int value);

    /** Fills a part of the bound 2D texture. */
    void texSubImage2D(int x, int y, int width, int height, int format, int type, IntBuffer pixels);

    void texStorage2D(int target, int levels, int format, int width, int height);

    void generateMipmap(int target);

    int genFramebuffer();

    void bindFramebuffer(int target, int framebuffer);

    void framebufferTexture2D(int target, int attachment, int textureTarget, int texture, int level);

    void viewport(int x, int y, int width, int height);

    void scissor(int x, int y, int width, int height);

    void enable(int capability);

    void disable(int capability);

    void blendFunc(int source, int destination);

    void clear(int mask);

    void drawArraysInstanced(int mode, int first, int count, int instances);
}
