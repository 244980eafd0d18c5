package org.biomeforge.png.internal;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Rooms;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.png.Picture;
import org.biomeforge.png.PixelLayout;
import org.biomeforge.scene.shapes.Figures;

/** Lays out the tokens of a map's objects, their labels and the numbers of its rooms. */
final class Stamps {
    /** Smaller cells get no labels and no numbers, which could not be read. */
    private static final int LEAST_LABELLED_CELL = 20;

    private static final int PAPER = 0xFAF8F3;
    private static final int INK = 0x23262E;

    /** Of the token of something that a figure stands on, in cells. It is drawn at the figure's corner. */
    private static final double BADGE = 0.5;

    private final TileMap map;
    private final Picture picture;
    private final PixelLayout layout;
    private final int side;
    private final StrokeFont font;
    private final LabelPlacer placer;
    private final List<Stamp> stamps = new ArrayList<>();

    private Stamps(TileMap map, Picture picture) {
        this.map = map;
        this.picture = picture;
        layout = picture.layout();
        side = layout.cellPixels();
        font = new StrokeFont(Math.max(8, side / 5));
        placer = new LabelPlacer(new Rectangle(layout.width(), layout.height()), side);
    }

    /** In the order of drawing. */
    static List<Stamp> of(TileMap map, Picture picture) {
        Stamps all = new Stamps(map, picture);
        if (all.side >= LEAST_LABELLED_CELL) {
            Rooms.labelCells(map)
                    .forEach((room, cell) ->
                            all.addNumber(room.number(), map.extent().cell(cell)));
        }
        all.addObjects();
        return all.stamps;
    }

    private void addObjects() {
        Set<Integer> underFigures = new HashSet<>();
        List<MapObject> objects = new ArrayList<>(map.story().figuresLast());
        objects.stream().filter(MapObject::isFigure).forEach(figure -> figure.cells(map)
                .forEach(underFigures::add));
        Set<MapObject> badges = new HashSet<>(objects);
        badges.removeIf(
                object -> object.isFigure() || object.isDoor() || !underFigures.contains(object.cell(map.extent())));
        objects.sort(Comparator.comparingInt(MapObject::z).thenComparing(badges::contains));
        List<Rectangle> bases = new ArrayList<>();
        for (MapObject object : objects) {
            Rectangle bounds = badges.contains(object) ? badgeBounds(object) : tokenBounds(object);
            int drawn = Math.min(bounds.width, Tokens.MOST_PIXELS);
            int[] token = picture.token(object, drawn);
            stamps.add(new Stamp(bounds, (x, y) -> token[y * drawn / bounds.width * drawn + x * drawn / bounds.width]));
            Rectangle base = new Rectangle(bounds);
            int margin = (int) (bounds.width * (1 - Figures.BASE) / 2);
            base.grow(-margin, -margin);
            placer.reserve(base);
            bases.add(base);
        }
        // Figures come last, and their names matter most.
        List<Stamp> plates = new ArrayList<>();
        for (int index = objects.size() - 1; index >= 0 && side >= LEAST_LABELLED_CELL; index--) {
            addLabel(objects.get(index), bases.get(index), plates);
        }
        stamps.addAll(plates);
    }

    private Rectangle cellBounds(Cell cell) {
        return new Rectangle(layout.left(cell.x(), cell.y(), 1), layout.top(cell.x(), cell.y(), 1), side, side);
    }

    private Rectangle tokenBounds(MapObject object) {
        Rectangle bounds = cellBounds(object.position());
        Vec3 middle = object.figure().middle(map.topology()).times(side);
        int growth = (int) Math.round((object.figure().scale(map.topology()) - 1) * side / 2);
        bounds.translate((int) Math.round(middle.x()), (int) Math.round(middle.y()));
        bounds.grow(growth, growth);
        return bounds;
    }

    private Rectangle badgeBounds(MapObject object) {
        Rectangle cell = cellBounds(object.position());
        int small = Math.max(1, (int) (BADGE * side));
        return new Rectangle(cell.x + side - small, cell.y + side - small, small, small);
    }

    private void addNumber(int number, Cell cell) {
        StrokeFont large = new StrokeFont(Math.max(9, side * 3 / 10));
        Lettering.of(Integer.toString(number), large).ifPresent(text -> {
            int height = 2 * large.height();
            int width = Math.max(height, text.width() + large.height() * 2 / 3);
            Rectangle bounds = cellBounds(cell);
            bounds.grow((width - side) / 2, (height - side) / 2);
            placer.reserve(bounds);
            stamps.add(plate(bounds, text, large.height(), INK));
        });
    }

    /** A line leads from a label to its owner, and has a figure's colour, as the label's rim has. */
    private void addLabel(MapObject object, Rectangle base, List<Stamp> plates) {
        int color = object.figure().color().orElse(INK);
        int height = font.height() * 7 / 4;
        Lettering.of(object.label(), font).ifPresent(text -> placer.place(base, text.width() + height * 2 / 3, height)
                .ifPresent(bounds -> {
                    stamps.add(new Stamp(leader(base, bounds), (x, y) -> Overlay.OPAQUE | color));
                    plates.add(plate(bounds, text, font.height(), color));
                }));
    }

    private Rectangle leader(Rectangle base, Rectangle label) {
        int thickness = Math.max(2, side / 24);
        int west = Math.min(base.x + base.width, label.x + label.width);
        int north = Math.min(base.y + base.height, label.y + label.height);
        int across = Math.max(base.x, label.x) - west;
        int down = Math.max(base.y, label.y) - north;
        return down >= 0
                ? new Rectangle(base.x + (base.width - thickness) / 2, north - 1, thickness, down + 2)
                : new Rectangle(west - 1, base.y + (base.height - thickness) / 2, across + 2, thickness);
    }

    /** Text on paper with round ends and a rim. */
    private static Stamp plate(Rectangle bounds, Lettering text, int textHeight, int rim) {
        double radius = bounds.height / 2.0;
        double rimWidth = Math.max(1, bounds.height / 12.0);
        return new Stamp(bounds, (x, y) -> {
            double beyondMiddle = Math.max(0, Math.abs(x + 0.5 - bounds.width / 2.0) - (bounds.width / 2.0 - radius));
            double within = radius - StrictMath.hypot(beyondMiddle, y + 0.5 - radius);
            int paper = Overlay.blend(rim, withAlpha(PAPER, within - rimWidth + 0.5));
            double ink = text.ink().at(x - (bounds.width - text.width()) / 2, y - (bounds.height - textHeight) / 2);
            return withAlpha(Overlay.blend(paper, withAlpha(INK, ink)), within + 0.5);
        });
    }

    private static int withAlpha(int rgb, double opacity) {
        return (int) (Overlay.ramp(opacity) * 255) << 24 | rgb;
    }
}
