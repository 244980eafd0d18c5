package org.biomeforge.android.space;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.biomeforge.android.space.Ray.Point;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.scene.Pose;
import org.biomeforge.scene.Scene;

/** Finds the cell that shows under a finger. A tap on a roof means that house, not the street behind it. */
public final class CellPicker {
    /** A prop that reaches no further than this from its cell's middle, east or south, still belongs to the cell. */
    private static final double MOST_REACH = 0.8;
    /** A wall on the line between two cells belongs to the one behind it. */
    private static final double INTO_THE_SURFACE = 0.001;

    private final TileMap map;
    private final Topology topology;
    private final List<Scene.Batch> batches;
    private final double[] radii;

    public CellPicker(TileMap map, Scene scene) {
        this.map = map;
        topology = map.topology();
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
        String struckName = "";
        for (int index = 0; index < radii.length; index++) {
            for (Scene.Instance instance : batches.get(index).instances()) {
                if (!ray.passesWithin(radii[index] * instance.pose().scale(), origin(instance))) {
                    continue;
                }
                double distance = distance(ray, batches.get(index).mesh(), instance);
                if (distance < nearest) {
                    nearest = distance;
                    struck = instance;
                    struckName = batches.get(index).name();
                }
            }
        }
        return struck == null
                ? Optional.empty()
                : Optional.of(cellOf(struck, struckName, ray.at(nearest + INTO_THE_SURFACE)));
    }

    private Cell cellOf(Scene.Instance struck, String name, Point point) {
        Cell own = map.extent().nearest(struck.cell());
        Piece piece = map.at(own);
        double reach = Math.max(
                Math.abs(point.x() - topology.centerX(own.x(), own.y())),
                Math.abs(point.z() - topology.centerY(own.x(), own.y())));
        boolean isOneCell = piece.part().isWhole() && !piece.isBlank() && reach <= MOST_REACH;
        if (isOneCell || struck.object().isPresent()) {
            return own;
        }
        Cell under = topology.cellAt(point.x(), point.z());
        Cell found = map.extent().nearest(new Cell(under.x(), under.y(), (int) Math.floor(point.y())));
        if (!topology.hasLevels() || !name.equals(piece.tile())) {
            return found;
        }
        // Eaves and spires reach into the air round their tile.
        return map.tileCells(map.extent().number(own))
                .mapToObj(map.extent()::cell)
                .min(Comparator.comparingInt(cell -> topology.distance(cell, found)))
                .orElse(own);
    }

    private static Point origin(Scene.Instance instance) {
        return new Point(instance.east(), instance.height(), instance.south());
    }

    private static double distance(Ray ray, Mesh mesh, Scene.Instance instance) {
        Point origin = origin(instance);
        Pose pose = instance.pose();
        double nearest = Double.POSITIVE_INFINITY;
        for (int first = 0; first < 3 * mesh.triangles(); first += 3) {
            Point a = corner(mesh, first, origin, pose);
            Point b = corner(mesh, first + 1, origin, pose);
            Point c = corner(mesh, first + 2, origin, pose);
            nearest = Math.min(nearest, ray.distanceTo(a, b, c));
        }
        return nearest;
    }

    private static Point corner(Mesh mesh, int vertex, Point origin, Pose pose) {
        float x = mesh.get(vertex, 0);
        float z = mesh.get(vertex, 2);
        return origin.plus(new Point(pose.east(x, z), mesh.get(vertex, 1), pose.south(x, z)), pose.scale());
    }
}
