package org.biomeforge.android.art;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.biomeforge.android.fixture.DesktopDevice;
import org.biomeforge.android.fixture.SampleBundles;
import org.biomeforge.android.tools.Archive;
import org.biomeforge.android.work.AppController;
import org.biomeforge.api.map.Topology;
import org.biomeforge.operations.Choices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The app gives the same answers on ART as on this JVM. */
@EnabledIfSystemProperty(named = ArtProcess.RUNTIME_PROPERTY, matches = ".+")
class SameResultsTest extends ScriptTestBase {
    private static final Path ROOT = Path.of("..", "..");

    private Choices choices() {
        try (AppController controller = new AppController(jvm("choices"))) {
            return DesktopDevice.settle(controller).choices();
        }
    }

    private static List<String> projectsIn(String folder) {
        return Stream.of(ROOT.resolve(folder).toFile().listFiles())
                .filter(child -> new File(child, "pom.xml").exists())
                .map(File::getName)
                .toList();
    }

    private void generateInEveryWay(Choices.BiomeChoice biome) {
        for (Choices.GeneratorChoice generator : biome.generators()) {
            if (generator.policies().isEmpty()) {
                step("generate", biome.id(), generator.id(), "");
            }
            generator.policies().forEach(policy -> step("generate", biome.id(), generator.id(), policy.id()));
        }
    }

    @Test
    void everyBiomeWithEveryGeneratorAndPolicy() throws Exception {
        Choices choices = choices();
        for (String seed : List.of("2", "3", "Işık ٣")) {
            step("seed", seed);
            choices.biomes().forEach(this::generateInEveryWay);
        }
        Set<String> used = new HashSet<>();
        script.forEach(step -> used.addAll(List.of(step.split("\t"))));
        assertThat(choices.problems()).isEmpty();
        assertThat(used)
                .as("all that the desktop ships for maps")
                .containsAll(projectsIn("biomes"))
                .containsAll(projectsIn("policies").stream()
                        .filter(id -> !id.startsWith("course-"))
                        .toList())
                .containsAll(choices.generators().stream()
                        .map(Choices.GeneratorChoice::id)
                        .toList());

        List<Outcome> outcomes = runOnBoth("maps", "tr-TR");
        assertThat(outcomes).noneMatch(outcome -> outcome.message().matches("(refused|fault): .*"));
        assertThat(outcomes)
                .filteredOn(outcome -> outcome.step().startsWith("generate"))
                .extracting(Outcome::hash)
                .doesNotHaveDuplicates();
    }

    @Test
    void aLargeMapIsSimplifiedAndTheMarkerIsDrawnAlike() throws Exception {
        step("large", "city", "48x48");
        step("marker");
        assertThat(runOnBoth("large", "tr-TR"))
                .noneMatch(outcome -> outcome.message().matches("(refused|fault): .*"));
    }

    @Test
    void everyToolOnEveryBiomeAndGrid() throws Exception {
        List<String> biomes = new ArrayList<>();
        choices().biomes().forEach(biome -> biomes.add(biome.id()));
        for (Topology grid : Topology.values()) {
            receive(grid + ".yaml", SampleBundles.biomeOn(grid));
            biomes.add(grid.id());
        }
        for (String biome : biomes) {
            step("generate", biome, "", "");
            Stream.of("REROLL", "PAINT", "BLOCK", "CLEAR", "PLACE", "FOG").forEach(tool -> step("use", tool));
            step("tap", "0");
            Stream.of("REVEAL", "REMOVE").forEach(action -> step("card", action));
            Stream.of("cut", "players", "players", "undo").forEach(this::step);
        }
        int beforeRestart = script.size() - 1;
        int afterRestart = step("restart");

        List<Outcome> outcomes = runOnBoth("edits", "ar-EG");
        assertThat(outcomes).noneMatch(outcome -> outcome.message().startsWith("fault: "));
        assertThat(outcomes)
                .filteredOn(outcome ->
                        !outcome.step().startsWith("use") && !outcome.step().equals("undo"))
                .noneMatch(outcome -> outcome.message().startsWith("refused: "));
        assertThat(outcomes).anyMatch(outcome -> outcome.message().startsWith("Placed the trap"));
        assertThat(outcomes.get(afterRestart).hash())
                .isEqualTo(outcomes.get(beforeRestart).hash());
    }

