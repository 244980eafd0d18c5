package org.biomeforge.android.draw;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** A mesh at every level of detail and from every facing, packed for the graphics card. Compared by identity. */
final class LodMesh {
    static final int INTS_A_TRIANGLE = 3 * Vertex.INTS;

    /** The lists of a larger mesh would cost more memory than they save time. */
    private static final int MOST_TRIANGLES_TO_SORT_BY_FACING = 600;

    /** A level that keeps more than this share of the one before is not worth its memory. */
    private static final double MOST_KEPT = 0.92;

    /** Triangles that lie together among all those of a model. */
    record Run(int first, int count, Pass pass) {
        static final Run EMPTY = new Run(0, 0, Pass.SHAPES);
    }

    /** The number of its first triangle among all those of a model. */
    final int start;

    final int[] vertices;
    final Bounds bounds;

    /** What is painted into the picture of the ground. */
    final List<Triangle> ground;

    /** What is merged with the rest of its chunk. It is empty for a mesh that stays apart. */
    final List<Triangle> mergeable;

    private final Run[] runs = new Run[Detail.LEVELS * Facing.COUNT];

    LodMesh(int start, MeshLevels levels, Materials materials) {
        this.start = start;
        bounds = levels.bounds();
        ground = levels.ground();
        mergeable = levels.mergeable();
        List<Triangle> stored = new ArrayList<>();
        List<Double> errors = new ArrayList<>();
        int kept = Integer.MAX_VALUE;
        for (int level = 0; level < Detail.LEVELS; level++) {
            List<Triangle> triangles = levels.triangles().get(level);
            if (triangles.size() < kept * MOST_KEPT) {
                kept = triangles.size();
                addLevel(level, triangles, materials.passOf(triangles), stored);
                errors.addAll(Collections.nCopies(stored.size() - errors.size(), Detail.error(level)));
            } else {
                System.arraycopy(runs, (level - 1) * Facing.COUNT, runs, level * Facing.COUNT, Facing.COUNT);
            }
        }
        vertices = new int[stored.size() * INTS_A_TRIANGLE];
        for (int vertex = 0; vertex < 3 * stored.size(); vertex++) {
            Triangle triangle = stored.get(vertex / 3);
            triangle.corner(vertex % 3)
                    .pack(vertices, vertex * Vertex.INTS, triangle.material(), errors.get(vertex / 3));
        }
    }

    private void addLevel(int level, List<Triangle> triangles, Pass pass, List<Triangle> stored) {
        Run whole = new Run(start + stored.size(), triangles.size(), pass);
        stored.addAll(triangles);
        for (int facing = 0; facing < Facing.COUNT; facing++) {
            Run run = whole;
            List<Triangle> shown =
                    triangles.size() > MOST_TRIANGLES_TO_SORT_BY_FACING ? triangles : shown(triangles, facing);
            if (shown.size() < triangles.size()) {
                run = new Run(start + stored.size(), shown.size(), pass);
                stored.addAll(shown);
            }
            runs[level * Facing.COUNT + facing] = run;
        }
    }

    private static List<Triangle> shown(List<Triangle> triangles, int facing) {
        return triangles.stream()
                .filter(triangle -> Facing.shows(facing, triangle))
                .collect(Collectors.toList());
    }

    /** @param facing in its own axes */
    Run run(int level, int facing) {
        return runs[level * Facing.COUNT + facing];
    }

    /** Over all of its levels. */
    int storedTriangles() {
        return vertices.length / INTS_A_TRIANGLE;
    }
}
