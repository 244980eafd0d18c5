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
import org.biomeforge.android.fixture.Desktop;
import org.biomeforge.android.fixture.Plugins;
import org.biomeforge.android.space.Cell;
import org.junit.jupiter.api.Test;

/** Adding, updating and removing bundles while the app runs. */
class BundlesTest extends WorkshopTestBase {
    private List<String> pickyTiles() {
        return tiles(generate(order("marsh").withPolicy("picky")));
    }

    private void addMarsh() throws IOException {
        receive("marsh.jar", Plugins.marsh(Plugins.marshYaml("mud")));
    }

    @Test
    void aBiomeJustLoadsIsUpdatedUnderAnyNameAndCanBeRemoved() throws IOException {
        addMarsh();
        assertThat(settle().notice().text()).isEqualTo("Added biome 'marsh' 1.0.0.");
        assertThat(tiles(generate(order("marsh")))).contains("mud");
        Screen updated = receive("marsh (1).zip", Plugins.marsh(Plugins.marshYaml("peat")));
        assertThat(updated.notice().text()).startsWith("Updated");
        assertThat(updated.plugins()).hasSize(1);
        start(true);
        assertThat(tiles(generate(order("marsh")))).contains("peat");
        workshop.remove(updated.plugins().get(0));
        assertThat(settle().choices().biome("marsh")).isEmpty();
        assertThat(settle().order().biome()).isEqualTo("city");
        workshop.edit(new Edit(Tool.BLOCK, new Cell(2, 2), "", false));
        assertThat(map().at(2, 2).tile())
                .as("a map is still edited after its biome has gone")
                .isEqualTo("reeds");
    }

    @Test
    void aLoneYamlFileIsABiomeToo() {
        receive("my marsh.yml", Plugins.marshYaml("mud").getBytes(UTF_8));
        assertThat(settle().choices().nameOf("marsh")).isEqualTo("Marsh");
        assertThat(receive("bad.yaml", "id: bad\ntiles: {a: {wieght: 1}}".getBytes(UTF_8))
                        .notice()
                        .text())
                .startsWith("bad.yaml:2")
                .doesNotContain(folder.toString());
    }

    @Test
    void noCodeRunsUntilTheUserHasSeenItsHashAndAgreed() throws Exception {
        Path trace = folder.resolve("ran");
        byte[] jar = Plugins.dexed(
                Plugins.policy("return c -> {};", "static { new java.io.File(\"" + trace + "\").mkdir(); }"));
        Screen.Offer offer = receive("picky.jar", jar).offer().orElseThrow();
        assertThat(offer.facts().sha256())
                .isEqualTo(HexFormat.of()
                        .formatHex(MessageDigest.getInstance("SHA-256").digest(jar)));
        workshop.answer(offer, false);
        workshop.answer(offer, true);
        assertThat(settle().offer()).isEmpty();
        receive("picky.jar", jar);
        assertThat(start(true).plugins()).isEmpty();
        assertThat(trace).doesNotExist();
        assertThat(trust(jar).choices().policies("city", "wfc")).contains("picky");
        assertThat(trace).exists();
    }

    @Test
    void aPolicyIsSwappedAndAFailedVersionLeavesItInPlace() throws IOException {
        addMarsh();
        trust(Plugins.picky("0"));
        assertThat(pickyTiles()).containsExactly("mud");
        trust(Plugins.picky("c.options() - 1"));
        assertThat(pickyTiles()).containsExactly("reeds");

        Screen failed = trust(Plugins.dexed(
                Plugins.policy("return null;", "public Picky() { throw new IllegalStateException(\"boom\"); }")));
        assertThat(failed.notice().isError()).isTrue();
        assertThat(failed.notice().text()).contains("boom");
        assertThat(receive("marsh.jar", Plugins.marsh("id: marsh\ntiles: 3"))
                        .notice()
                        .isError())
                .isTrue();
        assertThat(receive("marsh.jar", Arrays.copyOf(Plugins.picky("0"), 300))
                        .notice()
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
        trust(Plugins.bytes(Plugins.bundle("library", "", Map.of(JarFile.MANIFEST_NAME, manifest.apply("1")))));
        String headers = "Biomeforge-Biome: marsh\nImport-Package: q;version=\"[1,2)\"\n";
        receive(
                "marsh.jar",
                Plugins.bytes(Plugins.bundle(
                        "marsh",
                        headers,
                        Map.of("biome.yaml", Plugins.marshYaml("mud").getBytes(UTF_8)))));
        Screen failed =
                trust(Plugins.bytes(Plugins.bundle("library", "", Map.of(JarFile.MANIFEST_NAME, manifest.apply("2")))));
        assertThat(failed.notice().text()).contains("it would break marsh.jar");
        assertThat(start(true).choices().biome("marsh")).isPresent();
    }

    @Test
    void aBundleSeesOnlyWhatItImports() throws IOException {
        trust(Plugins.dexed(Plugins.policy("org.biomeforge.android.work.Order.randomSeed(); return c -> {};", "")));
        workshop.generate(order("city").withPolicy("picky"));
        assertThat(settle().notice().text()).contains("picky", "NoClassDefFoundError");
    }

    @Test
    void bundlesThatAPhoneCannotRunAreRefusedWithTheReason() throws IOException {
        assertThat(receive("picky.jar", Plugins.bytes(Plugins.policy("return null;", "")))
                        .notice()
                        .text())
                .contains("android-host/dex");
        assertThat(trust(Plugins.bytes(Plugins.bundle("part", "Fragment-Host: org.biomeforge.wfc\n", Map.of())))
                        .notice()
                        .text())
                .contains("Fragment-Host");
    }

    @Test
    void aStoreBuildTakesDataButNoCodeEvenIfItIsAlreadyThere() throws IOException {
        trust(Plugins.picky("0"));
        Screen store = start(false);
        assertThat(store.choices().policies("city", "wfc")).doesNotContain("picky");
        assertThat(store.plugins().get(0).contents()).contains("only bundles of data");
        Screen refused = receive("picky.jar", Plugins.picky("0"));
        assertThat(refused.offer()).isEmpty();
        assertThat(refused.notice().text()).startsWith("Cannot add picky.jar: it holds code");
        addMarsh();
        assertThat(settle().choices().biome("marsh")).isPresent();
    }

    @Test
    void cancellingLeavesBehindEvenAPolicyThatIgnoresIt() throws IOException {
        Path inside = folder.resolve("inside");
        String stall = "java.io.File f = new java.io.File(\"" + inside
                + "\"); f.mkdir(); while (f.exists()) { try { Thread.sleep(5); } catch (InterruptedException e) {} }";
        trust(Plugins.dexed(Plugins.policy(stall + " return c -> {};", "")));
        String before = file();
        workshop.generate(order("desert").withPolicy("picky"));
        Desktop.await(() -> Files.exists(inside));
        assertThat(workshop.screen().task()).contains(Task.GENERATING);
        workshop.cancel();
        assertThat(file()).isEqualTo(before);
        generate(order("forest"));
        Files.delete(inside);
        Desktop.await(() -> Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().equals("biomeforge-work")));
        assertThat(map().biome()).isEqualTo("forest");
    }
}
