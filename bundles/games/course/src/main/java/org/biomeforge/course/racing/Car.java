package org.biomeforge.course.racing;

import java.util.List;
import org.biomeforge.course.CourseGame;
import org.biomeforge.course.Headings;
import org.biomeforge.course.Physics;
import org.biomeforge.course.Physics.Constant;
import org.biomeforge.course.Point;
import org.biomeforge.course.Pose;
import org.biomeforge.course.Run;
import org.biomeforge.course.Span;

/**
 * The racing game's simulator. The controls are throttle or brake, and turn. The tyres share one circle of grip, which
 * grows and shrinks with the road's push. It works in the road's own coordinates, where a tick needs no trigonometry.
 */
public final class Car implements Run {
    public static final Constant GRAVITY = new Constant("gravity", 9.81, 1, 60);
    public static final Constant GRIP = new Constant("grip", 1, 0.1, 4);
    public static final Constant ACCELERATION = new Constant("acceleration", 7, 1, 40);
    public static final Constant BRAKING = new Constant("braking", 10, 1, 60);
    public static final Constant TOP_SPEED = new Constant("topSpeed", 36, 5, 80);
    public static final Constant TURNING_RADIUS = new Constant("turningRadius", 18, 5, 100);
    public static final Constant ROAD_WIDTH = new Constant("roadWidth", 10, 4, 24);
    public static final Constant BANKING = new Constant("banking", 10, 0, 30);
    /** A car could crawl over anything, so it races a clock that the road winds up at this speed. */
    public static final Constant PACE = new Constant("pace", 18, 1, 60);

    public static final Constant SPARE_SECONDS = new Constant("spareSeconds", 2, 0.5, 30);
    public static final List<Constant> CONSTANTS = List.of(
            GRAVITY, GRIP, ACCELERATION, BRAKING, TOP_SPEED, TURNING_RADIUS, ROAD_WIDTH, BANKING, PACE, SPARE_SECONDS);

    public static final CourseGame.Shape SHAPE = new CourseGame.Shape(CarSight.INPUTS + 8, 2);

    private static final int TICKS = 4;
    private static final double TICK = STEP / TICKS;
    /** However hard it lands, the springs pass at most this many times its weight to the tyres. */
    private static final double MOST_LOAD = 2;
    /** Below this height a hop does not count as time in the air. */
    private static final double SUSPENSION = 0.15;
    /** How quickly a sliding car's nose swings back to the way that it is going, each second. */
    private static final double STABILITY = 4;

    private final Road road;
    private final double gravity;
    private final double grip;
    private final double acceleration;
    private final double braking;
    private final double topSpeed;
    private final double turningRadius;
    private final double halfWidth;
    private final double pace;
    private final double mostSpare;
    private final CarSight sight;
    private final float[] observation = new float[SHAPE.inputs()];

    private int segment;
    private double along;
    private double offset;
    private double y;
    private double speedAlong;
    private double speedRight;
    private double speedUp;
    private double noseAhead = 1;
    private double noseRight;
    /** The road's push on it, as an acceleration. */
    private double load;

    private double spare;
    private double airTime;
    private Status status = Status.RUNNING;

    /** It crosses the start at the clock's pace. */
    Car(Road road) {
        this.road = road;
        Physics physics = road.physics();
        gravity = physics.get(GRAVITY);
        grip = physics.get(GRIP);
        acceleration = physics.get(ACCELERATION);
        braking = physics.get(BRAKING);
        topSpeed = physics.get(TOP_SPEED);
        turningRadius = physics.get(TURNING_RADIUS);
        halfWidth = road.width() / 2;
        pace = physics.get(PACE);
        mostSpare = physics.get(SPARE_SECONDS);
        sight = new CarSight(road);
        y = road.site().start().y();
        speedAlong = Math.min(pace, topSpeed);
        load = gravity;
        spare = mostSpare;
    }

    /** Sets it down in the middle of the road, where a stretch begins. */
    void enter(int index) {
        segment = index;
        y = road.arc(index).heightAt(0, 0);
        speedUp = speedAlong * road.arc(index).slopeAt(0);
    }

    @Override
    public float[] observe() {
        Arc arc = road.arc(segment);
        sight.moveTo(segment, along, offset);
        sight.look(noseAhead, noseRight, arc.slopeAt(along), observation);
        int next = CarSight.INPUTS;
        observation[next++] = (float) (4 * (forwardSpeed() / pace - 1));
        observation[next++] = (float) (slidingSpeed() / 3);
        observation[next++] = (float) (speedUp / 5);
        observation[next++] = (float) Math.min(3, clearance());
        observation[next++] = (float) (load / gravity - 1);
        observation[next++] = (float) (5 * arc.slopeAt(along));
        observation[next++] = (float) (8 * arc.bankAt(along));
        observation[next] = (float) (2 * (1 - spare / mostSpare));
        return observation;
    }

    private double forwardSpeed() {
        return speedAlong * noseAhead + speedRight * noseRight;
    }

