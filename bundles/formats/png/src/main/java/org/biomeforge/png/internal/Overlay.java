package org.biomeforge.png.internal;

import java.awt.Rectangle;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.png.Picture;
import org.biomeforge.png.PixelLayout;
import org.jspecify.annotations.Nullable;

/** Lays grid lines, fog, tokens and labels over the rows of a picture, and clears what lies beyond the map's outline. */
public final class Overlay {
    static final int OPAQUE = 0xFF000000;

    private static final int GRID_LINE = 0x14161C;
    private static final int GRID_LINE_OPACITY = 0x5A;

    private final TileMap map;
    private final Picture picture;
    private final PixelLayout layout;
    private final boolean grid;
    private final BitSet fog;

    /** Null when no pixel depends on its cell. */
    private final @Nullable CellMask mask;

    private final List<Stamp> stamps;

    /** Indices into the stamps: those below this row, from the north, and those in it, in the order of drawing. */
    private final Deque<Integer> stampsToCome;

    private final Set<Integer> stampsInRow = new TreeSet<>();
    private int nextRow;

    public Overlay(TileMap map, Picture picture, boolean grid) {
        this.map = map;
        this.picture = picture;
        this.grid = grid;
        layout = picture.layout();
        fog = fogFromAbove(map);
        mask = grid || !fog.isEmpty() || picture.hasTransparency() ? new CellMask(map.extent(), layout) : null;
        stamps = Stamps.of(map, picture);
        stampsToCome = IntStream.range(0, stamps.size())
                .boxed()
                .sorted(Comparator.comparingInt(index -> bounds(index).y))
                .collect(Collectors.toCollection(ArrayDeque::new));
    }

    /** The cells of the lowest level above which the highest thing to be seen is under fog. */
    private static BitSet fogFromAbove(TileMap map) {
        Extent extent = map.extent();
        BitSet fog = new BitSet();
        map.story().fog().stream().forEach(cell -> {
            int x = extent.x(cell);
            int y = extent.y(cell);
            int highest = extent.levels() - 1;
            while (highest > 0
                    && map.at(extent.number(x, y, highest)).lookOrPlain().isInvisible()) {
                highest--;
            }
            if (extent.z(cell) == highest) {
                fog.set(extent.number(x, y, 0));
            }
        });
        return fog;
    }

    private Rectangle bounds(int stamp) {
        return stamps.get(stamp).bounds();
    }

    public int[] applyToNextRow(int[] pixels) {
        int y = nextRow++;
        if (mask != null) {
            mark(mask, pixels, y);
        }
        stamp(pixels, y);
        if (mask != null && picture.hasTransparency()) {
            cutOut(mask, pixels, y);
        }
        return pixels;
    }

    private void mark(CellMask cells, int[] pixels, int y) {
        for (int x = 0; x < pixels.length; x++) {
            int line = grid ? (int) (cells.line(x, y) * GRID_LINE_OPACITY) : 0;
            if (line > 0) {
                pixels[x] = blend(pixels[x], line << 24 | GRID_LINE);
            }
            if (!fog.isEmpty() && isFogged(cells.cell(x, y))) {
                pixels[x] = blend(pixels[x], Picture.FOG);
            }
        }
    }

    private boolean isFogged(int cell) {
        return cell != Grid.OUTSIDE && fog.get(cell);
    }

    private void stamp(int[] pixels, int y) {
        while (!stampsToCome.isEmpty() && bounds(stampsToCome.getFirst()).y <= y) {
            stampsInRow.add(stampsToCome.removeFirst());
        }
        stampsInRow.removeIf(index -> bounds(index).getMaxY() <= y);
        stampsInRow.forEach(index -> stamps.get(index).applyTo(pixels, y));
    }

    private void cutOut(CellMask cells, int[] pixels, int y) {
        for (int x = 0; x < pixels.length; x++) {
            double own = cells.share(x, y);
            double cover =
                    (isDrawn(cells.cell(x, y)) ? own : 0) + (own < 1 && isDrawn(cells.beyond(x, y)) ? 1 - own : 0);
            int alpha = (int) Math.round(255 * cover);
            pixels[x] = alpha == 0 ? 0 : alpha << 24 | pixels[x] & ~OPAQUE;
        }
    }

    private boolean isDrawn(int cell) {
        return cell != Grid.OUTSIDE && !map.at(cell).isBlank();
    }

    /** Lays a translucent colour over an RGB one. */
    public static int blend(int under, int argb) {
        int alpha = argb >>> 24;
        int blended = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int over = argb >> shift & 0xFF;
            int beneath = under >> shift & 0xFF;
            blended |= (over * alpha + beneath * (255 - alpha) + 127) / 255 << shift;
        }
        return blended;
    }

    static double ramp(double value) {
        return Math.max(0, Math.min(1, value));
    }
}
