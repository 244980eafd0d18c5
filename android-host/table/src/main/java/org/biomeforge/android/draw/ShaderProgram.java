package org.biomeforge.android.draw;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.util.Objects;
import java.util.Scanner;

/** A linked pair of the shaders that lie beside this class. */
final class ShaderProgram {
    private final Gl gl;
    private final int id;

    ShaderProgram(Gl gl, String vertexShader, String fragmentShader) {
        this(gl, vertexShader, fragmentShader, "");
    }

    /** @param definitions whole lines, which go after the fragment shader's version */
    ShaderProgram(Gl gl, String vertexShader, String fragmentShader, String definitions) {
        this.gl = gl;
        id = gl.createProgram();
        int vertex = attach(Gl.VERTEX_SHADER, vertexShader, "");
        int fragment = attach(Gl.FRAGMENT_SHADER, fragmentShader, definitions);
        gl.linkProgram(id);
        if (gl.getProgrami(id, Gl.LINK_STATUS) == 0) {
            throw new IllegalStateException(vertexShader + " and " + fragmentShader + " do not link: "
                    + gl.getShaderInfoLog(vertex) + gl.getShaderInfoLog(fragment) + gl.getProgramInfoLog(id));
        }
    }

    private int attach(int type, String name, String definitions) {
        int shader = gl.createShader(type);
        InputStream file = Objects.requireNonNull(ShaderProgram.class.getResourceAsStream(name), name);
        try (Scanner text = new Scanner(file, UTF_8.name())) {
            gl.shaderSource(shader, text.useDelimiter("\\A").next().replaceFirst("\n", "\n" + definitions));
        }
        gl.compileShader(shader);
        gl.attachShader(id, shader);
        return shader;
    }

    int uniform(String name) {
        return gl.getUniformLocation(id, name);
    }

    void use() {
        gl.useProgram(id);
    }
}
