package org.biomeforge.android.draw;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.biomeforge.android.space.Ray;
import org.biomeforge.android.space.Ray.Point;

/** Finds the faces that lie against each other, as those between two blocks of a wall do. */
final class HiddenFaces {
    private static final double STEPS_A_CELL = 32;

    private record Plane(long x, long y, long z, long offset) {
        static Plane of(Point normal, Point on) {
            return new Plane(steps(normal.x()), steps(normal.y()), steps(normal.z()), steps(normal.dot(on)));
        }

        private static long steps(double length) {
            return (long) Math.rint(length * STEPS_A_CELL);
        }
    }

    private HiddenFaces() {}

    static List<Triangle> without(List<Triangle> triangles) {
        Map<Plane, List<Triangle>> byPlane = new HashMap<>();
        for (Triangle triangle : triangles) {
            Plane plane = Plane.of(triangle.front().unit(), triangle.a().position());
            byPlane.computeIfAbsent(plane, unseen -> new ArrayList<>()).add(triangle);
        }
        List<Triangle> visible = new ArrayList<>();
        for (Triangle triangle : triangles) {
            Plane reverse =
                    Plane.of(triangle.front().unit().times(-1), triangle.a().position());
            if (!isCovered(triangle, byPlane.getOrDefault(reverse, List.of()))) {
                visible.add(triangle);
            }
        }
        return visible;
    }

    /** It tries a point near each corner. The two sides of one sheet share their corners, and hide nothing. */
    private static boolean isCovered(Triangle triangle, List<Triangle> opposite) {
        Point sum = triangle.a()
                .position()
                .plus(triangle.b().position(), 1)
                .plus(triangle.c().position(), 1);
        Point out = triangle.front().unit();
        for (int corner = 0; corner < 3; corner++) {
            Point near = sum.times(0.05).plus(triangle.corner(corner).position(), 0.85);
            Ray ray = new Ray(near.plus(out, -1), out);
            if (opposite.stream().noneMatch(other -> !isBackOf(triangle, other) && meets(ray, other))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isBackOf(Triangle triangle, Triangle other) {
        return triangle.a().position().equals(other.a().position())
                && triangle.b().position().equals(other.c().position())
                && triangle.c().position().equals(other.b().position());
    }

    private static boolean meets(Ray ray, Triangle triangle) {
        return Double.isFinite(ray.distanceTo(
                triangle.a().position(), triangle.b().position(), triangle.c().position()));
    }
}
