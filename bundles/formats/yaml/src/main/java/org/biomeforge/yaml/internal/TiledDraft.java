package org.biomeforge.yaml.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.io.Document;
import org.biomeforge.api.look.TiledSource;
import org.biomeforge.input.Text;
import org.biomeforge.yaml.Keys;
import org.biomeforge.yaml.Value;
import org.jspecify.annotations.Nullable;

/** A biome's {@code tiled} while it is being read: the Tiled map whose layers and tilesets its tiles' ids are for. */
final class TiledDraft {
    static final Keys<TiledDraft> KEYS = new Keys<TiledDraft>("tiled key")
            .with("map", (draft, value) -> draft.map = value.file())
            .with("files", TiledDraft::readFiles);

    private final Map<String, byte[]> files = new HashMap<>();
    private final Map<String, String> originals = new HashMap<>();
    private @Nullable Document map;

    static TiledSource read(Value mapping) {
        TiledDraft draft = KEYS.read(mapping, new TiledDraft());
        if (draft.map == null) {
            throw mapping.wrong("'tiled' needs a 'map': a .tmx file with the layers and tilesets");
        }
        return new TiledSource(Text.decode(draft.map.name(), draft.map.bytes()), draft.files, draft.originals);
    }

    private void readFiles(Value mapping) {
        mapping.entries(UnaryOperator.identity()).forEach((path, entry) -> {
            String name = path.replaceFirst("^.*[/\\\\]", "");
            if (files.put(name, entry.key().file().bytes()) != null) {
                throw entry.key().wrong("two of the files are named " + Suggestions.quote(name));
            }
            if (!entry.value().isNothing()) {
                originals.put(name, absolute(entry.value()));
            }
        });
    }

    /** A path that starts with a dot leads from the biome's folder. A packed biome has none, so it stays as it is. */
    private static String absolute(Value original) {
        if (!original.text().startsWith(".")) {
            return original.text();
        }
        try {
            Path yaml = Paths.get(original.place().file()).toRealPath();
            return yaml.resolveSibling(original.text()).normalize().toString().replace(File.separatorChar, '/');
        } catch (IOException | InvalidPathException packed) {
            return original.text();
        }
    }
}
