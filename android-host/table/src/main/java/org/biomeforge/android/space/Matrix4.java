package org.biomeforge.android.space;

import java.util.Arrays;

/** A 4×4 matrix in OpenGL's order. Each step multiplies it on the right, in place, and allocates nothing. */
public final class Matrix4 {
    public final float[] values = new float[16];

    public Matrix4() {
        identity();
    }

    public Matrix4 identity() {
        Arrays.fill(values, 0);
        values[0] = values[5] = values[10] = values[15] = 1;
        return this;
    }

    public Matrix4 set(Matrix4 other) {
        System.arraycopy(other.values, 0, values, 0, values.length);
        return this;
    }

    /** Makes one coordinate of the result a weighted sum of x, y and z, plus an offset. */
    public void setRow(int row, float x, float y, float z, float offset) {
        values[row] = x;
        values[row + 4] = y;
        values[row + 8] = z;
        values[row + 12] = offset;
    }

    /** @param slope the tangent of half the vertical field of view */
    public Matrix4 perspective(double slope, double aspect, double near, double far) {
        Arrays.fill(values, 0);
        values[0] = (float) (1 / (slope * aspect));
        values[5] = (float) (1 / slope);
        values[10] = (float) ((far + near) / (near - far));
        values[11] = -1;
        values[14] = (float) (2 * far * near / (near - far));
        return this;
    }

    public Matrix4 times(Matrix4 other) {
        float[] right = other.values;
        for (int row = 0; row < 4; row++) {
            float x = values[row];
            float y = values[row + 4];
            float z = values[row + 8];
            float w = values[row + 12];
            for (int at = 0; at < 16; at += 4) {
                values[at + row] = x * right[at] + y * right[at + 1] + z * right[at + 2] + w * right[at + 3];
            }
        }
        return this;
    }

    public Matrix4 move(double x, double y, double z) {
        for (int row = 0; row < 4; row++) {
            values[row + 12] = (float) apply(row, x, y, z);
        }
        return this;
    }

    public Matrix4 scale(double factor) {
        for (int i = 0; i < 12; i++) {
            values[i] *= (float) factor;
        }
        return this;
    }

    /** Clockwise, as seen from above. */
    public Matrix4 turn(double radians) {
        return rotate(0, 8, radians);
    }

    /** Tips the top toward a viewer in the south. */
    public Matrix4 tilt(double radians) {
        return rotate(4, 8, radians);
    }

    private Matrix4 rotate(int first, int second, double radians) {
        float cos = (float) Math.cos(radians);
        float sin = (float) Math.sin(radians);
        for (int row = 0; row < 4; row++) {
            float from = values[first + row];
            float toward = values[second + row];
            values[first + row] = from * cos + toward * sin;
            values[second + row] = toward * cos - from * sin;
        }
        return this;
    }

    /** Of a matrix into clip space. The eye is where clip x, y and w are all 0, and Cramer's rule finds it. */
    public void findEye(double[] into) {
        double volume = minor(0, 4, 8);
        into[0] = -minor(12, 4, 8) / volume;
        into[1] = -minor(0, 12, 8) / volume;
        into[2] = -minor(0, 4, 12) / volume;
    }

    /** The determinant of the rows for x, y and w, in the columns that start at three indexes. */
    private double minor(int a, int b, int c) {
        return values[a] * ((double) values[b + 1] * values[c + 3] - (double) values[b + 3] * values[c + 1])
                - values[b] * ((double) values[a + 1] * values[c + 3] - (double) values[a + 3] * values[c + 1])
                + values[c] * ((double) values[a + 1] * values[b + 3] - (double) values[a + 3] * values[b + 1]);
    }

    /** How fast one coordinate of the result can change as a point moves. */
    public double lengthOfRow(int row) {
        return Math.sqrt(
                values[row] * values[row] + values[row + 4] * values[row + 4] + values[row + 8] * values[row + 8]);
    }

    /** The radians by which another matrix was turned to give this one, however it was also moved and scaled. */
    public double turnFrom(Matrix4 other) {
        double sin = 0;
        double cos = 0;
        for (int row = 0; row < 4; row++) {
            sin += values[row] * other.values[row + 8] - values[row + 8] * other.values[row];
            cos += values[row] * other.values[row] + values[row + 8] * other.values[row + 8];
        }
        return Math.atan2(sin, cos);
    }

    /** One coordinate, from 0 for x to 3 for w, of where a point ends up. */
    public double apply(int row, double x, double y, double z) {
        return values[row] * x + values[row + 4] * y + values[row + 8] * z + values[row + 12];
    }
}
