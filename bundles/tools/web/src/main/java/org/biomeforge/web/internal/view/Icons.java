package org.biomeforge.web.internal.view;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Story;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.json.Fields;
import org.biomeforge.operations.ExportSpec;
import org.biomeforge.operations.ExportedFile;
import org.biomeforge.operations.Operations;
import org.biomeforge.operations.Palette;
import org.biomeforge.web.internal.table.KnownKeys;

/** Pictures for the page's palettes: one tile, or one kind of object, of the table's map. */
public final class Icons {
    private static final ExportSpec AS_PICTURE = ExportSpec.of("png").withCellPixels(96);
    private static final Piece BACKDROP = new Piece(
            "backdrop",
            Orientation.UPRIGHT,
            true,
            false,
            Optional.of(Look.plain("backdrop", true).withColor(0x2F333C)));

    private Icons() {}

    public static ExportedFile of(Fields wanted, TileMap map, Operations operations) {
        KnownKeys.check(wanted, List.of("tile", "kind", "revision"));
        if (wanted.has("tile")) {
            return operations.export(tile(wanted.text("tile"), map, operations), AS_PICTURE);
        }
        String kind = wanted.text("kind");
        if (!operations.objectKinds(map).contains(kind)) {
            throw new InputException(Suggestions.unknown("kind of object", kind, operations.objectKinds(map)));
        }
        return operations.export(token(kind, map, Palette.biomeOf(map, operations)), AS_PICTURE);
    }

    private static TileMap tile(String name, TileMap map, Operations operations) {
        Map<String, Piece> tiles = Palette.tiles(map, operations);
        Piece first = tiles.get(name);
        if (first == null) {
            throw new InputException(Suggestions.unknown("tile", name, tiles.keySet()));
        }
        return Palette.alone(first, map.topology());
    }

    private static TileMap token(String kind, TileMap map, Optional<Biome> biome) {
        Map<String, Look> kinds = new HashMap<>(biome.map(Biome::objects).orElse(Map.of()));
        kinds.putAll(map.story().kinds());
        Story story = Story.NONE.withKinds(kinds).withObjects(List.of(new MapObject(kind, 0, 0)));
        return Palette.alone(BACKDROP, Topology.SQUARE).toBuilder().story(story).build();
    }
}
