package org.biomeforge.tiledfile;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Area;
import org.biomeforge.input.Allowance;
import org.biomeforge.input.PngWriter;

/** Draws a Tiled map as Tiled does: its visible tile and image layers, and the objects that show a tile. */
public final class TiledPainter {
    private static final int BAND_PIXELS = 1 << 22;
    private static final int MOST_REPEATS = 1 << 20;

    /** A tile's pixels, and where they go from the bottom left corner of its cell. */
    private record PlacedTile(Sprite sprite, AffineTransform placement, Rectangle2D bounds) {}

    private final TiledDocument document;
    private final TiledLayout layout;
    private final List<LayerStyle> layers;
    private final Map<Integer, Optional<PlacedTile>> tiles = new HashMap<>();
    private final Map<Area, int[]> orders = new HashMap<>();
    private final Allowance repeats = new Allowance("its image layers repeat", MOST_REPEATS, "times");

    public TiledPainter(TiledDocument document) {
        this.document = document;
        layout = document.layout();
        layers = document.layers();
    }

    /** The pixels of the whole picture, which has room for the layers' offsets and for image layers. */
    public Rectangle2D bounds() {
        Rectangle2D cells = layers.stream()
                .flatMap(style -> style.layer().cells().stream())
                .map(content -> layout.bounds(content.area()))
                .reduce(Rectangle2D::createUnion)
                .orElseThrow(() -> new InputException("the Tiled map has no tile layer"));
        Rectangle2D margins = new Rectangle2D.Double();
        for (LayerStyle style : layers) {
            if (!style.layer().is("imagelayer")) {
                margins.add(Math.floor(style.offsetX()), Math.floor(style.offsetY()));
                margins.add(Math.ceil(style.offsetX()), Math.ceil(style.offsetY()));
            }
        }
        return new Rectangle2D.Double(
                cells.getX() + margins.getX(),
                cells.getY() + margins.getY(),
                cells.getWidth() + margins.getWidth(),
                cells.getHeight() + margins.getHeight());
    }

    /** Writes a PNG of a size, to which the picture is scaled with no smoothing. */
    public void write(OutputStream out, int width, int height, int cellPixels) throws IOException {
        Rectangle2D bounds = bounds();
        int bandRows = Math.max(1, BAND_PIXELS / width);
        try (PngWriter png = new PngWriter(out, width, height, true)) {
            png.resolution(cellPixels);
            for (int top = 0; top < height; top += bandRows) {
                Sprite band = new Sprite(width, Math.min(bandRows, height - top));
                AffineTransform view = AffineTransform.getTranslateInstance(0, -top);
                view.scale(width / bounds.getWidth(), height / bounds.getHeight());
                view.translate(-bounds.getX(), -bounds.getY());
                layers.stream().filter(LayerStyle::visible).forEach(style -> paint(style, band, view));
                for (int y = 0; y < band.height(); y++) {
                    png.row(band.cut(0, y, width, 1).pixels());
                }
            }
            png.finish();
        }
    }

    private void paint(LayerStyle style, Sprite band, AffineTransform mapView) {
        AffineTransform view = moved(mapView, style.offsetX(), style.offsetY());
        Rectangle2D shown = new Rectangle2D.Double(
                -view.getTranslateX() / view.getScaleX(),
                -view.getTranslateY() / view.getScaleY(),
                band.width() / view.getScaleX(),
                band.height() / view.getScaleY());
        TiledElement layer = style.layer();
        BiConsumer<Sprite, AffineTransform> pen = (sprite, placement) -> {
            placement.preConcatenate(view);
            band.draw(sprite, placement, style.shade());
        };
        layer.cells().ifPresent(cells -> paintCells(cells, shown, pen));
        layer.first("image")
                .flatMap(document.files()::picture)
                .ifPresent(image -> paintImage(layer, image, shown, pen));
        List<TiledElement> objects = new ArrayList<>(layer.all("object"));
        if (!layer.get("draworder").equals("index")) {
            objects.sort(Comparator.comparingDouble(object -> object.number("y", 0)));
        }
        objects.stream().filter(object -> object.flag("visible", true)).forEach(object -> paintObject(object, pen));
    }

    private static AffineTransform moved(AffineTransform transform, double x, double y) {
        AffineTransform copy = new AffineTransform(transform);
        copy.translate(x, y);
        return copy;
    }

    private void paintCells(LayerCells cells, Rectangle2D shown, BiConsumer<Sprite, AffineTransform> pen) {
        Area area = cells.area();
        for (int cell : orders.computeIfAbsent(area, layout::drawingOrder)) {
            int x = area.west() + cell % area.width();
            int y = area.north() + cell / area.width();
            tile(cells.at(x, y)).ifPresent(tile -> {
                double bottom = layout.bottom(x, y);
                if (bottom + tile.bounds.getMaxY() > shown.getMinY()
                        && bottom + tile.bounds.getMinY() < shown.getMaxY()) {
                    AffineTransform placement = AffineTransform.getTranslateInstance(layout.left(x, y), bottom);
                    placement.concatenate(tile.placement);
                    pen.accept(tile.sprite, placement);
                }
            });
        }
    }

