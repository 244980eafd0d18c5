package org.biomeforge.importer;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.biomeforge.input.Allowance;
import org.biomeforge.input.Text;
import org.biomeforge.input.UserFiles;

/** A biome's folder that an import has written, and that a modder may have changed since. */
public final class EarlierImport {
    /** A copy of biome.yaml as the import wrote it, which shows what the modder has changed. */
    private static final String RECORD = ".import/biome.yaml.txt";

    /** A line for each file that the import wrote: a checksum, a space and its path. */
    private static final String CHECKSUMS = ".import/checksums.txt";

    /** The modder's biome.yaml from before it was last merged. */
    private static final String BACKUP = ".import/before-merge.yaml.txt";

    private static final String BIOME = "biome.yaml";
    private static final int MOST_FILES = 10_000;
    private static final int LARGEST_FILE = 32 << 20;
    private static final int MOST_BYTES = 512 << 20;

    private final Map<String, byte[]> present = new LinkedHashMap<>();

    private final Optional<Path> folder;

    private EarlierImport(Optional<Path> folder) {
        this.folder = folder;
    }

    /** For a first import, into a folder that is not known yet. */
    public static EarlierImport none() {
        return new EarlierImport(Optional.empty());
    }

    /** What is in a folder, which counts as empty unless an import wrote it. */
    public static EarlierImport in(Path folder) throws IOException {
        EarlierImport earlier = new EarlierImport(Optional.of(folder));
        if (Files.isRegularFile(folder.resolve(RECORD))) {
            Path root = folder.toRealPath();
            Allowance files = new Allowance(folder + " has", MOST_FILES, "files");
            Allowance bytes = new Allowance(folder + " has", MOST_BYTES, "bytes");
            try (Stream<Path> all = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
                all.filter(Files::isRegularFile).forEach(file -> {
                    String path = root.relativize(file).toString().replace('\\', '/');
                    if (isBiomes(path, file)) {
                        byte[] content = UserFiles.read(file);
                        files.spend(1);
                        bytes.spend(content.length);
                        earlier.present.put(path, content);
                    }
                });
            } catch (UncheckedIOException unlisted) {
                throw unlisted.getCause();
            }
        }
        return earlier;
    }

    /** A modder's folder may also hold a repository, or work files that no biome could read. */
    private static boolean isBiomes(String path, Path file) {
        boolean isHidden = path.startsWith(".") && !path.startsWith(".import/");
        return !isHidden && file.toFile().length() <= LARGEST_FILE;
    }

    Optional<Path> folder() {
        return folder;
    }

    public boolean exists() {
        return !present.isEmpty();
    }

    /** Every file of the biome: those of a new import, with the modder's changes and additions. */
    Map<String, byte[]> merge(Map<String, byte[]> imported, Doubts doubts) {
        Map<String, byte[]> files = new LinkedHashMap<>(present);
        files.remove(Importer.SHEET_FILE);
        Set<String> recorded = Set.copyOf(textOf(present, CHECKSUMS).lines().toList());
        List<String> conflicts = new ArrayList<>();
        imported.forEach((path, content) -> {
            byte[] own = present.get(path);
            if (own == null || recorded.contains(checksumLine(path, own))) {
                files.put(path, content);
            } else if (path.equals(BIOME)) {
                YamlMerge merge = new YamlMerge();
                String merged = merge.merge(textOf(present, RECORD), textOf(imported, BIOME), textOf(present, BIOME));
                conflicts.addAll(merge.conflicts());
                if (!merged.equals(textOf(present, BIOME))) {
                    files.put(BACKUP, own);
                    files.put(BIOME, merged.getBytes(StandardCharsets.UTF_8));
                }
            } else if (!recorded.contains(checksumLine(path, content)) && !Arrays.equals(own, content)) {
                conflicts.add(path);
            }
        });
        if (!conflicts.isEmpty()) {
            doubts.add("both you and the art have changed these, and yours are kept: " + Doubts.some(conflicts));
        }
        files.put(RECORD, imported.get(BIOME));
        String checksums = imported.entrySet().stream()
                .map(file -> checksumLine(file.getKey(), file.getValue()) + "\n")
                .collect(Collectors.joining());
        files.put(CHECKSUMS, checksums.getBytes(StandardCharsets.UTF_8));
        return files;
    }

    private static String textOf(Map<String, byte[]> files, String path) {
        return Text.decode(path, files.getOrDefault(path, new byte[0]));
    }

    private static String checksumLine(String path, byte[] content) {
        CRC32 checksum = new CRC32();
        checksum.update(content);
        return Long.toHexString(checksum.getValue()) + " " + path;
    }
}
