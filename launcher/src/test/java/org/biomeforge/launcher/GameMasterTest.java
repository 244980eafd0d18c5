package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.edit.Edited;
import org.biomeforge.edit.Editor;
import org.biomeforge.edit.Reach;
import org.biomeforge.scene.Scene;
import org.junit.jupiter.api.Test;

/** What every host relies on when a game master prepares a map. */
class GameMasterTest extends EngineTestBase {
    private Editor editor(TileMap map, Biome biome) {
        return new Editor(engine, map, Optional.of(biome), warning -> {
            throw new AssertionError(warning);
        });
    }

    @Test
    void aLevelIsJudgedByItsGameAndNotWalkedFromAbove() {
        Biome mine = engine.biome("goldmine");
        TileMap level =
                engine.generate(Request.of(mine).size(24, 16).playable(true).build());
        assertThat(Reach.report(level, Optional.of(mine), engine))
                .singleElement()
                .asString()
                .startsWith("The level is playable: ");
        Edited filled = editor(level, mine).apply("block", new Area(0, 0, 23, 15));
        assertThat(Reach.report(filled.map(), Optional.of(mine), engine))
                .singleElement()
                .asString()
                .startsWith("The level is not playable: ");
    }

    @Test
    void tilesAreMendedByTheSolverWhateverTheBiomesGenerator() throws IOException {
        Biome moor = biome(Served.MOOR + "generator: perlin\n");
        TileMap map = engine.generate(Request.of(moor).build());
        TileMap blocked = editor(map, moor).apply("block", new Area(0, 0, 3, 0)).map();
        assertThat(render(blocked, "text")).startsWith("####");
        assertThat(pieces(editor(blocked, moor)
                        .reroll(new Area(0, 1, 14, 14), "1")
                        .map()))
                .isNotEqualTo(pieces(blocked));
    }

    @Test
    void thePlayersCopyHasNoSeedToLiftTheFogWith() throws IOException {
        TileMap map =
                engine.generate(Request.of(biome(Served.MOOR)).seed("peat-bog").build());
        assertThat(render(map, "json")).contains("peat-bog");
        assertThat(render(map.forPlayers(), "json")).doesNotContain("peat-bog");
    }

    @Test
    void anUnguidedGeneratorRefusesTheRulesThatABiomeLists() throws IOException {
        Biome ruled = biome(Served.MOOR + "rules: [run rock max=1]\n");
        for (String generator : List.of("perlin", "cellular", "bsp")) {
            assertThatThrownBy(() -> engine.generate(
                            Request.of(ruled).generator(generator).build()))
                    .hasMessageContaining(generator + " by itself cannot handle the biome's rule 'run rock max=1'");
        }
        assertThat(engine.catalog().get(Kind.GENERATOR, "perlin").misfit(ruled, engine.catalog()))
                .isPresent();
        Request guided = Request.of(ruled)
                .generator("perlin")
                .options(Map.of("guide", "yes"))
                .build();
        assertThat(render(engine.generate(guided), "text")).contains("#").doesNotContain("##");
    }

    @Test
    void dunesStayOnThePlinth() {
        List<Variant> dunes = engine.biome("desert").variants().stream()
                .filter(variant -> variant.tile().name().startsWith("dune"))
                .toList();
        assertThat(dunes).hasSize(3);
        for (Variant dune : dunes) {
            TileMap map =
                    TileMap.builder(6, 6, List.of(dune.toPiece()), cell -> 0).build();
            for (Scene.Batch batch : Scene.of(map).batches().stream()
                    .filter(batch -> !batch.name().equals("plinth"))
                    .toList()) {
                double scale = batch.instances().stream()
                        .mapToDouble(instance -> instance.pose().scale())
                        .max()
                        .orElseThrow();
                double reach = IntStream.range(0, 3 * batch.mesh().triangles())
                        .mapToDouble(vertex -> Math.max(
                                Math.abs(batch.mesh().get(vertex, 0)),
                                Math.abs(batch.mesh().get(vertex, 2))))
                        .max()
                        .orElseThrow();
                assertThat(scale * reach).as(batch.name()).isLessThan(0.501);
            }
        }
    }
}
