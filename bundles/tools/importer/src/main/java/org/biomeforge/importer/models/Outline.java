package org.biomeforge.importer.models;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.api.map.Topology;

/** How far a model reaches in each direction as seen from above, and how low and high it is. */
final class Outline {
    /** Lengths that differ by less than this fraction are the same. */
    static final double TOLERANCE = 0.03;

    /** The sides and corners of squares and of both kinds of hex all face a multiple of this. */
    private static final int STEP = 15;

    private static final int BEARINGS = 360 / STEP;
    private static final double LEAST_WIDTH = 1e-5;
    private static final List<Vec3> DIRECTIONS = IntStream.range(0, BEARINGS)
            .mapToObj(step -> new Vec3(0, -1, 0).turned(step * STEP))
            .toList();

    private final double[] reaches = new double[BEARINGS];
    private double bottom = Double.POSITIVE_INFINITY;
    private double top = Double.NEGATIVE_INFINITY;

    /** Of the vertices up to some height. */
    Outline(List<Mesh> meshes, double upTo) {
        Arrays.fill(reaches, Double.NEGATIVE_INFINITY);
        for (Mesh mesh : meshes) {
            for (int vertex = 0; vertex < 3 * mesh.triangles(); vertex++) {
                if (mesh.get(vertex, 1) <= upTo) {
                    add(mesh.get(vertex, 0), mesh.get(vertex, 2), mesh.get(vertex, 1));
                }
            }
        }
    }

    /** @throws InputException if there is nothing to see from above */
    static Outline of(List<Mesh> meshes) {
        Outline outline = new Outline(meshes, Double.POSITIVE_INFINITY);
        if (!(outline.span() >= LEAST_WIDTH)) {
            throw new InputException("it has no width");
        }
        return outline;
    }

    static boolean isAbout(double length, double wanted) {
        return Math.abs(length - wanted) <= TOLERANCE * wanted;
    }

    private void add(double east, double south, double up) {
        for (int step = 0; step < BEARINGS; step++) {
            Vec3 direction = DIRECTIONS.get(step);
            reaches[step] = Math.max(reaches[step], east * direction.x() + south * direction.y());
        }
        bottom = Math.min(bottom, up);
        top = Math.max(top, up);
    }

    double bottom() {
        return bottom;
    }

    double top() {
        return top;
    }

    /** How far it reaches from a point, toward a bearing in degrees clockwise from north. */
    double reach(Vec3 from, int bearing) {
        int step = Math.floorMod(bearing / STEP, BEARINGS);
        Vec3 direction = DIRECTIONS.get(step);
        return reaches[step] - from.x() * direction.x() - from.y() * direction.y();
    }

    double width(int bearing) {
        return reach(Vec3.ZERO, bearing) + reach(Vec3.ZERO, bearing + 180);
    }

    /** The longer side of its bounding box. */
    double span() {
        return Math.max(width(0), width(90));
    }

    Vec3 middle() {
        return new Vec3(reach(Vec3.ZERO, 90) - width(90) / 2, reach(Vec3.ZERO, 180) - width(0) / 2, 0);
    }

    /** Its width across the flats, if it has the shape of a grid's cell. Corners may be a little rounded. */
    Optional<Double> cellWidth(Topology topology) {
        double flats = width(topology.bearing(0));
        double corners = 2 * flats * StrictMath.hypot(topology.cornerX(0), topology.cornerY(0));
        for (int side = 0; side < topology.sides(); side++) {
            int bearing = topology.bearing(side);
            double toCorner = reach(middle(), bearing + topology.turnDegrees() / 2);
            if (!isAbout(width(bearing), flats) || Math.abs(2 * toCorner - corners) > 2 * TOLERANCE * corners) {
                return Optional.empty();
            }
        }
        return Optional.of(flats).filter(width -> width >= LEAST_WIDTH);
    }

    boolean isLike(Outline other) {
        return IntStream.range(0, BEARINGS)
                .allMatch(step -> Math.abs(reaches[step] - other.reaches[step]) <= TOLERANCE * span());
    }
}
