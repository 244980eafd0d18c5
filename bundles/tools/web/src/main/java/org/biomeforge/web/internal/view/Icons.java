package org.biomeforge.web.internal.view;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Story;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.edit.Props;
import org.biomeforge.json.Fields;
import org.biomeforge.web.internal.table.Keys;
import org.biomeforge.web.internal.table.Shelf;

/** Pictures for the page's palettes: one tile, or one kind of object, of the table's map. */
public final class Icons {
    private static final Fields AS_PICTURE = Fields.parse("{\"format\": \"png\", \"cellSize\": 96}");
    private static final Piece BACKDROP = new Piece(
            "backdrop",
            Orientation.UPRIGHT,
            true,
            false,
            Optional.of(Look.plain("backdrop", true).withColor(0x2F333C)));

    private Icons() {}

    public static Export of(Fields wanted, TileMap map, Shelf shelf) {
        Keys.check(wanted, List.of("tile", "kind", "revision"));
        Optional<Biome> biome = shelf.find(map.biome());
        TileMap cell =
                wanted.has("tile") ? tile(wanted.text("tile"), map, biome) : token(wanted.text("kind"), map, biome);
        return Export.of(cell, AS_PICTURE, shelf.engine());
    }

    private static TileMap tile(String name, TileMap map, Optional<Biome> biome) {
        List<Piece> pieces = Stream.concat(
                        biome.stream()
                                .flatMap(known -> known.variants().stream())
                                .map(Variant::toPiece),
                        map.palette().stream())
                .toList();
        Piece first = pieces.stream()
                .filter(piece -> piece.tile().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException(Suggestions.unknown(
                        "tile",
                        name,
                        pieces.stream().map(Piece::tile).distinct().toList())));
        return alone(first);
    }

    private static TileMap token(String kind, TileMap map, Optional<Biome> biome) {
        Story kinds = Story.NONE.withKinds(map.story().kinds());
        TileMap empty = alone(BACKDROP).toBuilder().story(kinds).build();
        return Props.place(
                        empty,
                        new MapObject(kind, 0, 0),
                        biome.map(Biome::objects).orElse(Map.of()))
                .map();
    }

    /** The whole of the tile that a piece is a part of. */
    private static TileMap alone(Piece piece) {
        int columns = piece.part().columns();
        int rows = piece.part().rows();
        List<Piece> parts = IntStream.range(0, columns * rows)
                .mapToObj(cell -> new Part(cell % columns, cell / columns, columns, rows))
                .map(part -> new Piece(
                        piece.tile(), piece.orientation(), part, piece.passable(), piece.opaque(), piece.look()))
                .toList();
        return TileMap.builder(columns, rows, parts, cell -> cell).build();
    }
}
