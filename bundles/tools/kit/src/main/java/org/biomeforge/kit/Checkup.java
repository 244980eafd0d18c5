package org.biomeforge.kit;

import java.util.ArrayList;
import java.util.List;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.Problem;

/** What is found by trying a biome's rules, beyond the problems that reading its file shows. */
public final class Checkup {
    private static final long STEPS_FOR_ANY_MAP = 2_000_000;
    private static final long STEPS_A_CELL = 1_000;

    private final TrialResults trials;
    private final List<Problem> problems = new ArrayList<>();

    /** @param asked the biome, the size to try it at, and when to give up */
    public Checkup(Engine engine, Request asked, int seeds) {
        Biome biome = asked.biome();
        // The reader has warned of a policy that is missing; the rules can be tried with any.
        boolean hasPolicy = engine.catalog().findPolicy(biome.policy(), biome).isPresent();
        Request request = asked.toBuilder()
                .policy(hasPolicy ? biome.policy() : Biome.USUAL_POLICY)
                .budget(STEPS_FOR_ANY_MAP + STEPS_A_CELL * asked.extent().size())
                .build();
        trials = TrialResults.take(engine, request, seeds);
        problems.addAll(EdgeCheck.run(biome));
        problems.addAll(PlacementCheck.run(engine, request, trials));
    }

    public TrialResults trials() {
        return trials;
    }

    public List<Problem> problems() {
        return List.copyOf(problems);
    }
}
