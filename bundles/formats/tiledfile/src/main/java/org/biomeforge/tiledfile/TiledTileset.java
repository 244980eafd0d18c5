package org.biomeforge.tiledfile;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.Turn;

/** One tileset of a map, whether it is embedded or a file of its own. Its methods take local ids, which count from 0. */
public final class TiledTileset {
    /** What is taken for the number of tiles when a sheet is missing and no count is stated. */
    private static final int UNKNOWN_COUNT = 1 << 16;

    private final TiledElement entry;
    private final TiledElement element;
    private final TiledFiles files;
    private final Map<Integer, TiledElement> tiles = new TreeMap<>();
    private final Map<Integer, Optional<Sprite>> sprites = new HashMap<>();

    /** @param entry the tileset element of the map */
    TiledTileset(TiledElement entry, TiledFiles files) {
        this.entry = entry;
        this.files = files;
        element = entry.has("source") ? files.tileset(entry.get("source")) : entry;
        element.all("tile").forEach(tile -> tiles.put(tile.whole("id", 0), tile));
    }

    TiledElement entry() {
        return entry;
    }

    /** All that its file says, such as its Wang sets. */
    public TiledElement element() {
        return element;
    }

    public String name() {
        return element.get("name");
    }

    /** The global id of its tile 0. */
    public int firstId() {
        return entry.whole("firstgid", 1);
    }

    private Optional<TiledElement> sheet() {
        return element.first("image");
    }

    /** One more than its highest id. */
    public int count() {
        int stated = Math.max(
                element.whole("tilecount", 0),
                tiles.keySet().stream().mapToInt(id -> id + 1).max().orElse(0));
        if (sheet().isEmpty()) {
            return stated;
        }
        return sheet().flatMap(files::picture)
                .map(picture -> Math.max(
                        stated, fitting(picture.width(), "tilewidth") * fitting(picture.height(), "tileheight")))
                .orElse(element.has("tilecount") ? stated : UNKNOWN_COUNT);
    }

    /** How many tiles fit along a side of the sheet. */
    private int fitting(int pixels, String sizeKey) {
        int size = element.whole(sizeKey, 0);
        int margin = element.whole("margin", 0);
        int spacing = element.whole("spacing", 0);
        if (size < 1 || Math.min(margin, spacing) < 0) {
            throw new InputException(
                    "the tileset " + Suggestions.quote(name()) + " has no tile size, or a margin or spacing below 0");
        }
        return (int) Math.max(0, ((long) pixels - margin + spacing) / ((long) size + spacing));
    }

    /** What it says of one tile, which is an empty element for most. */
    public TiledElement tile(int id) {
        return tiles.getOrDefault(id, new TiledElement("tile"));
    }

    /** A tile's class, or else "tile" and its id. */
    public String tileName(int id) {
        String type = tile(id).get("type", tile(id).get("class"));
        return type.isBlank() ? "tile" + id : type;
    }

    /**
     * What a tile shows at first, which for an animated one is its first frame. It is empty if the image is missing.
     *
     * @throws InputException if the image has no such tile
     */
    public Optional<Sprite> sprite(int id) {
        return sprites.computeIfAbsent(
                id,
                unseen -> cut(tile(id).all("animation", "frame").stream()
                        .map(frame -> frame.whole("tileid", id))
                        .findFirst()
                        .orElse(id)));
    }

    private Optional<Sprite> cut(int id) {
        return tile(id).first("image")
                .or(this::sheet)
                .flatMap(files::picture)
                .map(picture -> files.cut(picture, regionOf(id, picture)));
    }

    /**
     * Where a tile is in its own image, or else in the sheet.
     *
     * @throws InputException if the image has no such tile
     */
    public Rectangle regionOf(int id, Sprite picture) {
        TiledElement tile = tile(id);
        if (tile.first("image").isEmpty()) {
            return regionInSheet(id, picture);
        }
        Rectangle whole = new Rectangle(picture.width(), picture.height());
        Rectangle part = whole.intersection(new Rectangle(
                tile.whole("x", 0),
                tile.whole("y", 0),
                tile.whole("width", whole.width),
                tile.whole("height", whole.height)));
        if (part.isEmpty()) {
            throw noTile(id);
        }
        return part;
    }

    private Rectangle regionInSheet(int id, Sprite sheet) {
        int columns = fitting(sheet.width(), "tilewidth");
        if (id < 0 || id >= columns * fitting(sheet.height(), "tileheight")) {
            throw noTile(id);
        }
        int width = element.whole("tilewidth", 0);
        int height = element.whole("tileheight", 0);
        int margin = element.whole("margin", 0);
        int spacing = element.whole("spacing", 0);
        return new Rectangle(
                margin + id % columns * (width + spacing), margin + id / columns * (height + spacing), width, height);
    }

    private InputException noTile(int id) {
        return new InputException("the tileset " + Suggestions.quote(name()) + " has no tile " + id);
    }

    /** Whether a tile in a layer is scaled to the map's tile size. */
    public boolean fitsTilesToGrid() {
        return element.get("tilerendersize").equals("grid");
    }

    /**
     * Where a tile's pixels go when it is drawn at a size, from the bottom left corner of that.
     *
     * @param flags the tile's global id, of which only the flags count
     */
    public AffineTransform placement(Sprite sprite, int flags, double width, double height, boolean hexagonal) {
        double across = width / sprite.width();
        double down = height / sprite.height();
        if (element.get("fillmode").equals("preserve-aspect-fit")) {
            across = Math.min(across, down);
            down = across;
        }
        TiledElement offset = element.first("tileoffset").orElseGet(() -> new TiledElement("tileoffset"));
        Turn turn = TileIds.turnOf(flags, hexagonal);
        // A tile that lies on its side still stands in the bottom left corner.
        double upended = !hexagonal && (flags & TileIds.DIAGONAL) != 0 ? (height - width) / 2 : 0;
        AffineTransform placement = AffineTransform.getTranslateInstance(
                width / 2 + offset.number("x", 0) * across + upended,
                -height / 2 + offset.number("y", 0) * down + upended);
        rotate(placement, turn.degrees());
        placement.scale(turn.mirrored() ? -across : across, down);
        placement.translate(-sprite.width() / 2.0, -sprite.height() / 2.0);
        return placement;
    }

    public static void rotate(AffineTransform transform, double degrees) {
        if (degrees % 90 == 0) {
            transform.quadrantRotate((int) (degrees / 90 % 4));
        } else {
            transform.rotate(StrictMath.cos(Math.toRadians(degrees)), StrictMath.sin(Math.toRadians(degrees)));
        }
    }

    /** Whether the two are the same, though one may be embedded, or a copy in another folder. */
    boolean isSameAs(TiledTileset other) {
        if (entry.has("source")
                && files.haveSameOriginal(entry.get("source"), other.files, other.entry.get("source"))) {
            return true;
        }
        List<String> own = images();
        List<String> others = other.images();
        return Stream.of("name", "tilewidth", "tileheight")
                        .allMatch(key -> element.get(key).equals(other.element.get(key)))
                && own.size() == others.size()
                && IntStream.range(0, own.size())
                        .allMatch(index -> files.isSameImage(own.get(index), other.files, others.get(index)));
    }

    private List<String> images() {
        return element.tree()
                .filter(part -> part.is("image"))
                .map(image -> image.get("source"))
                .toList();
    }
}
