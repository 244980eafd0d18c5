package org.biomeforge.course.racing;

import org.biomeforge.api.look.Vec3;
import org.biomeforge.course.Headings;

/** A stretch in its place. Its slope and banking blend into its neighbours', so that the road has no kinks. */
public final class Arc {
    /** How many straight pieces stand in for it where rays are cast and collisions are sought. */
    static final int PIECES = 5;

    final Stretch stretch;
    final double curvature;
    /** The length of the road before it. */
    final double behind;
    /** Its middle line and its heading, at the ends of its pieces. */
    final double[] xs = new double[PIECES + 1];

    final double[] zs = new double[PIECES + 1];
    final double[] headingXs = new double[PIECES + 1];
    final double[] headingZs = new double[PIECES + 1];

    private final Vec3 start;
    private final double startHeading;
    private final double ownBank;
    private double startSlope;
    private double endSlope;
    private double startBank;
    private double endBank;

    /** @param bankPerCurvature how steeply the road falls toward the inside of a curve of radius 1 */
    Arc(Stretch stretch, Vec3 start, double heading, double behind, double bankPerCurvature) {
        this.stretch = stretch;
        this.start = start;
        this.behind = behind;
        startHeading = heading;
        curvature = stretch.curvature();
        double steepest = bankPerCurvature * RoadBuilder.TIGHTEST.curvature();
        ownBank = Math.max(-steepest, Math.min(steepest, bankPerCurvature * curvature));
        for (int i = 0; i <= PIECES; i++) {
            double along = stretch.length() * i / PIECES;
            Vec3 point = pointAt(along, 0, 0);
            xs[i] = point.x();
            zs[i] = point.z();
            headingXs[i] = Headings.x(headingAt(along));
            headingZs[i] = Headings.z(headingAt(along));
        }
    }

    void follow(Arc before) {
        startSlope = (before.stretch.slope() + stretch.slope()) / 2;
        startBank = (before.ownBank + ownBank) / 2;
        before.endSlope = startSlope;
        before.endBank = startBank;
    }

    public double length() {
        return stretch.length();
    }

    Vec3 end() {
        return new Vec3(xs[PIECES], start.y() + stretch.rise(), zs[PIECES]);
    }

    public double headingAt(double along) {
        return startHeading + curvature * along;
    }

    /** A point of the road's surface, at an offset to the right of its middle. */
    public Vec3 surfaceAt(double along, double offset) {
        return pointAt(along, offset, heightAt(along, offset));
    }

    Vec3 pointAt(double along, double offset, double y) {
        double half = curvature * along / 2;
        double chord = Math.abs(half) < 1e-9 ? along : along * StrictMath.sin(half) / half;
        double x = start.x() + chord * Headings.x(startHeading + half);
        double z = start.z() + chord * Headings.z(startHeading + half);
        return offset == 0
                ? new Vec3(x, y, z)
                : new Vec3(x - offset * Headings.z(headingAt(along)), y, z + offset * Headings.x(headingAt(along)));
    }

    /** A cubic Hermite curve along the road, and a straight line across it. */
    double heightAt(double along, double offset) {
        double t = along / length();
        double fromSlopes = length() * t * (1 - t) * ((1 - t) * startSlope - t * endSlope);
        return start.y() + stretch.rise() * t * t * (3 - 2 * t) + fromSlopes - offset * bankAt(along);
    }

    double slopeAt(double along) {
        double t = along / length();
        return 6 * stretch.slope() * t * (1 - t) + (1 - t) * (1 - 3 * t) * startSlope + t * (3 * t - 2) * endSlope;
    }

    /** How far the road falls for each metre to the right. */
    double bankAt(double along) {
        double t = along / length();
        return startBank + (endBank - startBank) * t * t * (3 - 2 * t);
    }
}