    private Optional<PlacedTile> tile(int id) {
        return tiles.computeIfAbsent(id, unseen -> spriteOf(id).map(sprite -> {
            TiledTileset tileset = document.tilesetOf(id);
            int width = tileset.fitsTilesToGrid() ? layout.tileWidth() : sprite.width();
            int height = tileset.fitsTilesToGrid() ? layout.tileHeight() : sprite.height();
            AffineTransform placement = tileset.placement(sprite, id, width, height, layout.isHexagonal());
            return new PlacedTile(sprite, placement, Sprite.boundsOf(sprite, placement));
        }));
    }

    private Optional<Sprite> spriteOf(int id) {
        return TileIds.plain(id) == 0
                ? Optional.empty()
                : document.tilesetOf(id).sprite(document.localId(id));
    }

    /** Whether every tile on a visible layer can be drawn. */
    public boolean hasAllImages() {
        return layers.stream()
                .filter(LayerStyle::visible)
                .flatMap(style -> style.layer().cells().stream())
                .flatMapToInt(LayerCells::all)
                .allMatch(id -> TileIds.plain(id) == 0 || tile(id).isPresent());
    }

    private void paintImage(
            TiledElement layer, Sprite image, Rectangle2D shown, BiConsumer<Sprite, AffineTransform> pen) {
        boolean across = layer.flag("repeatx", false);
        boolean down = layer.flag("repeaty", false);
        double left = across ? Math.floor(shown.getMinX() / image.width()) * image.width() : 0;
        double top = down ? Math.floor(shown.getMinY() / image.height()) * image.height() : 0;
        for (double y = top; y < (down ? shown.getMaxY() : 1); y += image.height()) {
            for (double x = left; x < (across ? shown.getMaxX() : 1); x += image.width()) {
                repeats.spend(1);
                pen.accept(image, AffineTransform.getTranslateInstance(x, y));
            }
        }
    }

    private void paintObject(TiledElement object, BiConsumer<Sprite, AffineTransform> pen) {
        int id = (int) (long) object.number("gid", 0);
        spriteOf(id).ifPresent(sprite -> {
            TiledTileset tileset = document.tilesetOf(id);
            double width = object.number("width", 0) > 0 ? object.number("width", 0) : sprite.width();
            double height = object.number("height", 0) > 0 ? object.number("height", 0) : sprite.height();
            String anchor = tileset.element().get("objectalignment", "unspecified");
            if (anchor.equals("unspecified")) {
                anchor = layout.isIsometric() ? "bottom" : "bottomleft";
            }
            Point2D position = layout.objectOnScreen(object.number("x", 0), object.number("y", 0));
            AffineTransform placement = AffineTransform.getTranslateInstance(position.getX(), position.getY());
            TiledTileset.rotate(placement, object.number("rotation", 0));
            placement.translate(-width * share(anchor, "left", "right"), height * share(anchor, "bottom", "top"));
            placement.concatenate(tileset.placement(sprite, id, width, height, layout.isHexagonal()));
            pen.accept(sprite, placement);
        });
    }

    /** How far an anchor such as "topleft" lies from one side toward the other. */
    private static double share(String anchor, String start, String end) {
        if (anchor.contains(start)) {
            return 0;
        }
        return anchor.contains(end) ? 1 : 0.5;
    }

    /**
     * One cell as a square picture from above, for the table and for the formats that have no layers. A tile that is larger
     * than its cell is shrunk into it, unless cells overlap anyway.
     *
     * @param stack the global ids on it, by their layers
     * @return empty if none of them is visible and can be drawn
     */
    public Optional<Sprite> cellPicture(Map<TiledElement, Integer> stack, int side) {
        Sprite picture = new Sprite(side, side);
        boolean drawn = false;
        for (LayerStyle style : layers) {
            Optional<PlacedTile> tile = tile(stack.getOrDefault(style.layer(), 0));
            if (style.visible() && tile.isPresent()) {
                AffineTransform placement = toPicture(tile.get().bounds, side);
                placement.concatenate(tile.get().placement);
                picture.draw(tile.get().sprite, placement, style.shade());
                drawn = true;
            }
        }
        return drawn ? Optional.of(picture) : Optional.empty();
    }

    /** From the bottom left corner of a cell to its square picture. */
    private AffineTransform toPicture(Rectangle2D tileBounds, int side) {
        Rectangle2D box = new Rectangle2D.Double(0, -layout.tileHeight(), layout.tileWidth(), layout.tileHeight());
        if (layout.isIsometric()) {
            double across = side / box.getWidth();
            double down = side / box.getHeight();
            return moved(new AffineTransform(across, -across, down, down, 0, 0), -box.getCenterX(), -box.getY());
        }
        if (!layout.isStaggered()) {
            box.add(tileBounds);
        }
        return moved(
                AffineTransform.getScaleInstance(side / box.getWidth(), side / box.getHeight()),
                -box.getX(),
                -box.getY());
    }
}
