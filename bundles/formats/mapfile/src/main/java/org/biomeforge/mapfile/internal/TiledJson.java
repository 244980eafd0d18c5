package org.biomeforge.mapfile.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.look.TiledArt;
import org.biomeforge.api.look.TiledSource;
import org.biomeforge.json.Fields;
import org.jspecify.annotations.Nullable;

/** What one map file keeps of the Tiled maps that its tiles came from. Each is listed once, and named by its index. */
final class TiledJson {
    /** The key of the list. */
    static final String SOURCES = "tiledSources";

    /** The key by which the map, or an entry of its palette, names one. */
    static final String KEY = "tiled";

    private final List<TiledSource> sources = new ArrayList<>();

    int size() {
        return sources.size();
    }

    /** Lists it if it is new. */
    int indexOf(TiledSource source) {
        if (!sources.contains(source)) {
            sources.add(source);
        }
        return sources.indexOf(source);
    }

    JsonObject write(TiledArt art) {
        JsonObject json = new JsonObject();
        json.addProperty("source", indexOf(art.source()));
        JsonArray ids = new JsonArray();
        art.unsignedIds().forEach(ids::add);
        json.add("ids", ids);
        return json;
    }

    JsonObject writeSource(int index) {
        TiledSource source = sources.get(index);
        JsonArray files = new JsonArray();
        source.files().forEach((name, bytes) -> {
            JsonObject file = new JsonObject();
            file.addProperty("name", name);
            source.original(name).ifPresent(path -> file.addProperty("original", path));
            file.addProperty("data", Base64.getEncoder().encodeToString(bytes));
            files.add(file);
        });
        JsonObject json = new JsonObject();
        json.addProperty("map", source.map());
        json.add("files", files);
        return json;
    }

    void readSources(Fields root) {
        for (Fields entry : root.objects(SOURCES)) {
            Map<String, byte[]> files = new HashMap<>();
            Map<String, String> originals = new HashMap<>();
            for (Fields file : entry.objects("files")) {
                files.put(file.text("name"), file.bytes("data"));
                if (file.has("original")) {
                    originals.put(file.text("name"), file.text("original"));
                }
            }
            sources.add(new TiledSource(entry.text("map"), files, originals));
        }
    }

    /** Whether {@link #KEY} is ours in this file. Another tool may have used the word before we did. */
    boolean isUsed() {
        return !sources.isEmpty();
    }

    /** Some known keys, with more if they are ours in this file. */
    Set<String> keys(Set<String> known, String... more) {
        Set<String> all = new HashSet<>(known);
        if (isUsed()) {
            Collections.addAll(all, more);
        }
        return all;
    }

    /** The one that the map itself names, if any. */
    @Nullable
    TiledSource ofMap(Fields root) {
        return isUsed() && root.has(KEY) ? source(root, KEY) : null;
    }

    /** A look with the ids that an entry of the palette gives it. */
    Look addTo(Look look, Fields piece) {
        if (!isUsed() || !piece.has(KEY)) {
            return look;
        }
        Fields art = piece.object(KEY);
        return look.withTiled(TiledArt.of(source(art, "source"), art.numbers("ids")));
    }

    private TiledSource source(Fields owner, String key) {
        if (owner.whole(key) < 0 || owner.whole(key) >= sources.size()) {
            throw new InputException("'" + owner.path() + key + "' is not an index into '" + SOURCES + "'");
        }
        return sources.get(owner.whole(key));
    }
}
