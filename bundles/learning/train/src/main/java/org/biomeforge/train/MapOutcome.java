package org.biomeforge.train;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.biomeforge.api.Effort;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.map.Measures;
import org.biomeforge.api.map.TileMap;

/**
 * One attempt at a map, judged by the paper's terms (Joshi 2025) and the biome's goals.
 *
 * @param map empty if none was found
 * @param measures the value of each measure that the biome has a goal for
 */
public record MapOutcome(
        Request request,
        Optional<TileMap> map,
        Effort effort,
        long nanos,
        Map<String, Double> measures,
        RuleAudit audit) {
    /** A miss by this fraction of a goal's bound counts half as much as the worst can. */
    private static final double HALF_MISS = 0.25;

    /** Takes the generator's word that the rules hold wherever it forced no cell, which is quick enough for training. */
    public static MapOutcome of(Engine engine, Request.Builder builder) {
        AtomicReference<Effort> effort = new AtomicReference<>(new Effort(0, 0));
        Request request = builder.reportEffortTo(effort::set).build();
        Map<String, Double> measures = new LinkedHashMap<>();
        long start = System.nanoTime();
        Optional<TileMap> map;
        try {
            map = Optional.of(engine.generate(request));
        } catch (NoMapException failure) {
            if (failure.isImpossible()) {
                throw failure;
            }
            map = Optional.empty();
        }
        long nanos = System.nanoTime() - start;
        map.map(Measures::of)
                .ifPresent(all -> request.biome().goals().keySet().forEach(goal -> measures.put(goal, all.get(goal))));
        return new MapOutcome(
                request,
                map,
                Objects.requireNonNull(effort.get()),
                nanos,
                measures,
                map.map(RuleAudit::onTrust).orElse(RuleAudit.NO_MAP));
    }

    /** The same attempt, with its map checked against the biome's rules. */
    public MapOutcome audited(Engine engine) {
        return new MapOutcome(
                request,
                map,
                effort,
                nanos,
                measures,
                map.map(found -> RuleAudit.of(found, request, engine)).orElse(audit));
    }

    public boolean meets(String goal) {
        return miss(goal) == 0;
    }

    public boolean meetsAllGoals() {
        return map.filter(found -> found.fallbacks().isEmpty()).isPresent()
                && request.biome().goals().keySet().stream().allMatch(this::meets);
    }

    /** From 0 when met, toward 1 the further off it is. */
    private double miss(String goal) {
        Double value = measures.get(goal);
        Range range = request.biome().goals().get(goal);
        if (value == null || range == null) {
            return 1;
        }
        double bound = value < range.min() ? range.min() : Math.min(value, range.max());
        double distance = Math.abs(value - bound);
        return distance / (distance + HALF_MISS * Math.max(0.1, bound));
    }

    /** 1.5 for meeting all goals, less a part of 1 for each that is missed, so that getting closer pays too. */
    public double goalScore() {
        return (meetsAllGoals() ? 1.5 : 0)
                - request.biome().goals().keySet().stream()
                        .mapToDouble(this::miss)
                        .sum();
    }

    /** The paper's C: 1 for a valid map, -0.5 for an unfinished one, -1 for one that breaks a rule. */
    public double completeness() {
        return map.isEmpty() ? -0.5 : audit.isValid() ? 1 : -1;
    }

    /** The paper's B: the fraction of cells that obey the adjacency rules. */
    public double coherence() {
        return audit.coherence();
    }

    /** The paper's E, with one step a cell as the most steps. */
    public double efficiency() {
        return 0.2 * (cells() - effort.choices()) - 0.1 * effort.backtracks();
    }

    public int cells() {
        return request.extent().size();
    }
}
