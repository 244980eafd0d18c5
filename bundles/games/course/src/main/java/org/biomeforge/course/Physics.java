package org.biomeforge.course;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;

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

    /** @throws InputException if a name is unknown, or a value is out of range */
    public static Physics of(CourseGame game, Map<String, Double> values) {
        List<String> names = game.constants().stream().map(Constant::name).toList();
        Physics physics = usual(game);
        for (Map.Entry<String, Double> value : values.entrySet()) {
            if (!names.contains(value.getKey())) {
                throw new InputException(Suggestions.unknown("constant", value.getKey(), names));
            }
            physics = physics.with(game.constants().get(names.indexOf(value.getKey())), value.getValue());
        }
        return physics;
    }

    public double get(Constant constant) {
        return changed.getOrDefault(constant.name(), constant.usual());
    }

    /** Every constant by its name, in the game's order. */
    public Map<String, Double> values() {
        Map<String, Double> values = new LinkedHashMap<>();
        game.constants().forEach(constant -> values.put(constant.name(), get(constant)));
        return values;
    }

    /** @throws InputException if the value is out of range */
    public Physics with(Constant constant, double value) {
        new Span(constant.least(), constant.most()).check(constant.name(), value);
        Map<String, Double> values = new HashMap<>(changed);
        values.put(constant.name(), value);
        values.remove(constant.name(), constant.usual());
        return new Physics(game, values);
    }
}
