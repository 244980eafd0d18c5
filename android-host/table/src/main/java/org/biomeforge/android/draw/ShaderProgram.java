package org.biomeforge.android.draw;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Scanner;

/** A linked pair of the shaders that lie beside this class. Its samplers read the units of {@link TextureUnit}. */
final class ShaderProgram {
    /** Begins a line that stands for another file. */
    private static final String INCLUDE = "#include ";

    private final Gl gl;
    private final int id;
    private final Map<String, Integer> uniforms = new HashMap<>();

    /** @param definitions whole lines, which go after each shader's version */
    ShaderProgram(Gl gl, String vertexShader, String fragmentShader, String definitions) {
        this.gl = gl;
        id = gl.createProgram();
        int vertex = attach(Gl.VERTEX_SHADER, vertexShader, definitions);
        int fragment = attach(Gl.FRAGMENT_SHADER, fragmentShader, definitions);
        gl.linkProgram(id);
        if (gl.getProgrami(id, Gl.LINK_STATUS) == 0) {
            throw new IllegalStateException(vertexShader + " and " + fragmentShader + " do not link: "
                    + gl.getShaderInfoLog(vertex) + gl.getShaderInfoLog(fragment) + gl.getProgramInfoLog(id));
        }
        use();
        for (TextureUnit unit : TextureUnit.values()) {
            gl.uniform1i(uniform(unit.sampler), unit.ordinal());
        }
    }

    private int attach(int type, String name, String definitions) {
        int shader = gl.createShader(type);
        gl.shaderSource(shader, read(name).replaceFirst("\n", "\n" + definitions));
        gl.compileShader(shader);
        gl.attachShader(id, shader);
        return shader;
    }

    private static String read(String name) {
        InputStream file = Objects.requireNonNull(ShaderProgram.class.getResourceAsStream(name), name);
        StringBuilder source = new StringBuilder();
        try (Scanner text = new Scanner(file, UTF_8.name())) {
            while (text.hasNextLine()) {
                String line = text.nextLine();
                source.append(line.startsWith(INCLUDE) ? read(line.substring(INCLUDE.length())) : line + "\n");
            }
        }
        return source.toString();
    }

    /** It asks the driver only the first time. OpenGL ignores what is sent to a uniform that the program lacks. */
    int uniform(String name) {
        Integer location = uniforms.get(name);
        if (location == null) {
            location = gl.getUniformLocation(id, name);
            uniforms.put(name, location);
        }
        return location;
    }

    void use() {
        gl.useProgram(id);
    }
}
