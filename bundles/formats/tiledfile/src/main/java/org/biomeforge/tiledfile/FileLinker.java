package org.biomeforge.tiledfile;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.io.ReadLog;
import org.biomeforge.input.UserFiles;
import org.biomeforge.shared.SizeLimit;

/**
 * Makes a map that is being exported name its owner's own files, by paths from its folder. Where one is not to be found, it
 * writes its copy beside the map.
 */
final class FileLinker {
    /** How many folders above the export are searched for a project that has moved. */
    private static final int MOST_FOLDERS_UP = 4;

    private final TiledFiles files;
    private final Output output;
    private final Optional<Path> folder;
    private final Map<String, String> links = new HashMap<>();

    FileLinker(TiledFiles files, Output output) {
        this.files = files;
        this.output = output;
        folder = output.folder().map(FileLinker::real);
    }

    void link(TiledElement root) throws IOException {
        for (TiledElement element : root.tree().toList()) {
            Optional<String> key = TiledFiles.linkOf(element);
            if (key.isPresent() && (root.is("map") || !element.is("tileset"))) {
                String name = element.get(key.get());
                if (!links.containsKey(name)) {
                    links.put(name, linkTo(name));
                }
                element.set(key.get(), links.getOrDefault(name, name));
            }
        }
    }

    String linkTo(String name) throws IOException {
        Optional<byte[]> image = files.image(name);
        if (image.isEmpty() && !files.hasTileset(name)) {
            // Without a folder the map goes to another machine, which has no use for this one's paths.
            return pathOf(name)
                    .map(path -> folder.isPresent() ? relative(path) : String.valueOf(path.getFileName()))
                    .orElse(name);
        }
        Optional<Path> found = find(name);
        if (found.isPresent()) {
            ReadLog.noteFile(found.get());
            return relative(found.get());
        }
        String written = output.companions().write(name, image.isPresent() ? image.get() : linkedTileset(name));
        if (folder.isPresent()) {
            files.original(name)
                    .ifPresent(original ->
                            output.warn(original + " is not there, so the map names a copy of it, " + written));
        }
        return written;
    }

    private byte[] linkedTileset(String name) throws IOException {
        TiledElement tileset = files.tileset(name).copy();
        link(tileset);
        return tileset.toXml().getBytes(StandardCharsets.UTF_8);
    }

    /**
     * The original or, if its project was moved or copied, the same file in the project that holds the export. A copy
     * that shares no more folders with the export than the original does is a stranger, such as a backup.
     */
    private Optional<Path> find(String name) {
        Optional<String> original = files.original(name);
        if (folder.isEmpty() || original.isEmpty()) {
            return Optional.empty();
        }
        List<Path> found = new ArrayList<>();
        pathOf(original.get()).filter(Files::isRegularFile).ifPresent(found::add);
        Path above = folder.get();
        for (int up = 0; up <= MOST_FOLDERS_UP && above != null; up++) {
            String[] parts = original.get().split("/");
            for (int first = 1; first < parts.length; first++) {
                String tail = String.join("/", Arrays.copyOfRange(parts, first, parts.length));
                UserFiles.beside(above.resolve("map"), tail)
                        .filter(file -> isCopy(file, name))
                        .ifPresent(found::add);
            }
            above = above.getParent();
        }
        return found.stream().min(Comparator.comparingLong(this::foldersUpTo));
    }

    private long foldersUpTo(Path file) {
        String path = relative(file);
        // A file on another drive has no relative path.
        return Path.of(path).isAbsolute()
                ? Long.MAX_VALUE
                : Stream.of(path.split("/")).filter(".."::equals).count();
    }

    private boolean isCopy(Path file, String name) {
        try {
            byte[] bytes = SizeLimit.FILE.read(file);
            if (!files.hasTileset(name)) {
                return Arrays.equals(bytes, files.image(name).orElseThrow());
            }
            TiledElement other = TiledElement.parse(file.toString(), bytes);
            return Stream.of("name", "tilewidth", "tileheight", "columns")
                    .allMatch(key -> other.get(key).equals(files.tileset(name).get(key)));
        } catch (IOException | InputException unreadable) {
            return false;
        }
    }

    /** Empty unless it is an absolute path on this system. Another host's share is never looked into. */
    static Optional<Path> pathOf(String text) {
        try {
            return Optional.of(Path.of(text)).filter(path -> path.isAbsolute() && !text.matches("(?s)[/\\\\]{2}.*"));
        } catch (InvalidPathException unusable) {
            return Optional.empty();
        }
    }

    private String relative(Path file) {
        Path from = folder.orElseThrow();
        Path to = real(file.resolveSibling("")).resolve(String.valueOf(file.getFileName()));
        return slashed(Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to);
    }

    /** Each ".." in a path leads out of the folder that a link stands for, so paths are worked out without links. */
    static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException missing) {
            Path absolute = path.toAbsolutePath().normalize();
            Path parent = absolute.getParent();
            return parent == null ? absolute : real(parent).resolve(absolute.getFileName());
        }
    }

    static String slashed(Path path) {
        return path.toString().replace(File.separatorChar, '/');
    }
}
