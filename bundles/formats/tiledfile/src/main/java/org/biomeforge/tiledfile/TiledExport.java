package org.biomeforge.tiledfile;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biomeforge.api.World;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.look.TiledArt;
import org.biomeforge.api.look.TiledSource;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.input.PlayDetails;

/**
 * Lays a map into the layers of the Tiled map that it came from, with that map's own tiles. What those cannot show, such as
 * tokens and fog, comes from one further tileset.
 */
public final class TiledExport {
    /** The attributes of a completed map's source that say where, in it, our cell 0,0 is. */
    public static final String START_X = "startx";

    public static final String START_Y = "starty";

    /** The custom property that marks a map whose tile layers are the levels of a stacked grid. */
    public static final String GRID_PROPERTY = "grid";

    private static final int CHUNK_SIDE = 16;

    /** Graphics cards hold no larger sheet, and a token needs no more. */
    private static final int MOST_DRAWN_PIXELS = 512;

    private final TileMap map;
    private final MapArt art;
    private final TiledDocument document;
    private final TiledLayout layout;
    private final Map<TiledSource, TiledMerge> merges = new HashMap<>();
    private final Set<String> drawnTiles = new TreeSet<>();
    private final DrawnTileset drawn;
    private final int startX;
    private final int startY;

    /** @param document the map to lay it into, which is changed */
    public TiledExport(TileMap map, TiledDocument document, MapArt art) {
        this.map = map;
        this.document = document;
        this.art = art;
        TiledElement root = document.root();
        startX = root.whole(START_X, 0);
        startY = root.whole(START_Y, 0);
        root.attributes().keySet().removeAll(Set.of(START_X, START_Y));
        if (map.tiled().isEmpty()) {
            root.set("width", map.width()).set("height", map.height()).set("infinite", 0);
            root.attributes().replace("staggerindex", "odd");
        }
        layout = document.layout();
        if (document.tileLayers().isEmpty() || layout.topology() != flat(map.topology())) {
            throw new InputException("a " + map.topology() + " map does not fit the Tiled map of its tiles, which is "
                    + layout + " and has " + document.tileLayers().size() + " tile layers");
        }
        sourcesOf(map).forEach(source -> merges.put(source, document.merge(TiledDocument.of(source))));
        drawn = new DrawnTileset(document.nextFreeId(), layout.tileWidth(), layout.tileHeight());
        addCells();
        addFog();
        addObjects();
        if (!drawn.isEmpty()) {
            drawn.addTo(document, map.biome());
        }
    }

    /** Empty unless the map, or some of its tiles, came from Tiled. */
    public static Optional<TiledExport> of(TileMap map, MapArt art) {
        try {
            return map.tiled()
                    .or(() -> sourcesOf(map).findFirst())
                    .map(source -> new TiledExport(map, TiledDocument.of(source), art));
        } catch (InputException bad) {
            throw unusable(bad);
        }
    }

    /** Says of a fault that it lies in a map's or a biome's copy of a Tiled map, which is read only when it is needed. */
    public static InputException unusable(InputException cause) {
        return new InputException("the Tiled map that its tiles came from cannot be used: " + cause.getMessage());
    }

    private static Topology flat(Topology topology) {
        return topology.hasLevels() ? Topology.SQUARE : topology;
    }

    private static Stream<TiledSource> sourcesOf(TileMap map) {
        return map.piecesInUse().stream()
                .flatMap(piece -> artOf(piece).stream())
                .map(TiledArt::source)
                .distinct();
    }

    /** Tiled has no tile that covers several cells. */
    private static Optional<TiledArt> artOf(Piece piece) {
        return piece.part().isWhole() ? piece.lookOrPlain().tiled() : Optional.empty();
    }

    public TiledDocument document() {
        return document;
    }

    /** The names of the tiles that are in none of the owner's tilesets. */
    public Set<String> drawnTiles() {
        return drawnTiles;
    }

    private void addCells() {
        Map<Piece, Map<TiledElement, Integer>> stacks = new HashMap<>();
        map.piecesInUse().forEach(piece -> stacks.put(piece, stackOf(piece)));
        if (map.topology().hasLevels()) {
            addLevels();
        }
        List<TiledElement> layers = document.tileLayers();
        for (int index = 0; index < layers.size(); index++) {
            TiledElement layer = layers.get(index);
            int level = map.topology().hasLevels() ? index : 0;
            int[] ids = map.palette().stream()
                    .map(piece -> stacks.getOrDefault(piece, Map.of()))
                    .mapToInt(
                            stack -> map.topology().hasLevels() ? topmost(stack, layers) : stack.getOrDefault(layer, 0))
                    .toArray();
            fill(layer, level, cell -> ids[map.paletteIndex(cell)]);
        }
    }

    private static int topmost(Map<TiledElement, Integer> stack, List<TiledElement> layers) {
        return layers.stream().map(stack::get).filter(Objects::nonNull).reduce(0, (lower, upper) -> upper);
    }

    private Map<TiledElement, Integer> stackOf(Piece piece) {
        Optional<TiledArt> own = artOf(piece);
        if (own.isPresent()) {
            Map<TiledElement, Integer> stack = Objects.requireNonNull(
                            merges.get(own.get().source()))
                    .translate(own.get().ids());
            stack.replaceAll((layer, id) -> TileIds.turned(id, piece.turn(), layout.isHexagonal()));
            return stack;
        }
        int cellPixels = Math.min(
                MOST_DRAWN_PIXELS, layout.topology() == Topology.HEX_FLAT ? layout.tileHeight() : layout.tileWidth());
        Optional<Sprite> picture = piece.isBlank() ? Optional.empty() : art.piece(piece, cellPixels);
        if (picture.isEmpty()) {
            return Map.of();
        }
        drawnTiles.add(piece.tile());
        Sprite tile = newTile();
        tile.draw(
                picture.get(),
                layout.fromAbove(picture.get().width(), picture.get().height()));
        return Map.of(document.tileLayers().get(0), drawn.add(piece.tile(), piece, withinCell(tile)));
    }

