package org.biomeforge.tiled.internal;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.io.Output;
import org.biomeforge.tiledfile.Sprite;
import org.biomeforge.tiledfile.TileIds;
import org.biomeforge.tiledfile.TiledDocument;
import org.biomeforge.tiledfile.TiledElement;
import org.biomeforge.tiledfile.TiledLayout;
import org.biomeforge.tiledfile.TiledTileset;

/** A TileSet with an atlas for each image of a Tiled map, and one more for the tiles that Godot cannot place as Tiled does. */
final class GodotTileSet {
    /** A larger tileset gets only the tiles that the map uses. */
    private static final int MOST_UNUSED_TILES = 4096;

    private static final int MOST_REDRAWN_PIXELS = 1 << 24;
    private static final int FLIP_H = 1 << 12;
    private static final int FLIP_V = 1 << 13;
    private static final int TRANSPOSE = 1 << 14;

    /** What a TileMapLayer stores for a cell. */
    record Address(int source, int column, int row, int alternative) {}

    private final TiledDocument document;
    private final TiledLayout layout;
    private final GodotScene scene;
    private final GodotTextures textures;
    private final Output output;
    private final GodotTileData data;
    private final List<String> sources = new ArrayList<>();
    private final Map<Integer, Address> addresses = new HashMap<>();

    /** Godot offsets a texture by whole pixels, so where tiles need half of one more, their layers are moved by that. */
    private final Point2D.Double nudge = new Point2D.Double();

    GodotTileSet(TiledDocument document, GodotScene scene, GodotTextures textures, Output output) {
        this.document = document;
        this.scene = scene;
        this.textures = textures;
        this.output = output;
        layout = document.layout();
        data = new GodotTileData(output);
    }

    /**
     * Adds it to the scene, and returns the value that names it.
     *
     * @param used global ids, with their flags
     */
    String add(Set<Integer> used) throws IOException {
        used.stream()
                .map(TileIds::plain)
                .sorted()
                .filter(this::hasPicture)
                .findFirst()
                .map(this::boundsOf)
                .ifPresent(first -> nudge.setLocation(first.getCenterX() % 1, first.getCenterY() % 1));
        for (TiledTileset tileset : document.tilesets()) {
            Set<Integer> own = used.stream()
                    .filter(id -> document.tilesetOf(id) == tileset)
                    .map(document::localId)
                    .collect(Collectors.toCollection(TreeSet::new));
            if (!own.isEmpty()) {
                addAtlases(tileset, own);
            }
        }
        List<Integer> misplaced = new ArrayList<>();
        for (int id : new TreeSet<>(used)) {
            Address plain = addresses.get(TileIds.plain(id));
            if (plain != null && isPlacedAlike(id)) {
                addresses.put(id, new Address(plain.source, plain.column, plain.row, alternativeOf(id)));
            } else if (plain != null) {
                misplaced.add(id);
            }
        }
        if (!misplaced.isEmpty()) {
            addRedrawn(misplaced);
        }
        Map<String, Object> properties = new GodotGrid(layout).properties();
        properties.putAll(data.layers());
        for (int source = 0; source < sources.size(); source++) {
            properties.put("sources/" + source, sources.get(source));
        }
        return scene.resource("TileSet", properties);
    }

    /** Where a layer of these tiles must stand, once they are added. */
    Point2D origin() {
        Point2D origin = new GodotGrid(layout).origin();
        return new Point2D.Double(origin.getX() + nudge.x, origin.getY() + nudge.y);
    }

    /** Empty if the tile's image is missing. */
    Optional<Address> addressOf(int id) {
        return Optional.ofNullable(addresses.get(id));
    }

    private void addAtlases(TiledTileset tileset, Set<Integer> used) throws IOException {
        Optional<TiledElement> sheet = tileset.element().first("image");
        if (sheet.isEmpty()) {
            for (int id : used) {
                Optional<TiledElement> image = tileset.tile(id).first("image");
                if (image.isPresent()) {
                    addAtlas(tileset, image.get(), Set.of(id), used);
                }
            }
            return;
        }
        Set<Integer> ids = new TreeSet<>(used);
        if (tileset.count() <= MOST_UNUSED_TILES) {
            IntStream.range(0, tileset.count()).forEach(ids::add);
        }
        addAtlas(tileset, sheet.get(), ids, used);
    }

    private void addAtlas(TiledTileset tileset, TiledElement image, Set<Integer> ids, Set<Integer> used)
            throws IOException {
        Optional<String> texture = textures.of(image);
        if (texture.isEmpty()) {
            return;
        }
        Sprite picture = document.pictureOf(image).orElseThrow();
        boolean isSheet = tileset.element().first("image").isPresent();
        Rectangle first = tileset.regionOf(isSheet ? 0 : ids.iterator().next(), picture);
        int spacing = isSheet ? tileset.element().whole("spacing", 0) : 0;
        int columns = (picture.width() - first.x + spacing) / (first.width + spacing);
        int rows = (picture.height() - first.y + spacing) / (first.height + spacing);
        Map<String, Object> atlas = atlas(tileset.name(), texture.get(), first, spacing);
        Set<Integer> frames = new HashSet<>();
        for (int id : ids) {
            int place = isSheet ? id : 0;
            if (frames.contains(id) || !used.contains(id) && (place >= columns * rows || isBlank(tileset, id))) {
                continue;
            }
            Address address = new Address(sources.size(), place % columns, place / columns, 0);
            AffineTransform placement = placementOf(tileset.firstId() + id);
            String key = address.column + ":" + address.row;
            frames.addAll(data.animate(atlas, key, tileset.tile(id), isSheet ? columns - address.column : 1, used));
            Point2D middle = placement.transform(new Point2D.Double(first.width / 2.0, first.height / 2.0), null);
            data.describe(atlas, key, tileset.tile(id), placement, middle);
            addresses.put(tileset.firstId() + id, address);
        }
        sources.add(scene.resource("TileSetAtlasSource", atlas));
    }