    @Test
    void aGameIsPreparedAndPlayed() throws Exception {
        String hall =
                """
                {"format": 1, "width": 9, "height": 1, "cellSize": {"length": 1.5, "unit": "m"},
                 "palette": [{"tile": "floor"}], "cells": [0,0,0,0,0,0,0,0,0],
                 "objects": [{"kind": "trap", "x": 5, "y": 0, "hidden": true}, {"kind": "door", "x": 7, "y": 0}]}""";
        receive("inner.json", hall);
        receive("hall.json", hall);
        step("use", "PLACE", "hero");
        step("tap", "3");
        step("card", "KEY");
        step("tap", "-2");
        step("card", "UNLOCK");
        step("tap", "-3");
        step("card", "MEASURE");
        step("tap", "-4");
        step("edit", "explore");
        step("players");
        Stream.of("0", "2", "3").forEach(east -> step("tap", east));
        step("card", "OPEN");
        int back = step("players");
        int arrived = step("travel", "inner");
        step("rename", "Işıklı Salon");
        step("duplicate");
        int deleted = step("delete");
        int doubled = step("campaign");
        int restarted = step("restart");

        List<Outcome> outcomes = runOnBoth("game", "tr-TR");
        assertThat(outcomes)
                .filteredOn(outcome -> outcome.message().matches("(refused|fault): .*|.* not offered."))
                .containsExactly(outcomes.get(back));
        assertThat(outcomes.get(back).message()).contains("trap");
        assertThat(outcomes.get(deleted).message()).isEqualTo("Deleted Işıklı Salon 2.");
        assertThat(outcomes.get(doubled).message()).isEqualTo("Added 4 maps to the library.");
        assertThat(outcomes.get(arrived).message()).startsWith("1 hero arrived");
        assertThat(outcomes.get(restarted).hash())
                .isEqualTo(outcomes.get(doubled).hash());
    }

    @Test
    void aBiomeAndACodeBundleAreSwappedAndOutliveARestart() throws Exception {
        receive("marsh.jar", SampleBundles.marsh(SampleBundles.marshYaml("mud")));
        receive("picky.jar", SampleBundles.picky("0"));
        int first = step("generate", "marsh", "wfc", "picky");
        receive("marsh (1).jar", SampleBundles.marsh(SampleBundles.marshYaml("peat")));
        int newBiome = step("generate", "marsh", "wfc", "picky");
        receive("picky (1).jar", SampleBundles.picky("c.options() - 1"));
        int newCode = step("generate", "marsh", "wfc", "picky");
        String throwing = "public Picky() { throw new IllegalStateException(\"boom\"); }";
        int broken = receive("picky (2).jar", SampleBundles.dexed(SampleBundles.policy("return null;", throwing)));
        step("restart");
        int restarted = step("generate", "marsh", "wfc", "picky");

        List<Outcome> outcomes = runOnBoth("swaps", "tr-TR");
        assertThat(Stream.of(first, newBiome, newCode, restarted)
                        .map(step -> outcomes.get(step).tiles()))
                .containsExactly("mud", "peat", "reeds", "reeds");
        assertThat(outcomes.get(broken).message()).startsWith("refused: ").contains("boom");
    }

    @Test
    void aTrainedPolicyIsSwapped() throws Exception {
        receive("mine.jar", SampleBundles.trainedPolicy("mine", ROOT.resolve("policies/rl-city")));
        int first = step("generate", "city", "wfc", "mine");
        int update =
                receive("mine (1).jar", SampleBundles.trainedPolicy("mine", ROOT.resolve("policies/rl-scalar-city")));
        int second = step("generate", "city", "wfc", "mine");
        receive("mine (2).jar", SampleBundles.trainedPolicy("mine", ROOT.resolve("policies/rl-city")));
        int firstAgain = step("generate", "city", "wfc", "mine");

        List<Outcome> outcomes = runOnBoth("trained", "ar-EG");
        assertThat(outcomes.get(update).message()).startsWith("Updated policy 'mine'");
        assertThat(outcomes.get(first).hash())
                .isNotEqualTo(outcomes.get(second).hash())
                .isEqualTo(outcomes.get(firstAgain).hash());
    }

    private void receiveZipped(Path source) throws IOException {
        receive(source.getFileName() + ".zip", SampleBundles.bytes(Archive.of(source)));
    }

