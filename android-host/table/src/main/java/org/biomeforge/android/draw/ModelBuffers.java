package org.biomeforge.android.draw;

import java.util.Arrays;
import org.biomeforge.api.look.Material;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.look.Sampler;

/** A model on the graphics card. */
final class ModelBuffers {
    static final int GLOW_UNIT = 2;

    private static final int POSITION = 0;
    private static final int NORMAL = 1;
    private static final int COLOR = 2;
    private static final int UV = 3;
    private static final int PLACE = 4;
    private static final int AXES = 5;
    private static final int FOG = 6;
    private static final int VERTEX_BYTES = Mesh.STRIDE * Float.BYTES;
    private static final int INSTANCE_BYTES = RenderModel.INSTANCE_FLOATS * Float.BYTES;
    /** Images up to this wide are taken for pixel art, and kept sharp. */
    private static final int MOST_PIXEL_ART = 64;

    private final Gl gl;
    private final int layout;
    private final int vertices;
    private final int instances;
    private final int white;
    private RenderModel.DrawCall[] calls = {};
    private int[] textures = {};

    ModelBuffers(Gl gl) {
        this.gl = gl;
        layout = gl.genVertexArray();
        vertices = gl.genBuffer();
        instances = gl.genBuffer();
        white = upload(new RenderModel.Texture(1, 1, new DecodedImage(1, 1, new int[] {-1}).toRgba(), Sampler.CLAMPED));
        gl.bindVertexArray(layout);
        gl.bindBuffer(Gl.ARRAY_BUFFER, vertices);
        gl.vertexAttribPointer(POSITION, 3, VERTEX_BYTES, 0);
        gl.vertexAttribPointer(NORMAL, 3, VERTEX_BYTES, Mesh.NORMAL * Float.BYTES);
        gl.vertexAttribPointer(COLOR, 3, VERTEX_BYTES, Mesh.COLOR * Float.BYTES);
        gl.vertexAttribPointer(UV, 2, VERTEX_BYTES, Mesh.UV * Float.BYTES);
        for (int attribute = POSITION; attribute <= FOG; attribute++) {
            gl.enableVertexAttribArray(attribute);
            gl.vertexAttribDivisor(attribute, attribute >= PLACE ? 1 : 0);
        }
    }

    void load(RenderModel model) {
        gl.bindBuffer(Gl.ARRAY_BUFFER, vertices);
        gl.bufferData(Gl.ARRAY_BUFFER, model.vertices, Gl.STATIC_DRAW);
        gl.bindBuffer(Gl.ARRAY_BUFFER, instances);
        gl.bufferData(Gl.ARRAY_BUFFER, model.instances, Gl.STATIC_DRAW);
        Arrays.stream(textures).forEach(gl::deleteTexture);
        textures = model.textures.stream().mapToInt(this::upload).toArray();
        calls = model.calls;
    }

    private int upload(RenderModel.Texture image) {
        int texture = gl.genTexture();
        Sampler sampler = image.sampler();
        int enlarged = image.width() <= MOST_PIXEL_ART ? Gl.NEAREST : Gl.LINEAR;
        gl.bindTexture(Gl.TEXTURE_2D, texture);
        gl.texImage2D(image.width(), image.height(), image.rgba());
        gl.generateMipmap(Gl.TEXTURE_2D);
        gl.texParameteri(Gl.TEXTURE_2D, Gl.TEXTURE_MIN_FILTER, filter(sampler.minFilter(), Gl.LINEAR_MIPMAP_LINEAR));
        gl.texParameteri(Gl.TEXTURE_2D, Gl.TEXTURE_MAG_FILTER, filter(sampler.magFilter(), enlarged));
        gl.texParameteri(Gl.TEXTURE_2D, Gl.TEXTURE_WRAP_S, sampler.wrapS());
        gl.texParameteri(Gl.TEXTURE_2D, Gl.TEXTURE_WRAP_T, sampler.wrapT());
        return texture;
    }

    private static int filter(int wanted, int usual) {
        return wanted == Sampler.ANY_FILTER ? usual : wanted;
    }

    /** Draws the meshes whose materials treat alpha in one way, each in one call. */
    void draw(Material.Alpha alpha, Paint.Uniforms uniforms) {
        gl.bindVertexArray(layout);
        gl.bindBuffer(Gl.ARRAY_BUFFER, instances);
        for (RenderModel.DrawCall call : calls) {
            if (call.paint().alpha == alpha) {
                // OpenGL ES 3.0 cannot start from a later instance, so the attributes are moved to it.
                int start = call.firstInstance() * INSTANCE_BYTES;
                gl.vertexAttribPointer(PLACE, 4, INSTANCE_BYTES, start);
                gl.vertexAttribPointer(AXES, 4, INSTANCE_BYTES, start + 4 * Float.BYTES);
                gl.vertexAttribPointer(FOG, 1, INSTANCE_BYTES, start + 8 * Float.BYTES);
                call.paint().apply(gl, uniforms);
                gl.activeTexture(Gl.TEXTURE0 + GLOW_UNIT);
                gl.bindTexture(Gl.TEXTURE_2D, call.glow() < 0 ? white : textures[call.glow()]);
                gl.activeTexture(Gl.TEXTURE0);
                gl.bindTexture(Gl.TEXTURE_2D, call.texture() < 0 ? white : textures[call.texture()]);
                gl.drawArraysInstanced(Gl.TRIANGLES, call.firstVertex(), call.vertices(), call.instances());
            }
        }
    }
}
