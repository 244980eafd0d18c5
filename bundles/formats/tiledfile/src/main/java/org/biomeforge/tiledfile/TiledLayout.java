package org.biomeforge.tiledfile;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Topology;

/** Where a Tiled map's cells lie, in pixels. Each has a box of the map's tile size, and the boxes may overlap. */
public final class TiledLayout {
    public static final int MOST_TILE_PIXELS = 4096;

    private static final int USUAL_TILE_PIXELS = 16;
    private static final List<String> ORIENTATIONS = List.of("orthogonal", "isometric", "staggered", "hexagonal");

    private final String orientation;
    private final String renderOrder;
    private final int tileWidth;
    private final int tileHeight;
    private final int mapHeight;
    private final boolean shiftsColumns;
    private final boolean shiftsEven;

    /** The length of a hex's sides that lie along the axis. */
    private final int side;

    public TiledLayout(TiledElement map) {
        orientation = map.get("orientation", "orthogonal");
        if (!ORIENTATIONS.contains(orientation)) {
            throw new InputException(Suggestions.unknown("orientation", orientation, ORIENTATIONS));
        }
        renderOrder = map.get("renderorder", "right-down");
        tileWidth = map.whole("tilewidth", USUAL_TILE_PIXELS);
        tileHeight = map.whole("tileheight", tileWidth);
        mapHeight = map.whole("height", 0);
        shiftsColumns = map.get("staggeraxis").equals("x");
        shiftsEven = map.get("staggerindex").equals("even");
        side = isHexagonal() ? map.whole("hexsidelength", 0) : 0;
        int least = isStaggered() ? 2 : 1;
        if (Math.min(tileWidth, tileHeight) < least || Math.max(tileWidth, tileHeight) > MOST_TILE_PIXELS) {
            throw new InputException("its tiles are " + tileWidth + "x" + tileHeight + " pixels, and may have from "
                    + least + " to " + MOST_TILE_PIXELS + " a side");
        }
        if (side < 0 || side > MOST_TILE_PIXELS) {
            throw new InputException("its hexes cannot have sides of " + side + " pixels");
        }
    }

    public int tileWidth() {
        return tileWidth;
    }

    public int tileHeight() {
        return tileHeight;
    }

    public boolean isHexagonal() {
        return orientation.equals("hexagonal");
    }

    public boolean isIsometric() {
        return orientation.equals("isometric");
    }

    /** Whether every other row or column is shifted, as in hexagonal maps too. */
    public boolean isStaggered() {
        return isHexagonal() || orientation.equals("staggered");
    }

    /** Whether the even rows or columns are shifted, where our own grids shift the odd ones. */
    public boolean shiftsEven() {
        return isStaggered() && shiftsEven;
    }

    /** Whether a tile that is flipped or turned fits where a flipped or turned map would have it. */
    public boolean turnsWithGrid() {
        return isHexagonal() || orientation.equals("orthogonal");
    }

    /** A staggered diamond touches four others with its sides, and those are among the six that a hex would. */
    public Topology topology() {
        if (!isStaggered()) {
            return Topology.SQUARE;
        }
        return shiftsColumns ? Topology.HEX_FLAT : Topology.HEX;
    }

    /** The least area round one, whose shifted rows or columns are odd when counted from its corner. */
    public Area alignedWithGrid(Area area) {
        if (!isStaggered() || !isShifted(area.west(), area.north())) {
            return area;
        }
        return new Area(
                area.west() - (shiftsColumns ? 1 : 0),
                area.north() - (shiftsColumns ? 0 : 1),
                area.east(),
                area.south());
    }

    private boolean isShifted(int x, int y) {
        return ((shiftsColumns ? x : y) % 2 != 0) != shiftsEven;
    }

    /** How far a hex's corner or a diamond's reaches beyond its side. Tiled rounds this down. */
    private int slantX() {
        return (tileWidth - (shiftsColumns ? side : 0)) / 2;
    }

    private int slantY() {
        return (tileHeight - (shiftsColumns ? 0 : side)) / 2;
    }

    private int columnPitch() {
        return shiftsColumns ? slantX() + side : 2 * slantX();
    }

    private int rowPitch() {
        return shiftsColumns ? 2 * slantY() : slantY() + side;
    }

    /** The west of a cell's box. */
    public double left(int x, int y) {
        if (isIsometric()) {
            return Math.floor((x - y - 1.0 + mapHeight) * tileWidth / 2);
        }
        if (!isStaggered()) {
            return (double) x * tileWidth;
        }
        return (double) x * columnPitch() + (!shiftsColumns && isShifted(x, y) ? slantX() : 0);
    }

