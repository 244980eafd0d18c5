package org.biomeforge.tiledfile;

import com.google.gson.JsonPrimitive;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.biomeforge.api.look.TiledSource;

/** Writes the folder that holds a biome's copy of a Tiled map and its tilesets, and the key of biome.yaml that names it. */
public final class TiledSourceWriter {
    private static final String FOLDER = "tiled/";

    private TiledSourceWriter() {}

    /**
     * @param folder the biome's, from which the originals are named; without one, their paths are absolute
     * @param files the biome's, by their paths, to which it adds
     * @return lines for the top level of biome.yaml
     */
    public static String write(TiledSource source, Optional<Path> folder, Map<String, byte[]> files) {
        StringJoiner yaml = new StringJoiner("\n");
        yaml.add(
                "# Exports to Tiled name the originals on the right. Where one is gone, they bring the copy on the left.");
        yaml.add("tiled:").add("  map: " + FOLDER + TiledDocument.MAP_NAME).add("  files:");
        files.put(FOLDER + TiledDocument.MAP_NAME, source.map().getBytes(StandardCharsets.UTF_8));
        source.files().forEach((name, bytes) -> {
            files.put(FOLDER + name, bytes);
            yaml.add("    " + new JsonPrimitive(FOLDER + name) + ":"
                    + source.original(name)
                            .map(path ->
                                    folder.map(known -> pathFrom(known, path)).orElse(path))
                            .map(path -> " " + new JsonPrimitive(path))
                            .orElse(""));
        });
        return yaml.toString();
    }

    /** It starts with a dot, unless the original is on another drive or another system. */
    private static String pathFrom(Path folder, String original) {
        Path from = FileLinker.real(folder);
        return FileLinker.pathOf(original)
                .filter(file -> Objects.equals(file.getRoot(), from.getRoot()))
                .map(file -> FileLinker.slashed(from.relativize(file)))
                .map(path -> path.startsWith("../") ? path : "./" + path)
                .orElse(original);
    }
}
