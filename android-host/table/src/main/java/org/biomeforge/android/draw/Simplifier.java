package org.biomeforge.android.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.biomeforge.android.space.Ray.Point;

/**
 * Simplifies any set of triangles by floating-cell vertex clustering, after Low and Tan. The corners of the largest
 * triangles stay where they are, and draw in all points within a radius. So walls keep their place while trim vanishes.
 */
final class Simplifier {
    /** A triangle that is left, and the one that it was. */
    record Survivor(Triangle triangle, Triangle original) {}

    private final List<Triangle> triangles;
    private final List<Point> points = new ArrayList<>();
    /** For each corner of each triangle, its index in {@link #points}. */
    private final int[] corners;

    Simplifier(List<Triangle> mesh) {
        double[] areas = mesh.stream().mapToDouble(Triangle::area).toArray();
        triangles = new ArrayList<>();
        IntStream.range(0, areas.length)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> -areas[index]))
                .forEachOrdered(index -> triangles.add(mesh.get(index)));
        corners = new int[3 * triangles.size()];
        Map<Point, Integer> indexes = new HashMap<>();
        for (int corner = 0; corner < corners.length; corner++) {
            corners[corner] = indexes.computeIfAbsent(
                    triangles.get(corner / 3).corner(corner % 3).position(), point -> {
                        points.add(point);
                        return points.size() - 1;
                    });
        }
    }

    List<Survivor> within(double radius) {
        int[] leaders = cluster(radius);
        Set<List<Integer>> seen = new HashSet<>();
        List<Survivor> survivors = new ArrayList<>();
        for (int index = 0; index < triangles.size(); index++) {
            int a = leaders[corners[3 * index]];
            int b = leaders[corners[3 * index + 1]];
            int c = leaders[corners[3 * index + 2]];
            if (a != b && b != c && c != a && seen.add(fromLeast(a, b, c))) {
                Triangle old = triangles.get(index);
                Triangle moved = new Triangle(
                        old.a().movedTo(points.get(a)),
                        old.b().movedTo(points.get(b)),
                        old.c().movedTo(points.get(c)),
                        old.material(),
                        old.twoSided());
                survivors.add(new Survivor(moved, old));
            }
        }
        return survivors;
    }

    private static List<Integer> fromLeast(int a, int b, int c) {
        return a < b && a < c ? Arrays.asList(a, b, c) : fromLeast(b, c, a);
    }

    /** For each point, the one that it moves to. Points come in the order of their largest triangles. */
    private int[] cluster(double radius) {
        int[] leaders = new int[points.size()];
        // A bin is twice the radius wide, so the eight round the nearest corner hold all that is in reach.
        Map<Long, List<Integer>> bins = new HashMap<>();
        for (int index = 0; index < leaders.length; index++) {
            Point point = points.get(index);
            double nearest = radius;
            leaders[index] = index;
            for (int octant = 0; octant < 8; octant++) {
                Point toward = new Point((octant & 1) * 2 - 1, (octant & 2) - 1, (octant >> 2) * 2 - 1);
                for (int leader : bins.getOrDefault(bin(point.plus(toward, radius), radius), List.of())) {
                    double distance = points.get(leader).minus(point).length();
                    if (distance < nearest) {
                        nearest = distance;
                        leaders[index] = leader;
                    }
                }
            }
            if (leaders[index] == index) {
                bins.computeIfAbsent(bin(point, radius), unseen -> new ArrayList<>())
                        .add(index);
            }
        }
        return leaders;
    }

    private static long bin(Point point, double radius) {
        Point inBins = point.times(0.5 / radius);
        return ((long) Math.floor(inBins.x()) * 1021 + (long) Math.floor(inBins.y())) * 1021
                + (long) Math.floor(inBins.z());
    }
}
