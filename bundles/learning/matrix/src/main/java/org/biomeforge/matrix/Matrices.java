package org.biomeforge.matrix;

/** Every element is summed in the same order with fused multiply-adds, so any vector width gives the same bits. */
public final class Matrices {
    /** Columns of B and C come in multiples of this: two of the widest vectors. */
    public static final int COLUMN_MULTIPLE = 32;

    private static final boolean VECTORS = hasVectors();

    private Matrices() {}

    /** A host may load the module after the JVM has started, so it need not be in the boot layer. */
    private static boolean hasVectors() {
        try {
            Class.forName("jdk.incubator.vector.FloatVector", false, ClassLoader.getSystemClassLoader());
            return true;
        } catch (ClassNotFoundException absent) {
            return false;
        }
    }

    /** Whether the JVM has {@code --add-modules jdk.incubator.vector}; without it, products are much slower. */
    public static boolean isVectorised() {
        return VECTORS;
    }

    /**
     * C += A B. B is depth by columns and C is rows by columns, both row by row. A's element (i, k) is at
     * {@code i * rowStep + k * depthStep}, so A may be transposed, or only some columns of a wider matrix.
     */
    public static void multiplyAdd(
            float[] a, int rowStep, int depthStep, float[] b, float[] c, int rows, int depth, int columns) {
        if (columns % COLUMN_MULTIPLE != 0) {
            throw new IllegalArgumentException("columns must be a multiple of " + COLUMN_MULTIPLE);
        }
        int done = VECTORS ? VectorKernel.multiplyAdd(a, rowStep, depthStep, b, c, rows, depth, columns) : 0;
        for (int row = done; row < rows; row++) {
            for (int k = 0; k < depth; k++) {
                float factor = a[row * rowStep + k * depthStep];
                for (int column = 0; column < columns; column++) {
                    c[row * columns + column] = Math.fma(factor, b[k * columns + column], c[row * columns + column]);
                }
            }
        }
    }
}
