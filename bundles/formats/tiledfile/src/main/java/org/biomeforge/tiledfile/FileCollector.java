package org.biomeforge.tiledfile;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Place;
import org.biomeforge.api.error.Problem;
import org.biomeforge.api.io.ReadLog;
import org.biomeforge.api.look.TiledSource;
import org.biomeforge.input.Allowance;
import org.biomeforge.input.FileType;
import org.biomeforge.input.Pictures;
import org.biomeforge.input.UserFiles;

/** Reads the tilesets and images that a user's map names, and makes the map name the copies. */
final class FileCollector {
    private static final int MOST_BYTES = 64 << 20;

    private final TiledFiles files;
    private final Map<String, String> copies = new HashMap<>();
    private final Allowance bytes = new Allowance("its tilesets and images have", MOST_BYTES, "bytes");
    private final Allowance count = new Allowance("it names", TiledSource.MOST_FILES, "tilesets and images");

    FileCollector(TiledFiles files) {
        this.files = files;
    }

    /** @param file the one that the element was read from */
    void collect(TiledElement root, Path file) {
        for (TiledElement element : root.tree().toList()) {
            Optional<String> key = TiledFiles.linkOf(element);
            if (key.isEmpty()) {
                if (element.is("image") && element.first("data").isPresent()) {
                    takeOutImage(element);
                }
            } else if (element.is("image")) {
                element.set("source", copyImage(file, element.get("source")));
            } else if (!element.is("tileset")) {
                element.set(key.get(), absolute(file, element.get(key.get())));
            } else if (root.is("map")) {
                element.set("source", copyTileset(file, element.get("source")));
            }
        }
    }

    private String copyTileset(Path namedIn, String name) {
        Path file =
                UserFiles.beside(namedIn, name).orElseThrow(() -> new InputException(UserFiles.missing(namedIn, name)));
        String original = absolute(namedIn, name);
        String copy = copies.get(original);
        if (copy == null) {
            byte[] content = read(file);
            if (FileType.of(content) != FileType.XML && FileType.of(content) != FileType.JSON) {
                throw FileType.refusal(file.toString(), content, "a Tiled tileset");
            }
            TiledElement tileset = TiledElement.parse(file.toString(), content);
            if (!tileset.is("tileset")) {
                throw FileType.refusal(file.toString(), content, "a Tiled tileset");
            }
            collect(tileset, file);
            copy = files.addTileset(String.valueOf(file.getFileName()), Optional.of(original), tileset);
            copies.put(original, copy);
        }
        return copy;
    }

    /** One that cannot be drawn is still named in exports, where Tiled may do better. */
    private String copyImage(Path namedIn, String name) {
        String original = absolute(namedIn, name);
        Optional<Path> file = UserFiles.beside(namedIn, name);
        if (file.isEmpty()) {
            warn(namedIn, UserFiles.missing(namedIn, name));
            return original;
        }
        return copies.computeIfAbsent(original, unseen -> {
            byte[] content = read(file.get());
            try {
                Pictures.read(name, content);
            } catch (InputException unusable) {
                warn(namedIn, String.valueOf(unusable.getMessage()));
                return original;
            }
            return files.addImage(String.valueOf(file.get().getFileName()), Optional.of(original), content);
        });
    }

    private static void warn(Path file, String cause) {
        ReadLog.warn(Problem.warning(Place.of(file.toString()), cause + ", so its tiles get plain colours"));
    }

    /** XML can hold an image itself, but JSON cannot. */
    private void takeOutImage(TiledElement image) {
        count.spend(1);
        try {
            byte[] content = Base64.getMimeDecoder().decode(image.child("data").text());
            image.set("source", files.addImage("image." + image.get("format", "png"), Optional.empty(), content));
        } catch (IllegalArgumentException damaged) {
            throw new InputException("an image inside it is damaged: " + damaged.getMessage());
        }
        image.children().clear();
        image.attributes().remove("format");
    }

    private byte[] read(Path file) {
        count.spend(1);
        byte[] content = UserFiles.read(file);
        bytes.spend(content.length);
        return content;
    }

    /** With forward slashes. An address, or a path of another system, stays as it is. */
    private static String absolute(Path namedIn, String name) {
        try {
            return name.contains(":")
                    ? name
                    : FileLinker.slashed(namedIn.toAbsolutePath()
                            .resolveSibling(name.replace('\\', '/'))
                            .normalize());
        } catch (InvalidPathException unusable) {
            return name;
        }
    }
}
