package org.biomeforge.png.internal;

import java.io.IOException;
import java.util.Arrays;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.png.Picture;
import org.biomeforge.png.PixelLayout;

/** Margins to the north and west that number the columns and rows. */
public final class Ruler {
    private static final int PAPER = Overlay.OPAQUE | 0xFAF8F3;
    private static final int INK = 0x2B2F36;

    private final TileMap map;
    private final PixelLayout layout;
    private final int side;
    private final StrokeFont digits;
    private final int top;
    private final int left;
    /** Small cells get a number only now and then. */
    private final int every;

    private final int[] line;
    private int nextRow;

    public Ruler(TileMap map, PixelLayout layout, boolean shown) {
        this.map = map;
        this.layout = layout;
        side = layout.cellPixels();
        digits = new StrokeFont(Math.max(10, side / 4));
        int widest = widthOf(Math.max(map.width(), map.height()) - 1);
        top = shown ? digits.height() * 2 : 0;
        left = shown ? widest + digits.height() : 0;
        int cells = (widest + digits.height() / 2) / layout.columnStep() + 1;
        every = cells <= 2 ? cells : cells <= 5 ? 5 : (cells + 9) / 10 * 10;
        line = new int[width()];
    }

    public int width() {
        return left + layout.width();
    }

    public int height() {
        return top + layout.height();
    }

    public void writeTop(Picture.Rows rows) throws IOException {
        for (int y = 0; y < top; y++) {
            Arrays.fill(line, PAPER);
            for (int column = 0; column < map.width(); column += every) {
                ink(column, left + layout.left(column, 0, 1) + (side - widthOf(column)) / 2, y - digits.height() / 2);
            }
            rows.accept(line);
        }
    }

    /** The next row of the picture, with its margin. */
    public int[] frame(int[] pixels) {
        if (left == 0) {
            return pixels;
        }
        Arrays.fill(line, 0, left, PAPER);
        int y = nextRow++;
        int row = Math.round((y - layout.top(0, 0, 1) - side / 2f) / (layout.rowStep() * every)) * every;
        if (row >= 0 && row < map.height()) {
            int start = Math.max(1, layout.top(0, row, 1) + (side - digits.height()) / 2);
            ink(row, (left - widthOf(row)) / 2, y - start);
        }
        System.arraycopy(pixels, 0, line, left, pixels.length);
        return line;
    }

    private int widthOf(int number) {
        return digits.widthOf(Integer.toString(number));
    }

    private void ink(int number, int start, int y) {
        for (int x = Math.max(-1, -start); x <= widthOf(number) && start + x < line.length; x++) {
            line[start + x] = Overlay.OPAQUE
                    | Overlay.blend(
                            line[start + x], (int) (digits.cover(Integer.toString(number), x, y) * 255) << 24 | INK);
        }
    }
}
