package org.biomeforge.android.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.biomeforge.android.draw.Simplifier.Survivor;
import org.biomeforge.android.space.Ray.Point;

/**
 * Makes a simplified mesh look like the original, by comparing small pictures of both from all round. A triangle that
 * is in none of them is dropped. Each other takes the mean colour and normal of what the original shows in its place.
 */
final class Baker {
    private static final int PIXELS_A_CELL = 24;
    /** In cells. Pictures of anything larger would take too long. */
    private static final double MOST_DIAMETER = 4.5;

    /** A triangle that mostly covers holes, as in a fence or a leaf, is better left out. */
    private static final double LEAST_COVER = 0.3;

    /** Of the pixels of a triangle that keeps its image, the least share in which it was seen before. */
    private static final double LEAST_OWN = 0.75;

    /** Of all pixels, the most that may show the backs of triangles in a mesh that counts as closed. */
    private static final double MOST_BACKS = 0.01;

    /** The sums over all the pixels in which one side of a triangle shows. */
    private static final class Side {
        int pixels;
        int covered;
        /** Those in which the original shows the triangle that this one was. */
        int own;

        double red;
        double green;
        double blue;
        double x;
        double y;
        double z;

        void add(int color, Point normal) {
            covered++;
            red += color >> 16 & Colors.FULL;
            green += color >> 8 & Colors.FULL;
            blue += color & Colors.FULL;
            x += normal.x();
            y += normal.y();
            z += normal.z();
        }
    }

    /** The original, from one direction. */
    private record View(Point towardEye, int[] ids, int[] colors) {}

    private final List<Triangle> original;
    private final Point middle;
    private final Raster raster;
    private final List<View> views = new ArrayList<>();

    static boolean canBake(Bounds bounds) {
        return bounds.most().minus(bounds.least()).length() <= MOST_DIAMETER;
    }

    /** @param fromBelow whether it may stand above the eye */
    Baker(List<Triangle> original, Bounds bounds, Materials materials, boolean fromBelow) {
        this.original = original;
        Point diagonal = bounds.most().minus(bounds.least());
        middle = bounds.least().plus(diagonal, 0.5);
        raster = new Raster((int) (diagonal.length() * PIXELS_A_CELL) + 1, materials);
        addViews(1, 88, 20);
        addViews(8, 48, 10);
        addViews(4, 14, 38);
        addViews(fromBelow ? 4 : 0, -25, 52);
    }

    /** The angles are in degrees. */
    private void addViews(int count, double elevation, double firstBearing) {
        for (int view = 0; view < count; view++) {
            double bearing = Math.toRadians(firstBearing + 360.0 * view / count);
            double level = StrictMath.cos(Math.toRadians(elevation));
            Point towardEye = new Point(
                    level * StrictMath.sin(bearing),
                    StrictMath.sin(Math.toRadians(elevation)),
                    level * StrictMath.cos(bearing));
            draw(original, towardEye);
            views.add(new View(towardEye, raster.ids.clone(), raster.colors.clone()));
        }
    }

    private void draw(List<Triangle> triangles, Point towardEye) {
        Point across = towardEye.cross(new Point(0, 1, 0)).unit();
        setRow(0, across.times(PIXELS_A_CELL));
        setRow(1, towardEye.cross(across).times(PIXELS_A_CELL));
        setRow(2, towardEye);
        raster.clear();
        for (int id = 0; id < triangles.size(); id++) {
            Triangle triangle = triangles.get(id);
            if (triangle.twoSided() || triangle.front().dot(towardEye) > 0) {
                raster.draw(triangle, id);
            }
        }
    }

    private void setRow(int row, Point axis) {
        raster.projection.setRow(row, (float) axis.x(), (float) axis.y(), (float) axis.z(), (float)
                (raster.side / 2.0 - axis.dot(middle)));
    }

    /** Many models say that they have two sides, though only their fronts can be seen. */
    boolean isClosed() {
        long seen = 0;
        long backs = 0;
        for (View view : views) {
            for (int id : view.ids) {
                if (id != Raster.NONE) {
                    seen++;
                    backs += original.get(id).twoSided()
                                    && original.get(id).front().dot(view.towardEye) < 0
                            ? 1
                            : 0;
                }
            }
        }
        return backs <= MOST_BACKS * seen;
    }

    /** The triangles that come out are one-sided. */
    List<Triangle> bake(List<Survivor> survivors) {
        List<Survivor> sided = new ArrayList<>();
        for (Survivor survivor : survivors) {
            Triangle both = survivor.triangle();
            Triangle front = both.oneSided();
            sided.add(new Survivor(front, survivor.original()));
            if (both.twoSided()) {
                sided.add(new Survivor(front.reversed(), survivor.original()));
            }
        }
        Side[] sides = look(sided);
        List<Triangle> baked = new ArrayList<>();
        for (int id = 0; id < sides.length; id++) {
            if (sides[id].covered > LEAST_COVER * sides[id].pixels) {
                baked.add(
                        keepsItsImage(sided.get(id), sides[id])
                                ? sided.get(id).triangle()
                                : painted(sided.get(id).triangle(), sides[id]));
            }
        }
        return baked;
    }

    private Side[] look(List<Survivor> survivors) {
        List<Triangle> triangles = survivors.stream().map(Survivor::triangle).collect(Collectors.toList());
        Side[] sides = new Side[triangles.size()];
        Arrays.setAll(sides, id -> new Side());
        for (View view : views) {
            draw(triangles, view.towardEye);
            for (int pixel = 0; pixel < raster.ids.length; pixel++) {
                if (raster.ids[pixel] != Raster.NONE) {
                    Side side = sides[raster.ids[pixel]];
                    side.pixels++;
                    if (view.ids[pixel] != Raster.NONE) {
                        Triangle before = original.get(view.ids[pixel]);
                        side.add(view.colors[pixel], before.a().normal());
                        side.own += before.a()
                                        == survivors
                                                .get(raster.ids[pixel])
                                                .original()
                                                .a()
                                ? 1
                                : 0;
                    }
                }
            }
        }
        return sides;
    }

    /** A material is kept only on a triangle that still stands for itself. */
    private static boolean keepsItsImage(Survivor survivor, Side side) {
        return survivor.triangle().material() != Materials.PLAIN && side.own >= LEAST_OWN * side.covered;
    }

    private static Triangle painted(Triangle triangle, Side side) {
        int rgb = Colors.of(new Point(side.red, side.green, side.blue).times(1.0 / side.covered));
        Point normal = new Point(side.x, side.y, side.z).times(1.0 / side.covered);
        Triangle painted = triangle.map(corner -> new Vertex(corner.position(), normal, rgb, 0, 0));
        return new Triangle(painted.a(), painted.b(), painted.c(), Materials.PLAIN, false);
    }
}
