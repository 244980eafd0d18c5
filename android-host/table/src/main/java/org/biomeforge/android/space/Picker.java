package org.biomeforge.android.space;

import java.util.List;
import java.util.Optional;
import org.biomeforge.android.space.Ray.Point;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.scene.Pose;
import org.biomeforge.scene.Scene;

/** Finds the cell that shows under a finger. A tap on a roof means that house, not the street behind it. */
public final class Picker {
    /** A prop that overhangs its cell by no more than this still belongs to it. */
    private static final double OVERHANG = 0.3;
    /** A wall on the line between two cells belongs to the one behind it. */
    private static final double INTO_THE_SURFACE = 0.001;

    private final TileMap map;
    private final List<Scene.Batch> batches;
    private final double[] radii;

    public Picker(TileMap map, Scene scene) {
        this.map = map;
        batches = scene.batches();
        radii = batches.stream().mapToDouble(batch -> radius(batch.mesh())).toArray();
    }

    private static double radius(Mesh mesh) {
        double square = 0;
        for (int vertex = 0; vertex < 3 * mesh.triangles(); vertex++) {
            Point point = new Point(mesh.get(vertex, 0), mesh.get(vertex, 1), mesh.get(vertex, 2));
            square = Math.max(square, point.dot(point));
        }
        return Math.sqrt(square);
    }

    public Optional<Cell> pick(Ray ray) {
        double nearest = Double.POSITIVE_INFINITY;
        Scene.Instance struck = null;
        for (int index = 0; index < radii.length; index++) {
            for (Scene.Instance instance : batches.get(index).instances()) {
                if (passesNear(ray, instance, radii[index] * instance.pose().scale())) {
                    double distance = distance(ray, batches.get(index).mesh(), instance);
                    struck = distance < nearest ? instance : struck;
                    nearest = Math.min(distance, nearest);
                }
            }
        }
        if (struck == null) {
            return Optional.empty();
        }
        Point point = ray.at(nearest + INTO_THE_SURFACE);
        Cell own = Cell.nearest(struck.x(), struck.y(), map);
        Piece piece = map.at(own.x(), own.y());
        double away = Math.max(Math.abs(point.x() - own.x() - 0.5), Math.abs(point.z() - own.y() - 0.5));
        boolean isOwn = piece.part().isWhole() && !piece.isBlank() && away <= 0.5 + OVERHANG;
        return Optional.of(isOwn ? own : Cell.nearest(point.x(), point.z(), map));
    }

    /** It runs for every instance, so it makes no points. */
    private static boolean passesNear(Ray ray, Scene.Instance instance, double radius) {
        double x = instance.x() + 0.5 - ray.from().x();
        double y = instance.height() - ray.from().y();
        double z = instance.y() + 0.5 - ray.from().z();
        double along = x * ray.direction().x()
                + y * ray.direction().y()
                + z * ray.direction().z();
        return x * x + y * y + z * z - along * along <= radius * radius;
    }

    private static double distance(Ray ray, Mesh mesh, Scene.Instance instance) {
        double nearest = Double.POSITIVE_INFINITY;
        for (int first = 0; first < 3 * mesh.triangles(); first += 3) {
            nearest = Math.min(
                    nearest,
                    ray.distanceTo(
                            corner(mesh, first, instance),
                            corner(mesh, first + 1, instance),
                            corner(mesh, first + 2, instance)));
        }
        return nearest;
    }

    private static Point corner(Mesh mesh, int vertex, Scene.Instance instance) {
        Pose pose = instance.pose();
        float x = mesh.get(vertex, 0);
        float z = mesh.get(vertex, 2);
        return new Point(instance.x() + 0.5, instance.height(), instance.y() + 0.5)
                .plus(new Point(pose.east(x, z), mesh.get(vertex, 1), pose.south(x, z)), pose.scale());
    }
}