    private Sprite newTile() {
        return new Sprite(layout.tileWidth(), layout.tileHeight());
    }

    private int[] withinCell(Sprite tile) {
        return IntStream.range(0, tile.pixels().length)
                .map(pixel -> layout.covers(pixel % tile.width(), pixel / tile.width()) ? tile.pixels()[pixel] : 0)
                .toArray();
    }

    /** A further level is offset from the one below as much as that is from the one below it. */
    private void addLevels() {
        if (document.root().property(GRID_PROPERTY).isEmpty()) {
            document.root().addProperty(GRID_PROPERTY, map.topology().id());
        }
        List<LayerStyle> present = document.layers().stream()
                .filter(style -> style.layer().is("layer"))
                .toList();
        LayerStyle top = present.get(present.size() - 1);
        LayerStyle below = present.get(Math.max(0, present.size() - 2));
        for (int level = present.size(); level < map.extent().levels(); level++) {
            TiledElement layer = addLayer("layer", "level " + level);
            int steps = level - present.size() + 1;
            if (top.offsetX() != 0 || top.offsetY() != 0) {
                layer.set("offsetx", top.offsetX() + steps * (top.offsetX() - below.offsetX()));
                layer.set("offsety", top.offsetY() + steps * (top.offsetY() - below.offsetY()));
            }
        }
    }

    private TiledElement addLayer(String kind, String name) {
        int id = document.nextLayerId();
        return document.root().add(kind).set("id", id).set("name", name);
    }

    /** @param ids by the number of a cell of our map */
    private void fill(TiledElement layer, int level, IntUnaryOperator ids) {
        Extent extent = map.extent();
        layer.set("width", document.root().whole("width", extent.width()));
        layer.set("height", document.root().whole("height", extent.height()));
        layer.setCells(new LayerCells(area(), (x, y) -> {
            Cell cell = new Cell(x - startX, y - startY, level);
            return extent.contains(cell) ? ids.applyAsInt(extent.number(cell)) : 0;
        }));
    }

    /** An infinite map is kept in whole chunks. */
    private Area area() {
        int east = startX + map.width() - 1;
        int south = startY + map.height() - 1;
        if (Math.max(Math.abs((long) startX), Math.abs((long) startY)) > World.MOST_COORDINATE) {
            throw new InputException("its Tiled map starts too far from 0,0");
        }
        if (document.root().flag("infinite", false)) {
            return new Area(
                    chunkStart(startX),
                    chunkStart(startY),
                    chunkStart(east) + CHUNK_SIDE - 1,
                    chunkStart(south) + CHUNK_SIDE - 1);
        }
        if (startX > 0 || startY > 0 || east < 0 || south < 0) {
            throw new InputException("its Tiled map is finite, and must start at 0,0");
        }
        return new Area(0, 0, east, south);
    }

    private static int chunkStart(int coordinate) {
        return Math.floorDiv(coordinate, CHUNK_SIDE) * CHUNK_SIDE;
    }

    /** One layer has the fog of all levels. */
    private void addFog() {
        Extent extent = map.extent();
        CellSet fog =
                CellSet.of(map.story().fog().stream().map(cell -> extent.number(extent.x(cell), extent.y(cell), 0)));
        if (!fog.isEmpty()) {
            Sprite tile = newTile();
            Arrays.fill(tile.pixels(), art.fogColor());
            int id = drawn.add("fog", null, withinCell(tile));
            fill(addLayer("layer", "fog").addProperty("fog", true), 0, cell -> fog.contains(cell) ? id : 0);
        }
    }

    private void addObjects() {
        if (map.story().objects().isEmpty()) {
            return;
        }
        int id = document.nextId("nextobjectid", element -> element.is("object"));
        TiledElement layer = addLayer("objectgroup", "objects").set("draworder", "index");
        int side = Math.min(MOST_DRAWN_PIXELS, Math.min(layout.tileWidth(), layout.tileHeight()));
        for (MapObject object : map.story().figuresLast()) {
            double scale = object.figure().scale(map.topology());
            Sprite tile = newTile();
            tile.paste(art.token(object, side), (tile.width() - side) / 2, (tile.height() - side) / 2);
            Point2D position = layout.objectIn(
                    object.x() + startX, object.y() + startY, object.figure().middle(map.topology()), scale);
            TiledElement element = objectElement(object, id++, drawn.add(object.kind(), null, tile.pixels()))
                    .set("x", (long) position.getX())
                    .set("y", (long) position.getY())
                    .set("width", Math.round(scale * tile.width()))
                    .set("height", Math.round(scale * tile.height()));
            layer.children().add(map.topology().hasLevels() ? element.addProperty("level", object.z()) : element);
        }
        document.root().set("nextobjectid", id);
    }

    /** An object that shows a token, still without its place and size. */
    public static TiledElement objectElement(MapObject object, int id, int token) {
        TiledElement element = new TiledElement("object")
                .set("id", id)
                .set("name", object.label())
                .set("type", object.kind())
                .set("gid", token)
                .addProperty("note", object.note())
                .addProperty("hidden", object.isHidden())
                .addProperty("locked", object.isLocked())
                .addProperty("key", object.key());
        PlayDetails.of(object).forEach(element::addProperty);
        return element;
    }
}
