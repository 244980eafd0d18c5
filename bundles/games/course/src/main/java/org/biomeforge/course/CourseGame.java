package org.biomeforge.course;

import java.util.List;
import org.biomeforge.api.error.InputException;
import org.biomeforge.course.platform.BlockBuilder;
import org.biomeforge.course.platform.Runner;
import org.biomeforge.course.racing.Car;
import org.biomeforge.course.racing.RoadBuilder;

/** The two games. */
public enum CourseGame implements Named {
    PLATFORM,
    RACING;

    /** How many numbers an agent sees, and how many it chooses. */
    public record Shape(int inputs, int actions) {}

    /** @throws InputException if there is none of that name */
    public static CourseGame of(String id) {
        return Named.find("game", id, values());
    }

    public List<Physics.Constant> constants() {
        return this == PLATFORM ? Runner.CONSTANTS : Car.CONSTANTS;
    }

    public Shape solver() {
        return this == PLATFORM ? Runner.SHAPE : Car.SHAPE;
    }

    public Shape generator() {
        return this == PLATFORM ? BlockBuilder.SHAPE : RoadBuilder.SHAPE;
    }

    /** The names of {@link Course#measures}, in the paper's order. */
    public List<String> measures() {
        return this == PLATFORM ? List.of("distance", "size", "rise") : List.of("turn", "length", "rise");
    }

    /** The length of a middling segment. */
    public double stride() {
        return (this == PLATFORM ? BlockBuilder.DISTANCE : RoadBuilder.LENGTH).at(0);
    }

    /** The most that a segment rises. */
    public double steepest() {
        return (this == PLATFORM ? BlockBuilder.RISE : RoadBuilder.RISE).most();
    }

    /** Begins a course at the site's start, facing north. */
    public CourseBuilder newBuilder(Physics physics, Site site) {
        return this == PLATFORM ? new BlockBuilder(physics, site) : new RoadBuilder(physics, site);
    }
}
