package org.biomeforge.png.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.png.Picture;

/** Lays grid lines, fog and tokens over the rows of a picture. */
public final class Overlay {
    static final int OPAQUE = 0xFF000000;

    private static final int GRID_LINE = 0x5A14161C;

    private final TileMap map;
    private final Picture picture;
    private final int side;
    private final int lineWidth;
    private final boolean hasOutline;
    private final Map<Integer, List<MapObject>> objectsByRow;
    private List<int[]> tokens = List.of();
    private int nextRow;

    public Overlay(TileMap map, Picture picture, boolean grid) {
        this.map = map;
        this.picture = picture;
        side = picture.cellPixels();
        hasOutline = map.hasOutline();
        lineWidth = grid ? Math.max(1, side / 48) : 0;
        objectsByRow = map.story().objects().stream().collect(Collectors.groupingBy(MapObject::y));
    }

    public int[] applyToNextRow(int[] pixels) {
        int y = nextRow / side;
        int inCell = nextRow++ % side;
        for (int x = 0; x < map.width(); x++) {
            fill(pixels, x * side, inCell < lineWidth ? side : lineWidth, GRID_LINE);
            if (map.story().fog().contains(y * map.width() + x)) {
                fill(pixels, x * side, side, Picture.FOG);
            }
        }
        List<MapObject> objects = objectsByRow.getOrDefault(y, List.of());
        if (inCell == 0) {
            tokens = objects.stream().map(picture::token).collect(Collectors.toList());
        }
        for (int i = 0; i < objects.size(); i++) {
            int start = objects.get(i).x() * side;
            for (int x = 0; x < side; x++) {
                pixels[start + x] = blend(pixels[start + x], tokens.get(i)[inCell * side + x]);
            }
        }
        for (int x = 0; hasOutline && x < pixels.length; x++) {
            pixels[x] = map.at(x / side, y).isBlank() ? 0 : pixels[x] | OPAQUE;
        }
        return pixels;
    }

    private static void fill(int[] pixels, int start, int count, int argb) {
        for (int x = start; x < start + count; x++) {
            pixels[x] = blend(pixels[x], argb);
        }
    }

    static int blend(int under, int argb) {
        int alpha = argb >>> 24;
        int blended = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            blended |= ((argb >> shift & 0xFF) * alpha + (under >> shift & 0xFF) * (255 - alpha) + 127) / 255 << shift;
        }
        return blended;
    }

    static double ramp(double value) {
        return Math.max(0, Math.min(1, value));
    }
}