    private static Map<String, Object> atlas(String name, String texture, Rectangle first, int spacing) {
        Map<String, Object> atlas = new LinkedHashMap<>();
        atlas.put("resource_name", GodotScene.quote(name));
        atlas.put("texture", texture);
        atlas.put("margins", GodotScene.construct("Vector2i", first.x, first.y));
        atlas.put("separation", GodotScene.construct("Vector2i", spacing, spacing));
        atlas.put("texture_region_size", GodotScene.construct("Vector2i", first.width, first.height));
        return atlas;
    }

    private static boolean isBlank(TiledTileset tileset, int id) {
        return IntStream.of(tileset.sprite(id).orElseThrow().pixels()).allMatch(argb -> argb >>> 24 == 0);
    }

    private boolean hasPicture(int id) {
        return document.tilesetOf(id).sprite(document.localId(id)).isPresent();
    }

    private Rectangle2D boundsOf(int id) {
        return Sprite.boundsOf(spriteOf(id), placementOf(id));
    }

    private Sprite spriteOf(int id) {
        return document.tilesetOf(id)
                .sprite(document.localId(id))
                .orElseThrow(() -> new InputException("tile " + TileIds.plain(id) + " has no picture"));
    }

    /** From a tile's pixels to where Tiled draws them, measured from the middle of its cell. */
    private AffineTransform placementOf(int id) {
        TiledTileset tileset = document.tilesetOf(id);
        Sprite sprite = spriteOf(id);
        boolean fitted = tileset.fitsTilesToGrid();
        AffineTransform placement = AffineTransform.getTranslateInstance(
                -layout.tileWidth() / 2.0 - nudge.x, layout.tileHeight() / 2.0 - nudge.y);
        placement.concatenate(tileset.placement(
                sprite,
                id,
                fitted ? layout.tileWidth() : sprite.width(),
                fitted ? layout.tileHeight() : sprite.height(),
                layout.isHexagonal()));
        return placement;
    }

    /** Godot neither scales a tile nor turns it by 60 degrees, and its versions differ on where a flipped tile's origin goes. */
    private boolean isPlacedAlike(int id) {
        Sprite sprite = spriteOf(id);
        Rectangle2D upright = boundsOf(TileIds.plain(id));
        boolean isOnPixels = upright.getCenterX() % 1 == 0 && upright.getCenterY() % 1 == 0;
        if (!isOnPixels || upright.getWidth() != sprite.width() || upright.getHeight() != sprite.height()) {
            return false;
        }
        return id == TileIds.plain(id)
                || TileIds.turnOf(id, layout.isHexagonal()).isRightAngled()
                        && upright.equals(boundsOf(id))
                        && upright.getCenterX() == 0
                        && upright.getCenterY() == 0;
    }

    /** Godot's three flags mean what Tiled's do on squares. */
    private int alternativeOf(int id) {
        int flags = TileIds.turned(1, TileIds.turnOf(id, layout.isHexagonal()), false);
        return ((flags & TileIds.HORIZONTAL) != 0 ? FLIP_H : 0)
                | ((flags & TileIds.VERTICAL) != 0 ? FLIP_V : 0)
                | ((flags & TileIds.DIAGONAL) != 0 ? TRANSPOSE : 0);
    }

    private void addRedrawn(List<Integer> ids) throws IOException {
        Rectangle box = new Rectangle();
        double halfX = (layout.tileWidth() / 2.0 + nudge.x) % 1;
        double halfY = (layout.tileHeight() / 2.0 + nudge.y) % 1;
        for (int id : ids) {
            Rectangle2D bounds = boundsOf(id);
            box.width =
                    Math.max(box.width, (int) (2 * (Math.ceil(Math.max(-bounds.getMinX(), bounds.getMaxX())) + halfX)));
            box.height = Math.max(
                    box.height, (int) (2 * (Math.ceil(Math.max(-bounds.getMinY(), bounds.getMaxY())) + halfY)));
        }
        int columns = (int) Math.ceil(Math.sqrt(ids.size()));
        if ((double) box.width * box.height * columns * columns > MOST_REDRAWN_PIXELS) {
            throw new InputException("the turned and scaled tiles would pass the limit of 16 million pixels");
        }
        Sprite sheet = new Sprite(columns * box.width, columns * box.height);
        Map<String, Object> tiles = new LinkedHashMap<>();
        for (int place = 0; place < ids.size(); place++) {
            int id = ids.get(place);
            Address address = new Address(sources.size(), place % columns, place / columns, 0);
            AffineTransform onSheet = AffineTransform.getTranslateInstance(
                    (address.column + 0.5) * box.width, (address.row + 0.5) * box.height);
            onSheet.concatenate(placementOf(id));
            sheet.draw(spriteOf(id), onSheet);
            data.describe(
                    tiles,
                    address.column + ":" + address.row,
                    document.tilesetOf(id).tile(document.localId(id)),
                    placementOf(id),
                    new Point2D.Double());
            addresses.put(id, address);
        }
        Map<String, Object> atlas = atlas("redrawn", textures.write("redrawn.png", sheet.toPng()), box, 0);
        atlas.putAll(tiles);
        sources.add(scene.resource("TileSetAtlasSource", atlas));
        output.warn("Godot cannot turn or scale " + ids.size()
                + " of the tiles as Tiled does, so they are redrawn, without animation, on one more sheet");
    }
}
