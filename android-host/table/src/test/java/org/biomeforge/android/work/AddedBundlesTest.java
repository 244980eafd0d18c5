package org.biomeforge.android.work;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.jar.JarFile;
import org.biomeforge.android.fixture.DesktopDevice;
import org.biomeforge.android.fixture.SampleBundles;
import org.biomeforge.api.map.Cell;
import org.junit.jupiter.api.Test;

/** Adding, updating and removing bundles while the app runs. */
class AddedBundlesTest extends ControllerTestBase {
    private List<String> pickyTiles() {
        return tiles(generate(form("marsh").withPolicy("picky")));
    }

    private void addMarsh() throws IOException {
        receive("marsh.jar", SampleBundles.marsh(SampleBundles.marshYaml("mud")));
    }

    @Test
    void aBiomeJustLoadsIsUpdatedUnderAnyNameAndCanBeRemoved() throws IOException {
        addMarsh();
        assertThat(settle().message().text()).isEqualTo("Added biome 'marsh' 1.0.0.");
        assertThat(tiles(generate(form("marsh")))).contains("mud");
        ScreenState updated = receive("marsh (1).zip", SampleBundles.marsh(SampleBundles.marshYaml("peat")));
        assertThat(updated.message().text()).startsWith("Updated");
        assertThat(updated.bundles()).hasSize(1);
        start(true);
        assertThat(tiles(generate(form("marsh")))).contains("peat");
        controller.remove(updated.bundles().get(0));
        assertThat(settle().choices().findBiome("marsh")).isEmpty();
        assertThat(settle().form().biome()).isEqualTo("city");
        use(Tool.BLOCK, Cell.of(2, 2));
        assertThat(map().at(2, 2).tile())
                .as("a map is still edited after its biome has gone")
                .isEqualTo("reeds");
    }

    @Test
    void aLoneYamlFileIsABiomeToo() {
        receive("my marsh.yml", SampleBundles.marshYaml("mud").getBytes(UTF_8));
        assertThat(Captions.ofBiome("marsh", settle().choices())).isEqualTo("Marsh");
        assertThat(receive("bad.yaml", "id: bad\ntiles: {a: {wieght: 1}}".getBytes(UTF_8))
                        .message()
                        .text())
                .startsWith("bad.yaml:2")
                .doesNotContain(folder.toString());
    }

    @Test
    void aZippedFolderIsABiomeToo() throws IOException {
        assertThat(receive("download.bin", SampleBundles.zippedMarsh())
                        .message()
                        .text())
                .startsWith("Added biome 'marsh'");
        start(true);
        assertThat(tiles(generate(form("marsh")))).contains("silt");
    }

    @Test
    void biomesWhoseIdsHaveNoLatinLetterDoNotReplaceEachOther() {
        receive(
                "biome.yaml",
                SampleBundles.marshYaml("moss").replace("marsh", "лес").getBytes(UTF_8));
        receive(
                "biome.yaml",
                SampleBundles.marshYaml("grass").replace("marsh", "луг").getBytes(UTF_8));
        assertThat(start(true).bundles()).hasSize(2);
        assertThat(tiles(generate(form("лес")))).contains("moss");
        assertThat(tiles(generate(form("луг")))).contains("grass");
    }

    /** Version 1.0 wrote an underscore for each such letter, and kept the jar under that name. */
    private static byte[] packedBy10(String id, String ground) throws IOException {
        byte[] yaml = SampleBundles.marshYaml(ground).replace("marsh", id).getBytes(UTF_8);
        return SampleBundles.bytes(
                SampleBundles.bundle("biome.___", "Biomeforge-Biome: " + id + "\n", Map.of("biome.yaml", yaml)));
    }

    @Test
    void jarsThatVersion10PackedUnderOneNameLoadTogetherAndAreEachReplaced() throws IOException {
        Files.write(folder.resolve("files/plugins/biome.___.jar"), packedBy10("лес", "moss"));
        start(true);
        assertThat(receive("луг.jar", packedBy10("луг", "grass")).message().text())
                .startsWith("Added");
        byte[] newer = SampleBundles.marshYaml("fern").replace("marsh", "лес").getBytes(UTF_8);
        assertThat(receive("biome.yaml", newer).message().text()).startsWith("Updated");
        assertThat(start(true).bundles()).hasSize(2);
        assertThat(tiles(generate(form("лес")))).contains("fern");
        assertThat(tiles(generate(form("луг")))).contains("grass");
    }

    @Test
    void theUserIsWarnedOfAGuessedEncodingAndOfADegenerateMap() throws IOException {
        byte[] western = ("# café\n" + SampleBundles.marshYaml("mud")).getBytes("windows-1252");
        assertThat(receive("marsh.yaml", western).message().text())
                .startsWith("Added")
                .contains("marsh.yaml", "1252")
                .doesNotContain(folder.toString());
        trust(SampleBundles.picky("0"));
        generate(form("marsh").withPolicy("picky"));
        assertThat(settle().message().text()).startsWith("Note that").contains("mud");
    }

    @Test
    void aPluginsFailureLeavesAStackTraceToReportAndARefusalDoesNot() throws IOException {
        FailureLog log = new FailureLog(folder.resolve("files"));
        assertThat(receive("cat.gif", "GIF89a".getBytes(UTF_8)).message().trace())
                .isEmpty();
        assertThat(log.read()).isEmpty();

        trust(SampleBundles.dexed(SampleBundles.policy("throw new IllegalStateException(\"boom\");", "")));
        controller.generate(form("city").withPolicy("picky"));
        assertThat(settle().message().trace()).contains("boom", "at p.Picky.begin");
        assertThat(log.read()).contains("at p.Picky.begin");
    }

