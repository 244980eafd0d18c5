package org.biomeforge.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.biomeforge.api.Kind;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.testing.Jars;
import org.biomeforge.testing.Tools;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class SwapTest extends PlatformTestBase {
    private static byte[] choosing(int option, String version) throws IOException {
        return Jars.policy("pick", version, Jars.choosing("" + option)).bytes();
    }

    static Stream<Arguments> brokenVersions() throws IOException {
        byte[] good = choosing(2, "2");
        byte[] flipped = good.clone();
        flipped[good.length / 2] ^= 0x55;
        String members = Jars.choosing("2");
        String activator = "package p; import org.osgi.framework.*; public class A implements BundleActivator {"
                + "public void start(BundleContext c) { throw new IllegalStateException(\"no licence\"); } public void stop(BundleContext c) {} }";
        return Stream.of(
                Arguments.of("half copied", Arrays.copyOf(good, good.length / 2)),
                Arguments.of("damaged", flipped),
                Arguments.of("not a jar", new byte[0]),
                Arguments.of(
                        "needs the package org.absent",
                        Jars.policy("pick", "2", members)
                                .header("Import-Package", "org.absent")
                                .bytes()),
                Arguments.of(
                        "not a valid bundle",
                        Jars.policy("pick", "two", members).bytes()),
                Arguments.of(
                        "leads outside it",
                        Jars.policy("pick", "2", members).entry("../x", "").bytes()),
                Arguments.of(
                        "cannot be loaded",
                        Jars.policy("pick", "2", members)
                                .entry("p/P.class", "junk")
                                .bytes()),
                Arguments.of(
                        "adds nothing",
                        Jars.policy("pick", "2", members)
                                .entry("component.xml", "<oops")
                                .bytes()),
                Arguments.of(
                        "IllegalStateException: no config",
                        Jars.policy(
                                        "pick",
                                        "2",
                                        members + "public P() { throw new IllegalStateException(\"no config\"); }")
                                .bytes()),
                Arguments.of(
                        "IllegalStateException: no licence",
                        Jars.policy("pick", "2", members)
                                .compile("p.A", activator)
                                .header("Bundle-Activator", "p.A")
                                .bytes()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("brokenVersions")
    void aBrokenVersionIsReportedOnceAndTheWorkingOneStays(String reason, byte[] broken) throws IOException {
        put("pick.jar", choosing(1, "1"));
        // Written in place, as a copy would be: the running version must not be reading this file.
        Files.write(plugins.resolve("pick.jar"), broken);
        platform.rescan();
        put("other.jar", Jars.policy("other", "1", Jars.choosing("9")).bytes());
        assertThat(failures).singleElement().asString().contains("pick.jar", "working version stays", reason);
        assertThat(choiceOf("pick")).isEqualTo("1");
        put("pick.jar", choosing(3, "1"));
        assertThat(choiceOf("pick")).isEqualTo("3");
        assertThat(platform.failures()).isEmpty();
    }

    @Test
    @Tag("slow")
    void aStartThatHangsIsGivenUpAndLaterVersionsStillLoad() throws IOException {
        put("pick.jar", choosing(1, "1"));
        // Joining ignores interrupts, so the start stays stuck until the test lets it go.
        String hang = "public P() { ((java.util.concurrent.CompletableFuture<?>)"
                + " System.getProperties().get(\"test.gate\")).join(); }";
        CompletableFuture<Void> gate = new CompletableFuture<>();
        System.getProperties().put("test.gate", gate);
        try {
            put("pick.jar", Jars.policy("pick", "2", Jars.choosing("2") + hang).bytes());
            assertThat(failures).singleElement().asString().contains("working version stays", "within 10 seconds");
            assertThat(choiceOf("pick")).isEqualTo("1");
            put("pick.jar", choosing(3, "3"));
            assertThat(choiceOf("pick")).isEqualTo("3");
        } finally {
            gate.complete(null);
            System.getProperties().remove("test.gate");
        }
        assertThat(choiceOf("pick")).isEqualTo("3");
    }

    @Test
    void theFrameworkStartsWithTheFirstPluginAndHasTheSameBuiltInsAsServedBefore() throws IOException {
        try (Lease before = platform.lease()) {
            // Only the framework knows versions.
            assertThat(before.engine().catalog().entries())
                    .allMatch(entry -> entry.origin().version().isEmpty());
            put("pick.jar", choosing(1, "1"));
            remove("pick.jar");
            try (Lease after = platform.lease()) {
                assertThat(after.engine().catalog().entries())
                        .noneMatch(entry -> entry.origin().version().isEmpty());
                assertThat(describe(after)).containsExactlyInAnyOrderElementsOf(describe(before));
                assertThat(choiceOf("weights", before.engine())).isEqualTo(choiceOf("weights", after.engine()));
            }
        }
    }

    private static List<String> describe(Lease lease) {
        return lease.engine().catalog().entries().stream()
                .map(entry -> entry.kind().describe(entry.id())
                        + entry.extension().getClass()
                        + entry.origin().source())
                .toList();
    }

    @Test
    void aPluginSeesNoClassOfTheHostsThatItDoesNotImport() throws IOException {
        put(
                "pick.jar",
                Jars.policy("pick", "1", Jars.choosing("new com.google.gson.JsonArray().size()"))
                        .bytes());
        assertThatThrownBy(() -> choiceOf("pick")).hasMessageContaining("com/google/gson/JsonArray");
    }

    @Test
    void theHigherVersionWinsThenTheLaterNameAndRemovalBringsBackTheOther() throws IOException {
        put("a.jar", choosing(1, "1.10"));
        put("b.jar", choosing(2, "1.9"));
        assertThat(choiceOf("pick")).isEqualTo("1");
        put("c.jar", choosing(3, "1.10"));
        assertThat(choiceOf("pick")).isEqualTo("3");
        remove("c.jar");
        remove("a.jar");
        assertThat(choiceOf("pick")).isEqualTo("2");
    }

    @Test
    void aPluginOutranksABuiltInUntilItIsRemoved() throws IOException {
        put("mine.jar", Jars.policy("weights", "0.0.1", Jars.choosing("4")).bytes());
        assertThat(choiceOf("weights")).isEqualTo("4");
        remove("mine.jar");
        assertThat(choiceOf("weights")).isEqualTo("0123456789");
    }

    @Test
    void aRequestInFlightKeepsItsVersionAndCanStillLoadItsClasses() throws IOException {
        put("pick.jar", choosing(1, "1"));
        try (Lease early = platform.lease()) {
            put("pick.jar", choosing(2, "1"));
            assertThat(choiceOf("pick")).isEqualTo("2");
            remove("pick.jar");
            assertThat(choiceOf("pick", early.engine())).isEqualTo("1");
        }
        assertThatThrownBy(() -> choiceOf("pick")).hasMessageContaining("unknown policy 'pick'");
    }

    private static Jars library(int value, String exported) throws IOException {
        return new Jars("test.library", "1")
                .header("Export-Package", exported)
                .compile(
                        "lib.L", "package lib; public class L { public static int value() { return " + value + "; } }");
    }

    @Test
    void aLibraryIsSwappedTogetherWithThoseThatUseIt() throws IOException {
        Jars user = Jars.policy("pick", "1", Jars.choosing("lib.L.value()"), library(0, "lib"))
                .header("Import-Package", "org.biomeforge.api,org.biomeforge.api.solve,lib");
        put("a-user.jar", user.bytes());
        put("z-library.jar", library(5, "lib").bytes());
        assertThat(choiceOf("pick")).isEqualTo("5");
        put("z-library.jar", library(6, "lib").bytes());
        assertThat(choiceOf("pick")).isEqualTo("6");
        put("z-library.jar", library(7, "renamed").bytes());
        assertThat(platform.failures()).singleElement().asString().contains("it would break a-user.jar");
        assertThat(choiceOf("pick")).isEqualTo("6");
        remove("z-library.jar");
        assertThat(platform.failures()).singleElement().asString().contains("a-user.jar", "needs the package lib");
    }

    private List<String> tilesOf(String biome) {
        try (Lease lease = platform.lease()) {
            boolean present = lease.engine().catalog().ids(Kind.BIOME).contains(biome);
            return present
                    ? lease.engine().biome(biome).tiles().stream()
                            .map(Tile::name)
                            .toList()
                    : List.of();
        }
    }

    @Test
    void aWatchedFolderFollowsBiomesAndTheirBases() throws Exception {
        platform.watch(() -> {});
        write("plugins/a/biome.yaml", "id: derived\nextends: base\ntiles: {reed: {}}");
        write("plugins/z/biome.yaml", "id: base\ntiles: {mud: {}}");
        Tools.await("both are loaded", () -> tilesOf("derived").equals(List.of("mud", "reed")));
        failures.clear();
        write("plugins/z/biome.yaml", "id: base\ntiles: {peat: {wieght: 1}}");
        Tools.await("the mistake is reported", () -> !failures.isEmpty());
        assertThat(failures.get(0).toString()).contains("plugin z", "biome.yaml:2:16");
        assertThat(tilesOf("derived")).containsExactly("mud", "reed");
        write("plugins/z/biome.yaml", "id: base\ntiles: {peat: {}}");
        Tools.await("the base is swapped", () -> tilesOf("derived").equals(List.of("peat", "reed")));
        Files.move(plugins.resolve("a"), folder.resolve("away"));
        Tools.await("the removal is noticed", () -> tilesOf("derived").isEmpty());
    }
}
