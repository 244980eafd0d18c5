package org.biomeforge.android.art;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.biomeforge.android.tools.Archive;
import org.biomeforge.android.tools.ClassIndex;
import org.biomeforge.android.work.SelfTest;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** The APK's dex loads and runs on ART. */
@EnabledIfSystemProperty(named = ArtProcess.RUNTIME_PROPERTY, matches = ".+")
class RuntimeTest {
    @TempDir
    Path home;

    @BeforeAll
    static void dex() throws IOException {
        ArtProcess.dexPrograms();
    }

    private List<String> run(String name, List<Path> moreDex, Class<?> program, Object... arguments) throws Exception {
        try (ArtProcess art = new ArtProcess(name, moreDex, program, arguments)) {
            return art.lines();
        }
    }

    @Test
    void itIsArtWithAndroidsLibraryAndTheJdksArithmetic() throws Exception {
        assertThat(run("probe", List.of(), RuntimeProbe.class, "describe"))
                .containsExactly(
                        "Dalvik",
                        "a Cyrillic letter is a word character: true",
                        "Stream.toList exists: false",
                        RuntimeProbe.sampleOfStrictMath());
    }

    @Test
    void aFailureOnAnyThreadFailsTheRun() {
        assertThatThrownBy(() -> run("crash", List.of(), RuntimeProbe.class, "crash"))
                .hasMessageContaining("IllegalStateException: on purpose");
    }

    @Test
    void everyClassOfTheApkAndOfItsBundlesIsVerifiedAndInitialised() throws Exception {
        Archive apk = Archive.of(ArtProcess.APK);
        Path framework = ArtProcess.write(FrameworkStubs.of(apk), home.resolve("framework.jar"));
        List<String> lines = run("classes", List.of(framework), ClassSweep.class, home);

        List<String> inDex = new ArrayList<>(ClassIndex.of(apk).names());
        for (byte[] bundle : apk.matching("assets/bundles/.*")) {
            inDex.addAll(ClassIndex.of(Archive.of(bundle)).names());
        }
        assertThat(lines.stream()
                        .map(line -> line.split(" ")[0].replace('.', '/'))
                        .sorted())
                .isEqualTo(inDex.stream().sorted().toList());

        List<String> failures =
                lines.stream().filter(line -> !line.endsWith(" ok")).toList();
        List<String> excuses = Files.readAllLines(Path.of("src", "test", "unloadable-classes.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
        assertThat(failures).noneMatch(line -> line.startsWith("org.biomeforge") || line.contains("VerifyError"));
        assertThat(failures).allMatch(failure -> excuses.stream().anyMatch(failure::matches), "is excused");
        assertThat(excuses).allMatch(excuse -> failures.stream().anyMatch(line -> line.matches(excuse)), "is needed");
    }

    @Test
    void theSelfTestPasses() throws Exception {
        List<String> report = run("self-test", List.of(), SelfTestRunner.class, home);
        assertThat(report).noneMatch(line -> line.startsWith(SelfTest.FAILED));
        assertThat(report).endsWith("2 models are ready to draw");
    }
}
