package org.biomeforge.android.tools;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** A zip file's entries, in memory. The same entries always give the same bytes. */
public final class Archive {
    private static final LocalDateTime TIME = LocalDateTime.of(2000, 2, 1, 12, 0);
    /** Android maps these straight from the APK, and compressing a jar again gains nothing. */
    private static final Pattern STORED = Pattern.compile("resources\\.arsc|.*\\.(so|jar)");

    private final Map<String, byte[]> entries = new LinkedHashMap<>();

    public static Archive of(byte[] zip) throws IOException {
        Archive archive = new Archive();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                if (!entry.isDirectory()) {
                    archive.entries.put(entry.getName(), in.readAllBytes());
                }
            }
        }
        return archive;
    }

    /** Reads a zip file, or the files under a folder. */
    public static Archive of(Path source) throws IOException {
        if (!Files.isDirectory(source)) {
            return of(Files.readAllBytes(source));
        }
        Archive archive = new Archive();
        try (Stream<Path> files = Files.walk(source)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                archive.entries.put(source.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
            }
        }
        return archive;
    }

    /** By name, in order. Changing it changes the archive. */
    public Map<String, byte[]> entries() {
        return entries;
    }

    /** The contents of the entries whose whole names match. */
    public List<byte[]> matching(String pattern) {
        return entries.entrySet().stream()
                .filter(entry -> entry.getKey().matches(pattern))
                .map(Map.Entry::getValue)
                .toList();
    }

    public void writeTo(OutputStream out) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out);
        for (Map.Entry<String, byte[]> file : entries.entrySet()) {
            ZipEntry entry = new ZipEntry(file.getKey());
            entry.setTimeLocal(TIME);
            if (STORED.matcher(file.getKey()).matches()) {
                CRC32 sum = new CRC32();
                sum.update(file.getValue());
                entry.setMethod(ZipEntry.STORED);
                entry.setSize(file.getValue().length);
                entry.setCrc(sum.getValue());
            }
            zip.putNextEntry(entry);
            zip.write(file.getValue());
        }
        zip.finish();
    }
}
