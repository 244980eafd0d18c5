package org.biomeforge.android.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.biomeforge.runtime.AtomicFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Fills the APK's folder of built-in bundles. */
@Command(name = "shelve", description = "Copy a folder of bundles, adding dex to those that hold code.")
final class ShelveCommand implements Callable<Integer> {
    @Parameters(index = "0")
    private Path from = Path.of("");

    @Parameters(index = "1")
    private Path to = Path.of("");

    @Override
    public Integer call() throws IOException {
        Files.createDirectories(to);
        for (Path shelved : list(to)) {
            if (!Files.exists(from.resolve(shelved.getFileName()))) {
                Files.delete(shelved);
            }
        }
        for (Path source : list(from)) {
            Path target = to.resolve(source.getFileName());
            Archive jar = Archive.of(source);
            if (!Files.exists(target) || !differOnlyByDex(jar, Archive.of(target))) {
                Dexer.addDex(jar, List.of());
                AtomicFile.write(target, jar::writeTo);
            }
        }
        return 0;
    }

    private static boolean differOnlyByDex(Archive jar, Archive shelved) {
        shelved.entries().keySet().removeIf(name -> name.matches(Dexer.DEX_FILES));
        return jar.entries().keySet().equals(shelved.entries().keySet())
                && jar.entries().keySet().stream()
                        .allMatch(name -> Arrays.equals(
                                jar.entries().get(name), shelved.entries().get(name)));
    }

    static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
