package org.biomeforge.course;

import java.util.List;
import org.biomeforge.api.error.InputException;

/** The Generator's side of a game: what it sees, and how its choices become segments. */
public abstract class CourseBuilder {
    private static final Fan RAYS = new Fan(-90, -60, -40, -25, -12, 0, 12, 25, 40, 60, 90);
    private static final int REMEMBERED_SEGMENTS = 3;
    private static final int STATE_INPUTS = 9;
    /** How far the rays reach, in segments of middling length. */
    private static final double SIGHT = 5;

    private final Ray ray = new Ray();
    private final float[] observation;
    private final float[] recent;
    private final double stride;
    private final double steepest;
    private boolean complete;

    /**
     * @param stride the length of a middling segment
     * @param steepest the most that a segment rises
     */
    protected CourseBuilder(CourseGame.Shape shape, double stride, double steepest) {
        this.stride = stride;
        this.steepest = steepest;
        observation = new float[shape.inputs()];
        recent = new float[REMEMBERED_SEGMENTS * shape.actions()];
    }

    protected static CourseGame.Shape shapeFor(int actions) {
        return new CourseGame.Shape(STATE_INPUTS + RAYS.size() + REMEMBERED_SEGMENTS * actions, actions);
    }

    public abstract Course course();

    /** A guess at how many segments are still needed. It is for rewards and limits: no agent sees it. */
    public abstract double segmentsLeft();

    /** Adds exactly the segment that is asked for, with no thought of the goal, unless something is in its way. */
    public abstract boolean add(float[] action);

    /** Adds the segment that is asked for, or one that joins the goal if that is near. */
    protected abstract boolean addTowardGoal(float[] action);

    public abstract Point end();

    protected abstract double heading();

    /** How far a ray from the end goes before it meets an obstacle or an earlier part of the course. */
    protected abstract double clearance(Ray from);

    /** How near to an obstacle the start and the goal may be. */
    protected abstract double leastRoom();

    /** Whether a course that ended at this step from its start would run into its own beginning. */
    protected abstract boolean isTooNear(Point way);

    /** @throws InputException if it is plain, before anything is laid, that no course can join the start to the goal */
    public final void checkSite() {
        Site site = course().site();
        if (isTooNear(toGoal())) {
            throw new InputException(
                    "the goal " + site.goal() + " is so near the start that the course would run into itself");
        }
        for (Point end : List.of(site.start(), site.goal())) {
            if (site.isBlocked(end.x(), end.z(), leastRoom())) {
                throw new InputException("the " + (end.equals(site.start()) ? "start " : "goal ") + end
                        + " is in an obstacle, or within " + Decimals.text(leastRoom()) + " m of one");
            }
        }
    }

    /** Lays the Generator's choice, unless it would meet an obstacle or the course itself. */
    public final boolean lay(float[] action) {
        if (!addTowardGoal(action)) {
            return false;
        }
        System.arraycopy(recent, 0, recent, action.length, recent.length - action.length);
        for (int i = 0; i < action.length; i++) {
            recent[i] = (float) Span.UNIT.clamp(action[i]);
        }
        return true;
    }

    protected final void markComplete() {
        complete = true;
    }

    /** Whether the course has reached its goal. */
    public final boolean isComplete() {
        return complete;
    }

    protected final Point toGoal() {
        return course().site().goal().minus(end());
    }

    /** How far to the right of the heading the goal lies, in radians. */
    protected final double bearing() {
        return Headings.wrap(Headings.of(toGoal().x(), toGoal().z()) - heading());
    }

    /**
     * The array is reused.
     *
     * @param lambda the paper's auxiliary input, from 1 for the easiest to -1 for the hardest
     */
    public final float[] observe(double lambda, Style style) {
        double distance = toGoal().levelLength() / stride;
        double climb = toGoal().y() / steepest;
        double bearing = bearing();
        int next = 0;
        observation[next++] = (float) (2 * lambda);
        observation[next++] = style == Style.AIR ? 2 : 0;
        observation[next++] = (float) (bearing / 2);
        observation[next++] = (float) Span.UNIT.clamp(2 * bearing);
        observation[next++] = (float) StrictMath.cos(bearing);
        observation[next++] = (float) Math.min(2, distance / 4);
        observation[next++] = (float) Span.UNIT.clamp(climb / 2);
        observation[next++] = (float) Span.UNIT.clamp(climb / 8);
        observation[next++] = (float) Span.UNIT.clamp(climb / (distance + 1));
        double headingX = Headings.x(heading());
        double headingZ = Headings.z(heading());
        for (int i = 0; i < RAYS.size(); i++) {
            ray.aim(end().x(), end().z(), RAYS.x(i, headingX, headingZ), RAYS.z(i, headingX, headingZ));
            observation[next++] = (float) (2 * Math.max(0, 1 - clearance(ray) / (SIGHT * stride)));
        }
        System.arraycopy(recent, 0, observation, next, recent.length);
        return observation;
    }
}
