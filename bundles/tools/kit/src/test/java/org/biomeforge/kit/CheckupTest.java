package org.biomeforge.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.imageio.ImageIO;
import org.biomeforge.api.Inspection;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.Problem;
import org.biomeforge.api.map.Topology;
import org.biomeforge.testing.EngineTestBase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CheckupTest extends EngineTestBase {
    private List<String> problems(String yaml) throws IOException {
        return new Checkup(engine, Request.of(biome(yaml)).size(5, 5).build(), 3)
                .problems().stream().map(Problem::toString).toList();
    }

    @ParameterizedTest
    @EnumSource
    void theExampleOfEachGridIsSoundUsesAllItsTilesAndHasASheet(Topology grid) throws IOException {
        Example example = new Example("biome", "Лес", grid, folder, "");
        String yaml = new String(example.files().getOrDefault("biome.yaml", new byte[0]), StandardCharsets.UTF_8);
        Inspection read = engine.inspect(write("biome.yaml", yaml).toString());
        Biome biome = read.orThrow();
        assertThat(read.problems()).isEmpty();
        assertThat(List.of(biome.id(), biome.topology())).containsExactly("лес", grid);

        Checkup checkup = new Checkup(engine, Request.of(biome).build(), 10);
        assertThat(checkup.problems()).isEmpty();
        assertThat(checkup.trials().finished()).isEqualTo(10);
        assertThat(biome.tiles()).allMatch(tile -> checkup.trials().share(tile) > 0);

        ByteArrayOutputStream sheet = new ByteArrayOutputStream();
        VariantSheet.draw(engine, biome).writeTo(sheet);
        assertThat(ImageIO.read(new ByteArrayInputStream(sheet.toByteArray())).getHeight())
                .isGreaterThan(biome.variants().size() * grid.directions() * 32);
    }

    @Test
    void aProjectsIdIsOneThatMavenTakes() throws IOException {
        assertThat(new Example("policy", "Forêt лес", Topology.SQUARE, write("api.jar", ""), "1").id())
                .isEqualTo("foret");
    }

    @Test
    void aHexEdgeIsJudgedAgainstTheOppositeSide() throws IOException {
        assertThat(
                        problems(
                                """
                id: a
                grid: hex
                tiles:
                  land: {edges: land}
                  pier: {edges: {northeast: plank, east: land, southeast: land, southwest: land, west: land, northwest: land}}
                """))
                .first()
                .asString()
                .contains("northeast edge of pier", "on its southwest side", "'rotate: true'");
    }

    @Test
    void aTileNeedsOnlySomeLevelAndUnmatchedCornersAreExplained() throws IOException {
        assertThat(
                        problems(
                                """
                id: a
                grid: stacked
                size: 5x5x3
                bottom: [rock]
                top: [air]
                tiles:
                  rock: {edges: {up: [s, s, s, s], down: bedrock}}
                  lawn: {edges: {up: open, down: s}}
                  air: {edges: {up: open, down: open}}
                  ramp: {edges: {up: [a, b, b, b], down: s}}
                  cap: {edges: {up: open, down: [b, a, b, b]}}
                """))
                .hasSize(4)
                .noneMatch(problem -> problem.matches(".*: (rock|lawn|air) .*"))
                .anyMatch(problem -> problem.matches(".*warning.*up edge of ramp.*cap would fit if it had 'rotate.*"))
                .anyMatch(problem -> problem.contains("ramp can never be placed in a 5x5x3 map"));
    }
}
