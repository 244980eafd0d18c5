package org.biomeforge.runtime;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Kind;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.io.BiomeSource;
import org.biomeforge.api.io.PolicyReader;
import org.biomeforge.runtime.internal.FolderFiles;
import org.biomeforge.runtime.internal.Limits;

/**
 * Makes a bundle of a biome's or a trained policy's folder. The same files give the same bytes, whenever and wherever it
 * runs. It is for our own hosts, and is not part of the compatibility promise.
 */
public final class Packer {
    private static final Pattern NOT_DATA = Pattern.compile("(meta-inf|target)/.*|pom\\.xml|.*~");

    private final Path folder;
    private final Kind<?> kind;
    private final String id;
    private final String version;

    private Packer(Path folder, Kind<?> kind, String id, String version) {
        this.folder = folder;
        this.kind = kind;
        this.id = id;
        this.version = version;
    }

    static boolean holds(Path folder, String stem) {
        return Files.exists(folder.resolve(stem + ".yaml")) || Files.exists(folder.resolve(stem + ".yml"));
    }

    /**
     * @param source a folder, or the biome.yaml or policy.yaml in it
     * @throws InputException if it holds neither, or one with errors
     */
    public static Packer of(Path source, Engine engine) {
        boolean isYamlFile = Files.isRegularFile(source)
                && String.valueOf(source.getFileName()).matches("(biome|policy)\\.ya?ml");
        // The dot keeps a folder named as an installed biome from being taken for that one.
        Path folder = isYamlFile ? source.resolveSibling("") : source;
        folder = folder.isAbsolute() || folder.getNameCount() > 1
                ? folder
                : Paths.get(".").resolve(folder);
        if (!Files.isDirectory(folder)) {
            throw new InputException(source
                    + (Files.exists(source)
                            ? " is not a folder with a biome.yaml or a policy.yaml"
                            : ": no such folder"));
        }
        if (Files.exists(folder.resolve("src/main/java"))) {
            throw new InputException(source + " is a Java project; build its bundle with 'mvn package'");
        }
        if (holds(folder, "policy") && !holds(folder, "biome")) {
            return new Packer(folder, Kind.POLICY, engine.policy(folder).id(), "1.0.0");
        }
        Biome biome = engine.biome(folder.toString());
        return new Packer(folder, Kind.BIOME, biome.id(), biome.version());
    }

    public String id() {
        return id;
    }

    @Override
    public String toString() {
        return kind.describe(id) + " " + version;
    }

    public void writeTo(OutputStream out) throws IOException {
        ZipOutputStream jar = new ZipOutputStream(out);
        add(jar, JarFile.MANIFEST_NAME, manifest());
        long total = 0;
        for (Map.Entry<String, Path> file : FolderFiles.list(folder).entrySet()) {
            if (!NOT_DATA.matcher(file.getKey().toLowerCase(Locale.ROOT)).matches()
                    && !JarFacts.isCode(file.getKey())) {
                total += Files.size(file.getValue());
                Limits.checkBytes(total);
                add(jar, file.getKey(), Files.readAllBytes(file.getValue()));
            }
        }
        jar.finish();
    }

    private byte[] manifest() throws IOException {
        Manifest manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        headers.putValue("Bundle-ManifestVersion", "2");
        headers.putValue("Bundle-SymbolicName", kind + "." + id.replaceAll("[^A-Za-z0-9_-]", "_"));
        headers.putValue("Bundle-Version", version);
        headers.putValue(kind == Kind.BIOME ? BiomeSource.ID_HEADER : PolicyReader.ID_HEADER, id);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        manifest.write(bytes);
        return bytes.toByteArray();
    }

    /** Stored, since compressors differ between machines; and at one local time, which is what a zip records. */
    private static void add(ZipOutputStream jar, String name, byte[] bytes) throws IOException {
        CRC32 sum = new CRC32();
        sum.update(bytes);
        ZipEntry entry = new ZipEntry(name);
        entry.setMethod(ZipEntry.STORED);
        entry.setSize(bytes.length);
        entry.setCrc(sum.getValue());
        entry.setTime(LocalDateTime.of(2000, 2, 1, 12, 0)
                .atZone(ZoneId.systemDefault())
                .toInstant()
                .toEpochMilli());
        jar.putNextEntry(entry);
        jar.write(bytes);
    }
}