    /** The south of a cell's box, on which its tiles stand. */
    public double bottom(int x, int y) {
        if (isIsometric()) {
            return (x + y + 2.0) * tileHeight / 2;
        }
        if (!isStaggered()) {
            return (y + 1.0) * tileHeight;
        }
        int shift = shiftsColumns && isShifted(x, y) ? slantY() : 0;
        return (y + 1.0) * rowPitch() + (shiftsColumns ? shift : slantY());
    }

    /** The pixels that an area's cells cover. */
    Rectangle2D bounds(Area area) {
        double columns = area.width();
        double rows = area.height();
        if (isIsometric()) {
            return new Rectangle2D.Double(
                    left(area.west(), area.south()),
                    Math.floor(bottom(area.west(), area.north()) - tileHeight),
                    Math.floor((columns + rows) * tileWidth / 2),
                    Math.floor((columns + rows) * tileHeight / 2));
        }
        int across = isStaggered() ? columnPitch() : tileWidth;
        int down = isStaggered() ? rowPitch() : tileHeight;
        boolean reachesEast = isStaggered() && (shiftsColumns || rows > 1);
        boolean reachesSouth = isStaggered() && (!shiftsColumns || columns > 1);
        return new Rectangle2D.Double(
                (double) area.west() * across,
                (double) area.north() * down,
                columns * across + (reachesEast ? slantX() : 0),
                rows * down + (reachesSouth ? slantY() : 0));
    }

    /** An area's cells, each as its number in the area, in the order that Tiled draws them. */
    int[] drawingOrder(Area area) {
        int width = area.width();
        boolean orthogonal = orientation.equals("orthogonal");
        boolean upward = orthogonal && renderOrder.endsWith("up");
        boolean westward = orthogonal && renderOrder.startsWith("left");
        // Each key holds a cell's line on the screen, its place in that line, and its number, from the highest bits
        // down.
        return IntStream.range(0, width * area.height())
                .mapToLong(cell -> {
                    int x = cell % width;
                    int y = cell / width;
                    boolean isLower = isStaggered() && shiftsColumns && isShifted(area.west() + x, area.north() + y);
                    long line = isIsometric() ? x + y : 2L * (upward ? area.height() - y : y) + (isLower ? 1 : 0);
                    return (line * width + (westward ? width - 1 - x : x)) << Integer.SIZE | cell;
                })
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
    }

    /** Where an object's position is drawn. An isometric map measures both axes in tile heights, along its grid. */
    public Point2D objectOnScreen(double x, double y) {
        if (!isIsometric()) {
            return new Point2D.Double(x, y);
        }
        return new Point2D.Double(((x - y) / tileHeight + mapHeight) * tileWidth / 2, (x + y) / 2);
    }

    /**
     * The position at which an object that shows a tile fills a cell's box.
     *
     * @param middle how many cells its middle is from that cell's
     * @param scale how many times larger than the box it is
     */
    Point2D objectIn(int x, int y, Vec3 middle, double scale) {
        double growth = (scale - 1) / 2;
        return isIsometric()
                ? new Point2D.Double(
                        (x + 1 + middle.x() + growth) * tileHeight, (y + 1 + middle.y() + growth) * tileHeight)
                : new Point2D.Double(
                        left(x, y) + (middle.x() - growth) * tileWidth,
                        bottom(x, y) + (middle.y() + growth) * tileHeight);
    }

    /** From a picture of a cell as seen from above to the cell's box. */
    public AffineTransform fromAbove(int width, int height) {
        double across = (double) tileWidth / width;
        double down = (double) tileHeight / height;
        if (!isIsometric()) {
            return AffineTransform.getScaleInstance(across, down);
        }
        return new AffineTransform(
                across / 2, tileHeight / 2.0 / width, -tileWidth / 2.0 / height, down / 2, tileWidth / 2.0, 0);
    }

    /** Whether a pixel of a cell's box belongs to the cell. */
    boolean covers(int x, int y) {
        if (!isStaggered() && !isIsometric()) {
            return true;
        }
        double fromSide = Math.min(x + 0.5, tileWidth - x - 0.5);
        double fromEnd = Math.min(y + 0.5, tileHeight - y - 0.5);
        return fromSide * slantY() + fromEnd * slantX() >= (double) slantX() * slantY();
    }

    /** The orientation and the tile size, by which two maps are alike or not. */
    @Override
    public String toString() {
        return orientation + " with tiles of " + tileWidth + "x" + tileHeight + " pixels";
    }
}
