package org.biomeforge.scene.shapes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Topology;

/** Builds the bodies of one map. A short file can describe more triangles than memory holds, so it counts them. */
public final class Bodies {
    private static final int MOST_TRIANGLES = 2_000_000;

    private final Topology topology;
    private final Map<Look, Body> built = new HashMap<>();
    private long triangles;

    public Bodies(Topology topology) {
        this.topology = topology;
    }

    /**
     * The same body for equal looks.
     *
     * @throws InputException if the map's looks are past the limit
     */
    public Body of(Look look) {
        return built.computeIfAbsent(look, unseen -> ofOwn(look));
    }

    /** A body that shares no mesh with another. */
    public Body ofOwn(Look look) {
        return counted(Body.of(look, topology, List.of()));
    }

    /** A body of its own, whose first fixed mesh has the ground in it too. */
    public Body onGround(Piece piece) {
        return counted(Body.of(piece.lookOrPlain(), topology, Ground.shapes(piece, topology)));
    }

    private Body counted(Body body) {
        count(body.fixed());
        count(body.prop());
        return body;
    }

    /** @throws InputException if these meshes take the map's looks past the limit */
    public void count(List<Mesh> meshes) {
        triangles += meshes.stream().mapToLong(Mesh::triangles).sum();
        if (triangles > MOST_TRIANGLES) {
            throw new InputException("the map's looks have more than the limit of 2,000,000 triangles");
        }
    }
}
