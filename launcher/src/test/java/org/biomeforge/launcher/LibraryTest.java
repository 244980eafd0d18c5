package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.biomeforge.launcher.cli.Home;
import org.biomeforge.runtime.JarFacts;
import org.biomeforge.testing.Tools;
import org.junit.jupiter.api.Test;

class LibraryTest extends CliTestBase {
    private static List<Path> codeBundles() throws IOException {
        try (Stream<Path> jars = Stream.concat(Files.list(Home.resolve("bundles")), Files.list(Home.resolve("lib")))) {
            return jars.filter(jar -> jar.getFileName().toString().startsWith("biomeforge-")
                            && JarFacts.of(jar).holdsCode())
                    .toList();
        }
    }

    @Test
    void everyCodeBundleIsANamedModule() throws IOException {
        assertThat(ModuleFinder.of(codeBundles().toArray(Path[]::new)).findAll())
                .hasSameSizeAs(
                        codeBundles().stream().map(Path::getFileName).distinct().toList())
                .extracting(ModuleReference::descriptor)
                .allMatch(module -> !module.isAutomatic() && module.name().startsWith("org.biomeforge."));
    }

    @Test
    void theDocumentedProgramRunsOnTheModulePathWithNoOsgi() throws Exception {
        Matcher listing = Pattern.compile("(?s)```java\n(.*?)```")
                .matcher(Files.readString(Path.of("../docs/guides/library.md")));
        assertThat(listing.find()).isTrue();
        Path descriptor = cli.write("src/module-info.java", listing.group(1));
        assertThat(listing.find()).isTrue();
        Path program = cli.write("src/game/Game.java", listing.group(1));
        String modules = Stream.concat(
                        Stream.of(Home.resolve("lib/biomeforge-api.jar")), Home.builtInBundles().stream())
                .filter(jar -> !jar.endsWith("org.apache.felix.scr.jar"))
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
        String classes = folder.resolve("classes").toString();
        Tools.run(Tools.jdk("javac"), "-p", modules, "-d", classes, descriptor.toString(), program.toString());
        String printed = Tools.run(
                Tools.java(),
                "-p",
                modules + File.pathSeparator + classes,
                "-m",
                "game/game.Game",
                Home.resolve("bundles/biomeforge-city.jar").toString());
        assertThat(printed)
                .isEqualTo(cli.ok("generate --biome city --size 24x12 --seed dragon --policy heuristic --goal all"));
    }
}
