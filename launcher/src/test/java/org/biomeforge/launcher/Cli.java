package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.biomeforge.launcher.cli.Terminal;
import org.biomeforge.testing.Tools;

/** Runs the command line in this JVM, with real Felix and the real bundles. {@code @} stands for a scratch folder. */
record Cli(Path folder) {
    record Result(int status, String out, String err) {}

    Result run(String line, String... more) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(arguments(line, more), new Terminal(out, err));
        return new Result(status, shorten(out), shorten(err));
    }

    String[] arguments(String line, String... more) {
        Stream<String> words = Stream.concat(Arrays.stream(line.split(" ")), Arrays.stream(more));
        return Stream.concat(words, Stream.of("--plugins", "@plugins"))
                .map(word -> word.replaceFirst("^@", Matcher.quoteReplacement(folder + File.separator)))
                .toArray(String[]::new);
    }

    private String shorten(ByteArrayOutputStream printed) {
        return printed.toString(StandardCharsets.UTF_8).replace(folder + File.separator, "@");
    }

    /** Runs a command that must succeed, and returns what it printed. */
    String ok(String line, String... more) {
        Result result = run(line, more);
        assertThat(result.status()).as(result.err()).isZero();
        return result.out();
    }

    /** Runs a command that must be refused as bad input, and returns its message. */
    String refused(String line, String... more) {
        Result result = run(line, more);
        assertThat(result.status()).as(result.err()).isEqualTo(2);
        return result.err();
    }

    Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    JsonObject json(String name) throws IOException {
        return JsonParser.parseString(read(name)).getAsJsonObject();
    }

    BufferedImage image(String name) throws IOException {
        return ImageIO.read(folder.resolve(name).toFile());
    }

    /** The same command in a JVM of its own. */
    ProcessBuilder process(String line) {
        List<String> command = new ArrayList<>(List.of(
                Tools.java(), "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-jar", "target/biomeforge-launcher.jar"));
        command.addAll(List.of(arguments(line)));
        return new ProcessBuilder(command).redirectErrorStream(true);
    }
}
