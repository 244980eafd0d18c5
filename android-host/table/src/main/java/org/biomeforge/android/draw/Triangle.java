package org.biomeforge.android.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.biomeforge.android.space.Ray.Point;
import org.biomeforge.api.look.Mesh;

/**
 * Its corners run counter-clockwise as seen from its front.
 *
 * @param material its number in {@link Materials}
 */
record Triangle(Vertex a, Vertex b, Vertex c, int material, boolean twoSided) {
    static List<Triangle> of(Mesh mesh, int material, boolean twoSided) {
        List<Triangle> triangles = new ArrayList<>();
        for (int first = 0; first < 3 * mesh.triangles(); first += 3) {
            triangles.add(new Triangle(
                    Vertex.of(mesh, first),
                    Vertex.of(mesh, first + 1),
                    Vertex.of(mesh, first + 2),
                    material,
                    twoSided));
        }
        return triangles;
    }

    Vertex corner(int index) {
        return index == 0 ? a : index == 1 ? b : c;
    }

    Triangle map(UnaryOperator<Vertex> change) {
        return new Triangle(change.apply(a), change.apply(b), change.apply(c), material, twoSided);
    }

    Triangle oneSided() {
        return new Triangle(a, b, c, material, false);
    }

    Triangle reversed() {
        return new Triangle(a, c, b, material, twoSided);
    }

    /** Points out of its front, and is as long as twice its area. */
    Point front() {
        return b.position().minus(a.position()).cross(c.position().minus(a.position()));
    }

    double area() {
        return front().length() / 2;
    }

    double top() {
        return Math.max(
                a.position().y(), Math.max(b.position().y(), c.position().y()));
    }
}
