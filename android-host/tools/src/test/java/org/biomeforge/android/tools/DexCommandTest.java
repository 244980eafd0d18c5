package org.biomeforge.android.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.biomeforge.runtime.AtomicFile;
import org.biomeforge.runtime.JarFacts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The modder's command, and with it the check of links. */
class DexCommandTest {
    @TempDir
    Path folder;

    private final StringWriter said = new StringWriter();

    private int dex(String imports, String members, String... options) throws IOException {
        Path classes =
                Files.createDirectories(folder.resolve("classes/META-INF")).getParent();
        Path source = Files.writeString(folder.resolve("P.java"), "package p; class P {" + members + "}");
        String[] javac = {
            "-proc:none", "-cp", System.getProperty("java.class.path"), "-d", classes.toString(), source.toString()
        };
        assertThat(members.isEmpty() ? 0 : ToolProvider.getSystemJavaCompiler().run(null, null, null, javac))
                .isZero();
        Files.writeString(
                classes.resolve(JarFile.MANIFEST_NAME),
                "Manifest-Version: 1.0\nBundle-SymbolicName: p\nImport-Package: " + imports + "\n");
        AtomicFile.write(folder.resolve("p.jar"), Archive.of(classes)::writeTo);
        Stream<String> usual = Stream.of("dex", folder.resolve("p.jar").toString(), "-o", ready().toString());
        return AndroidTools.commands()
                .setOut(new PrintWriter(said))
                .setErr(new PrintWriter(said))
                .execute(Stream.concat(usual, Stream.of(options)).toArray(String[]::new));
    }

    private Path ready() {
        return folder.resolve("ready.jar");
    }

    @Test
    void addsDexBesideTheClassesAndPrintsTheHash() throws IOException {
        String members =
                "record R(int a) {} Object f() { return java.util.List.of(new R(1), org.biomeforge.api.map.Seeds.of(\"\")); }";
        assertThat(dex("org.biomeforge.api.map;version=\"[1,2)\"", members))
                .as("%s", said)
                .isZero();
        Archive jar = Archive.of(ready());
        assertThat(jar.entries()).containsKeys("p/P.class", "classes.dex");
        assertThat(ClassIndex.of(jar).has("p/P$R")).isTrue();
        assertThat(said.toString()).contains(JarFacts.of(ready()).sha256());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            Object f() { return java.nio.file.Path.of("a"); }                | java.nio.file.Path.of(
            Object f(java.util.stream.Stream<?> s) { return s.toList(); }    | java.util.stream.Stream.toList(
            Object f() { return java.time.LocalDate.EPOCH; }                 | java.time.LocalDate.EPOCH
            Object f() { return new javax.imageio.ImageReadParam(); }        | javax.imageio.ImageReadParam
            class Q extends java.awt.Point {}                                | java.awt.Point
            long f() { return org.biomeforge.api.map.Seeds.of(""); }         | org.biomeforge.api.map.Seeds
            """)
    void refusesWhatAPhoneWouldNotFindUnlessForced(String members, String missing) throws IOException {
        assertThat(dex("javax.imageio", members)).isEqualTo(2);
        assertThat(said.toString()).contains("needs " + missing);
        assertThat(ready()).doesNotExist();
        assertThat(dex("javax.imageio", members, "--force")).isZero();
    }

    @Test
    void saysThatDataNeedsNoDex() throws IOException {
        assertThat(dex("none", "")).isEqualTo(2);
        assertThat(said.toString()).contains("needs no dex");
    }
}
