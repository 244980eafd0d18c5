package org.biomeforge.course;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.course.platform.BlockBuilder;
import org.biomeforge.course.platform.Runner;
import org.biomeforge.course.racing.Car;
import org.biomeforge.course.racing.RoadBuilder;

/** The two games. */
public enum CourseGame {
    PLATFORM,
    RACING;

    /** How many numbers an agent sees, and how many it chooses. */
    public record Shape(int inputs, int actions) {}

    /** @throws InputException if there is none of that name */
    public static CourseGame of(String id) {
        List<String> ids = Arrays.stream(values()).map(CourseGame::id).toList();
        int index = ids.indexOf(id.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new InputException(Suggestions.unknown("game", id, ids));
        }
        return values()[index];
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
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
