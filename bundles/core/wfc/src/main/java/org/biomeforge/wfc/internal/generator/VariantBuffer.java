package org.biomeforge.wfc.internal.generator;

import org.biomeforge.api.map.Area;
import org.biomeforge.api.solve.WaveView;

/** The variants in an area of a map or a world, at two bytes a cell. */
final class VariantBuffer {
    static final int UNDECIDED = WaveView.UNDECIDED;

    final Area area;
    private final char[] cells;

    VariantBuffer(Area area) {
        this.area = area;
        cells = new char[area.width() * area.height()];
    }

    /** By the cell's number within the area. */
    int get(int cell) {
        return cells[cell] - 1;
    }

    int get(int x, int y) {
        return get(index(x, y));
    }

    void set(int x, int y, int variant) {
        cells[index(x, y)] = (char) (variant + 1);
    }

    private int index(int x, int y) {
        return (y - area.north()) * area.width() + x - area.west();
    }

    /** @param part lies within both buffers */
    void copy(VariantBuffer from, Area part) {
        for (int y = part.north(); y <= part.south(); y++) {
            System.arraycopy(from.cells, from.index(part.west(), y), cells, index(part.west(), y), part.width());
        }
    }
}
