package org.biomeforge.android.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What stands on a few cells. It is culled, given a level of detail and rebuilt as one. Compared by identity. */
final class Chunk {
    /** Where a chunk is, counted in chunks. */
    record Key(int column, int row, int storey) {}

    final Bounds bounds;
    /** Of what it paints on the ground. It may be empty. */
    final Bounds ground;

    final Placed[] placed;

    /** What the merged levels draw. Until the chunk is merged, it is {@link #placed} itself. */
    private final Placed[] merged;

    private final int[] triangles = new int[Detail.LEVELS * Facing.COUNT];

    Chunk(Placed[] placed) {
        this(placed, placed);
    }

    private Chunk(Placed[] placed, Placed[] merged) {
        this.placed = placed;
        this.merged = merged;
        Bounds all = Bounds.EMPTY;
        Bounds painted = Bounds.EMPTY;
        for (Placed one : placed) {
            Bounds own = one.bounds();
            all = all.including(own);
            painted = GroundImage.isPainted(one) ? painted.including(own) : painted;
        }
        bounds = all;
        ground = painted;
        for (int level = 0; level < Detail.LEVELS; level++) {
            for (int facing = 0; facing < Facing.COUNT; facing++) {
                for (Placed one : at(level)) {
                    triangles[level * Facing.COUNT + facing] +=
                            one.run(level, facing).count();
                }
            }
        }
    }

    Placed[] at(int level) {
        return level < Detail.MERGED ? placed : merged;
    }

    int triangles(int level, int facing) {
        return triangles[level * Facing.COUNT + facing];
    }

    boolean hasPaintedGround(int level) {
        return level >= Detail.PAINTED_GROUND && !ground.isEmpty();
    }

    boolean holds(Placed[] others) {
        return Arrays.equals(placed, others);
    }

    Chunk merged(MeshLibrary library) {
        if (merged != placed) {
            return this;
        }
        List<Triangle> tiles = new ArrayList<>();
        List<Placed> apart = new ArrayList<>();
        for (Placed one : placed) {
            if (one.mesh().mergeable.isEmpty()
                    || one.run(Detail.MERGED, Facing.ANY).pass() == Pass.BLENDED) {
                apart.add(one);
            } else {
                one.mesh().mergeable.forEach(triangle -> tiles.add(one.onMap(triangle)));
            }
        }
        apart.add(Placed.atOrigin(library.add(MeshLevels.merged(tiles))));
        return new Chunk(placed, apart.toArray(new Placed[0]));
    }
}
