package org.biomeforge.course.racing;

import org.biomeforge.course.Headings;
import org.biomeforge.course.Point;

/** A stretch in its place. Its slope and banking blend into its neighbours', so that the road has no kinks. */
public final class Arc {
    private static final int FEWEST_PIECES = 5;
    /** In metres, and in degrees. */
    private static final double LARGEST_PIECE = 6;

    /** How many straight pieces stand in for it where rays are cast and collisions are sought. */
    final int pieces;

    final Stretch stretch;
    final double curvature;
    /** The length of the road before it. */
    final double behind;
    /** Its middle line and its heading, at the ends of its pieces. */
    final double[] xs;

    final double[] zs;
    final double[] headingXs;
    final double[] headingZs;

    private final Point start;
    private final double startHeading;
    private final double ownBank;
    private double startSlope;
    private double endSlope;
    private double startBank;
    private double endBank;

    /** @param bankPerCurvature how steeply the road falls toward the inside of a curve of radius 1 */
    Arc(Stretch stretch, Point start, double heading, double behind, double bankPerCurvature) {
        this.stretch = stretch;
        this.start = start;
        pieces = Math.max(
                FEWEST_PIECES, (int) Math.ceil(Math.max(stretch.length(), Math.abs(stretch.turn())) / LARGEST_PIECE));
        xs = new double[pieces + 1];
        zs = new double[pieces + 1];
        headingXs = new double[pieces + 1];
        headingZs = new double[pieces + 1];
        this.behind = behind;
        startHeading = heading;
        curvature = stretch.curvature();
        double steepest = bankPerCurvature * RoadBuilder.TIGHTEST.curvature();
        ownBank = Math.max(-steepest, Math.min(steepest, bankPerCurvature * curvature));
        for (int i = 0; i <= pieces; i++) {
            double along = stretch.length() * i / pieces;
            Point point = pointAt(along, 0, 0);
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

    Point end() {
        return new Point(xs[pieces], start.y() + stretch.rise(), zs[pieces]);
    }

    public double headingAt(double along) {
        return startHeading + curvature * along;
    }

    /** A point of the road's surface, at an offset to the right of its middle. */
    public Point surfaceAt(double along, double offset) {
        return pointAt(along, offset, heightAt(along, offset));
    }

    Point pointAt(double along, double offset, double y) {
        double half = curvature * along / 2;
        double chord = Math.abs(half) < 1e-9 ? along : along * StrictMath.sin(half) / half;
        double x = start.x() + chord * Headings.x(startHeading + half);
        double z = start.z() + chord * Headings.z(startHeading + half);
        return offset == 0
                ? new Point(x, y, z)
                : new Point(x - offset * Headings.z(headingAt(along)), y, z + offset * Headings.x(headingAt(along)));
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
