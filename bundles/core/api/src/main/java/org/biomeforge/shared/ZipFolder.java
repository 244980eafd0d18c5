package org.biomeforge.shared;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.io.ReadLog;

/**
 * The files in a zip or a jar, as people make them: with either slash, in any encoding of names, and perhaps inside a
 * folder. What macOS adds is left out. It is immutable, and holds nothing open.
 */
public final class ZipFolder {
    private static final Pattern MAC_EXTRAS = Pattern.compile("(^|/)(__MACOSX/|\\._|\\.DS_Store$)");

    /** What Windows writes names in, in Western countries, when it does not mark them as UTF-8. */
    private static final String DOS_NAMES = "IBM437";

    private final Path zip;
    private final Charset charset;
    private final String folder;

    /** From each file's path to the name of its entry. */
    private final SortedMap<String, String> entries;

    private ZipFolder(Path zip, Charset charset, String folder, SortedMap<String, String> entries) {
        this.zip = zip;
        this.charset = charset;
        this.folder = folder;
        this.entries = entries;
    }

    /** Whether it is a plain file that begins as a zip does, whatever its name. */
    public static boolean isZip(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return in.read() == 'P' && in.read() == 'K' && in.read() < '\t';
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** @throws InputException if it cannot be read, or is damaged */
    public static ZipFolder open(Path zip) {
        try {
            try {
                return open(zip, StandardCharsets.UTF_8);
            } catch (ZipException | IllegalArgumentException perhapsOtherNames) {
                return open(zip, Charset.forName(DOS_NAMES));
            }
        } catch (ZipException | IllegalArgumentException damaged) {
            throw new InputException(zip + " is damaged, half copied or not a jar or a zip");
        } catch (IOException failure) {
            throw InputException.of("cannot read " + zip, failure);
        }
    }

    private static ZipFolder open(Path zip, Charset charset) throws IOException {
        SortedMap<String, String> entries = new TreeMap<>();
        try (ZipFile open = new ZipFile(zip.toFile(), charset)) {
            for (ZipEntry entry : Collections.list(open.entries())) {
                String path = composed(entry.getName().replace('\\', '/')).replaceFirst("^(\\.?/)+", "");
                boolean isFolder = path.isEmpty() || path.endsWith("/");
                if (!isFolder && !MAC_EXTRAS.matcher(path).find()) {
                    entries.put(path, entry.getName());
                }
            }
        }
        return new ZipFolder(zip, charset, "", entries);
    }

    /** macOS stores an accented letter as two characters. */
    private static String composed(String path) {
        return Normalizer.normalize(path, Normalizer.Form.NFC);
    }

    /**
     * The outermost folder that holds a file of one of these names, in any capitals.
     *
     * @param names in lower case
     * @throws InputException if several folders do
     */
    public Optional<ZipFolder> folderHolding(Set<String> names) {
        List<String> folders = entries.keySet().stream()
                .filter(path ->
                        names.contains(path.substring(folderOf(path).length()).toLowerCase(Locale.ROOT)))
                .map(ZipFolder::folderOf)
                .distinct()
                .sorted(Comparator.comparingInt(String::length))
                .collect(Collectors.toList());
        if (folders.stream().anyMatch(other -> !other.startsWith(folders.get(0)))) {
            throw new InputException(zip + " holds several folders that could be meant, such as "
                    + String.join(" and ", folders.subList(0, 2)) + "; unpack it, and name one");
        }
        return folders.stream().findFirst().map(this::inside);
    }

    private static String folderOf(String path) {
        return path.substring(0, path.lastIndexOf('/') + 1);
    }

    private ZipFolder inside(String prefix) {
        SortedMap<String, String> inner = new TreeMap<>();
        entries.forEach((path, entry) -> {
            if (path.startsWith(prefix)) {
                inner.put(path.substring(prefix.length()), entry);
            }
        });
        return new ZipFolder(zip, charset, folder + prefix, inner);
    }

    /** Its files' paths in order, with / between names. They are as the archive has them, so one may lead out by "..". */
    public Set<String> paths() {
        return Collections.unmodifiableSet(entries.keySet());
    }

    public boolean has(String path) {
        return entries.containsKey(composed(path));
    }

    /** Reads one file within {@link SizeLimit#FILE}, and notes the archive in the {@link ReadLog}. */
    public byte[] read(String path) throws IOException {
        try (Reader reader = reader()) {
            return reader.read(path);
        }
    }

    /** Keeps the archive open, for reading many files. */
    public Reader reader() throws IOException {
        ReadLog.noteFile(zip);
        return new Reader(new ZipFile(zip.toFile(), charset));
    }

    /** The open archive. */
    public final class Reader implements Closeable {
        private final ZipFile open;

        private Reader(ZipFile open) {
            this.open = open;
        }

        /** As {@link ZipFolder#read} does. */
        public byte[] read(String path) throws IOException {
            String name = entries.get(composed(path));
            ZipEntry entry = name == null ? null : open.getEntry(name);
            if (entry == null) {
                throw new NoSuchFileException(path);
            }
            byte[] bytes = SizeLimit.FILE.read(open.getInputStream(entry));
            CRC32 sum = new CRC32();
            sum.update(bytes);
            if (sum.getValue() != entry.getCrc()) {
                throw new ZipException("it is damaged: its checksum is wrong");
            }
            return bytes;
        }

        @Override
        public void close() throws IOException {
            open.close();
        }
    }

    /** What messages show before a path, such as "marsh.zip!/marsh/". */
    @Override
    public String toString() {
        return zip + "!/" + folder;
    }
}
