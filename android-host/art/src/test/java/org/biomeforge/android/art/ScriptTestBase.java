package org.biomeforge.android.art;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.biomeforge.android.fixture.DesktopDevice;
import org.biomeforge.android.work.Device;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs one script on the APK's dex on ART, and on the same bundles' classes on this JVM, and requires the same map files
 * and messages. ART is set to Turkish or Arabic, whose cases and digits differ from those of English.
 */
abstract class ScriptTestBase {
    record Outcome(String step, String message, String tiles, String hash) {}

    /** The app's first map has a random seed, so every script begins by replacing it. */
    final List<String> script = new ArrayList<>(List.of("generate\tdesert\t\t"));

    @TempDir
    Path folder;

    @BeforeAll
    static void dex() throws IOException {
        ArtProcess.dexPrograms();
    }

    /** @return the step's number */
    int step(String... words) {
        script.add(String.join("\t", words));
        return script.size() - 1;
    }

    int receive(String name, byte[] content) throws IOException {
        Files.write(folder.resolve(name), content);
        return step("receive", name);
    }

    int receive(String name, String text) throws IOException {
        return receive(name, text.getBytes(UTF_8));
    }

    Device jvm(String home) {
        return ApkDevice.of(ArtProcess.APK, folder.resolve(home), DesktopDevice::load);
    }

    List<Outcome> runOnBoth(String name, String language) throws Exception {
        Path file = Files.write(folder.resolve("script.txt"), script);
        List<String> expected = new ArrayList<>();
        try (ArtProcess art =
                new ArtProcess(name, List.of(), ScriptRunner.class, folder.resolve("art"), file, language)) {
            ScriptRunner.run(jvm("jvm"), file, expected::add);
            Files.write(ArtProcess.TRANSCRIPTS.resolve(name + "-jvm.txt"), expected);
            assertThat(art.lines()).hasSameSizeAs(script).zipSatisfy(expected, (line, wanted) -> assertThat(line)
                    .isEqualTo(wanted));
        }
        return expected.stream()
                .map(line -> line.split(Pattern.quote(ScriptRunner.SEPARATOR)))
                .map(parts -> new Outcome(parts[0], parts[1], parts[2], parts[3]))
                .toList();
    }
}
