package org.biomeforge.api.look;

import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.biomeforge.api.error.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Triangles of one material, three vertices each, counter-clockwise seen from outside. The axes are those of glTF, in
 * cells from the middle of a cell: x east, y up, z south.
 */
public final class Mesh {
    /** Floats in a vertex: position, normal, colour (sRGB, 0 to 1), texture coordinates. */
    public static final int STRIDE = 11;

    public static final int NORMAL = 3;
    public static final int COLOR = 6;
    public static final int UV = 9;

    private final float[] vertices;
    private final @Nullable Art texture;
    private final int hash;

    /** @param texture multiplies the vertices' colours; 0,0 is its top left */
    public Mesh(float[] vertices, @Nullable Art texture) {
        if (vertices.length % (3 * STRIDE) != 0) {
            throw new InputException("a mesh must have whole triangles");
        }
        this.vertices = vertices.clone();
        this.texture = texture;
        this.hash = Arrays.hashCode(vertices);
    }

    public int triangles() {
        return vertices.length / (3 * STRIDE);
    }

    /** All vertices, {@link #STRIDE} floats each, read-only. */
    public FloatBuffer vertices() {
        return FloatBuffer.wrap(vertices).asReadOnlyBuffer();
    }

    /** One float of a vertex: a coordinate from 0 to 2, or an offset such as {@link #COLOR} plus a component. */
    public float get(int vertex, int field) {
        return vertices[vertex * STRIDE + field];
    }

    public Optional<Art> texture() {
        return Optional.ofNullable(texture);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Mesh mesh
                && Arrays.equals(vertices, mesh.vertices)
                && Objects.equals(texture, mesh.texture);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
