package org.biomeforge.learned;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LayerRunnerTest {
    private static final int OUTPUTS = 19;

    private final Random random = new Random(1);

    /** About a third of the values are zero. */
    private float[] values(int count) {
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = (random.nextInt(3) - 1) * random.nextFloat();
        }
        return values;
    }

    @Test
    void updatesKeepToTheFreshSumsHoweverManyThereAre() {
        float[] inputs = values(30);
        float[][] rows = new float[inputs.length][];
        Arrays.setAll(rows, input -> values(OUTPUTS));
        float[] biases = values(OUTPUTS);
        LayerRunner fresh = new LayerRunner(rows, biases, false);
        LayerRunner updated = new LayerRunner(rows, biases, false);
        for (int call = 0; call < 500; call++) {
            for (float value : values(call % 7)) {
                inputs[random.nextInt(inputs.length)] = value;
            }
            assertThat(updated.update(inputs)).containsExactly(fresh.apply(inputs), Offset.offset(1e-5f));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void itGivesTheSumsOfAddingOneRowAtATime(boolean rectifies) {
        for (int width = 0; width < 14; width++) {
            float[][] rows = new float[width][];
            Arrays.setAll(rows, input -> values(OUTPUTS));
            float[] biases = values(OUTPUTS);
            LayerRunner layer = new LayerRunner(rows, biases, rectifies);
            for (int call = 0; call < 5; call++) {
                float[] inputs = values(width);
                float[] expected = biases.clone();
                for (int input = 0; input < width; input++) {
                    for (int output = 0; output < OUTPUTS; output++) {
                        expected[output] +=
                                rows[input][output] * (rectifies ? Math.max(0, inputs[input]) : inputs[input]);
                    }
                }
                assertThat(layer.apply(inputs)).containsExactly(expected);
            }
        }
    }
}
