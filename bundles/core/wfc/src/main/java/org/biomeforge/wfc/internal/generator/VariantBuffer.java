package org.biomeforge.wfc.internal.generator;

import org.biomeforge.api.map.Area;
import org.biomeforge.api.solve.WaveView;

/** The variants in an area of a map or a world, on every level, at two bytes a cell. */
final class VariantBuffer {
    static final int UNDECIDED = WaveView.UNDECIDED;

    final Area area;
    final int levels;
    private final char[] cells;

    VariantBuffer(Area area, int levels) {
        this.area = area;
        this.levels = levels;
        cells = new char[area.width() * area.height() * levels];
    }

    /** By the cell's number within the area. */
    int get(int cell) {
        return cells[cell] - 1;
    }

    int get(int x, int y, int z) {
        return get(index(x, y, z));
    }

    void set(int x, int y, int z, int variant) {
        cells[index(x, y, z)] = (char) (variant + 1);
    }

    private int index(int x, int y, int z) {
        return (z * area.height() + y - area.north()) * area.width() + x - area.west();
    }

    /** @param part lies within both buffers */
    void copy(VariantBuffer from, Area part) {
        for (int z = 0; z < levels; z++) {
            for (int y = part.north(); y <= part.south(); y++) {
                System.arraycopy(
                        from.cells, from.index(part.west(), y, z), cells, index(part.west(), y, z), part.width());
            }
        }
    }

    /** Fills a part with copies of a buffer that starts at 0,0. */
    void repeat(VariantBuffer tile, Area part) {
        for (int z = 0; z < levels; z++) {
            for (int y = part.north(); y <= part.south(); y++) {
                int row = Math.floorMod(y, tile.area.height());
                for (int x = part.west(); x <= part.east(); x++) {
                    set(x, y, z, tile.get(Math.floorMod(x, tile.area.width()), row, z));
                }
            }
        }
    }

    /** The variants that a search has found for a grid that covers this area. */
    static VariantBuffer of(Area area, int levels, int[] variants) {
        VariantBuffer buffer = new VariantBuffer(area, levels);
        for (int cell = 0; cell < variants.length; cell++) {
            buffer.cells[cell] = (char) (variants[cell] + 1);
        }
        return buffer;
    }
}
