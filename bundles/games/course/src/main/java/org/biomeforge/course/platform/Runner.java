package org.biomeforge.course.platform;

import java.util.List;
import org.biomeforge.course.CourseGame;
import org.biomeforge.course.Headings;
import org.biomeforge.course.Physics;
import org.biomeforge.course.Physics.Constant;
import org.biomeforge.course.Point;
import org.biomeforge.course.Pose;
import org.biomeforge.course.Run;
import org.biomeforge.course.Span;

/** The platform game's simulator. The controls are forward or back, turn, and jump. */
public final class Runner implements Run {
    public static final Constant GRAVITY = new Constant("gravity", 20, 1, 60);
    public static final Constant RUN_SPEED = new Constant("runSpeed", 8, 1, 20);
    public static final Constant JUMP_HEIGHT = new Constant("jumpHeight", 2.5, 0.5, 8);
    public static final Constant ACCELERATION = new Constant("acceleration", 24, 1, 200);
    public static final Constant AIR_ACCELERATION = new Constant("airAcceleration", 4, 0, 200);
    public static final Constant TURN_RATE = new Constant("turnRate", 300, 30, 900);
    public static final Constant SECONDS_PER_BLOCK = new Constant("secondsPerBlock", 6, 1, 30);
    public static final List<Constant> CONSTANTS =
            List.of(GRAVITY, RUN_SPEED, JUMP_HEIGHT, ACCELERATION, AIR_ACCELERATION, TURN_RATE, SECONDS_PER_BLOCK);

    public static final CourseGame.Shape SHAPE = new CourseGame.Shape(RunnerSight.INPUTS + 5, 3);

    static final double RADIUS = 0.3;
    static final double HEIGHT = 1.6;

    private static final int TICKS = 4;
    private static final double TICK = STEP / TICKS;
    private static final double JUMP_PRESSED = 0.25;
    private static final double BACKWARD_SHARE = 0.5;
    /** It sees ground down to this far below its own block. */
    private static final double DEEPEST_SEEN = 8;

    private static final int MOST_NEAR = 64;

    private final BlockCourse course;
    private final double gravity;
    private final double runSpeed;
    private final double jumpHeight;
    private final double jumpSpeed;
    private final double groundChange;
    private final double airChange;
    private final double turnPerStep;
    private final double patience;
    private final RunnerSight sight = new RunnerSight();
    private final float[] observation = new float[SHAPE.inputs()];
    private final Block[] seen = new Block[MOST_NEAR];
    private final int[] touchable = new int[MOST_NEAR];
    private int touchableCount;

    private double x;
    private double y;
    private double z;
    private double speedX;
    private double speedY;
    private double speedZ;
    private double heading;
    private double headingX;
    private double headingZ = -1;
    private boolean grounded = true;
    /** The block that it stands on, or jumped from. */
    private int standing;

    private int farthest;
    /** The length of the course as far as the block that it stands on. */
    private double behind;

    private double waited;
    private double airTime;
    private Status status = Status.RUNNING;

    Runner(BlockCourse course) {
        this.course = course;
        Physics physics = course.physics();
        gravity = physics.get(GRAVITY);
        runSpeed = physics.get(RUN_SPEED);
        jumpHeight = physics.get(JUMP_HEIGHT);
        jumpSpeed = Math.sqrt(2 * gravity * jumpHeight);
        groundChange = physics.get(ACCELERATION) * TICK;
        airChange = physics.get(AIR_ACCELERATION) * TICK;
        turnPerStep = Math.toRadians(physics.get(TURN_RATE)) * STEP;
        patience = physics.get(SECONDS_PER_BLOCK);
        x = course.site().start().x();
        y = course.block(0).y();
        z = course.site().start().z();
    }

    /** Sets it down in the middle of a block, facing the next. */
    void standOn(int index) {
        land(index);
        x = course.block(index).x();
        z = course.block(index).z();
        face(Headings.of(
                course.block(index + 1).x() - x, course.block(index + 1).z() - z));
    }

    private void face(double newHeading) {
        heading = newHeading;
        headingX = Headings.x(heading);
        headingZ = Headings.z(heading);
    }

    /** Blocks that it has passed are left out, as it has no other memory of the way that it came. */
    @Override
    public float[] observe() {
        Block own = course.block(standing);
        int count = 0;
        for (int index = standing + 1; index < course.size() && count < MOST_NEAR; index++) {
            Block block = course.block(index);
            double rise = block.y() - own.y();
            if (rise <= jumpHeight && rise > -DEEPEST_SEEN && block.covers(x, z, RunnerSight.REACH)) {
                seen[count++] = block;
            }
        }
        sight.moveTo(x, y, z, headingX, headingZ);
        sight.look(own, seen, count, observation);
        int next = RunnerSight.INPUTS;
        observation[next++] = (float) (2 * (speedX * headingX + speedZ * headingZ) / runSpeed - 1);
        observation[next++] = (float) (2 * (speedZ * headingX - speedX * headingZ) / runSpeed);
        observation[next++] = (float) (speedY / jumpSpeed);
        observation[next++] = (float) ((y - own.y()) / jumpHeight);
        observation[next] = grounded ? 1 : -1;
        return observation;
    }

