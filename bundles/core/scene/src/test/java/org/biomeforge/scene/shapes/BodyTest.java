package org.biomeforge.scene.shapes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.biomeforge.api.look.Form;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.look.Shape;
import org.biomeforge.api.look.Solid;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.api.map.Topology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BodyTest {
    private static Mesh mesh(Form form) {
        Shape shape = new Shape(form, new Vec3(0, 0, 1), new Vec3(2, 1, 3), 30, 0, false);
        return Body.of(Look.plain("a", true).withShapes(List.of(shape)), Topology.SQUARE, List.of())
                .fixed()
                .get(0);
    }

    /** Right only if the mesh is closed and every face is wound outward. */
    private static double volume(Mesh mesh) {
        double sum = 0;
        for (int first = 0; first < mesh.triangles() * 3; first += 3) {
            for (int axis = 0; axis < 3; axis++) {
                int next = (axis + 1) % 3;
                int last = (axis + 2) % 3;
                sum += mesh.get(first, axis)
                        * (mesh.get(first + 1, next) * mesh.get(first + 2, last)
                                - mesh.get(first + 1, last) * mesh.get(first + 2, next));
            }
        }
        return sum / 6;
    }

    @ParameterizedTest
    @CsvSource({"box, 1, 6", "box, 0, 2", "roof, 1, 3", "cylinder, 1, 4.705", "cone, 1, 1.568", "arch, 1, 2.431"})
    void solidsAreClosedAndFaceOutward(String solid, double taper, double expected) {
        assertThat(volume(mesh(new Form(Solid.of(solid), 64, taper, 0, 360, List.of()))))
                .isCloseTo(expected, within(0.01));
    }

    @Test
    void aSlabMayBeConcaveAndRunEitherWay() {
        List<Vec3> ell = new ArrayList<>();
        for (int[] corner : new int[][] {{0, 0}, {2, 0}, {2, 1}, {1, 1}, {1, 2}, {0, 2}}) {
            ell.add(new Vec3(corner[0], corner[1], 0));
        }
        assertThat(volume(mesh(new Form(Solid.SLAB, 7, 1, 0, 360, ell)))).isCloseTo(18, within(0.01));
        Collections.reverse(ell);
        assertThat(volume(mesh(new Form(Solid.SLAB, 7, 1, 0, 360, ell)))).isCloseTo(18, within(0.01));
    }

    @Test
    void normalsAgreeWithTheWinding() {
        for (Solid solid : List.of(Solid.BALL, Solid.ROCK, Solid.DOME, Solid.CYLINDER)) {
            Mesh mesh = mesh(new Form(solid, 7, 0.8, 0.3, 100, List.of()));
            for (int first = 0; first < mesh.triangles() * 3; first += 3) {
                double up = (mesh.get(first + 1, 2) - mesh.get(first, 2))
                                * (mesh.get(first + 2, 0) - mesh.get(first, 0))
                        - (mesh.get(first + 1, 0) - mesh.get(first, 0)) * (mesh.get(first + 2, 2) - mesh.get(first, 2));
                assertThat(up * mesh.get(first, Mesh.NORMAL + 1)).isGreaterThan(-1e-6);
            }
        }
    }
}
