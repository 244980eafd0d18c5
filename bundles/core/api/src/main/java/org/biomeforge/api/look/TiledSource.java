package org.biomeforge.api.look;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.jspecify.annotations.Nullable;

/**
 * A map of the Tiled editor without its cells, and copies of the tilesets and images that it names. It is what an export
 * needs to give a map back in its owner's own layers and tilesets.
 */
public final class TiledSource {
    /** The most tilesets and images together. */
    public static final int MOST_FILES = 4096;

    private static final Pattern PLAIN_NAME = Pattern.compile("[^/\\\\:*?\"<>|\\p{Cc}]*[^/\\\\:*?\"<>|\\p{Cc}. ]");

    private final String map;
    private final Map<String, ByteBuffer> files = new TreeMap<>();
    private final Map<String, String> originals;
    private final int hash;

    /** Made when it is first needed. Threads that race to make it make equal ones. */
    private @Nullable TiledSource withoutOriginals;

    /**
     * @param map as TMX
     * @param files by the names that the map and the tilesets give them, which have no folders
     * @param originals by the same names, the absolute paths that the files were copied from, where those are known
     * @throws InputException if a name has a folder, or there are too many files
     */
    public TiledSource(String map, Map<String, byte[]> files, Map<String, String> originals) {
        if (files.size() > MOST_FILES) {
            throw new InputException("a Tiled map has up to " + MOST_FILES + " tilesets and images");
        }
        files.forEach((name, bytes) -> {
            if (!PLAIN_NAME.matcher(name).matches()) {
                throw new InputException(Suggestions.quote(name) + " cannot be the name of a tileset or an image");
            }
            this.files.put(name, ByteBuffer.wrap(bytes.clone()));
        });
        this.map = map;
        this.originals = new TreeMap<>(originals);
        hash = Objects.hash(map, this.files, this.originals);
    }

    private TiledSource(TiledSource other) {
        map = other.map;
        files.putAll(other.files);
        originals = Map.of();
        hash = Objects.hash(map, files, originals);
    }

    /** A copy that does not say where its files were copied from. */
    public TiledSource withoutOriginals() {
        TiledSource made = withoutOriginals;
        if (made == null) {
            made = originals.isEmpty() ? this : new TiledSource(this);
            withoutOriginals = made;
        }
        return made;
    }

    /** As TMX. */
    public String map() {
        return map;
    }

    /** A copy of each file, in the order of their names. */
    public Map<String, byte[]> files() {
        Map<String, byte[]> copies = new TreeMap<>();
        files.forEach((name, bytes) -> copies.put(name, bytes.array().clone()));
        return copies;
    }

    /** The absolute path that a file was copied from. It may be another machine's. */
    public Optional<String> original(String name) {
        return Optional.ofNullable(originals.get(name));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this
                || other instanceof TiledSource source
                        && hash == source.hash
                        && map.equals(source.map)
                        && files.equals(source.files)
                        && originals.equals(source.originals);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
