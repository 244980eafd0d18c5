package org.biomeforge.api.look;

import org.biomeforge.api.error.InputException;

/** Moves texture coordinates as glTF's KHR_texture_transform does: scaled, turned by some radians, and then offset. */
public record UvTransform(double offsetU, double offsetV, double rotation, double scaleU, double scaleV) {
    /** It leaves coordinates as they are. */
    public static final UvTransform NONE = new UvTransform(0, 0, 0, 1, 1);

    /** @throws InputException unless every number is finite */
    public UvTransform {
        if (!Double.isFinite(offsetU + offsetV + rotation + scaleU + scaleV)) {
            throw new InputException("a texture's transform is out of range");
        }
        // Adding 0 turns -0 into 0, which is all that a file keeps of it.
        offsetU += 0.0;
        offsetV += 0.0;
        rotation += 0.0;
        scaleU += 0.0;
        scaleV += 0.0;
    }

    /** The first coordinate of a point, once it is moved. */
    public double u(double u, double v) {
        return rotation == 0
                ? offsetU + u * scaleU
                : offsetU + u * scaleU * StrictMath.cos(rotation) + v * scaleV * StrictMath.sin(rotation);
    }

    /** The second coordinate of a point, once it is moved. */
    public double v(double u, double v) {
        return rotation == 0
                ? offsetV + v * scaleV
                : offsetV - u * scaleU * StrictMath.sin(rotation) + v * scaleV * StrictMath.cos(rotation);
    }
}
