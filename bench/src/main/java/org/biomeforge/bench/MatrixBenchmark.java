package org.biomeforge.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.biomeforge.matrix.Matrices;
import org.bytedeco.javacpp.FloatPointer;
import org.bytedeco.openblas.global.openblas_nolapack;
import org.ejml.data.FMatrixRMaj;
import org.ejml.dense.row.CommonOps_FDRM;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.RunnerException;

/** One product of the size that training uses most, on one thread, by each candidate library. */
@State(Scope.Thread)
public class MatrixBenchmark {
    static final String CHOSEN = "Vector API";
    private static final int ROWS = 64;
    private static final int DEPTH = 128;
    private static final int COLUMNS = 64;

    @Param(CHOSEN)
    public String library = "";

    private Runnable product = () -> {};

    static double gigaflops(String library) throws RunnerException {
        return 2.0
                * ROWS
                * DEPTH
                * COLUMNS
                / 1000
                / Jmh.time(MatrixBenchmark.class, Map.of("library", library)).micros();
    }

    static void compareLibraries() throws RunnerException {
        Bench.row("| Library | GFLOP/s |%n|---|--:|");
        for (String library : List.of("EJML", CHOSEN, "OpenBLAS, Java arrays", "OpenBLAS, native memory")) {
            Bench.row("| %s | %.1f |", library, gigaflops(library));
        }
    }

    @Setup
    public void choose() {
        float[] a = filled(ROWS * DEPTH);
        float[] b = filled(DEPTH * COLUMNS);
        float[] c = filled(ROWS * COLUMNS);
        if (library.equals(CHOSEN)) {
            product = () -> Matrices.multiplyAdd(a, DEPTH, 1, b, c, ROWS, DEPTH, COLUMNS);
        } else if (library.equals("EJML")) {
            product = () -> CommonOps_FDRM.multAdd(
                    FMatrixRMaj.wrap(ROWS, DEPTH, a),
                    FMatrixRMaj.wrap(DEPTH, COLUMNS, b),
                    FMatrixRMaj.wrap(ROWS, COLUMNS, c));
        } else {
            chooseBlas(a, b, c);
        }
    }

    private void chooseBlas(float[] a, float[] b, float[] c) {
        openblas_nolapack.blas_set_num_threads(1);
        int byRows = openblas_nolapack.CblasRowMajor;
        int plain = openblas_nolapack.CblasNoTrans;
        FloatPointer[] outside = {new FloatPointer(a), new FloatPointer(b), new FloatPointer(c)};
        product = library.endsWith("arrays")
                ? () -> openblas_nolapack.cblas_sgemm(
                        byRows, plain, plain, ROWS, COLUMNS, DEPTH, 1, a, DEPTH, b, COLUMNS, 1, c, COLUMNS)
                : () -> openblas_nolapack.cblas_sgemm(
                        byRows,
                        plain,
                        plain,
                        ROWS,
                        COLUMNS,
                        DEPTH,
                        1,
                        outside[0],
                        DEPTH,
                        outside[1],
                        COLUMNS,
                        1,
                        outside[2],
                        COLUMNS);
    }

    private static float[] filled(int size) {
        float[] values = new float[size];
        Arrays.fill(values, 0.01f);
        return values;
    }

    @Benchmark
    public void multiply() {
        product.run();
    }
}
