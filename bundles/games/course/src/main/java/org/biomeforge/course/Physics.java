package org.biomeforge.course;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A game's constants, in metres, seconds and degrees. */
public record Physics(CourseGame game, Map<String, Double> changed) {
    /** One that a studio may change, within limits that keep the simulation sound. */
    public record Constant(String name, double usual, double least, double most) {}

    public Physics {
        changed = Map.copyOf(changed);
    }

    public static Physics usual(CourseGame game) {
        return new Physics(game, Map.of());
    }

    public List<Constant> constants() {
        return game.constants();
    }

    public double get(Constant constant) {
        return changed.getOrDefault(constant.name(), constant.usual());
    }

    public Physics with(Constant constant, double value) {
        Map<String, Double> values = new HashMap<>(changed);
        values.put(constant.name(), value);
        values.remove(constant.name(), constant.usual());
        return new Physics(game, values);
    }
}