    /** These have images, a model, samples, a policy of each method and a plugin of each kind. */
    @Test
    void whatUsersStoredWithVersion10Opens() throws Exception {
        Path stored = ROOT.resolve("launcher/src/test/promises/1.0");
        receive("everything.jar", SampleBundles.dexed(Archive.of(stored.resolve("plugin/everything.jar"))));
        receive("fen.jar", Files.readAllBytes(stored.resolve("packed/fen.jar")));
        for (String biome : List.of("fen", "dry-fen", "cave", "lea", "maze", "mine")) {
            receiveZipped(stored.resolve("biomes").resolve(biome));
            step("generate", biome, "", "");
        }
        for (String method : List.of("rl", "rl-scalar", "tuned", "adversarial")) {
            receiveZipped(stored.resolve("policies/" + method + "-lea"));
            step("generate", "lea", "wfc", method + "-lea");
        }
        for (String method : List.of("pcgrl-narrow", "pcgrl-turtle", "pcgrl-wide")) {
            receiveZipped(stored.resolve("policies/" + method + "-maze"));
            step("generate", "maze", method, method + "-maze");
        }
        for (String map : List.of("fresh", "least", "outline", "chunk", "fallback", "maze", "mine", "edited")) {
            receive(map + ".json", Files.readAllBytes(stored.resolve("maps/" + map + ".json")));
        }
        step("undo");

        assertThat(runOnBoth("stored", "tr-TR"))
                .noneMatch(outcome -> outcome.message().matches("(refused|fault): .*"));
    }

    private static byte[] mapWithSeedOfRandomBytes() {
        StringBuilder seed = new StringBuilder();
        new Random(1).ints(600, 0x80, 0x100).forEach(code -> seed.append(code % 5 == 0 ? "a" : "")
                .append((char) code));
        return """
                {"format": 1, "biome": "marsh", "width": 1, "height": 1, "seed": "%s", "policy": "",
                 "palette": [{"tile": "mud", "rotation": 0, "mirrored": false, "passable": true}], "cells": [0]}"""
                .formatted(seed)
                .getBytes(ISO_8859_1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tr-TR", "ar-EG"})
    void oddAndBadFilesGetTheSameAnswers(String language) throws Exception {
        String marsh = SampleBundles.marshYaml("mud");
        receive("лес.yaml", SampleBundles.marshYaml("мох").replace("marsh", "лес"));
        receive(
                "луг.yaml",
                SampleBundles.marshYaml("трава").replace("marsh", "луг").getBytes(UTF_16));
        int forest = step("generate", "лес", "", "");
        receive("guessed.yaml", SampleBundles.marshYaml("fôrêt-épaisse").getBytes("windows-1252"));
        int guessed = step("generate", "marsh", "", "");
        receive("garbled.json", mapWithSeedOfRandomBytes());
        receive("old-mac.bin", marsh.replace("id:", "# A marsh\nid:").replace('\n', '\r'));
        receive("folder.zip", SampleBundles.zippedMarsh());
        receive("digits.yaml", marsh.replace("weight: 4", "weight: ٤"));
        receive("size.yaml", marsh + "size: ٩x٩\n");
        receive("capital.yaml", marsh.replace("id: marsh", "id: marsh\nTILES: 1"));
        receive("tiny.yaml", marsh.replace("weight: 4", "weight: -0.00002"));
        receive("tabs.yaml", "id: tabs\ntiles:\n\ta: {}");
        int misspelt = receive("misspelt.yaml", marsh.replace("weight", "wieght"));
        receive("cut.jar", Arrays.copyOf(SampleBundles.marsh(marsh), 200));
        receive("cut.zip", Arrays.copyOf(SampleBundles.zippedMarsh(), 100));
        receive("desktop.jar", SampleBundles.bytes(SampleBundles.policy("return null;", "")));
        receive("cut.json", "{\"format\": 1, \"cel");
        receive("future.json", "{\"format\": 99}");
        receive("cat.gif", "GIF89a");

        List<Outcome> outcomes = runOnBoth("files-" + language, language);
        assertThat(outcomes).noneMatch(outcome -> outcome.message().startsWith("fault: "));
        assertThat(outcomes.get(forest).tiles()).contains("мох");
        assertThat(outcomes.get(guessed).tiles()).contains("fôrêt-épaisse");
        assertThat(outcomes.get(guessed + 1).message()).startsWith("Opened garbled.json");
        assertThat(outcomes.get(guessed + 2).message()).startsWith("Updated");
        assertThat(outcomes.get(misspelt).message()).contains("misspelt.yaml:4", "weight");
    }
}
