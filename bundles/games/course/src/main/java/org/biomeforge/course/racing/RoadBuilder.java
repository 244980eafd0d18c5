package org.biomeforge.course.racing;

import static org.biomeforge.course.Decimals.rounded;

import org.biomeforge.course.CourseBuilder;
import org.biomeforge.course.CourseGame;
import org.biomeforge.course.Headings;
import org.biomeforge.course.Physics;
import org.biomeforge.course.Point;
import org.biomeforge.course.Ray;
import org.biomeforge.course.Site;
import org.biomeforge.course.Span;

/** Lays road. An action is a stretch's length, turn and rise, within the paper's ranges. */
public final class RoadBuilder extends CourseBuilder {
    public static final CourseGame.Shape SHAPE = shapeFor(3);
    public static final Span LENGTH = new Span(20, 30);
    public static final Span TURN = new Span(-30, 30);
    public static final Span RISE = new Span(-5, 5);

    static final Stretch TIGHTEST = new Stretch(LENGTH.least(), TURN.most(), 0);

    /** Between the road's edge and an obstacle, or another part of the road. */
    private static final double VERGE = 2;
    /** The road may cross itself by a bridge this high. */
    private static final double HEADROOM = 10;
    /** The curve and the climb that a guess at the segments left counts on. */
    private static final double STEADY_RADIUS = 55;

    private static final double STEADY_RISE = 3.5;
    /** The goal is joined by one arc of at most this many stretches. */
    private static final int CLOSING_STRETCHES = 2;

    private final Road road;

    public RoadBuilder(Physics physics, Site site) {
        super(SHAPE, LENGTH.at(0), RISE.most());
        road = new Road(physics, site);
    }

    @Override
    public Road course() {
        return road;
    }

    @Override
    public Point end() {
        return road.end();
    }

    @Override
    protected double heading() {
        return road.heading();
    }

    @Override
    protected double leastRoom() {
        return road.width() / 2 + VERGE;
    }

    @Override
    protected boolean isTooNear(Point way) {
        return way.levelLength() < road.width() + VERGE && Math.abs(way.y()) < HEADROOM;
    }

    @Override
    public double segmentsLeft() {
        if (isComplete()) {
            return 0;
        }
        double distance = toGoal().levelLength();
        double ahead = distance * StrictMath.cos(bearing());
        double aside = distance * StrictMath.sin(bearing());
        double way = Math.min(turnThenStraight(ahead, aside), turnThenStraight(ahead, -aside));
        return Headings.length(way / LENGTH.at(0), toGoal().y() / STEADY_RISE);
    }

    /** The length of a Dubins path that turns right and then goes straight to a point. */
    private static double turnThenStraight(double ahead, double right) {
        double fromCenter = Headings.length(ahead, right - STEADY_RADIUS);
        if (fromCenter < STEADY_RADIUS) {
            return Double.POSITIVE_INFINITY;
        }
        double straight = Math.sqrt(fromCenter * fromCenter - STEADY_RADIUS * STEADY_RADIUS);
        double turn = StrictMath.atan2(ahead, STEADY_RADIUS - right) - StrictMath.atan2(straight, STEADY_RADIUS);
        return STEADY_RADIUS * (turn < -1e-6 ? turn + 2 * Math.PI : turn) + straight;
    }

    @Override
    protected boolean addTowardGoal(float[] action) {
        double bearing = bearing();
        double distance = toGoal().levelLength();
        double arc = Math.abs(bearing) < 1e-9 ? distance : distance * bearing / StrictMath.sin(bearing);
        double climb = toGoal().y();
        for (int count = 1; count <= CLOSING_STRETCHES; count++) {
            double length = rounded(arc / count);
            double turn = rounded(Math.toDegrees(2 * bearing) / count);
            if (LENGTH.contains(length) && TURN.contains(turn) && RISE.contains(rounded(climb / count))) {
                double later = (count - 1) * RISE.most();
                double rise = new Span(climb - later, climb + later).clamp(RISE.at(action[2]));
                if (place(new Stretch(length, turn, rounded(rise)))) {
                    if (count == 1) {
                        markComplete();
                    }
                    return true;
                }
            }
        }
        // A long stretch could end too near the goal for the closing arc.
        double room = distance - CLOSING_STRETCHES * LENGTH.least() - 1;
        return place(stretchFor(action, room > LENGTH.least() - 1 ? LENGTH.clamp(room) : LENGTH.most()));
    }

    @Override
    public boolean add(float[] action) {
        return place(stretchFor(action, LENGTH.most()));
    }

    private static Stretch stretchFor(float[] action, double longest) {
        return new Stretch(
                rounded(Math.min(longest, LENGTH.at(action[0]))),
                rounded(TURN.at(action[1])),
                rounded(RISE.at(action[2])));
    }

    private boolean place(Stretch stretch) {
        Arc arc = road.next(stretch);
        for (int i = 1; i <= arc.pieces; i++) {
            double along = arc.length() * i / arc.pieces;
            if (road.site().isBlocked(arc.xs[i], arc.zs[i], leastRoom())
                    || isOnRoad(arc.xs[i], arc.heightAt(along, 0), arc.zs[i], arc.behind + along)) {
                return false;
            }
        }
        road.add(arc);
        return true;
    }

    private boolean isOnRoad(double x, double y, double z, double fromStart) {
        double apart = road.width() + VERGE;
        for (int index = 0; index < road.size(); index++) {
            Arc arc = road.arc(index);
            for (int i = 0; i <= arc.pieces; i++) {
                double along = arc.length() * i / arc.pieces;
                if (Headings.length(arc.xs[i] - x, arc.zs[i] - z) < apart
                        && fromStart - arc.behind - along > 2 * apart
                        && Math.abs(arc.heightAt(along, 0) - y) < HEADROOM) {
                    return true;
                }
            }
        }
        return false;
    }

    @Override
    protected double clearance(Ray from) {
        double nearest = road.site().clearance(from, leastRoom());
        double half = road.width() + VERGE;
        for (int index = 0; index < road.size() - 3; index++) {
            Point joint = road.endOf(index);
            if (Math.abs(joint.y() - end().y()) < HEADROOM) {
                nearest = Math.min(nearest, from.entry(joint.x(), joint.z(), half, half));
            }
        }
        return nearest;
    }
}
