package org.biomeforge.tiled.internal;

import java.awt.geom.Point2D;
import java.util.LinkedHashMap;
import java.util.Map;
import org.biomeforge.api.map.Topology;
import org.biomeforge.tiledfile.TiledLayout;

/** The shape of a TileSet whose cells lie where those of a Tiled map do. */
final class GodotGrid {
    private static final int SQUARE = 0;
    private static final int ISOMETRIC = 1;
    private static final int HALF_OFFSET = 2;
    private static final int HEXAGON = 3;
    private static final int STACKED = 0;
    private static final int STACKED_OFFSET = 1;
    private static final int DIAMOND_DOWN = 5;

    private final TiledLayout layout;
    private final boolean shiftsColumns;
    private final int shape;
    private final double width;
    private final double height;

    GodotGrid(TiledLayout layout) {
        this.layout = layout;
        shiftsColumns = layout.topology() == Topology.HEX_FLAT;
        if (!layout.isStaggered()) {
            shape = layout.isIsometric() ? ISOMETRIC : SQUARE;
            width = layout.tileWidth();
            height = layout.tileHeight();
            return;
        }
        double across = (layout.left(2, 0) - layout.left(0, 0)) / 2;
        double down = (layout.bottom(0, 2) - layout.bottom(0, 0)) / 2;
        // Godot's hexes overlap by exactly a quarter. Bricks have the same neighbours, and can be any distance apart.
        boolean isRegular = (shiftsColumns ? across : down) % 3 == 0;
        shape = layout.isHexagonal() ? isRegular ? HEXAGON : HALF_OFFSET : ISOMETRIC;
        double stretch = shape == HEXAGON ? 4.0 / 3 : shape == ISOMETRIC ? 2 : 1;
        width = Math.round(shiftsColumns ? across * stretch : across);
        height = Math.round(shiftsColumns ? down : down * stretch);
    }

    Map<String, Object> properties() {
        Map<String, Object> properties = new LinkedHashMap<>();
        properties.put("tile_shape", shape);
        properties.put(
                "tile_layout", layout.isIsometric() ? DIAMOND_DOWN : layout.shiftsEven() ? STACKED_OFFSET : STACKED);
        properties.put("tile_offset_axis", shiftsColumns ? 1 : 0);
        properties.put("tile_size", GodotScene.construct("Vector2i", width, height));
        return properties;
    }

    /** Where a layer must stand for its cells to be at Tiled's pixels. */
    Point2D origin() {
        double shift = layout.shiftsEven() ? 0.5 : 0;
        return new Point2D.Double(
                layout.left(0, 0) + layout.tileWidth() / 2.0 - width * (shiftsColumns ? 0.5 : 0.5 + shift),
                layout.bottom(0, 0) - layout.tileHeight() / 2.0 - height * (shiftsColumns ? 0.5 + shift : 0.5));
    }
}
