package org.biomeforge.course.view;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import org.biomeforge.course.Course;
import org.biomeforge.course.Point;
import org.biomeforge.course.Pose;
import org.biomeforge.course.platform.BlockCourse;
import org.biomeforge.course.racing.Road;

/** How one game's courses and player are drawn. */
interface GameLook {
    /**
     * A piece of the player, which swings about a level axis across it.
     *
     * @param faces about the pivot
     * @param swing its pitch, from the pose and the distance that the player has come
     */
    record Limb(String name, Faces faces, Point pivot, ToDoubleBiFunction<Pose, Double> swing) {}

    static GameLook of(Course course) {
        return course instanceof Road road ? new RacingLook(road) : new PlatformLook((BlockCourse) course);
    }

    /** A length in metres that suits the game: scenery, trails and cameras are measured in it. */
    double unit();

    /** @param failureRate the share of a play-test's runs that fail there */
    Faces segment(int index, double failureRate);

    /** Where a label for a segment belongs. */
    Point middleOf(int index);

    /** The marks of the start and the finish, and whatever holds the course up. */
    Faces fittings(double groundLevel);

    /** Points along the course, none further than a {@link #unit} or two from the next. */
    List<Point> outline();

    int groundColor();

    /** How far the ground lies below the lowest segment. */
    double groundDepth();

    /** Adds one piece of scenery that stands on the ground. */
    void decorate(Faces scenery, Point at, Random random);

    /** The player, facing north with its feet at the origin. */
    Faces body();

    List<Limb> limbs();
}
