package org.biomeforge.gltf.internal;

import java.util.Arrays;
import org.biomeforge.json.Fields;

/** An affine transform: where the three axes and the origin go. */
record Transform(double[] x, double[] y, double[] z, double[] origin) {
    static final Transform IDENTITY =
            new Transform(new double[] {1, 0, 0}, new double[] {0, 1, 0}, new double[] {0, 0, 1}, new double[3]);

    static Transform of(Fields node) {
        if (node.has("matrix")) {
            double[] m = node.numbers("matrix", new double[16]);
            return new Transform(
                    Arrays.copyOfRange(m, 0, 3),
                    Arrays.copyOfRange(m, 4, 7),
                    Arrays.copyOfRange(m, 8, 11),
                    Arrays.copyOfRange(m, 12, 15));
        }
        double[] scale = node.numbers("scale", 1, 1, 1);
        double[] rotation = node.numbers("rotation", 0, 0, 0, 1);
        return new Transform(
                rotate(rotation, new double[] {scale[0], 0, 0}),
                rotate(rotation, new double[] {0, scale[1], 0}),
                rotate(rotation, new double[] {0, 0, scale[2]}),
                node.numbers("translation", 0, 0, 0));
    }

    private static double[] rotate(double[] quaternion, double[] vector) {
        double[] once = cross(quaternion, vector);
        return combine(vector, once, cross(quaternion, once), new double[] {1, 2 * quaternion[3], 2});
    }

    Transform after(Transform inner) {
        return new Transform(direction(inner.x), direction(inner.y), direction(inner.z), point(inner.origin));
    }

    private double[] direction(double[] vector) {
        return combine(x, y, z, vector);
    }

    double[] point(double[] vector) {
        return combine(direction(vector), origin, origin, new double[] {1, 1, 0});
    }

    /** By the cofactors, so that it stays upright on a stretched surface. Its length is not kept. */
    double[] normal(double[] vector) {
        double sign = mirrors() ? -1 : 1;
        return combine(cross(y, z), cross(z, x), cross(x, y), new double[] {
            sign * vector[0], sign * vector[1], sign * vector[2]
        });
    }

    boolean mirrors() {
        double[] up = cross(x, y);
        return up[0] * z[0] + up[1] * z[1] + up[2] * z[2] < 0;
    }

    static double[] cross(double[] a, double[] b) {
        return new double[] {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
    }

    static double[] combine(double[] a, double[] b, double[] c, double[] shares) {
        double[] sum = new double[3];
        Arrays.setAll(sum, axis -> a[axis] * shares[0] + b[axis] * shares[1] + c[axis] * shares[2]);
        return sum;
    }
}
