package org.biomeforge.samples.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.biomeforge.api.look.Art;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.look.TiledArt;
import org.biomeforge.api.look.TiledSource;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Turn;
import org.biomeforge.tiledfile.TiledDocument;
import org.biomeforge.tiledfile.TiledElement;
import org.biomeforge.tiledfile.TiledLayout;
import org.biomeforge.tiledfile.TiledPainter;

/** Makes tiles of stacks of a Tiled map's own. A stack is the global ids that are on one cell, by their layers. */
public final class TiledTiles {
    private static final int MOST_PIXELS_A_SIDE = 512;

    private final TiledDocument document;
    private final TiledPainter painter;
    private final List<TiledElement> layers;

    /** The document must have all of its layers and tilesets by now. */
    public TiledTiles(TiledDocument document) {
        this.document = document;
        painter = new TiledPainter(document);
        layers = document.tileLayers();
    }

    /** For each tile layer, as a {@link TiledArt} has them. */
    public List<Integer> idsOf(Map<TiledElement, Integer> stack) {
        return layers.stream().map(layer -> stack.getOrDefault(layer, 0)).toList();
    }

    private Stream<Integer> fromTheBottom(Map<TiledElement, Integer> stack) {
        return idsOf(stack).stream().filter(id -> id != 0);
    }

    /** The tiles' classes, or their ids, with + between them. */
    public String nameOf(Map<TiledElement, Integer> stack) {
        return fromTheBottom(stack)
                .map(id -> document.tilesetOf(id).tileName(document.localId(id)))
                .collect(Collectors.joining("+"));
    }

    /** One with a picture of the stack, and with its tiles' properties passable, opaque and climb. */
    public SampleTile tileOf(Map<TiledElement, Integer> stack, String name) {
        List<TiledElement> parts = fromTheBottom(stack)
                .map(id -> document.tilesetOf(id).tile(document.localId(id)))
                .toList();
        boolean passable = parts.stream().allMatch(part -> flag(part, "passable", true));
        boolean opaque = parts.stream().anyMatch(part -> flag(part, "opaque", Piece.isUsuallyOpaque(name, passable)));
        boolean climbable = parts.stream().anyMatch(part -> flag(part, "climb", false));
        TiledLayout layout = document.layout();
        int side = Math.min(MOST_PIXELS_A_SIDE, Math.max(layout.tileWidth(), layout.tileHeight()));
        Look look = Look.plain(name, passable);
        // Such names all begin alike, so their initials would tell nothing apart.
        look = name.matches("tile[0-9].*") ? look.withGlyph(SampleTile.NO_GLYPH) : look;
        look = look.withImage(
                painter.cellPicture(stack, side)
                        .map(picture -> Art.image("tile.png", picture.toPng()))
                        .orElse(null),
                false);
        return new SampleTile(name, look, passable, opaque, climbable, Part.WHOLE, !stack.isEmpty());
    }

    /** A piece of no biome, which shows a stack. */
    public Piece pieceOf(Map<TiledElement, Integer> stack, TiledSource source) {
        SampleTile tile = tileOf(stack, nameOf(stack));
        Look look = tile.look().withGlyph("?").withTiled(new TiledArt(source, idsOf(stack)));
        return new Piece(
                tile.name(),
                Turn.NONE,
                Part.WHOLE,
                tile.passable(),
                tile.opaque(),
                tile.climbable(),
                Optional.of(look));
    }

    private static boolean flag(TiledElement tile, String property, boolean otherwise) {
        return tile.property(property).map("true"::equals).orElse(otherwise);
    }
}
