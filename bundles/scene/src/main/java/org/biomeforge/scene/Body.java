package org.biomeforge.scene;

import java.util.List;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.look.Shape;
import org.biomeforge.scene.internal.MeshBuilder;
import org.biomeforge.scene.internal.Solids;

/**
 * What stands on a tile's ground.
 *
 * @param fixed the meshes that only turn with the tile
 * @param prop the meshes that {@code vary} moves too
 */
public record Body(List<Mesh> fixed, List<Mesh> prop) {
    public static Body of(Look look) {
        boolean varies = look.vary().movesAnything();
        MeshBuilder fixed = new MeshBuilder();
        MeshBuilder prop = new MeshBuilder();
        int layer = 0;
        for (Shape shape : look.shapes()) {
            layer += shape.size().z() == 0 ? 1 : 0;
            Solids.add(shape, layer, varies && !shape.fixed() ? prop : fixed);
        }
        return new Body(fixed.build(), prop.build());
    }
}
