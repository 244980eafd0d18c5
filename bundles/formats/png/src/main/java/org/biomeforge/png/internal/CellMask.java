package org.biomeforge.png.internal;

import org.biomeforge.api.look.Vec3;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Topology;
import org.biomeforge.png.PixelLayout;
import org.biomeforge.scene.shapes.TileOutline;

/**
 * Which cell each pixel shows, and how far it is from that cell's edge. Every grid repeats after two rows and two
 * columns, so only that much is worked out.
 */
final class CellMask {
    /** A pixel of the repeating patch: its cell, the cell beyond the nearest side, and the pixels to that side. */
    private record Spot(Cell cell, Cell beyond, double toEdge) {}

    private final Extent extent;
    private final int width;
    private final int height;
    private final Spot[] spots;
    private final int lineWidth;

    CellMask(Extent extent, PixelLayout layout) {
        this.extent = extent;
        width = 2 * layout.columnStep();
        height = 2 * layout.rowStep();
        lineWidth = Math.max(1, layout.cellPixels() / 48);
        spots = new Spot[width * height];
        Vec3[] outward = TileOutline.outward(extent.topology());
        for (int i = 0; i < spots.length; i++) {
            spots[i] = spot(layout.east(i % width + 0.5), layout.south(i / width + 0.5), outward, layout.cellPixels());
        }
    }

    private Spot spot(double east, double south, Vec3[] outward, int cellPixels) {
        Topology topology = extent.topology();
        Cell cell = topology.cellAt(east, south);
        int nearest = 0;
        double furthest = -1;
        for (int side = 0; side < outward.length; side++) {
            double reach = (east - topology.centerX(cell.x(), cell.y())) * outward[side].x()
                    + (south - topology.centerY(cell.x(), cell.y())) * outward[side].y();
            if (reach > furthest) {
                furthest = reach;
                nearest = side;
            }
        }
        return new Spot(cell, topology.neighbor(cell, nearest), (0.5 - furthest) * cellPixels);
    }

    private Spot at(int x, int y) {
        return spots[y % height * width + x % width];
    }

    /** The number of the cell of the lowest level at a pixel, or {@link Grid#OUTSIDE}. */
    int cell(int x, int y) {
        return number(at(x, y).cell, x, y);
    }

    /** The same for the cell beyond the nearest side. */
    int beyond(int x, int y) {
        return number(at(x, y).beyond, x, y);
    }

    private int number(Cell inPatch, int x, int y) {
        int column = inPatch.x() + x / width * 2;
        int row = inPatch.y() + y / height * 2;
        boolean within = column >= 0 && row >= 0 && column < extent.width() && row < extent.height();
        return within ? extent.number(column, row, 0) : Grid.OUTSIDE;
    }

    /** How much of a pixel is its own cell's, from 0.5 to 1. */
    double share(int x, int y) {
        return extent.topology().isHex() ? Overlay.ramp(at(x, y).toEdge + 0.5) : 1;
    }

    /** How much of a pixel a grid line covers. On squares, lines lie within the northern and western sides, to be sharp. */
    double line(int x, int y) {
        if (extent.topology().isHex()) {
            return Overlay.ramp((lineWidth + 1.5) / 2 - at(x, y).toEdge);
        }
        return x % (width / 2) < lineWidth || y % (height / 2) < lineWidth ? 1 : 0;
    }
}
