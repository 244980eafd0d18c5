package org.biomeforge.android.app;

import android.opengl.GLES30;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import org.biomeforge.android.draw.Gl;

/** The device's OpenGL ES. */
final class AndroidGl implements Gl {
    private final int[] one = new int[1];

    @Override
    public int createShader(int type) {
        return GLES30.glCreateShader(type);
    }

    @Override
    public void shaderSource(int shader, String source) {
        GLES30.glShaderSource(shader, source);
    }

    @Override
    public void compileShader(int shader) {
        GLES30.glCompileShader(shader);
    }

    @Override
    public String getShaderInfoLog(int shader) {
        return GLES30.glGetShaderInfoLog(shader);
    }

    @Override
    public int createProgram() {
        return GLES30.glCreateProgram();
    }

    @Override
    public void attachShader(int program, int shader) {
        GLES30.glAttachShader(program, shader);
    }

    @Override
    public void linkProgram(int program) {
        GLES30.glLinkProgram(program);
    }

    @Override
    public int getProgrami(int program, int name) {
        GLES30.glGetProgramiv(program, name, one, 0);
        return one[0];
    }

    @Override
    public String getProgramInfoLog(int program) {
        return GLES30.glGetProgramInfoLog(program);
    }

    @Override
    public void useProgram(int program) {
        GLES30.glUseProgram(program);
    }

    @Override
    public int getUniformLocation(int program, String name) {
        return GLES30.glGetUniformLocation(program, name);
    }

    @Override
    public void uniform1i(int location, int value) {
        GLES30.glUniform1i(location, value);
    }

    @Override
    public void uniform4f(int location, float x, float y, float z, float w) {
        GLES30.glUniform4f(location, x, y, z, w);
    }

    @Override
    public void uniformMatrix4fv(int location, float[] matrix) {
        GLES30.glUniformMatrix4fv(location, 1, false, matrix, 0);
    }

    @Override
    public int genBuffer() {
        GLES30.glGenBuffers(1, one, 0);
        return one[0];
    }

    @Override
    public void bindBuffer(int target, int buffer) {
        GLES30.glBindBuffer(target, buffer);
    }

    @Override
    public void bufferData(int target, FloatBuffer data, int usage) {
        GLES30.glBufferData(target, data.remaining() * Float.BYTES, data, usage);
    }

    @Override
    public int genVertexArray() {
        GLES30.glGenVertexArrays(1, one, 0);
        return one[0];
    }

    @Override
    public void bindVertexArray(int array) {
        GLES30.glBindVertexArray(array);
    }

    @Override
    public void enableVertexAttribArray(int index) {
        GLES30.glEnableVertexAttribArray(index);
    }

    @Override
    public void vertexAttribPointer(int index, int size, int stride, int offset) {
        GLES30.glVertexAttribPointer(index, size, FLOAT, false, stride, offset);
    }

    @Override
    public void vertexAttribDivisor(int index, int divisor) {
        GLES30.glVertexAttribDivisor(index, divisor);
    }

    @Override
    public int genTexture() {
        GLES30.glGenTextures(1, one, 0);
        return one[0];
    }

    @Override
    public void deleteTexture(int texture) {
        one[0] = texture;
        GLES30.glDeleteTextures(1, one, 0);
    }

    @Override
    public void activeTexture(int unit) {
        GLES30.glActiveTexture(unit);
    }

    @Override
    public void bindTexture(int target, int texture) {
        GLES30.glBindTexture(target, texture);
    }

    @Override
    public void texParameteri(int target, int name, int value) {
        GLES30.glTexParameteri(target, name, value);
    }

    @Override
    public void texSubImage2D(int x, int y, int width, int height, int format, int type, IntBuffer pixels) {
        GLES30.glTexSubImage2D(TEXTURE_2D, 0, x, y, width, height, format, type, pixels);
    }

    @Override
    public void texStorage2D(int target, int levels, int format, int width, int height) {
        GLES30.glTexStorage2D(target, levels, format, width, height);
    }

    @Override
    public void generateMipmap(int target) {
        GLES30.glGenerateMipmap(target);
    }

    @Override
    public int genFramebuffer() {
        GLES30.glGenFramebuffers(1, one, 0);
        return one[0];
    }

    @Override
    public void bindFramebuffer(int target, int framebuffer) {
        GLES30.glBindFramebuffer(target, framebuffer);
    }

    @Override
    public void framebufferTexture2D(int target, int attachment, int textureTarget, int texture, int level) {
        GLES30.glFramebufferTexture2D(target, attachment, textureTarget, texture, level);
    }

    @Override
    public void viewport(int x, int y, int width, int height) {
        GLES30.glViewport(x, y, width, height);
    }

    @Override
    public void scissor(int x, int y, int width, int height) {
        GLES30.glScissor(x, y, width, height);
    }

    @Override
    public void enable(int capability) {
        GLES30.glEnable(capability);
    }

    @Override
    public void disable(int capability) {
        GLES30.glDisable(capability);
    }

    @Override
    public void blendFunc(int source, int destination) {
        GLES30.glBlendFunc(source, destination);
    }

    @Override
    public void clear(int mask) {
        GLES30.glClear(mask);
    }

    @Override
    public void drawArraysInstanced(int mode, int first, int count, int instances) {
        GLES30.glDrawArraysInstanced(mode, first, count, instances);
    }
}
