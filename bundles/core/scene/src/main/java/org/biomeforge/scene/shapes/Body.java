package org.biomeforge.scene.shapes;

import java.util.List;
import java.util.stream.Collectors;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.look.Shape;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.api.map.Topology;

/**
 * The shapes that stand on a tile's ground.
 *
 * @param fixed the meshes that only turn with the tile
 * @param prop the meshes that {@code vary} moves too
 */
public record Body(List<Mesh> fixed, List<Mesh> prop) {
    /** Kits put their floors at height 0, where they would flicker with the ground. */
    private static final Vec3 MODEL_LIFT = new Vec3(0, 0, 0.003);

    /** @param ground shapes that share a mesh with the fixed ones */
    static Body of(Look look, Topology topology, List<Shape> ground) {
        MeshBuilder fixed = new MeshBuilder();
        ground.forEach(shape -> Solids.add(shape, 0, false, fixed));
        boolean varies = look.vary().movesAnything();
        MeshBuilder prop = new MeshBuilder();
        int layer = 0;
        int layerColor = -1;
        for (Shape shape : look.shapes()) {
            if (shape.size().z() == 0 && shape.color() != layerColor) {
                layer++;
                layerColor = shape.color();
            }
            Solids.add(shape, layer, topology.hasLevels(), varies && !shape.fixed() ? prop : fixed);
        }
        return new Body(fixed.build(), prop.build());
    }

    /** How far a look's models are raised. */
    public static Vec3 modelLift(Look look) {
        return look.hasGround() ? MODEL_LIFT : Vec3.ZERO;
    }

    /** A copy that is moved east and south. */
    public Body moved(Vec3 by) {
        return new Body(moved(fixed, by), moved(prop, by));
    }

    public static List<Mesh> moved(List<Mesh> meshes, Vec3 by) {
        return by.equals(Vec3.ZERO)
                ? meshes
                : meshes.stream().map(mesh -> mesh.placed(1, 0, by)).collect(Collectors.toList());
    }

    /** The height of the highest point within a distance, east or south, of a spot, and no higher than a ceiling. */
    public static double top(List<Mesh> meshes, Vec3 spot, double reach, double ceiling) {
        double top = 0;
        for (Mesh mesh : meshes) {
            for (int first = 0; first < mesh.triangles() * 3; first += 3) {
                double height = (mesh.get(first, 1) + mesh.get(first + 1, 1) + mesh.get(first + 2, 1)) / 3;
                if (height <= ceiling
                        && overlaps(mesh, first, 0, spot.x(), reach)
                        && overlaps(mesh, first, 2, spot.y(), reach)) {
                    top = Math.max(top, height);
                }
            }
        }
        return top;
    }

    private static boolean overlaps(Mesh mesh, int first, int axis, double spot, double reach) {
        float a = mesh.get(first, axis);
        float b = mesh.get(first + 1, axis);
        float c = mesh.get(first + 2, axis);
        return Math.min(a, Math.min(b, c)) <= spot + reach && Math.max(a, Math.max(b, c)) >= spot - reach;
    }
}
