package org.biomeforge.course.view;

import org.biomeforge.course.Point;
import org.biomeforge.course.Pose;

/** A unit quaternion. What it turns faces north before it is turned. */
record Rotation(double x, double y, double z, double w) {
    static Rotation of(Pose pose) {
        return of(pose.heading(), pose.pitch(), pose.roll());
    }

    /** In radians, as a {@link Pose} has them. */
    static Rotation of(double heading, double pitch, double roll) {
        return new Rotation(0, -StrictMath.sin(heading / 2), 0, StrictMath.cos(heading / 2))
                .after(new Rotation(StrictMath.sin(pitch / 2), 0, 0, StrictMath.cos(pitch / 2)))
                .after(new Rotation(0, 0, -StrictMath.sin(roll / 2), StrictMath.cos(roll / 2)));
    }

    private Rotation after(Rotation first) {
        return new Rotation(
                w * first.x + x * first.w + y * first.z - z * first.y,
                w * first.y - x * first.z + y * first.w + z * first.x,
                w * first.z + x * first.y - y * first.x + z * first.w,
                w * first.w - x * first.x - y * first.y - z * first.z);
    }

    Point apply(Point point) {
        Rotation turned =
                after(new Rotation(point.x(), point.y(), point.z(), 0)).after(new Rotation(-x, -y, -z, w));
        return new Point(turned.x, turned.y, turned.z);
    }
}
