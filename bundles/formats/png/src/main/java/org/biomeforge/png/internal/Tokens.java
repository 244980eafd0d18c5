package org.biomeforge.png.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.look.Art;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.look.Shape;
import org.biomeforge.api.look.Solid;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.png.Picture;

/** Draws a figure from above and cuts it out round its base, so that no tree or roof can hide it. */
public final class Tokens {
    /** The largest side that a picture's cell can have. */
    static final int MOST_PIXELS = 512;

    /** The width of the ring that is left round a figure's own picture, in cells. */
    private static final double FRAME = 0.055;

    private static final double SHADOW_OFFSET = 0.03;
    private static final double SHADOW_BLUR = 0.05;
    private static final double SHADOW_OPACITY = 0.4;

    private Tokens() {}

    /** @param degrees how far the figure is turned clockwise */
    public static int[] draw(MapObject object, Look upright, int degrees, int side) {
        Look figure = turned(upright, degrees);
        Piece piece = new Piece("token", Orientation.UPRIGHT, true, false, Optional.of(figure));
        IntBuffer painted = IntBuffer.allocate(side * side);
        try {
            new Picture(TileMap.builder(1, 1, List.of(piece), new int[1]).build(), side).paintGround(painted::put);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        int[] pixels = painted.array();
        Shape base = figure.shapes().get(0);
        object.figure().picture().ifPresent(art -> frame(decoded(art, object), base, pixels, side));
        for (int i = 0; i < pixels.length; i++) {
            double x = (i % side + 0.5) / side - 0.5;
            double y = (i / side + 0.5) / side - 0.5;
            double cover = Overlay.ramp(within(base, x, y) * side + 0.5);
            double shadow = SHADOW_OPACITY
                    * Overlay.ramp(within(base, x - SHADOW_OFFSET, y - SHADOW_OFFSET) / SHADOW_BLUR + 0.5);
            int alpha = (int) Math.round(255 * (cover + (1 - cover) * shadow));
            pixels[i] = alpha << 24 | (cover > 0 ? pixels[i] & 0xFFFFFF : 0);
        }
        return pixels;
    }

    private static Bitmap decoded(Art picture, MapObject owner) {
        try {
            return new Bitmap(picture);
        } catch (InputException damaged) {
            throw new InputException("the image of " + owner + " is damaged; give it another, or none");
        }
    }

    /** Covers all of a figure but the rim of its base with the middle of its picture. */
    private static void frame(Bitmap picture, Shape base, int[] pixels, int side) {
        int shown = (int) Math.ceil((base.size().x() - 2 * FRAME) * side) + 1;
        int shorter = Math.min(picture.width(), picture.height());
        int across = shown * picture.width() / shorter;
        int down = shown * picture.height() / shorter;
        for (int i = 0; i < pixels.length; i++) {
            double inside = within(base, (i % side + 0.5) / side - 0.5, (i / side + 0.5) / side - 0.5);
            int alpha = (int) (255 * Overlay.ramp((inside - FRAME) * side + 0.5));
            int column = Math.max(0, Math.min(across - 1, i % side + (across - side) / 2));
            int row = Math.max(0, Math.min(down - 1, i / side + (down - side) / 2));
            int color = alpha == 0 ? 0 : picture.square(column, row, across, down, 0xFFFFFF);
            pixels[i] = Overlay.blend(inside > 0 ? base.color() : pixels[i], alpha << 24 | color);
        }
    }

    private static Look turned(Look figure, int degrees) {
        List<Shape> shapes = new ArrayList<>();
        for (Shape shape : figure.shapes()) {
            shapes.add(new Shape(
                    shape.form(),
                    shape.at().turned(degrees),
                    shape.size(),
                    shape.turn() + degrees,
                    shape.color(),
                    false));
        }
        List<Mesh> model = new ArrayList<>(figure.model());
        model.replaceAll(mesh -> mesh.placed(1, degrees, Vec3.ZERO));
        return figure.withShapes(shapes).withModel(model);
    }

    /** How far inside a base's outline a point is. */
    private static double within(Shape base, double x, double y) {
        if (base.form().solid() != Solid.BOX) {
            return base.size().x() / 2 - Math.sqrt(x * x + y * y);
        }
        Vec3 point = new Vec3(x, y, 0).turned(-base.turn());
        return Math.min(base.size().x() / 2 - Math.abs(point.x()), base.size().y() / 2 - Math.abs(point.y()));
    }
}
