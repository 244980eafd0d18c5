package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.operations.GoalSpec;
import org.biomeforge.operations.HostLimits;
import org.biomeforge.operations.MapSpec;
import org.biomeforge.operations.Operations;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import picocli.AutoComplete;

class PresetsTest extends CliTestBase {
    private static final String CAVES =
            """
            id: mine
            extends: dungeon
            presets:
              grotto: {size: 21x17, generator: bsp, difficulty: 0.9, options: {style: caves, floors: 1},
                       rules: [count rock max=400], goals: {regions: 1, passable: {min: 0.1}}}
            """;

    private final Operations installed = new Operations(engine, HostLimits.NONE);

    @Test
    void aPresetFillsInWhatTheUserLeavesOut() throws IOException {
        Operations operations = installed.withBiome("mine", biome(CAVES));
        MapSpec spec = MapSpec.of("mine").withPreset("grotto");
        Request plain = operations.request(spec);
        assertThat(plain.extent()).hasToString("21x17");
        assertThat(plain.generator()).isEqualTo("bsp");
        assertThat(plain.difficulty()).isEqualTo(0.9);

        Request changed = operations.request(spec.withWidth(30)
                .withDifficulty(0.5)
                .withOptions(Map.of("style", "ruins"))
                .withRules(List.of(Clause.parse("count wall min=1")))
                .withGoals(GoalSpec.of(Map.of("passable", new Range(0.2, 0.6)))));
        assertThat(changed.extent()).hasToString("30x17");
        assertThat(changed.difficulty()).isEqualTo(0.5);
        assertThat(changed.options()).isEqualTo(Map.of("style", "ruins", "floors", "1"));
        assertThat(changed.rules()).hasSize(2);
        assertThat(changed.goals()).isEqualTo(Map.of("regions", new Range(1, 1), "passable", new Range(0.2, 0.6)));
        assertThat(operations.request(spec.withGenerator("perlin")).options()).isEmpty();
    }

    @Test
    void theCommandLineFindsAPresetByItsIdAlone() {
        assertThat(cli.ok("generate --preset oasis --seed 1").lines()).hasSize(20);
        assertThat(cli.refused("generate --preset oassis")).contains("did you mean 'oasis'");
        assertThat(cli.refused("generate --biome city --preset oasis")).contains("unknown preset");
        assertThat(cli.ok("list")).startsWith("PRESET").contains("riverside-hamlet");
        assertThat(AutoComplete.bash("biomeforge", Commands.model())).contains("stocked-crypt");
    }

    @Test
    @Tag("slow")
    void everyShippedPresetMakesAMapWithoutAWarning() {
        for (String id : installed.biomeIds()) {
            installed.biome(id).presets().forEach(preset -> assertThat(installed
                            .generate(MapSpec.of(id).withPreset(preset.id()).withSeed("1"))
                            .warnings())
                    .as(preset.id())
                    .isEmpty());
        }
    }

    @Test
    void exportsStateTheCellsSizeAndAreScaledOnlyOnRequest() throws IOException {
        TileMap map = installed
                .generate(MapSpec.of("desert").withWidth(3).withHeight(3))
                .map();
        assertThat(render(map, "glb")).contains("\"cellSize\":\"20 ft\"").doesNotContain("[6.096,");
        assertThat(render(map, "tmx")).contains("name=\"cellSize\"", "value=\"20 ft\"");
        assertThat(render(map, "tscn")).contains("metadata/cellSize = \"20 ft\"");
        assertThat(render(map, "tscn3d")).contains("0.5, 0, 0.5)").doesNotContain("3.048, 0, 3.048");

        cli.ok("generate --biome desert --size 3x3 --seed 1 --metres -o @a.glb");
        assertThat(Files.readString(folder.resolve("a.glb"), StandardCharsets.ISO_8859_1))
                .contains("\"scale\":[6.096,6.096,6.096]");
        cli.ok("generate --biome desert --size 3x3 --seed 1 --metres --format tscn3d -o @a.tscn");
        assertThat(cli.read("a.tscn")).contains("3.048, 0, 3.048");
        assertThat(cli.run("generate --biome binary --generator wfc --policy weights --metres -o @b.glb")
                        .err())
                .contains("not scaled to metres");
    }
}
