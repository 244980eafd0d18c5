package org.biomeforge.rules.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.map.Clause;
import org.biomeforge.testing.EngineTestBase;
import org.junit.jupiter.api.Test;

class ClausesTest extends EngineTestBase {
    private static Request.Builder request(Biome biome, String rules) {
        return Request.of(biome)
                .rules(Stream.of(rules.split(";")).map(Clause::parse).toList());
    }

    @Test
    void aBiomeStatesItsRulesInAnyOfTheirForms() throws IOException {
        Biome biome = biome(
                """
                id: moor
                rules:
                  - distance: {tiles: [well], min: 5}
                  - mirror: east-west
                  - run bog max=2
                tiles:
                  heath: {}
                  bog: {share: 0.3}
                  well: {count: {min: 2, max: 4}}
                """);
        assertThat(biome.rules())
                .map(Clause::toString)
                .containsExactly(
                        "distance tiles=well min=5",
                        "mirror east-west",
                        "run bog max=2",
                        "share bog of=0.3",
                        "count well min=2 max=4");
        assertThat(glyphs(engine.generate(Request.of(biome).build())).lines())
                .allMatch(row -> row.equals(new StringBuilder(row).reverse().toString()) && !row.contains("bbb"));
    }

    @Test
    void everyMistakeInABiomesRulesIsReportedWithItsLine() throws IOException {
        Path file = write(
                "biome.yaml",
                """
                id: moor
                tiles: {heath: {edges: land}}
                rules:
                  - distanse: {tiles: heath, min: 5}
                  - distance: {tiles: heat, min: 5}
                  - run: {tiles: heath, most: 2}
                  - run: {tiles: heath, max: 2.5}
                  - no-loops: lands
                  - mirror
                """);
        assertThat(engine.inspect(file.toString()).problems())
                .map(problem -> problem.place().line() + " " + problem.message())
                .containsExactly(
                        "4 unknown rule 'distanse'; did you mean 'distance'?",
                        "5 unknown tile 'heat'; did you mean 'heath'?",
                        "6 rule 'run': unknown setting 'most'; choose from max, along, tiles",
                        "7 rule 'run': max must be a whole number from 1 to 4096, not '2.5'",
                        "8 rule 'no-loops': unknown network 'lands'; did you mean 'land'?",
                        "9 rule 'mirror': it needs 'flip'");
    }

    @Test
    void tilesThatCannotAllBePlacedAreProvenSoAmongManyOthers() {
        Request crowded = request(engine.biome("desert"), "count camp min=3;distance camp min=6")
                .size(4, 4)
                .budget(2_000_000)
                .build();
        assertThatThrownBy(() -> engine.generate(crowded))
                .hasMessageContainingAll(
                        "impossible", "because of: count of camp (at least 3)", "because of: distance camp min=6");
    }
}
