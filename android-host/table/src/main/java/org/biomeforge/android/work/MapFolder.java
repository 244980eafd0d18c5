package org.biomeforge.android.work;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Properties;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.biomeforge.api.error.InputException;
import org.biomeforge.runtime.AtomicFile;

/**
 * The phone's own maps on its disk. Each has a map file, a listing and perhaps a thumbnail, all named by its id. The
 * listing is written first, and counts only once the map's file is there.
 */
final class MapFolder {
    private static final String MAP = ".json";
    private static final String LISTING = ".properties";
    private static final String THUMBNAIL = ".png";

    private final Path folder;
    private final Path current;

    MapFolder(Path folder) {
        this.folder = folder;
        current = folder.resolve("current");
    }

    Path fileOf(String id) {
        return folder.resolve(id + MAP);
    }

    /** In the order in which they were added. */
    List<StoredMap> list() {
        return LocalFiles.list(folder).stream()
                .map(file -> String.valueOf(file.getFileName()))
                .filter(name -> name.endsWith(MAP) && !name.startsWith("."))
                .map(name -> listingOf(name.substring(0, name.length() - MAP.length())))
                .sorted(Comparator.comparingInt(StoredMap::order))
                .collect(Collectors.toList());
    }

    private StoredMap listingOf(String id) {
        Properties values = new Properties();
        try (InputStream in = Files.newInputStream(folder.resolve(id + LISTING))) {
            values.load(in);
        } catch (IOException | IllegalArgumentException absentOrDamaged) {
            values.clear();
        }
        return StoredMap.read(id, values);
    }

    /** The id of the map that is on the table; empty for none. */
    String currentId() {
        try {
            return new String(Files.readAllBytes(current), UTF_8);
        } catch (IOException absent) {
            return "";
        }
    }

    void setCurrent(String id) {
        if (!id.equals(currentId())) {
            AtomicFile.write(current, out -> out.write(id.getBytes(UTF_8)));
        }
    }

    void save(StoredMap listing) {
        AtomicFile.write(folder.resolve(listing.id() + LISTING), out -> listing.toProperties()
                .store(out, null));
    }

    void save(StoredMap listing, byte[] file) {
        save(listing);
        LocalFiles.delete(folder.resolve(listing.id() + THUMBNAIL));
        AtomicFile.write(fileOf(listing.id()), out -> out.write(file));
    }

    /** Takes in a map's file from elsewhere on the disk, just as it is. */
    void moveIn(StoredMap listing, Path file) {
        save(listing);
        try {
            Files.move(file, fileOf(listing.id()));
        } catch (IOException failure) {
            throw InputException.of("cannot move " + listing.name() + " into the library", failure);
        }
    }

    byte[] bytesOf(StoredMap listing) {
        try {
            return Files.readAllBytes(fileOf(listing.id()));
        } catch (IOException failure) {
            throw InputException.of("cannot read " + listing.name(), failure);
        }
    }

    /** It is drawn only if the map has been saved since it last was. */
    byte[] thumbnail(String id, Supplier<byte[]> draw) {
        Path file = folder.resolve(id + THUMBNAIL);
        try {
            return Files.readAllBytes(file);
        } catch (IOException absent) {
            byte[] picture = draw.get();
            AtomicFile.write(file, out -> out.write(picture));
            return picture;
        }
    }

    void delete(String id) {
        List.of(MAP, LISTING, THUMBNAIL).forEach(ending -> LocalFiles.delete(folder.resolve(id + ending)));
    }
}
