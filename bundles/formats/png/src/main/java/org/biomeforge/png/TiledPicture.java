package org.biomeforge.png;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.tiledfile.MapArt;
import org.biomeforge.tiledfile.Sprite;
import org.biomeforge.tiledfile.TiledDocument;
import org.biomeforge.tiledfile.TiledExport;
import org.biomeforge.tiledfile.TiledPainter;

/** The picture of a map that came from Tiled, as Tiled would draw its export. */
public final class TiledPicture implements MapArt {
    private static final int OPAQUE = 0xFF000000;
    private static final int MOST_PIXELS_A_SIDE = 16_383;

    private final TileMap map;
    private final Map<Integer, Picture> bySide = new HashMap<>();

    public TiledPicture(TileMap map) {
        this.map = map;
    }

    /**
     * Writes it, with the tiles' own pixels unless another width of a cell is asked for.
     *
     * @return false, having written nothing, if the map did not come from Tiled, lacks an image or would be too large
     */
    public boolean write(Output output) throws IOException {
        Optional<TiledDocument> document = TiledExport.of(map, this).map(TiledExport::document);
        try {
            return document.isPresent() && write(document.get(), output);
        } catch (InputException bad) {
            throw TiledExport.unusable(bad);
        }
    }

    private static boolean write(TiledDocument document, Output output) throws IOException {
        TiledPainter painter = new TiledPainter(document);
        Rectangle2D bounds = painter.bounds();
        int tileWidth = document.layout().tileWidth();
        double scale = (double) output.cellPixels().orElse(tileWidth) / tileWidth;
        long width = Math.round(bounds.getWidth() * scale);
        long height = Math.round(bounds.getHeight() * scale);
        if (Math.max(width, height) > MOST_PIXELS_A_SIDE) {
            output.warn("as Tiled draws it the picture would be " + width + "x" + height + " pixels, and the limit is "
                    + MOST_PIXELS_A_SIDE
                    + " a side; so each cell is drawn from above instead, unless you give a smaller cell size");
            return false;
        }
        if (Math.min(width, height) < 1 || !painter.hasAllImages()) {
            return false;
        }
        painter.write(
                output.stream(), (int) width, (int) height, output.cellPixels().orElse(tileWidth));
        return true;
    }

    @Override
    public Optional<Sprite> piece(Piece piece, int cellPixels) {
        Look look = piece.lookOrPlain();
        if (!look.hasGround() && look.shapes().isEmpty() && look.model().isEmpty()) {
            return Optional.empty();
        }
        TileMap alone = TileMap.builder(new Extent(map.topology(), 1, 1, 1), List.of(piece), cell -> 0)
                .build();
        Picture picture = new Picture(alone, cellPixels);
        Sprite sprite = new Sprite(picture.layout().width(), picture.layout().height());
        IntBuffer pixels = IntBuffer.wrap(sprite.pixels());
        try {
            picture.paintGround(pixels::put);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        int[] tile = new int[sprite.pixels().length];
        Arrays.setAll(
                tile,
                index -> OPAQUE | sprite.pixels()[map.topology().isHex() ? withinHex(index, picture.layout()) : index]);
        return Optional.of(new Sprite(sprite.width(), sprite.height(), tile));
    }

    /**
     * The first pixel on the way to the middle that lies wholly in the hex. Tiled's hexes are not quite ours, so a hex's rim is
     * drawn out into its corners, and the export cuts it to shape.
     */
    private int withinHex(int pixel, PixelLayout layout) {
        int x = pixel % layout.width();
        int y = pixel / layout.width();
        while ((x != layout.width() / 2 || y != layout.height() / 2) && !isWhollyInHex(x, y, layout)) {
            x += Integer.signum(layout.width() / 2 - x);
            y += Integer.signum(layout.height() / 2 - y);
        }
        return y * layout.width() + x;
    }

    private boolean isWhollyInHex(int x, int y, PixelLayout layout) {
        return IntStream.range(0, 4).allMatch(corner -> map.topology()
                .cellAt(layout.east(x + corner % 2), layout.south(y + corner / 2))
                .equals(Cell.of(0, 0)));
    }

    @Override
    public Sprite token(MapObject object, int side) {
        int drawn = Math.min(side, Picture.mostCellPixels(map));
        Sprite token = new Sprite(
                drawn,
                drawn,
                bySide.computeIfAbsent(drawn, unseen -> new Picture(map, drawn)).token(object));
        Sprite scaled = new Sprite(side, side);
        scaled.draw(token, AffineTransform.getScaleInstance((double) side / drawn, (double) side / drawn));
        return scaled;
    }

    @Override
    public int fogColor() {
        return Picture.FOG;
    }
}
