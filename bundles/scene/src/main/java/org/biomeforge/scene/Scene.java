package org.biomeforge.scene;

import java.util.List;
import java.util.Optional;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.TileMap;

/**
 * A map as instanced meshes, for every 3D consumer. A unit is a cell; x runs east, y up and z south from the map's
 * north-west corner. A mirrored pose turns triangles inside out, so draw both faces.
 */
public record Scene(List<Batch> batches) {
    /** One mesh, and everywhere that it stands: one draw call. */
    public record Batch(String name, Mesh mesh, boolean cutOut, List<Instance> instances) {}

    /**
     * A mesh on a cell.
     *
     * @param object the object that it shows, or empty if it is part of the tile
     */
    public record Instance(int x, int y, double height, Pose pose, Optional<MapObject> object) {}

    public static Scene of(TileMap map) {
        return new Scene(new SceneBuilder(map).build());
    }

    public long triangles() {
        return batches.stream()
                .mapToLong(batch ->
                        (long) batch.mesh().triangles() * batch.instances().size())
                .sum();
    }
}
