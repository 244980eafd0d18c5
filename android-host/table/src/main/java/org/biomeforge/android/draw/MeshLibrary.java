package org.biomeforge.android.draw;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.biomeforge.api.look.Mesh;

/** The meshes of one model. Those that the model before it had are taken over, with their places on the graphics card. */
final class MeshLibrary {
    /** @param closed whether the meshes are seen only from outside, whatever their materials say */
    private record Key(List<Mesh> meshes, MeshLevels.Kind kind, boolean closed) {}

    final Materials materials;

    private final Map<Key, LodMesh> meshes = new HashMap<>();
    private final Map<Key, LodMesh> inherited = new HashMap<>();
    private int end;

    MeshLibrary(Materials materials) {
        this.materials = materials;
    }

    /** A library for the next model, which leaves this one as it is. */
    MeshLibrary next(Materials more) {
        MeshLibrary next = new MeshLibrary(more);
        next.inherited.putAll(meshes);
        next.end = end;
        return next;
    }

    /** The meshes as one. */
    LodMesh get(List<Mesh> parts, MeshLevels.Kind kind, boolean closed) {
        return meshes.computeIfAbsent(new Key(parts, kind, closed), key -> {
            LodMesh old = inherited.remove(key);
            return old != null ? old : add(MeshLevels.of(trianglesOf(key), kind, materials));
        });
    }

    private List<Triangle> trianglesOf(Key key) {
        List<Triangle> triangles = new ArrayList<>();
        for (Mesh mesh : key.meshes) {
            triangles.addAll(Triangle.of(
                    mesh,
                    materials.numberOf(mesh.material()),
                    !key.closed && mesh.material().isDoubleSided()));
        }
        return triangles;
    }

    /** @throws CancellationException if the thread is interrupted */
    LodMesh add(MeshLevels levels) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        LodMesh mesh = new LodMesh(end, levels, materials);
        end += mesh.storedTriangles();
        return mesh;
    }

    /** Lets go of the earlier meshes that were not asked for. */
    void finish() {
        inherited.clear();
    }

    /** How many triangles the graphics card must have room for, with the gaps that dropped meshes have left. */
    int end() {
        return end;
    }
}
