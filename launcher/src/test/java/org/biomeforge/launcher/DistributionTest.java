package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.biomeforge.launcher.cli.Home;
import org.biomeforge.testing.Jars;
import org.biomeforge.testing.Tools;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the real zip as a user would: unpacked to a read-only path with spaces, through a link, and never as root. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(300)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class DistributionTest {
    private static final String NAME = "biomeforge-" + System.getProperty("project.version");
    private static final Path ZIP = Home.resolve(NAME + ".zip");
    private static final String MAP = "generate --biome city --size 9x7 --seed 1";

    private Path root;
    private Path home;
    private Path user;

    @BeforeAll
    void unpack(@TempDir Path folder) throws Exception {
        root = folder;
        home = root.resolve("Program Files 100%").resolve(NAME);
        user = Files.createDirectory(root.resolve("a user"));
        Tools.run("unzip", "-q", ZIP.toString(), "-d", home.getParent().toString());
        Files.createSymbolicLink(root.resolve("link"), root.relativize(home.resolve("bin/biomeforge")));
        Files.createSymbolicLink(user.resolve("biomeforge"), root.resolve("link"));
        Tools.run("chmod", "-R", "a-w", home.toString());
        Files.setPosixFilePermissions(root, PosixFilePermissions.fromString("rwxr-xr-x"));
        Files.setPosixFilePermissions(user, PosixFilePermissions.fromString("rwxrwxrwx"));
    }

    /** @param settings variables of the environment, each as NAME=VALUE */
    private ProcessBuilder command(String line, String... settings) {
        List<String> words = new ArrayList<>();
        if (System.getProperty("user.name").equals("root")) {
            words.addAll(List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"));
        }
        words.addAll(List.of("env", "-i", "PATH=/usr/bin:/bin", "HOME=" + user));
        words.add("XDG_CACHE_HOME=" + user.resolve("cache"));
        words.add("JAVA_HOME=" + System.getProperty("java.home"));
        words.addAll(List.of(settings));
        words.add("./biomeforge");
        words.addAll(List.of(line.split(" ")));
        return new ProcessBuilder(words).directory(user.toFile()).redirectErrorStream(true);
    }

    /** All that a command prints, on both streams. */
    private String run(String line, String... settings) throws Exception {
        return Tools.finish(command(line, settings).start());
    }

    private String expectedMap() {
        return new Cli(root).ok(MAP);
    }

    private List<Path> archives() throws IOException {
        try (Stream<Path> files = Files.list(user.resolve("cache/biomeforge"))) {
            return files.filter(file -> file.toString().endsWith(".jsa")).toList();
        }
    }

    private void assertThatClassesComeFromAnArchive(String javaHome) throws Exception {
        // With this option the JVM fails, unless it can use the archive that it is given.
        assertThat(run("--version", "JAVA_HOME=" + javaHome, "BIOMEFORGE_OPTS=-Xshare:on -Xlog:cds"))
                .contains(user.resolve("cache/biomeforge").toString());
    }

    @Test
    void itHoldsOneFolderWithExactlyTheBuildsJarsAndNoTimeOfBuilding() throws IOException {
        try (ZipFile zip = new ZipFile(ZIP.toFile())) {
            assertThat(zip.stream().map(ZipEntry::getTime).distinct()).hasSize(1);
            assertThat(zip.stream().map(ZipEntry::getName))
                    .allMatch(name -> name.startsWith(NAME + "/"))
                    .doesNotHaveDuplicates();
        }
        for (String jars : List.of("lib", "bundles", "web")) {
            assertThat(home.resolve(jars).toFile().list())
                    .containsExactlyInAnyOrder(Home.resolve(jars).toFile().list());
        }
        assertThat(List.of(
                        "README.md",
                        "LICENSE",
                        "docs/start/install.md",
                        "docs/images/city.png",
                        "javadoc/org/biomeforge/api/Engine.html"))
                .allMatch(file -> Files.exists(home.resolve(file)));
        assertThat(Files.readString(home.resolve("bin/biomeforge.cmd"))).startsWith("@echo off\r\n");
    }

    @Test
    void theNoticesNameEveryJarOfOthersAndALicenceMustBeKnown() throws IOException {
        String notices = Files.readString(home.resolve("NOTICES.txt"));
        for (String jars : List.of("lib", "bundles", "web")) {
            assertThat(home.resolve(jars).toFile().list())
                    .filteredOn(jar -> !jar.startsWith("biomeforge-"))
                    .allMatch(jar -> notices.contains("\n" + jars + "/" + jar + "\n"));
        }
        assertThat(notices).contains("three.js authors", "QOS.ch", "Eclipse Public License", "The OSGi Alliance");
        Path stranger = Files.write(root.resolve("stranger.jar"), new Jars("stranger", "1").bytes());
        assertThatThrownBy(() -> new BuildNotices().add("stranger.jar", stranger))
                .hasMessageContaining("holds no licence text");
    }

    @Test
    void bashCompletesCommandsAndFlags() throws Exception {
        String script = "source \"$0\"; COMP_WORDS=($1); COMP_LINE=$1; COMP_CWORD=$((${#COMP_WORDS[@]} - 1));"
                + " _complete_biomeforge 2> /dev/null; echo ${COMPREPLY[*]}";
        String file = home.resolve("completion/biomeforge.bash").toString();
        assertThat(Tools.run("bash", "-c", script, file, "biomeforge gen")).isEqualTo("generate\n");
        assertThat(Tools.run("bash", "-c", script, file, "biomeforge generate --bio"))
                .isEqualTo("--biome\n");
    }

    @Test
    void itRunsQuietlyAndKeepsAClassArchiveInTheUsersCache() throws Exception {
        assertThat(run(MAP)).isEqualTo(expectedMap());
        assertThatClassesComeFromAnArchive(System.getProperty("java.home"));
        assertThat(run(MAP + " -o é.png")).isEmpty();
        assertThat(user.resolve("é.png")).isNotEmptyFile();
        assertThat(run("--version")).isEqualTo(NAME.replaceFirst("-", " ") + "\n");
    }

    @Test
    void itRunsWithNoCacheAndSaysWhenThereIsNoJava() throws Exception {
        assertThat(run(MAP, "XDG_CACHE_HOME=" + home)).isEqualTo(expectedMap());
        Process lost = command(MAP, "JAVA_HOME=" + user).start();
        assertThat(lost.getInputStream()).asString(StandardCharsets.UTF_8).contains("Java 17 or later is needed");
        assertThat(lost.waitFor()).isOne();
    }

    @Test
    @Tag("slow")
    void anArchiveThatTheJvmRefusesIsMadeAgain() throws Exception {
        run("--version");
        for (Path archive : archives()) {
            // As after a change of JVM that the script cannot see.
            Files.delete(archive);
            Files.writeString(archive, "another JVM's");
        }
        assertThat(run(MAP)).isEqualTo(expectedMap());
        assertThatClassesComeFromAnArchive(System.getProperty("java.home"));
    }

    /** Java 17 archives only its own classes for a program whose path has a space. */
    @Test
    @Tag("slow")
    void theArchiveHoldsTheBundlesAndTheFramework(@TempDir Path plain) throws Exception {
        Tools.run("unzip", "-q", ZIP.toString(), "-d", plain.toString());
        String loaded = Tools.run(
                "env",
                "XDG_CACHE_HOME=" + plain,
                "BIOMEFORGE_OPTS=-Xlog:class+load",
                plain.resolve(NAME + "/bin/biomeforge").toString(),
                "list");
        assertThat(loaded.lines().filter(line -> line.matches(".*\\.(Main|Felix|Whiteboard|Biomeforge) source: .*")))
                .hasSizeGreaterThan(2)
                .allMatch(line -> line.endsWith("shared objects file"));
    }

    static Stream<String> jdks() {
        return Stream.concat(
                        Stream.of(System.getProperty("java.home")),
                        Stream.of(System.getProperty("test.jdks", "").split(",")))
                .filter(jdk -> !jdk.isEmpty())
                .distinct();
    }

    /** The modules are those that docs/start/install.md names. */
    @ParameterizedTest
    @MethodSource("jdks")
    @Tag("slow")
    void aRuntimeWithNoCompilerDoesEverythingWithNoWarning(String jdk) throws Exception {
        String name = "jre" + Integer.toHexString(jdk.hashCode());
        Path runtime = root.resolve(name);
        Tools.run(jdk + "/bin/jlink", "--add-modules", "java.se,jdk.unsupported", "--output", runtime.toString());
        String java = "JAVA_HOME=" + runtime;
        assertThat(run(MAP, java)).isEqualTo(expectedMap());
        assertThatClassesComeFromAnArchive(runtime.toString());
        String train = "train --biome " + name + "-b --size 6x6 --steps 2000 -o " + name;
        for (String line : List.of(
                "new biome " + name + "-b",
                "new policy " + name + "-p",
                "pack " + name + "-b -o " + name + ".jar",
                "install " + name + ".jar --plugins " + name + "-plugins",
                MAP + " -o m.png -o m.glb -o m.tmx -o m.json",
                train)) {
            assertThat(run(line, java)).as(line).doesNotContain("WARNING", "warning", "Exception");
        }
        assertThat(run(train + "-fast", "JAVA_HOME=" + jdk)).doesNotContain("WARNING", "slower");
        serve(java, root.resolve(name + ".log"));
    }

    private void serve(String java, Path log) throws Exception {
        Process server =
                command("serve --port 0", java).redirectOutput(log.toFile()).start();
        try {
            Tools.await("it serves", () -> Files.readString(log).contains("watching") || !server.isAlive());
            String printed = Files.readString(log);
            Matcher link = Pattern.compile("http://127\\.0\\.0\\.1:\\d+").matcher(printed);
            assertThat(link.find()).as(printed).isTrue();
            try (InputStream picture = new URL(link.group() + "/api/table/export?format=png").openStream()) {
                assertThat(picture.readNBytes(4)).endsWith('P', 'N', 'G');
            }
            assertThat(log).content().doesNotContain("WARNING", "SLF4J");
        } finally {
            server.destroy();
            server.waitFor();
        }
    }
}
