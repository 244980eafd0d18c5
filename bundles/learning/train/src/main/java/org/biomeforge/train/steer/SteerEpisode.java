package org.biomeforge.train.steer;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.map.Measures;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.solve.Choice;
import org.biomeforge.api.solve.Plan;
import org.biomeforge.learned.steer.GoalGaps;
import org.biomeforge.learned.steer.Steering;
import org.biomeforge.train.ppo.Agent;
import org.jspecify.annotations.Nullable;

/**
 * One map, in which a step is a stage. The agent is paid at each stage for closing the gaps to the goals, and at the end for
 * meeting them all. It pays for departing from the biome's own odds, which keeps maps varied and rare tiles in them.
 */
final class SteerEpisode {
    private static final double FOR_ALL_GOALS = 1.5;
    private static final double FOR_EACH_GOAL = 0.25;
    private static final double COST_OF_A_GAP = 0.4;
    /** For carrying a gap through a whole map. It keeps one half of a map from making up for the other. */
    private static final double COST_OF_DELAY = 0.2;
    /** For a Kullback-Leibler divergence of one nat at every choice. */
    private static final double COST_OF_DIVERGENCE = 0.6;
    /** For a backtrack at every cell. */
    private static final double COST_OF_BACKTRACKING = 1.5;

    private static final double COST_OF_NO_MAP = 2;
    /** Logarithms are slow, so the divergence is sampled. */
    private static final int CHOICES_A_SAMPLE = 4;

    private final Agent agent;
    private final Map<String, Range> goals;
    private final double[] odds;
    private @Nullable Steering steering;
    private int choices;
    private double paidLoss;
    private double knownPart;

    private SteerEpisode(Agent agent, Map<String, Range> goals, int variants) {
        this.agent = agent;
        this.goals = goals;
        odds = new double[variants];
    }

    /** @param request for plain weights */
    static void play(Agent agent, Engine engine, Request request, Map<String, Range> goals) {
        SteerEpisode episode =
                new SteerEpisode(agent, goals, request.biome().variants().size());
        int cells = request.extent().size();
        episode.finish(Targets.draw(
                engine,
                request.toBuilder()
                        .extraRules(episode::begin)
                        .reportEffortTo(effort -> agent.reward(
                                -COST_OF_BACKTRACKING * Math.min(1.5, effort.backtracks() / (double) cells)))));
    }

    private void begin(Plan plan) {
        Steering begun = new Steering(plan, goals, this::act);
        steering = begun;
        int cells = plan.grid().area();
        plan.prefer(choice -> {
            if (choices++ % CHOICES_A_SAMPLE == 0 && choices < 2 * cells) {
                agent.reward(-COST_OF_DIVERGENCE * CHOICES_A_SAMPLE * divergenceOf(begun, choice) / cells);
            } else {
                begun.weigh(choice);
            }
        });
    }

    /** Weighs a choice, and says how far that moved its odds. */
    private double divergenceOf(Steering weigher, Choice choice) {
        double before = 0;
        for (int option = 0; option < choice.options(); option++) {
            odds[option] = choice.weight(option);
            before += odds[option];
        }
        weigher.weigh(choice);
        double after = 0;
        double sum = 0;
        for (int option = 0; option < choice.options(); option++) {
            double weight = choice.weight(option);
            after += weight;
            sum += weight > 0 ? weight * StrictMath.log(weight / odds[option]) : 0;
        }
        return after > 0 ? sum / after + StrictMath.log(before / after) : 0;
    }

    private float[] act(GoalGaps gaps) {
        payFor(gaps.errors());
        agent.reward(-COST_OF_DELAY * paidLoss * Math.abs(gaps.knownPart() - knownPart));
        knownPart = gaps.knownPart();
        return agent.act(gaps.observation());
    }

    /** The loss grows ever more slowly, so that a goal out of reach does not drown the others. */
    private void payFor(float[] errors) {
        double loss = 0;
        for (float error : errors) {
            loss += StrictMath.log1p(error * error);
        }
        agent.reward(COST_OF_A_GAP * (paidLoss - loss));
        paidLoss = loss;
    }

    private void finish(Optional<TileMap> map) {
        if (map.isEmpty() || steering == null) {
            agent.reward(-COST_OF_NO_MAP);
            agent.endEpisode(false, false);
            return;
        }
        Measures measures = Measures.of(map.get());
        Map<String, Double> values = new HashMap<>();
        goals.keySet().forEach(measure -> values.put(measure, measures.get(measure)));
        payFor(steering.gaps().errorsOf(measure -> values.getOrDefault(measure, 0.0)));
        long missed = goals.entrySet().stream()
                .filter(goal -> !goal.getValue().contains(values.getOrDefault(goal.getKey(), 0.0)))
                .count();
        agent.reward(missed == 0 ? FOR_ALL_GOALS : -FOR_EACH_GOAL * missed);
        agent.endEpisode(false, missed == 0);
    }
}
