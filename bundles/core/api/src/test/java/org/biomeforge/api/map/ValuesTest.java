package org.biomeforge.api.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.biomeforge.api.Options;
import org.junit.jupiter.api.Test;

class ValuesTest {
    @Test
    void valuesAreEqualByWhatTheyHold() {
        IntFunction<Step> step = cell ->
                new Step("fog", Area.of(0, 0), List.of(), List.of(), CellSet.of(IntStream.of(cell)), List.of(), "");
        List<IntFunction<Object>> makers = List.of(
                column -> new Piece(
                        "hall", Orientation.UPRIGHT, new Part(column, 0, 2, 1), true, false, Optional.empty()),
                cell -> new Story(List.of(), Map.of(), CellSet.EMPTY, List.of(step.apply(cell)), List.of()),
                x -> Story.NONE.withObjects(List.of(new MapObject(MapObject.CHEST, x, 0))));
        for (IntFunction<Object> maker : makers) {
            assertThat(maker.apply(0))
                    .isEqualTo(maker.apply(0))
                    .hasSameHashCodeAs(maker.apply(0))
                    .isNotEqualTo(maker.apply(1));
        }
    }

    @Test
    void aFractionIsNeverOne() {
        assertThat(Seeds.fraction(0)).isZero();
        assertThat(Seeds.fraction(Long.MIN_VALUE)).isEqualTo(0.5);
        assertThat(Seeds.fraction(-1)).isEqualTo(Math.nextDown(1.0));
    }

    @Test
    void rulesAndOptionsReadNumbersAlike() {
        for (String half : List.of("0.5", "0,5", ".5", "+5E-1")) {
            assertThat(Clause.parse("share n=" + half).number("n", 0, 1)).isEqualTo(0.5);
            assertThat(option(half).number("n", 0, 1, 0)).isEqualTo(0.5);
        }
        for (String bad : List.of("1,000", "1.000", "2.5", "NaN", "0x2", "10", "-1")) {
            String refusal = "n must be a whole number from 0 to 9, not '" + bad + "'";
            assertThatThrownBy(() -> Clause.parse("run n=" + bad).whole("n", 0, 9))
                    .hasMessage("rule 'run': " + refusal);
            assertThatThrownBy(() -> option(bad).whole("n", 0, 9, 0)).hasMessage("the option " + refusal);
        }
    }

    private static Options option(String value) {
        return Options.of("a generator", Map.of("n", value), List.of("n"));
    }
}
