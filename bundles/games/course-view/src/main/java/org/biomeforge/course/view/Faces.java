package org.biomeforge.course.view;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.course.Headings;
import org.biomeforge.course.Point;

/** Flat-shaded faces in a course's own axes, counter-clockwise as seen from outside. Colours are 0xRRGGBB. */
final class Faces {
    private static final double LEAST_AREA = 1e-6;

    private record Triangle(List<Point> corners, Point normal, int color) {}

    private final List<Triangle> triangles = new ArrayList<>();

    /** A level regular polygon, counter-clockwise as seen from above. With four sides, they face the compass. */
    static List<Point> ring(Point center, double radius, int sides) {
        return IntStream.range(0, sides)
                .mapToDouble(corner -> -2 * Math.PI * (corner + 0.5) / sides)
                .mapToObj(angle -> center.plus(new Point(Headings.x(angle), 0, Headings.z(angle)).times(radius)))
                .toList();
    }

    /** A level rectangle with its corners cut off, in the order of a {@link #ring}. */
    static List<Point> rectangle(Point center, double width, double depth, double cut) {
        double x = width / 2;
        double z = depth / 2;
        double[][] corners = {
            {cut - x, -z},
            {-x, cut - z},
            {-x, z - cut},
            {cut - x, z},
            {x - cut, z},
            {x, z - cut},
            {x, cut - z},
            {x - cut, -z}
        };
        return Arrays.stream(corners)
                .map(corner -> center.plus(new Point(corner[0], 0, corner[1])))
                .toList();
    }

    static List<Point> raised(List<Point> outline, double height) {
        return outline.stream().map(point -> point.raised(height)).toList();
    }

    /** A convex polygon. Its parts that have no area are left out. */
    void polygon(List<Point> corners, int color) {
        for (int i = 2; i < corners.size(); i++) {
            Point u = corners.get(i - 1).minus(corners.get(0));
            Point v = corners.get(i).minus(corners.get(0));
            Point normal = new Point(
                    u.y() * v.z() - u.z() * v.y(), u.z() * v.x() - u.x() * v.z(), u.x() * v.y() - u.y() * v.x());
            if (normal.length() > LEAST_AREA) {
                triangles.add(new Triangle(
                        List.of(corners.get(0), corners.get(i - 1), corners.get(i)),
                        normal.times(1 / normal.length()),
                        color));
            }
        }
    }

    /** The walls between two rings of as many corners. */
    void walls(List<Point> lower, List<Point> upper, int color) {
        for (int i = 0; i < lower.size(); i++) {
            int next = (i + 1) % lower.size();
            polygon(List.of(lower.get(i), lower.get(next), upper.get(next), upper.get(i)), color);
        }
    }

    /** Walls with a lid and a floor. */
    void solid(List<Point> lower, List<Point> upper, int color) {
        walls(lower, upper, color);
        polygon(upper, color);
        polygon(
                IntStream.range(0, lower.size())
                        .mapToObj(i -> lower.get(lower.size() - 1 - i))
                        .toList(),
                color);
    }

    /** @param foot the middle of its floor */
    void box(Point foot, double width, double height, double depth, int color) {
        List<Point> floor = rectangle(foot, width, depth, 0);
        solid(floor, raised(floor, height), color);
    }

    void cone(Point foot, double radius, double height, int sides, int color) {
        solid(ring(foot, radius, sides), ring(foot.raised(height), 0, sides), color);
    }

    /** Adds a copy of other faces: scaled, turned, and then moved. */
    void add(Faces others, double scale, Rotation rotation, Point position) {
        for (Triangle triangle : others.triangles) {
            polygon(
                    triangle.corners.stream()
                            .map(corner -> rotation.apply(corner.times(scale)).plus(position))
                            .toList(),
                    triangle.color);
        }
    }

    /** One mesh, or none if there are no faces. */
    List<Mesh> toMeshes(double scale) {
        FloatBuffer vertices = FloatBuffer.allocate(triangles.size() * 3 * Mesh.STRIDE);
        for (Triangle triangle : triangles) {
            for (Point corner : triangle.corners) {
                put(vertices, corner.times(scale));
                put(vertices, triangle.normal);
                int color = triangle.color;
                put(vertices, new Point(color >> 16, color >> 8 & 0xFF, color & 0xFF).times(1 / 255.0));
                vertices.put(0).put(0);
            }
        }
        return triangles.isEmpty() ? List.of() : List.of(new Mesh(vertices.array(), null));
    }

    static void put(FloatBuffer values, Point point) {
        values.put((float) point.x()).put((float) point.y()).put((float) point.z());
    }
}
