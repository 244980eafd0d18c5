package org.biomeforge.learned;

import java.util.Map;
import java.util.Optional;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.solve.Policy;
import org.biomeforge.api.solve.Setting;
import org.biomeforge.api.solve.Weigher;

/**
 * The files of a policy for courses, so that it is packed, installed and swapped as any policy is. It serves no map. The
 * courses' own bundle takes it through {@link #adapt}, and gives it its meaning.
 *
 * @param physics the constants that it was trained with, by name
 */
public record CoursePolicy(String id, String game, Map<String, Double> physics, Safetensors weights) implements Policy {
    /** What its policy.yaml gives as its method. */
    public static final String METHOD = "course";
    /** The version of what its agents see. */
    public static final String OBSERVATION = "course-1";

    private static final String NOT_FOR_MAPS = "it makes courses, not maps; use it with 'biomeforge course'";

    @Override
    public boolean supports(Topology topology) {
        return false;
    }

    @Override
    public Optional<String> misfit(Biome biome) {
        return Optional.of(NOT_FOR_MAPS);
    }

    @Override
    public Weigher begin(Setting setting) {
        throw new InputException(NOT_FOR_MAPS);
    }
}
