package org.biomeforge.critic.internal;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.review.Critic;
import org.biomeforge.api.review.Finding;
import org.biomeforge.api.review.Review;
import org.biomeforge.api.review.Submission;
import org.biomeforge.api.solve.Verdict;
import org.osgi.service.component.annotations.Component;

/** The critic {@code measures}, which goes by what can be counted on the map. */
@Component
@ServiceProvider(value = Critic.class, resolution = Resolution.OPTIONAL)
public final class MeasuresCritic implements Critic {
    @Override
    public String id() {
        return "measures";
    }

    @Override
    public boolean supports(Topology topology) {
        return true;
    }

    @Override
    public Review review(Submission submission) {
        if (submission.verdict().isPresent()) {
            return byItsGame(submission.verdict().get());
        }
        if (submission.map().piecesInUse().stream().noneMatch(Piece::passable)) {
            Area middle = Area.of(submission.map().width() / 2, submission.map().height() / 2);
            Finding solid = new Finding(
                    Finding.Severity.PROBLEM,
                    "no-ground",
                    "No cell is passable.",
                    List.of(middle),
                    List.of("clear " + middle));
            return new Review("There is nowhere to walk.", scores(0, 0, 0), Map.of(), List.of(solid));
        }
        WalkedLevel level = new WalkedLevel(submission.map());
        ReviewBuilder report = new ReviewBuilder(level);
        double reachable = new AccessCheck(level, report).judge();
        double flow = new FlowCheck(level, report).judge();
        double pacing = new PacingCheck(level, report).judge();
        double exploration = reachable * ExplorationCheck.judge(level, report);
        return new Review(summary(level), scores(flow, pacing, exploration), report.measures, report.findings);
    }

    /** The measures of a walk mean nothing under another game's rules. */
    private static Review byItsGame(Verdict verdict) {
        String summary = "By the rules of its game, the level is " + (verdict.isPlayable() ? "" : "not ") + "playable: "
                + verdict + ".";
        Finding unplayable = new Finding(Finding.Severity.PROBLEM, "unplayable", summary, List.of(), List.of());
        return new Review(
                summary,
                Map.of(),
                Map.of("playable", verdict.isPlayable() ? 1.0 : 0.0),
                verdict.isPlayable() ? List.of() : List.of(unplayable));
    }

    private static Map<String, Integer> scores(double flow, double pacing, double exploration) {
        Map<String, Integer> scores = new LinkedHashMap<>();
        scores.put("flow", (int) Math.round(flow * Review.BEST_SCORE));
        scores.put("pacing", (int) Math.round(pacing * Review.BEST_SCORE));
        scores.put("exploration", (int) Math.round(exploration * Review.BEST_SCORE));
        return scores;
    }

    private static String summary(WalkedLevel level) {
        return (level.isUnfinishable() ? "The level cannot be finished. The longest route" : "The route")
                + " from " + level.grid.name(level.start) + " to " + level.grid.name(level.route[level.steps()])
                + " takes " + ReviewBuilder.count(level.steps(), "step")
                + (level.keys.isEmpty() ? "." : ", fetching " + ReviewBuilder.count(level.keys.size(), "key") + ".");
    }
}
