package org.biomeforge.importer.models;

import java.nio.file.Path;
import java.util.List;
import org.biomeforge.api.look.Mesh;

/**
 * One file of a kit, in its own units.
 *
 * @param file where it is on the user's disk
 */
record KitModel(String name, Path file, List<Mesh> meshes, Outline outline) {
    int triangles() {
        return meshes.stream().mapToInt(Mesh::triangles).sum();
    }

    /** Kits often hold each model in several formats. */
    boolean isCopyOf(KitModel other) {
        return name.equals(other.name) && triangles() == other.triangles() && outline.isLike(other.outline);
    }
}
