package org.biomeforge.android.draw;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;

/** A texture that is filled from arrays of ints, a part at a time. Writing to it allocates nothing. */
final class GpuTexture {
    /** OpenGL ES 3.0 promises only half of this, which is enough for all but maps with very large art. */
    static final int MOST_PIXELS_A_SIDE = 4096;

    /** The width of a texture that is a list. It is also in list.glsl. */
    private static final int TEXELS_A_ROW = 2048;

    private static final int STAGED_INTS = 1 << 16;

    private enum Format {
        COLORS(Gl.RGBA8, Gl.RGBA, Gl.UNSIGNED_BYTE, 1),
        ONE_INT(Gl.R32UI, Gl.RED_INTEGER, Gl.UNSIGNED_INT, 1),
        FOUR_INTS(Gl.RGBA32UI, Gl.RGBA_INTEGER, Gl.UNSIGNED_INT, 4);

        final int stored;
        final int channels;
        final int type;
        final int intsATexel;

        Format(int stored, int channels, int type, int intsATexel) {
            this.stored = stored;
            this.channels = channels;
            this.type = type;
            this.intsATexel = intsATexel;
        }
    }

    private final Gl gl;
    private final TextureUnit unit;
    private final Format format;
    private final IntBuffer staged = ByteBuffer.allocateDirect(STAGED_INTS * Integer.BYTES)
            .order(ByteOrder.nativeOrder())
            .asIntBuffer();
    private int id;
    private int width;
    private int height;

    private GpuTexture(Gl gl, TextureUnit unit, Format format) {
        this.gl = gl;
        this.unit = unit;
        this.format = format;
        resize(1, 1);
    }

    /** With mipmaps. Its ints are as {@link Colors#toAbgr} has them. */
    static GpuTexture ofColors(Gl gl, TextureUnit unit) {
        return new GpuTexture(gl, unit, Format.COLORS);
    }

    /** With one int in each texel. */
    static GpuTexture ofNumbers(Gl gl, TextureUnit unit) {
        return new GpuTexture(gl, unit, Format.ONE_INT);
    }

    /** With four ints in each texel. */
    static GpuTexture ofInts(Gl gl, TextureUnit unit) {
        return new GpuTexture(gl, unit, Format.FOUR_INTS);
    }

    /** Says whether the size is a new one, in which case all that it held is lost. */
    boolean resize(int newWidth, int newHeight) {
        if (newWidth == width && newHeight == height) {
            return false;
        }
        width = newWidth;
        height = newHeight;
        gl.deleteTexture(id);
        id = gl.genTexture();
        bind();
        boolean smooth = format == Format.COLORS;
        int mipmaps = smooth ? Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(width, height)) : 1;
        gl.texStorage2D(Gl.TEXTURE_2D, mipmaps, format.stored, width, height);
        setSampling(gl, Gl.TEXTURE_2D, smooth ? Gl.LINEAR_MIPMAP_LINEAR : Gl.NEAREST, smooth ? Gl.LINEAR : Gl.NEAREST);
        return true;
    }

    /** For the bound texture, which is clamped at its edges. */
    static void setSampling(Gl gl, int target, int minFilter, int magFilter) {
        gl.texParameteri(target, Gl.TEXTURE_MIN_FILTER, minFilter);
        gl.texParameteri(target, Gl.TEXTURE_MAG_FILTER, magFilter);
        gl.texParameteri(target, Gl.TEXTURE_WRAP_S, Gl.CLAMP_TO_EDGE);
        gl.texParameteri(target, Gl.TEXTURE_WRAP_T, Gl.CLAMP_TO_EDGE);
    }

    /** Makes it a list with room for so many texels. Says whether it had to grow, in which case all that it held is lost. */
    boolean reserveTexels(int texels) {
        int rows = texels / TEXELS_A_ROW + 1;
        return (width != TEXELS_A_ROW || rows > height) && resize(TEXELS_A_ROW, rows + rows / 8);
    }

    /** Writes the start of an array into the list. */
    void writeTexels(int first, int[] values, int texels) {
        int done = 0;
        while (done < texels) {
            int column = (first + done) % TEXELS_A_ROW;
            int across = Math.min(TEXELS_A_ROW - column, texels - done);
            int rows = across == TEXELS_A_ROW ? (texels - done) / TEXELS_A_ROW : 1;
            write(column, (first + done) / TEXELS_A_ROW, across, rows, values, done * format.intsATexel);
            done += across * rows;
        }
    }

    /** Writes a rectangle, whose texels begin at an index of the array. */
    void write(int column, int row, int columns, int rows, int[] values, int start) {
        bind();
        int intsARow = columns * format.intsATexel;
        int rowsAtOnce = STAGED_INTS / intsARow;
        for (int done = 0; done < rows; done += rowsAtOnce) {
            int now = Math.min(rowsAtOnce, rows - done);
            ((Buffer) staged).clear();
            staged.put(values, start + done * intsARow, now * intsARow);
            ((Buffer) staged).flip();
            gl.texSubImage2D(column, row + done, columns, now, format.channels, format.type, staged);
        }
    }

    void updateMipmaps() {
        bind();
        gl.generateMipmap(Gl.TEXTURE_2D);
    }

    void bind() {
        unit.bind(gl, Gl.TEXTURE_2D, id);
    }
}
