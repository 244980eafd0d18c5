package org.biomeforge.api;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Problem;

/** The outcome of reading a biome leniently: all its problems, and as much of it as could be understood. */
public record Inspection(Optional<Biome> biome, List<Problem> problems) {
    public Inspection {
        problems = List.copyOf(problems);
    }

    /** @throws InputException with every error, if there is any */
    public Biome orThrow() {
        List<Problem> errors = problems.stream().filter(Problem::isError).collect(Collectors.toList());
        if (!errors.isEmpty() || !biome.isPresent()) {
            throw new InputException(errors);
        }
        return biome.get();
    }
}
