package org.biomeforge.campaign;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Ids;
import org.biomeforge.api.Kind;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.io.Document;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.operations.ExportSpec;
import org.biomeforge.operations.Operations;

/**
 * One map of a campaign. It is kept as its file, so that a campaign is listed and saved without opening every map. Do not
 * change the arrays.
 *
 * @param id by which exits lead to it. It stays the same when the map is renamed.
 * @param thumbnail a small PNG, or no bytes for none
 * @param extras a JSON object of what else its host or its file says of it, or nothing. Pass it on unchanged.
 */
public record CampaignMap(String id, String name, byte[] mapFile, byte[] thumbnail, String extras) {
    public static final int LONGEST_NAME = 80;

    /** @throws InputException if the id or the name is not allowed */
    public CampaignMap {
        Ids.check(id);
        name = MapNames.check(name);
    }

    /** Saves a map, and draws its thumbnail. */
    public static CampaignMap of(String id, String name, TileMap map, Operations operations) {
        return new CampaignMap(id, name, fileOf(map, operations), Thumbnails.of(map, operations), "");
    }

    private static byte[] fileOf(TileMap map, Operations operations) {
        return operations
                .export(map, ExportSpec.mapFile(operations.engine().catalog()))
                .bytes();
    }

    public CampaignMap withName(String other) {
        return new CampaignMap(id, other, mapFile, thumbnail, extras);
    }

    public CampaignMap withExtras(String json) {
        return new CampaignMap(id, name, mapFile, thumbnail, json);
    }

    public CampaignMap withMap(TileMap map, Operations operations) {
        return of(id, name, map, operations).withExtras(extras);
    }

    /** A copy for a campaign in which maps have other ids: its own, and those that its exits lead to. */
    public CampaignMap withIds(UnaryOperator<String> newId, Operations operations) {
        TileMap map = open(operations);
        TileMap relinked = map.toBuilder().story(map.story().withLinks(newId)).build();
        return new CampaignMap(newId.apply(id), name, fileOf(relinked, operations), thumbnail, extras);
    }

    /** @throws InputException if its file is damaged, or the map is past the host's limits */
    public TileMap open(Operations operations) {
        Catalog catalog = operations.engine().catalog();
        String format = catalog.idForFile(Kind.MAP_READER, path());
        TileMap map = PluginException.guard(Kind.MAP_READER.describe(format), () -> catalog.get(Kind.MAP_READER, format)
                .read(new Stored(path(), mapFile)));
        operations.limits().checkSize(map.width(), map.height(), map.extent().levels());
        return map;
    }

    /** Where its map is in a campaign's file. */
    String path() {
        return pathOf(id);
    }

    static String pathOf(String id) {
        return "maps/" + id + ".json";
    }

    private record Stored(String name, byte[] content) implements Document {
        @Override
        public byte[] bytes() {
            return content.clone();
        }

        @Override
        public Optional<Document> sibling(String path) {
            return Optional.empty();
        }
    }
}
