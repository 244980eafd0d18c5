package org.biomeforge.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.error.InputException;
import org.biomeforge.testing.EngineTestBase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GoalSpecTest extends EngineTestBase {
    @ParameterizedTest
    @CsvSource({
        "route=1..2, 1, 2",
        "route=0.5..1.25, 0.5, 1.25",
        "route=1.., 1, Infinity",
        "route=..0.5, 0, 0.5",
        "route=.25..0.5, 0.25, 0.5",
        "route=.25...5, 0.25, 0.5",
        "route=3, 3, 3",
        "route=1e-05..2E1, 0.00001, 20",
        "route=-0.01..0.05, 0, 0.05",
        "route=.., 0, Infinity",
        "' route = 1 .. 2 ', 1, 2",
    })
    void eitherEndMayBeLeftOut(String text, double min, double max) {
        assertThat(GoalSpec.parse(List.of(text)).ranges()).isEqualTo(Map.of("route", new Range(min, max)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "route",
                "=1",
                "route=",
                "route=1-2",
                "route=0,5..1",
                "route=1 2",
                "route=1.2.3",
                "route=2..1",
                "route=..-1",
                "route=NaN..",
                "route=30%..",
                "route=1..2..3"
            })
    void anythingElseIsRefused(String text) {
        assertThatThrownBy(() -> GoalSpec.parse(List.of(text)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("'" + text + "'");
    }

    @Test
    void twoGoalsForOneMeasureBothHoldAndReplaceTheBiomes() throws IOException {
        Biome biome = biome("id: lea\ngoals: {route: {max: 0.5}, regions: 1}\ntiles: {grass: {}}");
        assertThat(GoalSpec.parse(List.of("route=1..", "all", "route=..2")).resolve(biome, engine.catalog()))
                .isEqualTo(Map.of("route", new Range(1, 2), "regions", new Range(1, 1)));
        assertThatThrownBy(() -> GoalSpec.parse(List.of("route=3..", "route=..2")))
                .hasMessage("'route' cannot be both at least 3 and 0 to 2");
    }
}
