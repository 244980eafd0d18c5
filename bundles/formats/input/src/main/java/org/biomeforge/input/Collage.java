package org.biomeforge.input;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.look.Art;

/** Cuts cells from sheets and stacks pictures, for one biome and within its limit. It needs no ImageIO. */
public final class Collage {
    private static final long MOST_PIXELS = 64L << 20;
    private static final int FULL = 255;
    private static final int ALPHA_SHIFT = 24;

    private final Map<Art, Raster> decoded = new HashMap<>();
    private final Allowance pixels = new Allowance("the sheets and the stacked images have", MOST_PIXELS, "pixels");

    /** The cell must be one of the sheet's. */
    public Art cut(String name, Art sheet, SheetCut cut, int column, int row) {
        Raster whole = decode(sheet);
        Raster cell = newRaster(cut.width(), cut.height());
        for (int y = 0; y < cell.height; y++) {
            for (int x = 0; x < cell.width; x++) {
                cell.set(x, y, whole.get(cut.left(column) + x, cut.top(row) + y));
            }
        }
        return Art.image(name, cell.toPng());
    }

    /** @param layers from the bottom up; each is stretched, without smoothing, to the size of the largest */
    public Art stack(String name, List<Art> layers) {
        int width = layers.stream().mapToInt(Art::width).max().orElse(1);
        int height = layers.stream().mapToInt(Art::height).max().orElse(1);
        Raster stack = new Raster(width, height);
        for (Art art : layers) {
            pixels.spend((long) width * height);
            Raster layer = decode(art);
            for (int y = 0; y < height; y++) {
                for (int x = 0; x < width; x++) {
                    stack.set(
                            x, y, over(layer.get(x * layer.width / width, y * layer.height / height), stack.get(x, y)));
                }
            }
        }
        return Art.image(name, stack.toPng());
    }

    private Raster newRaster(int width, int height) {
        pixels.spend((long) width * height);
        return new Raster(width, height);
    }

    private Raster decode(Art art) {
        if (!art.mediaType().equals("image/png")) {
            throw new InputException(
                    Suggestions.quote(art.name()) + " is a JPEG, which cannot be cut or stacked; export it as PNG");
        }
        return decoded.computeIfAbsent(art, unseen -> {
            pixels.spend((long) art.width() * art.height());
            return Pictures.decode(art.name(), art.bytes(), FileType.PNG);
        });
    }

    /** One ARGB pixel laid on another. */
    public static int over(int top, int below) {
        int alpha = top >>> ALPHA_SHIFT;
        if (alpha == FULL || alpha == 0) {
            return alpha == 0 ? below : top;
        }
        int topWeight = alpha * FULL;
        int belowWeight = (below >>> ALPHA_SHIFT) * (FULL - alpha);
        int total = topWeight + belowWeight;
        int mixed = (total + FULL / 2) / FULL << ALPHA_SHIFT;
        for (int shift = 0; shift < ALPHA_SHIFT; shift += Byte.SIZE) {
            int sum = (top >>> shift & FULL) * topWeight + (below >>> shift & FULL) * belowWeight;
            mixed |= (sum + total / 2) / total << shift;
        }
        return mixed;
    }
}
