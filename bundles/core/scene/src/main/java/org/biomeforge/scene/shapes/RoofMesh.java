package org.biomeforge.scene.shapes;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.look.RoofStyle;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Roof;

/** Builds one rectangle of a roof. It is laid out about its middle with its ridge from east to west, and then turned. */
public final class RoofMesh {
    /** From the middle of an outer cell to the face of its wall. */
    private static final double WALL = 0.2;

    private static final double OVERHANG = 0.27;
    private static final double COURSE = 0.42;
    private static final double LIP = 0.05;
    private static final double BEAM = 0.09;
    private static final double LOWEST_STOREY_WITH_WINDOWS = 0.6;
    private static final double[] COURSE_SHADES = {0.9, 1, 0.95, 1.04};
    private static final double CHIMNEY_HEIGHT = 0.7;
    private static final int CHIMNEY_COLOR = 0x8D8781;
    private static final int DARK = 0x2F3440;

    private final RoofStyle style;
    private final MeshBuilder mesh;
    private final Area span;
    private final Vec3 middle;
    private final double turn;

    /** From its middle to the faces of its walls. */
    private final double halfLength;

    private final double halfDepth;
    private final double wallTop;

    private RoofMesh(RoofStyle style, Area span, MeshBuilder mesh) {
        this.style = style;
        this.span = span;
        this.mesh = mesh;
        middle = new Vec3((span.west() + span.east()) / 2.0, (span.north() + span.south()) / 2.0, 0);
        turn = span.height() > span.width() ? 90 : 0;
        halfLength = (Math.max(span.width(), span.height()) - 1) / 2.0 + WALL;
        halfDepth = (Math.min(span.width(), span.height()) - 1) / 2.0 + WALL;
        wallTop = style.base() + style.storey();
    }

    /** A whole roof, round the middle of a cell. */
    public static List<Mesh> of(Roof roof, Extent extent, Cell origin) {
        MeshBuilder mesh = new MeshBuilder();
        List<RoofMesh> spans = RoofSpans.of(measuredFrom(origin, roof.cells(), extent)).stream()
                .map(span -> new RoofMesh(roof.style(), span, mesh))
                .collect(Collectors.toList());
        spans.forEach(RoofMesh::build);
        for (Cell cell : measuredFrom(origin, roof.chimneys(), extent)) {
            spans.stream()
                    .filter(part -> part.span.contains(cell.x(), cell.y()))
                    .max(Comparator.comparingDouble(part -> part.heightOver(cell)))
                    .ifPresent(part -> part.addChimney(cell));
        }
        return mesh.build();
    }

    private static List<Cell> measuredFrom(Cell origin, List<Integer> cells, Extent extent) {
        return cells.stream()
                .map(cell -> Cell.of(extent.x(cell) - origin.x(), extent.y(cell) - origin.y()))
                .collect(Collectors.toList());
    }

    private void build() {
        addSlopes();
        addWall(0, halfLength, halfDepth);
        addWall(90, halfDepth, halfLength);
        addWall(180, halfLength, halfDepth);
        addWall(270, halfDepth, halfLength);
        double ridge = style.hipped() ? halfLength - halfDepth + BEAM : halfLength + OVERHANG + LIP;
        Vec3 under = new Vec3(0, 0, heightAt(0) - LIP);
        addBox(under, new Vec3(2 * ridge, 0.2, 3 * LIP), 0, shaded(style.color(), 0.72));
    }

    /** So far to either side of the ridge. */
    private double heightAt(double fromRidge) {
        return wallTop + (halfDepth - fromRidge) * style.pitch();
    }

    /** Each course starts a little above the top of the one below, as tiles and thatch do. */
    private void addSlopes() {
        double depth = halfDepth + OVERHANG;
        int courses = (int) Math.ceil(depth / COURSE);
        for (int course = 0; course < courses; course++) {
            double outer = depth * (courses - course) / courses;
            int color = shaded(style.color(), COURSE_SHADES[course % COURSE_SHADES.length]);
            List<Vec3> foot = outline(outer, 0);
            List<Vec3> lip = outline(outer, LIP);
            List<Vec3> head = outline(outer - depth / courses, 0);
            for (int corner = 0; corner < foot.size(); corner += style.hipped() ? 1 : 2) {
                int next = (corner + 1) % foot.size();
                quad(foot.get(corner), foot.get(next), lip.get(next), lip.get(corner), shaded(color, 0.8));
                quad(lip.get(corner), lip.get(next), head.get(next), head.get(corner), color);
            }
        }
    }

