package org.biomeforge.adventure.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.biomeforge.adventure.PlayResults;
import org.biomeforge.adventure.Quest;
import org.biomeforge.adventure.SafestRoute;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.review.Finding;
import org.biomeforge.api.review.Review;

/** Puts a play-test into words. */
final class PlayReport {
    private static final int MOST_PLACES = 5;

    /** A place that ends this share of the plays is a warning, and not just an idea. */
    private static final double GRAVE_SHARE = 0.25;

    private final TileMap map;
    private final Quest quest;
    private final PlayResults results;

    PlayReport(TileMap map, Quest quest, PlayResults results) {
        this.map = map;
        this.quest = quest;
        this.results = results;
    }

    Review review(String player) {
        Optional<SafestRoute> safest = quest.safestRoute();
        List<Finding> findings = new ArrayList<>();
        if (!safest.isPresent()) {
            findings.add(new Finding(
                    Finding.Severity.PROBLEM,
                    "unfinishable",
                    "Every way of up to " + quest.timeLimit() + " steps costs all " + Quest.HEALTH
                            + " points of health, even for a player who knows the map.",
                    List.of(),
                    List.of()));
        }
        commonest(results.deaths()).forEach(place -> findings.add(death(place.getKey(), place.getValue())));
        if (!results.timeOuts().isEmpty()) {
            findings.add(timeOuts());
        }
        int lost = results.deaths().size() + results.timeOuts().size();
        return new Review(
                player + " won " + (results.plays() - lost) + " of " + results.plays() + ": it died in "
                        + results.deaths().size() + " and ran out of time in "
                        + results.timeOuts().size() + ".",
                Map.of("success", (int) Math.round(results.success() * Review.BEST_SCORE)),
                measures(safest),
                findings);
    }

    private Map<String, Double> measures(Optional<SafestRoute> safest) {
        Map<String, Double> measures = new LinkedHashMap<>();
        measures.put("finishable", safest.isPresent() ? 1.0 : 0.0);
        measures.put("plays", (double) results.plays());
        measures.put("deaths", (double) results.deaths().size());
        measures.put("timeOuts", (double) results.timeOuts().size());
        measures.put("shortestWay", (double) quest.shortestWay());
        measures.put("timeLimit", (double) quest.timeLimit());
        safest.ifPresent(way -> measures.put("leastHarm", (double) way.harm()));
        return measures;
    }

    private Finding death(int cell, int count) {
        MapObject hazard = map.story().objects().stream()
                .filter(object -> object.cell(map.extent()) == cell)
                .findFirst()
                .get();
        return Finding.inBoxes(
                severity(count),
                "death",
                "The player died on " + hazard.describe(map.extent()) + inPlays(count) + ".",
                List.of(boxOf(cell)),
                List.of("remove " + map.extent().name(cell)));
    }

    private Finding timeOuts() {
        int count = results.timeOuts().size();
        return Finding.inBoxes(
                severity(count),
                "out-of-time",
                "Its " + quest.timeLimit() + " steps ran out" + inPlays(count) + ", most often at these cells.",
                commonest(results.timeOuts()).stream()
                        .map(place -> boxOf(place.getKey()))
                        .collect(Collectors.toList()),
                List.of());
    }

    private String inPlays(int count) {
        return " in " + count + " of " + results.plays() + (results.plays() == 1 ? " play" : " plays");
    }

    private Finding.Severity severity(int count) {
        return count >= GRAVE_SHARE * results.plays() ? Finding.Severity.WARNING : Finding.Severity.IDEA;
    }

    private Box boxOf(int cell) {
        return Box.of(map.extent().cell(cell));
    }

    /** Cells with their counts, the commonest first. */
    private static List<Map.Entry<Integer, Integer>> commonest(List<Integer> cells) {
        Map<Integer, Integer> counts = new TreeMap<>();
        cells.forEach(cell -> counts.merge(cell, 1, Integer::sum));
        return counts.entrySet().stream()
                .sorted((one, other) -> other.getValue() - one.getValue())
                .limit(MOST_PLACES)
                .collect(Collectors.toList());
    }
}