    @Test
    void noCodeRunsUntilTheUserHasSeenItsHashAndAgreed() throws Exception {
        Path trace = folder.resolve("ran");
        byte[] jar = SampleBundles.dexed(
                SampleBundles.policy("return c -> {};", "static { new java.io.File(\"" + trace + "\").mkdir(); }"));
        StagedBundle offer = receive("picky.jar", jar).pendingBundle().orElseThrow();
        assertThat(offer.facts().sha256())
                .isEqualTo(HexFormat.of()
                        .formatHex(MessageDigest.getInstance("SHA-256").digest(jar)));
        controller.answer(offer, false);
        controller.answer(offer, true);
        assertThat(settle().pendingBundle()).isEmpty();
        receive("picky.jar", jar);
        assertThat(start(true).bundles()).isEmpty();
        assertThat(trace).doesNotExist();
        assertThat(DesktopDevice.policies(trust(jar), "city")).contains("picky");
        assertThat(trace).exists();
    }

    @Test
    void aPolicyIsSwappedAndAFailedVersionLeavesItInPlace() throws IOException {
        addMarsh();
        trust(SampleBundles.picky("0"));
        assertThat(pickyTiles()).containsExactly("mud");
        trust(SampleBundles.picky("c.options() - 1"));
        assertThat(pickyTiles()).containsExactly("reeds");

        ScreenState failed = trust(SampleBundles.dexed(
                SampleBundles.policy("return null;", "public Picky() { throw new IllegalStateException(\"boom\"); }")));
        assertThat(failed.message().isError()).isTrue();
        assertThat(failed.message().text()).contains("boom");
        assertThat(receive("marsh.jar", SampleBundles.marsh("id: marsh\ntiles: 3"))
                        .message()
                        .isError())
                .isTrue();
        assertThat(receive("marsh.jar", Arrays.copyOf(SampleBundles.picky("0"), 300))
                        .message()
                        .text())
                .contains("damaged");
        assertThat(pickyTiles()).containsExactly("reeds");
        start(true);
        assertThat(pickyTiles()).containsExactly("reeds");
    }

    @Test
    void anUpdateThatWouldBreakAnotherBundleIsTakenBack() throws IOException {
        Function<String, byte[]> manifest = version ->
                ("Manifest-Version: 1.0\nBundle-ManifestVersion: 2\nBundle-SymbolicName: library\nExport-Package: q;version="
                                + version + "\n")
                        .getBytes(UTF_8);
        trust(SampleBundles.bytes(
                SampleBundles.bundle("library", "", Map.of(JarFile.MANIFEST_NAME, manifest.apply("1")))));
        String headers = "Biomeforge-Biome: marsh\nImport-Package: q;version=\"[1,2)\"\n";
        receive(
                "marsh.jar",
                SampleBundles.bytes(SampleBundles.bundle(
                        "marsh",
                        headers,
                        Map.of("biome.yaml", SampleBundles.marshYaml("mud").getBytes(UTF_8)))));
        ScreenState failed = trust(SampleBundles.bytes(
                SampleBundles.bundle("library", "", Map.of(JarFile.MANIFEST_NAME, manifest.apply("2")))));
        assertThat(failed.message().text()).contains("it would break marsh.jar");
        assertThat(start(true).choices().findBiome("marsh")).isPresent();
    }

    @Test
    void aBundleSeesOnlyWhatItImports() throws IOException {
        trust(SampleBundles.dexed(
                SampleBundles.policy("org.biomeforge.android.work.Tool.values(); return c -> {};", "")));
        controller.generate(form("city").withPolicy("picky"));
        assertThat(settle().message().text()).contains("picky", "NoClassDefFoundError");
    }

    @Test
    void bundlesThatAPhoneCannotRunAreRefusedWithTheReason() throws IOException {
        assertThat(receive("picky.jar", SampleBundles.bytes(SampleBundles.policy("return null;", "")))
                        .message()
                        .text())
                .contains("android-host/dex");
        assertThat(trust(SampleBundles.bytes(
                                SampleBundles.bundle("part", "Fragment-Host: org.biomeforge.wfc\n", Map.of())))
                        .message()
                        .text())
                .contains("Fragment-Host");
    }

    @Test
    void aStoreBuildTakesDataButNoCodeEvenIfItIsAlreadyThere() throws IOException {
        trust(SampleBundles.picky("0"));
        ScreenState store = start(false);
        assertThat(DesktopDevice.policies(store, "city")).doesNotContain("picky");
        assertThat(store.bundles().get(0).contents()).contains("only bundles of data");
        ScreenState refused = receive("picky.jar", SampleBundles.picky("0"));
        assertThat(refused.pendingBundle()).isEmpty();
        assertThat(refused.message().text()).startsWith("Cannot add picky.jar: it holds code");
        addMarsh();
        assertThat(settle().choices().findBiome("marsh")).isPresent();
    }

    @Test
    void cancellingLeavesBehindEvenAPolicyThatIgnoresIt() throws IOException {
        Path inside = folder.resolve("inside");
        String stall = "java.io.File f = new java.io.File(\"" + inside
                + "\"); f.mkdir(); while (f.exists()) { try { Thread.sleep(5); } catch (InterruptedException e) {} }";
        trust(SampleBundles.dexed(SampleBundles.policy(stall + " return c -> {};", "")));
        String before = file();
        controller.generate(form("desert").withPolicy("picky"));
        DesktopDevice.await(() -> Files.exists(inside));
        assertThat(controller.screen().job()).contains(JobKind.GENERATING);
        controller.cancel();
        assertThat(file()).isEqualTo(before);
        generate(form("forest"));
        Files.delete(inside);
        DesktopDevice.await(() -> Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().equals("biomeforge-work")));
        assertThat(map().biome()).isEqualTo("forest");
    }
}