    /** A level line round the roof, clockwise from the north-west. */
    private List<Vec3> outline(double fromRidge, double raised) {
        double east = style.hipped() ? halfLength - halfDepth + fromRidge : halfLength + OVERHANG;
        double up = heightAt(fromRidge) + raised;
        return List.of(
                new Vec3(-east, -fromRidge, up),
                new Vec3(east, -fromRidge, up),
                new Vec3(east, fromRidge, up),
                new Vec3(-east, fromRidge, up));
    }

    /** The northern wall, turned by some degrees: the storey, its frame and windows, and the gable above it. */
    private void addWall(double degrees, double halfWidth, double out) {
        Vec3 west = new Vec3(-halfWidth, -out, style.base()).turned(degrees);
        Vec3 east = new Vec3(halfWidth, -out, style.base()).turned(degrees);
        Vec3 up = new Vec3(0, 0, style.storey());
        quad(west, east, east.plus(up), west.plus(up), style.wallColor());
        int timber = shaded(style.wallColor(), 0.45);
        addBox(new Vec3(0, -out, style.base()), new Vec3(2 * halfWidth + BEAM, BEAM, BEAM), degrees, timber);
        boolean isGable = degrees % 180 != 0 && !style.hipped();
        if (isGable) {
            Vec3 apex = new Vec3(0, -out, heightAt(0)).turned(degrees);
            mesh.triangle(placed(west.plus(up)), placed(east.plus(up)), placed(apex), style.wallColor());
        }
        for (double along = -halfWidth + WALL + 0.5; along < halfWidth; along++) {
            double height = (isGable ? heightAt(Math.abs(along)) : wallTop) - style.base() - BEAM;
            addBox(new Vec3(along, -out, style.base()), new Vec3(BEAM, LIP, Math.max(0, height)), degrees, timber);
            if (style.storey() >= LOWEST_STOREY_WITH_WINDOWS && along + 1 < halfWidth) {
                Vec3 sill = new Vec3(along + 0.5, -out, style.base() + style.storey() * 0.25);
                addBox(sill, new Vec3(0.34, LIP, style.storey() * 0.4), degrees, DARK);
            }
        }
    }

    /** The middle of a cell before the roof is turned, at the top of the walls. */
    private Vec3 unturned(Cell cell) {
        return new Vec3(cell.x() - middle.x(), cell.y() - middle.y(), wallTop).turned(-turn);
    }

    private double heightOver(Cell cell) {
        Vec3 point = unturned(cell);
        double pastRidge = style.hipped() ? Math.abs(point.x()) - (halfLength - halfDepth) : 0;
        return heightAt(Math.max(Math.abs(point.y()), pastRidge));
    }

    private void addChimney(Cell cell) {
        Vec3 foot = unturned(cell);
        double height = heightOver(cell) - wallTop + CHIMNEY_HEIGHT;
        addBox(foot, new Vec3(0.46, 0.46, height), 0, CHIMNEY_COLOR);
        addBox(foot.plus(new Vec3(0, 0, height)), new Vec3(0.56, 0.56, BEAM), 0, shaded(CHIMNEY_COLOR, 0.8));
        addBox(foot.plus(new Vec3(0, 0, height)), new Vec3(0.3, 0.3, BEAM + 0.01), 0, DARK);
    }

    /** A box with no underside, placed by the middle of its base. */
    private void addBox(Vec3 at, Vec3 size, double degrees, int color) {
        List<Vec3> base = Solids.SQUARE.stream()
                .map(corner -> at.plus(new Vec3(corner.x() * size.x(), corner.y() * size.y(), 0))
                        .turned(degrees))
                .collect(Collectors.toList());
        List<Vec3> lid = base.stream()
                .map(corner -> corner.plus(new Vec3(0, 0, size.z())))
                .collect(Collectors.toList());
        for (int corner = 0; corner < base.size(); corner++) {
            int next = (corner + 1) % base.size();
            quad(base.get(corner), base.get(next), lid.get(next), lid.get(corner), color);
        }
        quad(lid.get(0), lid.get(1), lid.get(2), lid.get(3), color);
    }

    private void quad(Vec3 a, Vec3 b, Vec3 c, Vec3 d, int color) {
        mesh.triangle(placed(a), placed(b), placed(d), color);
        mesh.triangle(placed(b), placed(c), placed(d), color);
    }

    private Vec3 placed(Vec3 point) {
        return point.turned(turn).plus(middle);
    }

    private static int shaded(int color, double factor) {
        int shaded = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            shaded |= Math.min(0xFF, (int) ((color >> shift & 0xFF) * factor)) << shift;
        }
        return shaded;
    }
}
