package org.biomeforge.scene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.map.Topology;
import org.biomeforge.scene.shapes.Placement;

/**
 * Sorts instances into batches by their mesh. A {@link Pose} turns only by right angles, so what is left of a hex's turn
 * goes into a copy of the mesh. A mesh of hexes has at most three such copies.
 */
final class Batches implements SceneBuilder.Sink {
    private static final int RIGHT_ANGLE = 90;

    /** By the upright mesh, and then by the degrees that the copy is turned. */
    private final Map<Mesh, Map<Integer, Scene.Batch>> byMesh = new IdentityHashMap<>();

    private final List<Scene.Batch> batches = new ArrayList<>();

    private final Topology topology;

    Batches(Topology topology) {
        this.topology = topology;
    }

    @Override
    public void add(Component component, SceneBuilder.Spot spot, Placement placement) {
        // The pose flips after the copy has been turned, which reverses the copy's turn.
        int sense = placement.mirrored() ? -1 : 1;
        int meshTurn = Math.floorMod(sense * placement.degrees(), RIGHT_ANGLE);
        int poseTurn = Math.floorMod(placement.degrees() - sense * meshTurn, 4 * RIGHT_ANGLE);
        Pose pose = new Pose(new Orientation(poseTurn, placement.mirrored()), placement.scale());
        Scene.Instance instance = new Scene.Instance(topology, spot.cell(), spot.lift(), pose, spot.object());
        for (Mesh mesh : component.meshes) {
            byMesh.computeIfAbsent(mesh, unseen -> new HashMap<>())
                    .computeIfAbsent(meshTurn, unseen -> begin(component, mesh, meshTurn))
                    .add(instance);
        }
    }

    private Scene.Batch begin(Component component, Mesh mesh, int degrees) {
        Scene.Batch batch = new Scene.Batch(component, degrees == 0 ? mesh : mesh.placed(1, degrees, Vec3.ZERO));
        batches.add(batch);
        return batch;
    }

    List<Scene.Batch> toList() {
        return List.copyOf(batches);
    }
}