    @Override
    public void step(float[] controls) {
        face(heading + Span.UNIT.clamp(controls[1]) * turnPerStep);
        double forward = Span.UNIT.clamp(controls[0]);
        double wanted = runSpeed * (forward < 0 ? forward * BACKWARD_SHARE : forward);
        if (grounded && controls[2] > JUMP_PRESSED) {
            speedY = jumpSpeed;
            grounded = false;
        }
        double fromX = x;
        double fromZ = z;
        double lowest = findTouchable();
        for (int tick = 0; tick < TICKS; tick++) {
            accelerate(wanted);
            moveLevel();
            moveUpright();
        }
        waited += STEP;
        if (standing == course.size() - 1) {
            status = Status.FINISHED;
        } else if (y < lowest - Block.THICKNESS - HEIGHT) {
            status = Status.FELL;
        } else if (course.site().isCrossed(fromX, fromZ, x, z, RADIUS)) {
            status = Status.CRASHED;
        } else if (waited > patience) {
            status = Status.TIMED_OUT;
        }
    }

    /** Lists the blocks that it could touch in this step, and returns the height below which it has fallen. */
    private double findTouchable() {
        touchableCount = 0;
        for (int index = 0; index < course.size() && touchableCount < MOST_NEAR; index++) {
            Block block = course.block(index);
            if (Math.abs(block.y() - y) < 2 * DEEPEST_SEEN && block.covers(x, z, RADIUS + 2 * runSpeed * STEP)) {
                touchable[touchableCount++] = index;
            }
        }
        return Math.min(course.block(standing).y(), course.block(segment()).y());
    }

    private void accelerate(double wanted) {
        double changeX = wanted * headingX - speedX;
        double changeZ = wanted * headingZ - speedZ;
        double change = Headings.length(changeX, changeZ);
        double most = grounded ? groundChange : airChange;
        double share = change > most ? most / change : 1;
        speedX += changeX * share;
        speedZ += changeZ * share;
    }

    private void moveLevel() {
        if (isInBlock(x + speedX * TICK, y, z)) {
            speedX = 0;
        }
        x += speedX * TICK;
        if (isInBlock(x, y, z + speedZ * TICK)) {
            speedZ = 0;
        }
        z += speedZ * TICK;
    }

    private boolean isInBlock(double atX, double feet, double atZ) {
        for (int i = 0; i < touchableCount; i++) {
            Block block = course.block(touchable[i]);
            if (feet < block.y() && feet + HEIGHT > block.y() - Block.THICKNESS && block.covers(atX, atZ, RADIUS)) {
                return true;
            }
        }
        return false;
    }

    private void moveUpright() {
        double reached = y + speedY * TICK - gravity * TICK * TICK / 2;
        speedY -= gravity * TICK;
        for (int i = 0; i < touchableCount; i++) {
            Block block = course.block(touchable[i]);
            if (y >= block.y() && reached <= block.y() && block.covers(x, z, RADIUS)) {
                land(touchable[i]);
                return;
            }
        }
        grounded = false;
        airTime += TICK;
        if (reached > y && isInBlock(x, reached, z)) {
            speedY = 0;
        } else {
            y = reached;
        }
    }

    private void land(int index) {
        y = course.block(index).y();
        speedY = 0;
        grounded = true;
        while (standing < index) {
            behind += course.distanceTo(++standing);
        }
        while (standing > index) {
            behind -= course.distanceTo(standing--);
        }
        if (index > farthest) {
            farthest = index;
            waited = 0;
        }
    }

    @Override
    public Status status() {
        return status;
    }

    @Override
    public int segment() {
        return Math.min(farthest + 1, course.size() - 1);
    }

    /** Half of it comes with nearing the next block, and half with landing there. */
    @Override
    public double progress() {
        int next = standing + 1;
        double beyond = next < course.size()
                ? course.distanceTo(next) - course.block(next).distanceTo(x, z)
                : 0;
        return ((behind + beyond) / BlockBuilder.DISTANCE.at(0) + standing) / 2;
    }

    @Override
    public double airTime() {
        return airTime;
    }

    @Override
    public Pose pose() {
        return new Pose(new Point(x, y, z), heading, 0, 0, !grounded);
    }

    @Override
    public Run copy() {
        Runner copy = new Runner(course);
        copy.x = x;
        copy.y = y;
        copy.z = z;
        copy.speedX = speedX;
        copy.speedY = speedY;
        copy.speedZ = speedZ;
        copy.face(heading);
        copy.grounded = grounded;
        copy.standing = standing;
        copy.farthest = farthest;
        copy.behind = behind;
        copy.waited = waited;
        copy.airTime = airTime;
        copy.status = status;
        return copy;
    }
}
