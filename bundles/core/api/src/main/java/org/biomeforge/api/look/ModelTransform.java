package org.biomeforge.api.look;

import org.biomeforge.api.error.InputException;

/**
 * Takes a model from its own units onto a tile: it is scaled, turned clockwise by some degrees, and then moved.
 *
 * @param at in cells from the middle of the tile
 */
public record ModelTransform(double scale, double turn, Vec3 at) {
    /** It leaves a model as it is. */
    public static final ModelTransform NONE = new ModelTransform(1, 0, Vec3.ZERO);

    /** @throws InputException unless every number is finite and the scale is above 0 */
    public ModelTransform {
        if (!(scale > 0) || !Double.isFinite(scale + turn + at.x() + at.y() + at.z())) {
            throw new InputException("a model's scale must be above 0, and its place and turn must be numbers");
        }
        // Adding 0 turns -0 into 0, which is all that a file keeps of it.
        turn += 0.0;
        at = at.plus(Vec3.ZERO);
    }

    /** This, and then the transform of a group that holds it. */
    public ModelTransform then(ModelTransform outer) {
        Vec3 moved = at.times(outer.scale).turned(outer.turn).plus(outer.at);
        return outer.equals(NONE) ? this : new ModelTransform(scale * outer.scale, turn + outer.turn, tidy(moved));
    }

    /** Turning leaves noise in the last digits, which would only bloat saved maps. */
    private static Vec3 tidy(Vec3 point) {
        return new Vec3(
                Math.rint(point.x() * 1e9) / 1e9, Math.rint(point.y() * 1e9) / 1e9, Math.rint(point.z() * 1e9) / 1e9);
    }

    /** The transform that undoes this one. */
    public ModelTransform inverse() {
        return new ModelTransform(1 / scale, -turn, at.turned(-turn).times(-1 / scale));
    }

    /** The mesh as it stands after this transform. */
    public Mesh apply(Mesh mesh) {
        return equals(NONE) ? mesh : mesh.placed(scale, turn, at);
    }
}
