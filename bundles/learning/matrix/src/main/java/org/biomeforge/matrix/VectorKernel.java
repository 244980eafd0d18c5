package org.biomeforge.matrix;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** Works on blocks of four rows by two vectors, which keeps eight sums in registers. */
final class VectorKernel {
    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    private VectorKernel() {}

    /** Returns how many rows it did: all but the last few. */
    static int multiplyAdd(
            float[] a, int rowStep, int depthStep, float[] b, float[] c, int rows, int depth, int columns) {
        int whole = rows & -4;
        for (int column = 0; column < columns; column += 2 * LANES) {
            for (int row = 0; row < whole; row += 4) {
                block(a, row * rowStep, rowStep, depthStep, b, column, c, row * columns + column, depth, columns);
            }
        }
        return whole;
    }

    private static void block(
            float[] a,
            int inA,
            int rowStep,
            int depthStep,
            float[] b,
            int inB,
            float[] c,
            int inC,
            int depth,
            int columns) {
        FloatVector left0 = FloatVector.fromArray(SPECIES, c, inC);
        FloatVector right0 = FloatVector.fromArray(SPECIES, c, inC + LANES);
        FloatVector left1 = FloatVector.fromArray(SPECIES, c, inC + columns);
        FloatVector right1 = FloatVector.fromArray(SPECIES, c, inC + columns + LANES);
        FloatVector left2 = FloatVector.fromArray(SPECIES, c, inC + 2 * columns);
        FloatVector right2 = FloatVector.fromArray(SPECIES, c, inC + 2 * columns + LANES);
        FloatVector left3 = FloatVector.fromArray(SPECIES, c, inC + 3 * columns);
        FloatVector right3 = FloatVector.fromArray(SPECIES, c, inC + 3 * columns + LANES);
        for (int k = 0, atA = inA, atB = inB; k < depth; k++, atA += depthStep, atB += columns) {
            FloatVector left = FloatVector.fromArray(SPECIES, b, atB);
            FloatVector right = FloatVector.fromArray(SPECIES, b, atB + LANES);
            FloatVector factor = FloatVector.broadcast(SPECIES, a[atA]);
            left0 = factor.fma(left, left0);
            right0 = factor.fma(right, right0);
            factor = FloatVector.broadcast(SPECIES, a[atA + rowStep]);
            left1 = factor.fma(left, left1);
            right1 = factor.fma(right, right1);
            factor = FloatVector.broadcast(SPECIES, a[atA + 2 * rowStep]);
            left2 = factor.fma(left, left2);
            right2 = factor.fma(right, right2);
            factor = FloatVector.broadcast(SPECIES, a[atA + 3 * rowStep]);
            left3 = factor.fma(left, left3);
            right3 = factor.fma(right, right3);
        }
        left0.intoArray(c, inC);
        right0.intoArray(c, inC + LANES);
        left1.intoArray(c, inC + columns);
        right1.intoArray(c, inC + columns + LANES);
        left2.intoArray(c, inC + 2 * columns);
        right2.intoArray(c, inC + 2 * columns + LANES);
        left3.intoArray(c, inC + 3 * columns);
        right3.intoArray(c, inC + 3 * columns + LANES);
    }
}
