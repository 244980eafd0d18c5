package org.biomeforge.web.internal.view;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.campaign.Thumbnails;
import org.biomeforge.web.internal.table.Library;
import org.biomeforge.web.internal.table.Table;
import org.biomeforge.web.internal.table.TablePlugins;
import org.biomeforge.web.internal.table.TableSnapshot;

/** A small picture of each of the campaign's maps, drawn again only when its terrain or the biomes change. */
public final class ThumbnailCache {
    private record Thumbnail(String version, byte[] png) {}

    private final TablePlugins plugins;
    private final Table table;
    private final Library library;
    private final Map<String, Thumbnail> byMap = new ConcurrentHashMap<>();

    public ThumbnailCache(TablePlugins plugins, Table table, Library library) {
        this.plugins = plugins;
        this.table = table;
        this.library = library;
    }

    public byte[] of(String id) {
        TableSnapshot snapshot = table.now();
        Map<String, String> versions = CampaignJson.maps(snapshot).stream()
                .collect(Collectors.toMap(
                        map -> map.get("id").getAsString(),
                        map -> map.get("terrain") + " " + snapshot.catalogRevision()));
        byMap.keySet().retainAll(versions.keySet());
        String version = versions.getOrDefault(id, "");
        Thumbnail kept = byMap.get(id);
        if (kept == null || !kept.version().equals(version)) {
            kept = new Thumbnail(version, draw(library.find(id).map()));
            byMap.put(id, kept);
        }
        return kept.png();
    }

    private byte[] draw(TileMap map) {
        return plugins.use(operations -> Thumbnails.of(map, operations));
    }
}
