package org.biomeforge.learned;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExponentialTest {
    @Test
    void itIsRightToTwelveDigits() {
        double worst = new Random(1)
                .doubles(20_000, -700, 700)
                .map(power -> Math.abs(Exponential.of(power) / StrictMath.exp(power) - 1))
                .max()
                .orElseThrow();
        assertThat(worst).isLessThan(1e-12);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -720, -1e30, 720, Double.NEGATIVE_INFINITY, Double.NaN})
    void zeroAndTheExtremesAreExact(double power) {
        assertThat(Double.valueOf(Exponential.of(power))).isEqualTo(Double.valueOf(StrictMath.exp(power)));
    }
}
