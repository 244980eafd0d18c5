package org.biomeforge.android.draw;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.biomeforge.api.map.Extent;
import org.biomeforge.scene.Pose;
import org.biomeforge.scene.shapes.Plinth;

/** A picture of the ground from above, unlit, which stands for the tiles' low triangles where they are far away. */
final class GroundImage {
    /** A mesh that stands higher than this is not on the ground. */
    static final double MOST_LIFT = 0.01;

    /** So many samples are taken along a cell. On a large map, each pixel is the mean of four. */
    private static final int MOST_PIXELS_A_CELL = 16;

    private static final int MOST_CELLS_AT_FULL_SIZE = 128 * 128;

    /** In samples. Without it, a thin line down the middle of a cell, as on a road, would fall between two of them. */
    private static final float OFFSET = 0.3f;

    /**
     * A square of the picture, as large as a chunk. Compared by identity.
     */
    static final class Patch {
        final Chunk.Key place;
        /** Row by row from the north, as {@link Colors#toAbgr} has them. */
        final int[] pixels;

        private final List<Chunk> painters;

        private Patch(Chunk.Key place, int[] pixels, List<Chunk> painters) {
            this.place = place;
            this.pixels = pixels;
            this.painters = painters;
        }
    }

    final int pixelsACell;
    final int pixelsAPatch;
    final int width;
    final int height;
    final Map<Chunk.Key, Patch> patches = new HashMap<>();

    private final int cellsAPatch;

    /** A picture with nothing in it yet. */
    GroundImage(Extent extent) {
        cellsAPatch = ChunkSorter.cellsASide(extent);
        int columns = (int) Math.ceil(extent.spanX() / cellsAPatch);
        int rows = (int) Math.ceil(extent.spanY() / cellsAPatch);
        int fitting = Math.max(1, GpuTexture.MOST_PIXELS_A_SIDE / (Math.max(columns, rows) * cellsAPatch));
        boolean isLarge = extent.width() * extent.height() > MOST_CELLS_AT_FULL_SIZE;
        pixelsACell = Integer.highestOneBit(Math.min(isLarge ? MOST_PIXELS_A_CELL / 2 : MOST_PIXELS_A_CELL, fitting));
        pixelsAPatch = pixelsACell * cellsAPatch;
        // Only the last half cell of the longest map of hexes is cut off.
        width = Math.min(GpuTexture.MOST_PIXELS_A_SIDE, columns * pixelsAPatch);
        height = Math.min(GpuTexture.MOST_PIXELS_A_SIDE, rows * pixelsAPatch);
    }

    static boolean isPainted(Placed placed) {
        return placed.height() <= MOST_LIFT && !placed.mesh().ground.isEmpty();
    }

    /** Paints the patches that the chunks touch, but takes over those whose chunks are as they were. */
    void paint(Collection<Chunk> chunks, Materials materials, Map<Chunk.Key, Patch> earlier) {

        Map<Chunk.Key, List<Chunk>> painters = new HashMap<>();
        for (Chunk chunk : chunks) {
            Bounds ground = chunk.ground;
            for (int row = firstPatch(ground.north()); row < endPatch(ground.south(), height); row++) {
                for (int column = firstPatch(ground.west()); column < endPatch(ground.east(), width); column++) {
                    painters.computeIfAbsent(new Chunk.Key(column, row, 0), unseen -> new ArrayList<>())
                            .add(chunk);
                }
            }
        }
        Raster raster = new Raster(Math.min(2 * pixelsACell, MOST_PIXELS_A_CELL) * cellsAPatch, materials);
        painters.forEach((place, touching) -> {
            Patch old = earlier.get(place);
            boolean isSame =
                    old != null && old.painters.size() == touching.size() && old.painters.containsAll(touching);
            patches.put(
                    place, old != null && isSame ? old : new Patch(place, paint(place, touching, raster), touching));
        });
    }

    private int firstPatch(double cells) {
        return (int) Math.max(0, cells / cellsAPatch);
    }

    private int endPatch(double cells, int pixels) {
        return (int) Math.min(pixels / pixelsAPatch, Math.ceil(cells / cellsAPatch));
    }

    private int[] paint(Chunk.Key place, List<Chunk> chunks, Raster raster) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        int west = place.column() * cellsAPatch;
        int north = place.row() * cellsAPatch;
        Bounds square = new Bounds(west, 0, north, west + cellsAPatch, 0, north + cellsAPatch);
        raster.clear();
        for (Chunk chunk : chunks) {
            for (Placed placed : chunk.placed) {
                if (isPainted(placed) && placed.bounds().overlapsInPlan(square)) {
                    draw(placed, square, raster);
                }
            }
        }
        int[] pixels = new int[pixelsAPatch * pixelsAPatch];
        int samples = raster.side / pixelsAPatch;
        int last = samples - 1;
        for (int pixel = 0; pixel < pixels.length; pixel++) {
            int first = samples * (pixel / pixelsAPatch * raster.side + pixel % pixelsAPatch);
            int below = first + last * raster.side;
            pixels[pixel] = Colors.toAbgr(Colors.mean(
                    sample(raster, first),
                    sample(raster, first + last),
                    sample(raster, below),
                    sample(raster, below + last)));
        }
        return pixels;
    }

    /** A triangle's id is 1 under fog, and otherwise 0. */
    private void draw(Placed placed, Bounds square, Raster raster) {
        Pose pose = placed.pose();
        float samples = raster.side / (float) cellsAPatch;
        float scale = (float) pose.scale() * samples;
        raster.projection.setRow(
                0,
                pose.east(scale, 0),
                0,
                pose.east(0, scale),
                (float) (placed.east() - square.west()) * samples + OFFSET);
        raster.projection.setRow(
                1,
                pose.south(scale, 0),
                0,
                pose.south(0, scale),
                (float) (placed.south() - square.north()) * samples + OFFSET);
        raster.projection.setRow(2, 0, (float) pose.scale(), 0, placed.height());
        for (Triangle triangle : placed.mesh().ground) {
            raster.draw(triangle, placed.fogged() ? 1 : 0);
        }
    }

    private static int sample(Raster raster, int index) {
        return switch (raster.ids[index]) {
            case Raster.NONE -> Plinth.COLOR;
            case 0 -> raster.colors[index];
            default -> Colors.OPAQUE | Colors.fogged(raster.colors[index]);
        };
    }
}
