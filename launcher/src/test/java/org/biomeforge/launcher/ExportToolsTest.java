package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import org.biomeforge.testing.Tools;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Has other people's programs judge the exports. .ci/run installs them. */
@EnabledIfSystemProperty(named = "test.exports", matches = "true")
class ExportToolsTest extends ExportTestBase {
    @ParameterizedTest
    @ValueSource(strings = {"platform --to 0,20,0", "racing --style air --to 0,0,-300 --obstacle 0,-150,40"})
    void theKhronosValidatorAcceptsACourseWithItsAnimation(String game) throws Exception {
        cli.ok("course --seed 1 -o @c.glb --game " + game);
        assertThat(Tools.run(
                        "node",
                        "../.ci/validate-gltf.js",
                        folder.resolve("c.glb").toString()))
                .contains("\"numErrors\": 0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"city", "desert", "forest", "images", "kenney"})
    void theKhronosValidatorAcceptsTheGlbAndTiledDrawsOurPicture(String biome) throws Exception {
        story(biome.equals("images") ? imageBiome() : biome.equals("kenney") ? kenneyBiome() : biome);
        cli.ok("render @m.json -o @m.glb -o @m.tmx");
        // Our picture writes labels out, which Tiled's never does.
        cli.ok("edit @m.json set all --label", "");
        cli.ok("render @m.json -o @m.png");
        assertThat(Tools.run(
                        "node",
                        "../.ci/validate-gltf.js",
                        folder.resolve("m.glb").toString()))
                .contains("\"numErrors\": 0");
        ProcessBuilder tiled = new ProcessBuilder("tmxrasterizer", "m.tmx", "tiled.png")
                .directory(folder.toFile())
                .redirectErrorStream(true);
        tiled.environment().put("QT_QPA_PLATFORM", "offscreen");
        Tools.finish(tiled.start());
        // Blending a token over fog may round the other way at each of the two steps.
        assertThat(difference(cli.image("tiled.png"), cli.image("m.png"))).isLessThanOrEqualTo(2);
    }
}
