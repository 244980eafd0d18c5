package org.biomeforge.api.look;

import java.nio.FloatBuffer;
import java.util.Arrays;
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

    /** Far enough below the largest float that sums and products of measures stay finite. */
    private static final float MOST_MEASURE = 1e9f;

    private final float[] vertices;
    private final Material material;
    private final int hash;

    /**
     * @param texture multiplies the vertices' colours, and 0,0 is its top left; null for none
     * @throws InputException unless there are whole triangles, colours from 0 to 1, and no number beyond a billion
     */
    public Mesh(float[] vertices, @Nullable Art texture) {
        this(Material.plain(texture), vertices);
    }

    private Mesh(Material material, float[] vertices) {
        if (vertices.length % (3 * STRIDE) != 0) {
            throw new InputException("a mesh must have whole triangles");
        }
        for (int i = 0; i < vertices.length; i++) {
            boolean isColor = i % STRIDE >= COLOR && i % STRIDE < UV;
            if (!(Math.abs(vertices[i]) <= MOST_MEASURE) || isColor && (vertices[i] < 0 || vertices[i] > 1)) {
                throw new InputException("a mesh's numbers must be within a billion of 0, and its colours from 0 to 1");
            }
        }
        this.vertices = vertices.clone();
        this.material = material;
        this.hash = Arrays.hashCode(vertices);
    }

    /** @throws InputException as the constructor does */
    public static Mesh of(float[] vertices, Material material) {
        return new Mesh(material, vertices);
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

    /**
     * A copy that is scaled, turned clockwise by some degrees, and then moved.
     *
     * @param at in the axes of {@link Vec3}, where z is up
     * @throws InputException if that takes a number out of range
     */
    public Mesh placed(double scale, double turn, Vec3 at) {
        float[] moved = vertices.clone();
        for (int start = 0; start < moved.length; start += STRIDE) {
            store(moved, start, load(start).times(scale).turned(turn).plus(at));
            store(moved, start + NORMAL, load(start + NORMAL).turned(turn));
        }
        return of(moved, material);
    }

    /** A copy that is flipped east to west, with its triangles still facing out. */
    public Mesh mirrored() {
        float[] flipped = new float[vertices.length];
        int[] order = {0, 2, 1};
        for (int vertex = 0; vertex < triangles() * 3; vertex++) {
            int start = vertex * STRIDE;
            System.arraycopy(vertices, (vertex - vertex % 3 + order[vertex % 3]) * STRIDE, flipped, start, STRIDE);
            flipped[start] = 0 - flipped[start];
            flipped[start + NORMAL] = 0 - flipped[start + NORMAL];
        }
        return of(flipped, material);
    }

    private Vec3 load(int start) {
        return new Vec3(vertices[start], vertices[start + 2], vertices[start + 1]);
    }

    private static void store(float[] into, int start, Vec3 vector) {
        into[start] = (float) vector.x();
        into[start + 1] = (float) vector.z();
        into[start + 2] = (float) vector.y();
    }

    /** The image of its material's colour. */
    public Optional<Art> texture() {
        return material.texture(Texture.Role.COLOR).map(Texture::image);
    }

    /** The surface of all its triangles. */
    public Material material() {
        return material;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Mesh mesh && Arrays.equals(vertices, mesh.vertices) && material.equals(mesh.material);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
