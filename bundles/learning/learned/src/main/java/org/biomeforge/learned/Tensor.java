package org.biomeforge.learned;

/** An array of floats with a shape, row by row. The arrays are not copied. */
public record Tensor(int[] shape, float[] values) {
    public static Tensor of(float... values) {
        return new Tensor(new int[] {values.length}, values);
    }
}
