package org.biomeforge.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.biomeforge.testing.EngineTestBase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackerTest extends EngineTestBase {
    private static final String BIOME = "id: bog\ntiles: {mud: {}}";

    private static byte[] pack(Path source) throws IOException {
        ByteArrayOutputStream jar = new ByteArrayOutputStream();
        Packer.of(source, engine).writeTo(jar);
        return jar.toByteArray();
    }

    private Path jarOf(String id, String fileName) throws IOException {
        return Files.write(folder.resolve(fileName), pack(write("source/biome.yaml", BIOME.replace("bog", id))));
    }

    private Path zip(String name, Map<String, String> files) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            for (Map.Entry<String, String> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return folder.resolve(name);
    }

    @Test
    void differentIdsGiveDifferentSymbolicNamesAndPlainOnesKeepTheirs() throws IOException {
        List<String> names = new ArrayList<>();
        for (String id : List.of("a_b", "a.b", "лес", "луг", "森林", "沙漠")) {
            try (JarFile jar = new JarFile(jarOf(id, "a.jar").toFile())) {
                names.add(jar.getManifest().getMainAttributes().getValue("Bundle-SymbolicName"));
            }
        }
        assertThat(names).startsWith("biome.a_b").doesNotHaveDuplicates();
        assertThat(names).allMatch(name -> name.matches("[\\w-]+(\\.[\\w-]+)*"));
    }

    @Test
    void aJarOfTheFirstReleaseIsReplacedByItsOwnBiomeAlone() throws IOException {
        String manifest = "Manifest-Version: 1.0\nBundle-SymbolicName: biome.___\nBiomeforge-Biome: лес\n";
        PluginFolder plugins = new PluginFolder(folder.resolve("plugins"));
        Path old = plugins.install(zip("a.jar", Map.of(JarFile.MANIFEST_NAME, manifest)));

        assertThat(plugins.versionOf(jarOf("луг", "a.jar"))).isEmpty();
        assertThat(plugins.install(jarOf("луг", "a.jar"))).hasFileName("a-2.jar");
        assertThat(plugins.install(jarOf("луг", "a.jar"))).hasFileName("a-2.jar");
        assertThat(plugins.versionOf(jarOf("лес", "other.jar"))).contains(old);
        assertThat(plugins.install(jarOf("лес", "a.jar"))).isEqualTo(old);
        assertThat(plugins.plugins()).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "bog/", "bog-main/biomes/bog/", "bog\\", "./"})
    void aZipPacksAsItsFolderDoes(String inside) throws IOException {
        write("bog/art/notes.txt", "hello");
        Path zip = zip(
                "download",
                Map.of(
                        inside + "biome.yaml",
                        BIOME,
                        inside + "art/notes.txt",
                        "hello",
                        inside + ".git/config",
                        "",
                        inside + "../outside.txt",
                        "",
                        inside + "Run.class",
                        "",
                        "__MACOSX/bog/._biome.yaml",
                        ""));
        assertThat(engine.biome(zip.toString()).id()).isEqualTo("bog");
        assertThat(pack(zip)).isEqualTo(pack(write("bog/biome.yaml", BIOME)));
    }

    @ParameterizedTest
    @ValueSource(strings = {".samples/a.txt", "target/a.txt"})
    void aFileThatIsNeededIsNotLeftOutInSilence(String sample) throws IOException {
        write(sample, "mmm\nmmm\nmmm");
        Path biome = write("biome.yaml", BIOME + "\npatterns: {samples: " + sample + "}");
        assertThatThrownBy(() -> pack(biome)).hasMessageContaining("'" + sample + "' is needed");
    }

    @Test
    void aZipOfSeveralBiomesOrOfNoneSaysSo() throws IOException {
        Path two = zip("two.zip", Map.of("a/biome.yaml", BIOME, "b/biome.yaml", BIOME));
        assertThatThrownBy(() -> pack(two)).hasMessageContaining("a/ and b/");
        Path none = zip("none.zip", Map.of("photo.png", ""));
        assertThatThrownBy(() -> JarFacts.of(none)).hasMessageContaining("holds no biome.yaml");
    }
}
