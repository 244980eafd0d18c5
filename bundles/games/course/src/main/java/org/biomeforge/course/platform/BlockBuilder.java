package org.biomeforge.course.platform;

import static org.biomeforge.course.Decimals.rounded;

import org.biomeforge.course.CourseBuilder;
import org.biomeforge.course.CourseGame;
import org.biomeforge.course.Headings;
import org.biomeforge.course.Physics;
import org.biomeforge.course.Point;
import org.biomeforge.course.Ray;
import org.biomeforge.course.Site;
import org.biomeforge.course.Span;

/** Lays blocks. An action is a block's distance, turn, size and rise, within the paper's ranges. */
public final class BlockBuilder extends CourseBuilder {
    public static final CourseGame.Shape SHAPE = shapeFor(4);
    public static final Span DISTANCE = new Span(5, 10);
    public static final Span TURN = new Span(-180, 180);
    public static final Span SIZE = new Span(4, 6);
    public static final Span RISE = new Span(-2, 2);

    /** Between any two blocks, and between a block and an obstacle. */
    private static final double LEAST_GAP = 0.5;
    /** The climb that a guess at the segments left counts on. */
    private static final double STEADY_RISE = 1.5;

    private final BlockCourse course;
    private final Ray leap = new Ray();
    /** One block may lie over another only with room to jump between them. */
    private final double headroom;

    private Block last;
    private double heading;

    public BlockBuilder(Physics physics, Site site) {
        super(SHAPE, DISTANCE.at(0), RISE.most());
        headroom = Block.THICKNESS + Runner.HEIGHT + physics.get(Runner.JUMP_HEIGHT);
        course = new BlockCourse(physics, site);
        last = new Block(site.start().x(), site.start().y(), site.start().z(), SIZE.most());
        course.add(last);
    }

    @Override
    public BlockCourse course() {
        return course;
    }

    @Override
    public Point end() {
        return last.top();
    }

    @Override
    protected double heading() {
        return heading;
    }

    @Override
    protected double leastRoom() {
        return SIZE.most() / 2 + LEAST_GAP;
    }

    @Override
    protected boolean isTooNear(Point way) {
        return crowds(last, new Block(last.x() + way.x(), last.y() + way.y(), last.z() + way.z(), SIZE.least()));
    }

    @Override
    public double segmentsLeft() {
        Point way = toGoal();
        return Headings.length(way.levelLength() / DISTANCE.at(0), way.y() / STEADY_RISE);
    }

    @Override
    protected boolean addTowardGoal(float[] action) {
        Point goal = course.site().goal();
        Block finish = new Block(goal.x(), goal.y(), goal.z(), rounded(SIZE.at(action[2])));
        if (DISTANCE.contains(last.distanceTo(goal.x(), goal.z())) && RISE.contains(toGoal().y()) && place(finish)) {
            markComplete();
            return true;
        }
        Block block = blockFor(action);
        return !crowds(block, finish) && place(block);
    }

    @Override
    public boolean add(float[] action) {
        return place(blockFor(action));
    }

    /** The ranges let two large blocks overlap, so the new one is moved out until it is clear. */
    private Block blockFor(float[] action) {
        double direction = heading + Math.toRadians(TURN.at(action[1]));
        double alongX = Headings.x(direction);
        double alongZ = Headings.z(direction);
        double size = rounded(SIZE.at(action[2]));
        double clear = ((size + last.size()) / 2 + LEAST_GAP + 0.01) / Math.max(Math.abs(alongX), Math.abs(alongZ));
        // Rounding must not take it out of range.
        double distance = Math.min(DISTANCE.most() - 0.001, Math.max(DISTANCE.at(action[0]) + 0.001, clear));
        return new Block(
                rounded(last.x() + alongX * distance),
                rounded(last.y() + RISE.at(action[3])),
                rounded(last.z() + alongZ * distance),
                size);
    }

    private boolean place(Block block) {
        double distance = last.distanceTo(block.x(), block.z());
        leap.aim(last.x(), last.z(), (block.x() - last.x()) / distance, (block.z() - last.z()) / distance);
        if (course.site().isBlocked(block.x(), block.z(), block.size() / 2 + LEAST_GAP)
                || course.site().clearance(leap, SIZE.least() / 2) < distance) {
            return false;
        }
        for (int index = 0; index < course.size(); index++) {
            if (crowds(block, course.block(index))) {
                return false;
            }
        }
        if (ownClearance(leap, 0) < distance) {
            return false;
        }
        heading = Headings.of(block.x() - last.x(), block.z() - last.z());
        last = block;
        course.add(block);
        return true;
    }

    private boolean crowds(Block one, Block other) {
        return Math.abs(one.y() - other.y()) < headroom
                && one.covers(other.x(), other.z(), other.size() / 2 + LEAST_GAP);
    }

    @Override
    protected double clearance(Ray from) {
        return Math.min(course.site().clearance(from, SIZE.least() / 2), ownClearance(from, SIZE.least() / 2));
    }

    private double ownClearance(Ray from, double margin) {
        double nearest = Double.POSITIVE_INFINITY;
        for (int index = 0; index < course.size() - 1; index++) {
            Block block = course.block(index);
            if (Math.abs(block.y() - last.y()) < headroom) {
                double half = block.size() / 2 + margin;
                nearest = Math.min(nearest, from.entry(block.x(), block.z(), half, half));
            }
        }
        return nearest;
    }
}