    private double slidingSpeed() {
        return speedRight * noseAhead - speedAlong * noseRight;
    }

    private double clearance() {
        return y - road.arc(segment).heightAt(along, offset);
    }

    @Override
    public void step(float[] controls) {
        Point from = road.site().obstacles().isEmpty() ? null : position();
        for (int tick = 0; tick < TICKS && status == Status.RUNNING; tick++) {
            if (load > 0) {
                drive(Span.UNIT.clamp(controls[0]), Span.UNIT.clamp(controls[1]));
            }
            move();
            followGround();
            if (Math.abs(offset) > halfWidth || along < 0) {
                status = Status.LEFT_ROAD;
            } else if (spare < 0) {
                status = Status.TIMED_OUT;
            }
        }
        if (from != null && !status.isFailure()) {
            Point to = position();
            status = road.site().isCrossed(from.x(), from.z(), to.x(), to.z(), 0) ? Status.CRASHED : status;
        }
    }

    private Point position() {
        return road.arc(segment).pointAt(along, offset, y);
    }

    private void drive(double throttle, double steering) {
        double forward = forwardSpeed();
        double footing = Math.min(1, load / gravity);
        double swing = STABILITY * slidingSpeed() / Math.max(1, Math.abs(forward));
        turnNose(footing * (steering * forward / turningRadius + swing) * TICK);
        double push = throttle > 0
                ? throttle * acceleration * (1 - forward / topSpeed)
                : Math.max(throttle * braking, -forward / TICK);
        double most = grip * load;
        double sideways = Math.max(-most, Math.min(most, -slidingSpeed() / TICK));
        double asked = Headings.length(push, sideways);
        double share = asked > most ? most / asked : 1;
        Arc arc = road.arc(segment);
        speedAlong += (share * (push * noseAhead - sideways * noseRight) - load * arc.slopeAt(along)) * TICK;
        speedRight += (share * (push * noseRight + sideways * noseAhead) + load * arc.bankAt(along)) * TICK;
    }

    /** For a small angle, to the right. */
    private void turnNose(double angle) {
        double ahead = noseAhead - noseRight * angle;
        double right = noseRight + noseAhead * angle;
        double length = Headings.length(ahead, right);
        noseAhead = ahead / length;
        noseRight = right / length;
    }

    private void move() {
        Arc arc = road.arc(segment);
        double gained = speedAlong * TICK / Math.max(0.1, 1 - arc.curvature * offset);
        along += gained;
        offset += speedRight * TICK;
        spare = Math.min(mostSpare, spare - TICK + gained / pace);
        // The road turns under the car, so all that is measured from it turns the other way.
        double turned = arc.curvature * gained;
        double cosine = 1 - turned * turned / 2;
        double ahead = speedAlong * cosine + speedRight * turned;
        speedRight = speedRight * cosine - speedAlong * turned;
        speedAlong = ahead;
        turnNose(-turned);
        while (along > road.arc(segment).length() && segment < road.size() - 1) {
            along -= road.arc(segment++).length();
        }
        if (along > road.arc(segment).length()) {
            along = road.arc(segment).length();
            status = Status.FINISHED;
        }
    }

    private void followGround() {
        double falling = speedUp - gravity * TICK;
        double ground = road.arc(segment).heightAt(along, offset);
        if (y + falling * TICK > ground) {
            speedUp = falling;
            y += falling * TICK;
            load = 0;
            airTime += y - ground > SUSPENSION ? TICK : 0;
        } else {
            speedUp = (ground - y) / TICK;
            y = ground;
            load = Math.min(MOST_LOAD * gravity, (speedUp - falling) / TICK);
        }
    }

    @Override
    public Status status() {
        return status;
    }

    @Override
    public int segment() {
        return segment;
    }

    @Override
    public double progress() {
        return (road.arc(segment).behind + along) / RoadBuilder.LENGTH.at(0);
    }

    @Override
    public double airTime() {
        return airTime;
    }

    @Override
    public Pose pose() {
        Arc arc = road.arc(segment);

        double flying = Math.min(1, clearance());
        double slope = arc.slopeAt(along) * (1 - flying) + flying * speedUp / Math.max(1, speedAlong);
        return new Pose(
                position(),
                arc.headingAt(along) + StrictMath.atan2(noseRight, noseAhead),
                StrictMath.atan(slope),
                StrictMath.atan(arc.bankAt(along)),
                clearance() > SUSPENSION);
    }

    @Override
    public Run copy() {
        Car copy = new Car(road);
        copy.segment = segment;
        copy.along = along;
        copy.offset = offset;
        copy.y = y;
        copy.speedAlong = speedAlong;
        copy.speedRight = speedRight;
        copy.speedUp = speedUp;
        copy.noseAhead = noseAhead;
        copy.noseRight = noseRight;
        copy.load = load;
        copy.spare = spare;
        copy.airTime = airTime;
        copy.status = status;
        return copy;
    }
}
