package org.biomeforge.runtime;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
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
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.io.ReadLog;
import org.biomeforge.runtime.internal.FolderFiles;
import org.biomeforge.runtime.internal.PluginLimits;
import org.biomeforge.runtime.internal.SymbolicNames;
import org.biomeforge.shared.ZipFolder;

/**
 * Makes a bundle of a biome's or a trained policy's folder, or of a zip of one. The same files give the same bytes, whenever and wherever it
 * runs. It is for our own hosts, and is not part of the compatibility promise.
 */
public final class Packer {
    private static final Pattern NOT_DATA = Pattern.compile("(?s)(meta-inf|target)/.*|pom\\.xml|.*~|(.*/)?\\..*");
    private static final Set<String> MAIN_FILES = Set.of("biome.yaml", "biome.yml", "policy.yaml", "policy.yml");

    private final Path source;
    private final Kind<?> kind;
    private final String id;
    private final String version;

    private Packer(Path source, Kind<?> kind, String id, String version) {
        this.source = source;
        this.kind = kind;
        this.id = id;
        this.version = version;
    }

    static boolean holds(Path folder, String stem) {
        return Files.exists(folder.resolve(stem + ".yaml")) || Files.exists(folder.resolve(stem + ".yml"));
    }

    /** Whether it is a zip of a biome's or a policy's folder, whatever its name, and so not yet a bundle. */
    public static boolean isZippedFolder(Path file) {
        if (!ZipFolder.isZip(file) || SymbolicNames.read(file).isPresent()) {
            return false;
        }
        ZipFolder zip;
        try {
            zip = ZipFolder.open(file);
        } catch (InputException damaged) {
            return false;
        }
        return zip.folderHolding(MAIN_FILES).isPresent();
    }

    /**
     * @param source a folder, the biome.yaml or policy.yaml in it, or a zip of it
     * @throws InputException if it holds neither, or one with errors
     */
    public static Packer of(Path source, Engine engine) {
        if (isZippedFolder(source)) {
            ZipFolder zip = contentsOf(source);
            boolean isPolicy = (zip.has("policy.yaml") || zip.has("policy.yml"))
                    && !zip.has("biome.yaml")
                    && !zip.has("biome.yml");
            return read(notAnId(source), isPolicy, engine);
        }
        boolean isYamlFile = Files.isRegularFile(source) && MAIN_FILES.contains(String.valueOf(source.getFileName()));
        Path folder = notAnId(isYamlFile ? source.resolveSibling("") : source);
        if (!Files.isDirectory(folder)) {
            throw new InputException(source
                    + (Files.exists(source)
                            ? " is not a folder with a biome.yaml or a policy.yaml"
                            : ": no such folder"));
        }
        if (Files.exists(folder.resolve("src/main/java"))) {
            throw new InputException(source + " is a Java project; build its bundle with 'mvn package'");
        }
        ReadLog log = ReadLog.open();
        Packer packer;
        try (log) {
            packer = read(folder, holds(folder, "policy") && !holds(folder, "biome"), engine);
        }
        log.warnings().forEach(ReadLog::warn);
        log.files().forEach(file -> checkPacked(file, folder));
        return packer;
    }

    /** A bundle that lacked a file which its biome names would fail only for whoever installed it. */
    private static void checkPacked(Path file, Path folder) {
        Path root = folder.toAbsolutePath().normalize();
        Path used = file.toAbsolutePath().normalize();
        String path = used.startsWith(root) ? root.relativize(used).toString().replace(File.separatorChar, '/') : "";
        // A jar that was read holds the biome that this one extends.
        if (!isData(path) && !JarFacts.isCode(path)) {
            throw new InputException(
                    Suggestions.quote(path)
                            + " is needed, but a bundle leaves out hidden files, backups, and the folders target and META-INF; rename it");
        }
    }

    /** The dot keeps a folder named as an installed biome from being taken for that one. */
    private static Path notAnId(Path path) {
        return path.isAbsolute() || path.getNameCount() > 1
                ? path
                : Paths.get(".").resolve(path);
    }

    private static Packer read(Path source, boolean isPolicy, Engine engine) {
        if (isPolicy) {
            return new Packer(source, Kind.POLICY, engine.policy(source).id(), "1.0.0");
        }
        Biome biome = engine.biome(source.toString());
        return new Packer(source, Kind.BIOME, biome.id(), biome.version());
    }

    private static ZipFolder contentsOf(Path zip) {
        return ZipFolder.open(zip)
                .folderHolding(MAIN_FILES)
                .orElseThrow(() -> new InputException(zip + " holds no biome.yaml"));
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
        if (Files.isDirectory(source)) {
            addFolder(jar);
        } else {
            addZip(jar);
        }
        jar.finish();
    }

    private void addFolder(ZipOutputStream jar) throws IOException {
        long total = 0;
        for (Map.Entry<String, Path> file : FolderFiles.list(source).entrySet()) {
            if (isData(file.getKey())) {
                total += Files.size(file.getValue());
                PluginLimits.checkBytes(total);
                add(jar, file.getKey(), Files.readAllBytes(file.getValue()));
            }
        }
    }

    private void addZip(ZipOutputStream jar) throws IOException {
        ZipFolder zip = contentsOf(source);
        PluginLimits.checkFiles(zip.paths().size());
        long total = 0;
        try (ZipFolder.Reader reader = zip.reader()) {
            for (String path : zip.paths()) {
                if (isData(path)) {
                    byte[] bytes = reader.read(path);
                    total += bytes.length;
                    PluginLimits.checkBytes(total);
                    add(jar, path, bytes);
                }
            }
        }
    }

    /** Hidden files are not, and so neither is a path that leads out by "..". */
    private static boolean isData(String path) {
        return !NOT_DATA.matcher(path.toLowerCase(Locale.ROOT)).matches() && !JarFacts.isCode(path);
    }

    private byte[] manifest() throws IOException {
        Manifest manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        headers.putValue("Bundle-ManifestVersion", "2");
        headers.putValue("Bundle-SymbolicName", SymbolicNames.of(kind, id));
        headers.putValue("Bundle-Version", version);
        headers.putValue(SymbolicNames.ID_HEADERS.get(kind), id);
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
