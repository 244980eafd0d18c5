package org.biomeforge.android.draw;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.biomeforge.api.look.Art;

/**
 * All of a model's images in one texture, so that any number of them can be drawn in one call. Each has a square slot
 * whose side is a power of two, so that its mipmaps never mix with another's. If they do not fit, the largest are halved.
 */
final class Atlas {
    /** Where an image is, in pixels. */
    record Slot(int column, int row, int side, DecodedImage image) {
        /** Beyond the image, its last column and row are repeated. */
        int[] pixels() {
            int[] pixels = new int[side * side];
            for (int pixel = 0; pixel < pixels.length; pixel++) {
                pixels[pixel] = Colors.toAbgr(image.clampedAt(pixel % side, pixel / side));
            }
            return pixels;
        }
    }

    final Map<Art, Slot> slots = new HashMap<>();
    final int side;

    Atlas(Map<Art, DecodedImage> images) {
        int largest = GpuTexture.MOST_PIXELS_A_SIDE;
        while (largest > 1
                && area(images, largest) > (long) GpuTexture.MOST_PIXELS_A_SIDE * GpuTexture.MOST_PIXELS_A_SIDE) {
            largest /= 2;
        }
        side = powerOfTwoFrom((int) Math.ceil(Math.sqrt(area(images, largest))));
        List<Map.Entry<Art, DecodedImage>> largestFirst = new ArrayList<>(images.entrySet());
        largestFirst.sort(Comparator.comparingInt(entry -> -sideFor(entry.getValue())));
        // In Morton order, squares that come from the largest down leave no gaps.
        int used = 0;
        for (Map.Entry<Art, DecodedImage> entry : largestFirst) {
            DecodedImage image = entry.getValue();
            while (sideFor(image) > largest) {
                image = image.halved();
            }
            slots.put(entry.getKey(), new Slot(evenBits(used), evenBits(used >> 1), sideFor(image), image));
            used += sideFor(image) * sideFor(image);
        }
    }

    private static long area(Map<Art, DecodedImage> images, int largest) {
        return images.values().stream()
                .mapToLong(image -> Math.min(largest, sideFor(image)))
                .map(slot -> slot * slot)
                .sum();
    }

    private static int sideFor(DecodedImage image) {
        return powerOfTwoFrom(Math.max(image.width(), image.height()));
    }

    private static int powerOfTwoFrom(int least) {
        return least <= 1 ? 1 : 2 * Integer.highestOneBit(least - 1);
    }

    private static int evenBits(int number) {
        int packed = 0;
        for (int bit = 0; bit < Integer.SIZE / 2; bit++) {
            packed |= (number >> 2 * bit & 1) << bit;
        }
        return packed;
    }
}
