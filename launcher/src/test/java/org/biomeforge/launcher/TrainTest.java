package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.biomeforge.api.Pin;
import org.biomeforge.api.Request;
import org.biomeforge.launcher.cli.Home;
import org.biomeforge.runtime.Lease;
import org.biomeforge.runtime.Platform;
import org.biomeforge.testing.Tools;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrainTest extends CliTestBase {
    private static final String MEADOW =
            """
            id: meadow
            goals: {passable: {min: 0.7, max: 0.8}}
            tiles:
              grass: {glyph: "."}
              rock: {passable: false, glyph: "#"}
            """;

    @BeforeEach
    void writeBiome() throws IOException {
        cli.write("meadow/biome.yaml", MEADOW);
    }

    private JsonObject score(String options) {
        return JsonParser.parseString(cli.ok("evaluate --json " + options))
                .getAsJsonObject()
                .getAsJsonArray("scores")
                .get(0)
                .getAsJsonObject();
    }

    private String train(String options) throws Exception {
        ProcessBuilder command = cli.process("train --biome @meadow --size 8x8 " + options);
        command.command().set(1, "--add-modules=jdk.incubator.vector");
        return Tools.finish(command.start());
    }

    @Test
    @Tag("slow")
    void aModdersGoalIsLearnedAndThePolicyPacksAndInstalls() throws Exception {
        assertThat(train("-o @p --steps 500000")).contains("Trained policy 'rl-meadow'");
        assertThat(cli.read("p/curve.csv"))
                .startsWith("steps,maps,reward,success\n")
                .hasLineCount(32);
        assertThat(cli.image("p/curve.png").getWidth()).isEqualTo(900);
        cli.ok("pack @p -o @p.jar");
        cli.ok("install @p.jar");
        assertThat(score("--biome @meadow --size 8x8 --count 200 --policy heuristic")
                        .get("success")
                        .getAsDouble())
                .isLessThan(0.05);
        assertThat(score("--biome @meadow --size 8x8 --count 200 --policy rl")
                        .get("success")
                        .getAsDouble())
                .isGreaterThan(0.8);
        assertThat(cli.ok("generate --biome @meadow --seed 1 --policy @p/policy.yaml"))
                .isEqualTo(cli.ok("generate --biome @meadow --seed 1 --policy rl"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"rl", "rl-scalar", "tuned"})
    @Tag("slow")
    void aRunIsTheSameOnAnyThreadsWithOrWithoutVectors(String method) throws Exception {
        String options = "--method " + method + " --seed 5 --steps " + (method.equals("rl-scalar") ? 4000 : 50_000);
        train("-o @a --threads 3 " + options);
        cli.ok("train --biome @meadow --size 8x8 -o @b --threads 1 " + options);
        assertThat(folder.resolve("b/weights.safetensors"))
                .hasSameBinaryContentAs(folder.resolve("a/weights.safetensors"));
        assertThat(cli.ok("generate --biome @meadow --size 40x3 --policy @a")).hasLineCount(3);
    }

    @Test
    @Tag("slow")
    void aKilledRunResumesToTheSameResult() throws Exception {
        Process killed = cli.process("train --biome @meadow --size 8x8 -o @a --steps 600000")
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        Tools.await("there is a checkpoint", () -> Files.exists(folder.resolve("a/.checkpoint")));
        killed.destroyForcibly().waitFor();
        assertThat(folder.resolve("a/curve.png")).doesNotExist();
        assertThat(cli.refused("train --biome @meadow --size 8x8 -o @a --seed 2"))
                .contains("holds a run of rl on meadow");
        assertThat(train("-o @a --steps 600000")).contains("resuming from step");
        train("-o @b --steps 600000");
        for (String file : List.of("weights.safetensors", "policy.yaml", "curve.csv")) {
            assertThat(folder.resolve("a/" + file)).hasSameBinaryContentAs(folder.resolve("b/" + file));
        }
    }

    /** As another tool would write one: a single layer that prefers grass wherever the cell's west is not passable. */
    private Path writeByHand(float weight) throws IOException {
        cli.write(
                "mine/policy.yaml",
                "id: mine\nmethod: rl\nobservation: window-5x5\ntiles: {rock: impassable, grass: passable}");
        int inputs = 13 + 2 + 4 + 75 + 2;
        String header = "{\"layers.0.bias\":{\"dtype\":\"F32\",\"shape\":[2],\"data_offsets\":[0,8]},"
                + "\"layers.0.weight\":{\"dtype\":\"F32\",\"shape\":[2," + inputs + "],\"data_offsets\":[8,"
                + (8 + 8 * inputs) + "]}}";
        ByteBuffer file = ByteBuffer.allocate(16 + header.length() + 8 * inputs).order(ByteOrder.LITTLE_ENDIAN);
        file.putLong(header.length())
                .put(header.getBytes(StandardCharsets.UTF_8))
                .putFloat(0)
                .putFloat(40);
        int westIsPassable = 13 + 2 + 4 + 11 * 3;
        file.putFloat(file.position() + 4 * westIsPassable, weight);
        return Files.write(folder.resolve("mine/weights.safetensors"), file.array());
    }

    @Test
    void weightsFromElsewhereWorkByTheDocumentedLayout() throws IOException {
        writeByHand(80);
        String generate = "generate --biome @meadow --policy @mine --size 2x1 --pin ";
        assertThat(cli.ok(generate + "0,0=grass") + cli.ok(generate + "0,0=rock") + cli.ok(generate + "1,0=grass"))
                .isEqualTo(".#\n#.\n..\n");
    }

    @Test
    void aPolicySurvivesNewArtAndWeightsButNotOtherTiles() throws IOException {
        writeByHand(0);
        cli.write("meadow/biome.yaml", MEADOW.replace("glyph: \".\"", "glyph: g, weight: 0.3"));
        assertThat(cli.ok("generate --biome @meadow --policy @mine --size 2x1")).isEqualTo("gg\n");
        cli.write("meadow/biome.yaml", MEADOW.replace("false", "true"));
        assertThat(cli.refused("generate --biome @meadow --policy @mine"))
                .hasLineCount(1)
                .contains("it knows 'rock' as impassable");
        assertThat(cli.refused("generate --biome desert --policy rl-city"))
                .contains("does not fit the biome desert: it does not know the tile 'sand'");
        assertThat(cli.refused("generate --biome @meadow --policy rl"))
                .endsWith("has been trained for meadow; train one\n");
        cli.write("grove/biome.yaml", "{id: grove, extends: forest}");
        assertThat(cli.refused("generate --biome @grove --policy rl"))
                .endsWith("name one that fits its tiles: rl-forest, rl-scalar-forest\n");
    }

    @Test
    void theUsualMethodSuitsTheBiome() throws IOException {
        cli.write("plain/biome.yaml", "{id: plain, tiles: {grass: {}, rock: {passable: false}}}");
        assertThat(cli.ok("train --biome @plain --size 4x4 --steps 1 -o @a")).contains("'rl-plain'", "are finished");
        assertThat(cli.ok("train --biome zelda --steps 1 -o @b")).contains("'pcgrl-wide-zelda'");
        assertThat(cli.ok("train --biome goldmine --steps 1 -o @c")).contains("'wcrl-goldmine'");
    }

    @Test
    void damagedWeightsAreRefusedWithTheReason() throws IOException {
        String generate = "generate --biome @meadow --policy @mine";
        writeByHand(Float.NaN);
        assertThat(cli.refused(generate)).contains("weights.safetensors", "holds NaN");
        Path weights = writeByHand(1);
        Files.write(weights, Arrays.copyOf(Files.readAllBytes(weights), 400));
        assertThat(cli.refused(generate)).contains("cut short");
        writeByHand(1);
        String yaml = cli.read("mine/policy.yaml");
        cli.write("mine/policy.yaml", yaml + "\ncrc32: 00000000");
        assertThat(cli.refused(generate)).contains("damaged or were replaced");
        cli.write("mine/policy.yaml", yaml.replace("rock:", "mud: passable, rock:"));
        assertThat(cli.refused(generate)).contains("has the shape [2, 96], but [3, 98] is needed");
    }

    @Test
    void aPolicysFolderIsSwappedAndBadWeightsLeaveTheWorkingOnes() throws IOException {
        writeByHand(0);
        Path plugins = Files.createDirectory(folder.resolve("plugins"));
        Files.createSymbolicLink(plugins.resolve("mine"), folder.resolve("mine"));
        try (Platform platform = Platform.start(Home.builtInBundles(), failure -> {})) {
            platform.follow(plugins);
            List<String> tiles = new ArrayList<>();
            for (float weight : new float[] {0, 80, Float.NaN}) {
                Files.setLastModifiedTime(writeByHand(weight), FileTime.fromMillis(tiles.size() * 1000L));
                platform.rescan();
                try (Lease lease = platform.lease()) {
                    Request.Builder request = Request.of(lease.engine()
                                    .biome(folder.resolve("meadow").toString()))
                            .size(2, 1);
                    tiles.add(lease.engine()
                            .generate(request.pins(List.of(new Pin(0, 0, "grass")))
                                    .policy("mine")
                                    .build())
                            .at(1, 0)
                            .tile());
                }
            }
            assertThat(tiles).containsExactly("grass", "rock", "rock");
            assertThat(platform.failures()).singleElement().asString().contains("holds NaN");
        }
    }

    @ParameterizedTest
    @Tag("slow")
    @ValueSource(strings = {"city", "desert", "forest"})
    void eachShippedBiomeHasItsOwnPoliciesAndRlBeatsTheHeuristic(String biome) throws IOException {
        // On fewer maps, chance alone can leave the heuristic under 30 points short of all.
        String count = "--count 200";
        double heuristic = score(count + " --policy heuristic --biome " + biome)
                .get("success")
                .getAsDouble();
        assertThat(score(count + " --policy rl -o @sheet.png --biome " + biome)
                        .get("success")
                        .getAsDouble())
                .isGreaterThan(heuristic + 0.3);
        assertThat(cli.image("sheet.png").getWidth()).isGreaterThan(1000);
        assertThat(cli.ok("evaluate --count 5 --size 40x20 --biome " + biome))
                .contains("weights", "steer", "rl-scalar-" + biome, "rl-" + biome)
                .hasLineCount(biome.equals("forest") ? 7 : 6);
    }

    @Test
    void aListOfPoliciesFallsToTheFirstThatFits() throws IOException {
        cli.write("biome.yaml", "id: burnt\nextends: forest\npolicy: [absent, rl-forest, weights]");
        assertThat(cli.ok("generate --biome @ --format json")).contains("\"policy\": \"rl-forest\"");
        cli.write("biome.yaml", cli.read("biome.yaml") + "\ntiles: {ash: {edges: wood}}");
        assertThat(cli.ok("generate --biome @ --format json")).contains("\"policy\": \"weights\"");
    }
}
