package org.biomeforge.android.draw;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.biomeforge.android.draw.Simplifier.Survivor;

/**
 * A mesh's triangles at each level of detail.
 *
 * @param ground see {@link LodMesh#ground}
 * @param mergeable see {@link LodMesh#mergeable}
 */
record MeshLevels(Bounds bounds, List<List<Triangle>> triangles, List<Triangle> ground, List<Triangle> mergeable) {
    /** What a mesh is, which decides how it is simplified. */
    enum Kind {
        /** Of a map that is within the budget as it is. */
        EXACT,
        /** It stands on the lowest floor, so its low triangles can be painted. */
        ON_GROUND,
        /** It is on the rim or off the floor, where painted ground cannot stand for it. */
        RAISED,
        /** On a stacked map, where it may be seen from below. */
        STACKED,
        /** A roof, each of which is a mesh of its own, or glass. It is simplified but not baked. */
        UNBAKED,
        /** A figure, which players look at closely, or the plinth. It keeps finer detail than what is round it. */
        FINE
    }

    private static final double FINE_SHARE = 0.25;

    /** Anything finer is lost between the pixels of the baker's pictures. */
    private static final double LEAST_BAKED_ERROR = 1 / 16.0;

    /** Of a level's error: triangles lower than that are left to the painted ground. */
    private static final double LOW_SHARE = 0.6;

    /** Bushes and huts are painted too. They hide their own pictures, which keep their colours when they shrink away. */
    private static final double MOST_GROUND_HEIGHT = 0.8;

    static MeshLevels of(List<Triangle> exact, Kind kind, Materials materials) {
        Bounds bounds = Bounds.of(exact);
        if (kind == Kind.EXACT) {
            return new MeshLevels(bounds, Collections.nCopies(Detail.LEVELS, exact), List.of(), List.of());
        }

        boolean isBaked = kind != Kind.FINE && kind != Kind.UNBAKED && Baker.canBake(bounds);
        Baker baker = isBaked ? new Baker(exact, bounds, materials, kind == Kind.STACKED) : null;
        // A thin slab is pressed flat, and its underside would then show through its top.
        Simplifier simplifier = new Simplifier(
                baker != null && baker.isClosed()
                        ? exact.stream().map(Triangle::oneSided).collect(Collectors.toList())
                        : exact);
        List<List<Triangle>> levels = new ArrayList<>(List.of(exact));
        for (int level = 1; level < (kind == Kind.FINE ? Detail.NOTHING : Detail.MERGED); level++) {
            double error = Detail.error(level) * (kind == Kind.FINE ? FINE_SHARE : 1);
            List<Survivor> survivors = simplifier.within(error);
            if (kind == Kind.ON_GROUND && level >= Detail.PAINTED_GROUND) {
                survivors.removeIf(survivor -> survivor.original().top() <= LOW_SHARE * error);
            }
            levels.add(baker != null && error >= LEAST_BAKED_ERROR ? baker.bake(survivors) : trianglesOf(survivors));
        }
        List<Triangle> coarsest = levels.get(levels.size() - 1);
        levels.addAll(Collections.nCopies(Detail.NOTHING - levels.size(), coarsest));
        levels.add(List.of());
        boolean isPainted = kind == Kind.ON_GROUND || kind == Kind.RAISED;
        return new MeshLevels(
                bounds, levels, isPainted ? low(exact) : List.of(), kind == Kind.FINE ? List.of() : coarsest);
    }

    private static List<Triangle> low(List<Triangle> triangles) {
        return triangles.stream()
                .filter(triangle -> triangle.top() <= MOST_GROUND_HEIGHT)
                .filter(triangle -> triangle.twoSided() || triangle.front().y() > 0)
                .collect(Collectors.toList());
    }

    /** Of all the tiles of a chunk as one mesh, which only the merged levels use. */
    static MeshLevels merged(List<Triangle> tiles) {
        List<Triangle> visible = HiddenFaces.without(tiles);
        Simplifier simplifier = new Simplifier(visible);
        List<List<Triangle>> levels = new ArrayList<>(Collections.nCopies(Detail.MERGED + 1, visible));
        for (int level = Detail.MERGED + 1; level < Detail.NOTHING; level++) {
            levels.add(trianglesOf(simplifier.within(Detail.error(level))));
        }
        levels.add(List.of());
        return new MeshLevels(Bounds.of(visible), levels, List.of(), List.of());
    }

    private static List<Triangle> trianglesOf(List<Survivor> survivors) {
        return survivors.stream().map(Survivor::triangle).collect(Collectors.toList());
    }
}
