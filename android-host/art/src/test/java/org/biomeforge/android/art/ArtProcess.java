package org.biomeforge.android.art;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.biomeforge.android.tools.Archive;
import org.biomeforge.android.tools.Dexer;

/** One of this module's programs, running on ART with the APK. What it prints is kept in target/transcripts. */
final class ArtProcess implements AutoCloseable {
    /** Names the folder that {@code setup} has built. */
    static final String RUNTIME_PROPERTY = "test.art";

    static final Path APK = Path.of("..", "app", "target", "biomeforge.apk");
    static final Path TRANSCRIPTS = Path.of("target", "transcripts");

    private static final Path PROGRAMS = Path.of("target", "programs.jar");
    private static final long MINUTES_TO_FINISH = 20;

    private final Process process;
    private final Path output;
    private final Path errors;

    /** @param arguments those after the APK */
    ArtProcess(String name, List<Path> moreDex, Class<?> program, Object... arguments) throws IOException {
        output = Files.createDirectories(TRANSCRIPTS).resolve(name + "-art.txt");
        errors = TRANSCRIPTS.resolve(name + "-art.log");
        List<Path> dex = new ArrayList<>(List.of(APK, PROGRAMS));
        dex.addAll(moreDex);
        List<String> command = new ArrayList<>(List.of("./run", System.getProperty(RUNTIME_PROPERTY)));
        command.add(dex.stream().map(Path::toString).collect(Collectors.joining(":")));
        command.add(program.getName());
        command.add(APK.toString());
        List.of(arguments).forEach(argument -> command.add(argument.toString()));
        process = new ProcessBuilder(command)
                .redirectOutput(output.toFile())
                .redirectError(errors.toFile())
                .start();
    }

    /** Call it once, before any is started. */
    static void dexPrograms() throws IOException {
        Archive classes = Archive.of(Path.of("target", "classes"));
        classes.entries().keySet().removeIf(name -> !name.matches("org/biomeforge/android/art/[^/]+"));
        Dexer.addDex(classes, List.of());
        write(classes, PROGRAMS);
    }

    static Path write(Archive archive, Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            archive.writeTo(out);
        }
        return file;
    }

    /** Waits for it to succeed, and gives what it printed. */
    List<String> lines() throws IOException, InterruptedException {
        assertThat(process.waitFor(MINUTES_TO_FINISH, TimeUnit.MINUTES))
                .as("whether ART has finished")
                .isTrue();
        assertThat(process.exitValue())
                .as("ART's exit status, after: %s", Files.readString(errors))
                .isZero();
        return Files.readAllLines(output);
    }

    @Override
    public void close() {
        process.destroyForcibly();
    }
}
