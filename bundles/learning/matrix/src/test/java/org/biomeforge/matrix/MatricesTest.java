package org.biomeforge.matrix;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatricesTest {
    @ParameterizedTest
    @CsvSource({"1, 1, 32, false", "7, 13, 64, false", "64, 149, 32, false", "149, 61, 96, true"})
    void givesTheBitsOfAPlainFusedSum(int rows, int depth, int columns, boolean transposed) {
        Random random = new Random(rows);
        float[] a = filled(rows * depth, random);
        float[] b = filled(depth * columns, random);
        float[] c = filled(rows * columns, random);
        float[] expected = c.clone();
        for (int at = 0; at < expected.length; at++) {
            for (int k = 0; k < depth; k++) {
                int row = at / columns;
                expected[at] = Math.fma(
                        a[transposed ? k * rows + row : row * depth + k], b[k * columns + at % columns], expected[at]);
            }
        }
        Matrices.multiplyAdd(a, transposed ? 1 : depth, transposed ? rows : 1, b, c, rows, depth, columns);
        assertThat(Matrices.isVectorised()).isTrue();
        assertThat(c).isEqualTo(expected);
    }

    private static float[] filled(int size, Random random) {
        float[] values = new float[size];
        IntStream.range(0, size).forEach(i -> values[i] = (float) random.nextGaussian());
        return values;
    }
}
