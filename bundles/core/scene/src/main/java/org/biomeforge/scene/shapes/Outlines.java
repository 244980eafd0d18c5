package org.biomeforge.scene.shapes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.biomeforge.api.look.Vec3;

/** Flat polygons, seen from above. */
final class Outlines {
    private Outlines() {}

    static List<Vec3> clockwise(List<Vec3> corners) {
        double area = 0;
        for (int i = 0; i < corners.size(); i++) {
            area += turn(Vec3.ZERO, corners.get(i), corners.get((i + 1) % corners.size()));
        }
        List<Vec3> ordered = new ArrayList<>(corners);
        if (area < 0) {
            Collections.reverse(ordered);
        }
        return ordered;
    }

    /** Cuts a clockwise outline into triangles by clipping ears. What is left of one that crosses itself is dropped. */
    static List<Vec3[]> triangles(List<Vec3> outline) {
        List<Vec3> left = new ArrayList<>(outline);
        List<Vec3[]> triangles = new ArrayList<>();
        for (int at = 0, misses = 0; left.size() >= 3 && misses < left.size(); at = (at + 1) % left.size()) {
            Vec3[] ear = {left.get((at + left.size() - 1) % left.size()), left.get(at), left.get((at + 1) % left.size())
            };
            if (isEar(ear, left)) {
                triangles.add(ear);
                left.remove(at);
                misses = 0;
            } else {
                misses++;
            }
        }
        return triangles;
    }

    private static boolean isEar(Vec3[] ear, List<Vec3> corners) {
        if (turn(ear[0], ear[1], ear[2]) <= 0) {
            return false;
        }
        for (Vec3 corner : corners) {
            boolean own = corner == ear[0] || corner == ear[1] || corner == ear[2];
            if (!own
                    && turn(ear[0], ear[1], corner) > 0
                    && turn(ear[1], ear[2], corner) > 0
                    && turn(ear[2], ear[0], corner) >= 0) {
                return false;
            }
        }
        return true;
    }

    /** Above 0 where the way from a through b to c bends clockwise. */
    private static double turn(Vec3 a, Vec3 b, Vec3 c) {
        return (b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x());
    }
}
