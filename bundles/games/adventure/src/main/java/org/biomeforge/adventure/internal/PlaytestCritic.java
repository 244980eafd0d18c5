package org.biomeforge.adventure.internal;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.biomeforge.adventure.PlayResults;
import org.biomeforge.adventure.Player;
import org.biomeforge.adventure.Quest;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Ids;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Options;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.review.Critic;
import org.biomeforge.api.review.Finding;
import org.biomeforge.api.review.Review;
import org.biomeforge.api.review.Submission;
import org.osgi.service.component.annotations.Component;

/** The critic {@code playtest}, which has a level played many times over. */
@Component
@ServiceProvider(value = Critic.class, resolution = Resolution.OPTIONAL)
public final class PlaytestCritic implements Critic {
    private static final String SCRIPTED = "scripted";
    private static final String USUAL_POLICY = "adversarial";
    private static final int USUAL_PLAYS = 200;
    private static final int MOST_PLAYS = 10_000;

    @Override
    public String id() {
        return "playtest";
    }

    @Override
    public boolean supports(Topology topology) {
        return !topology.isHex();
    }

    @Override
    public Map<String, String> options() {
        return Map.of(
                "player",
                "The id of an adversarial policy, whose Solver plays, or scripted; the biome's own if not given.",
                "plays",
                "How many times the level is played; " + USUAL_PLAYS + " if not given.");
    }

    @Override
    public Review review(Submission submission) {
        Options options = Options.of(
                Kind.CRITIC.describe(id()), submission.options(), options().keySet());
        int plays = options.whole("plays", 1, MOST_PLAYS, USUAL_PLAYS);
        if (submission.verdict().isPresent()) {
            throw new InputException("the critic 'playtest' walks from a spawn to an exit, and a level of "
                    + submission.map().biome() + " has its own game; the critic 'measures' gives that game's verdict");
        }
        TileMap map = submission.map();
        Catalog catalog = submission.catalog();
        String id = options.text("player")
                .map(name -> ownFor(name, map, catalog).orElse(name))
                .orElseGet(() -> usualPlayer(submission));
        Player player = id.equals(SCRIPTED) ? ScriptedPlayer::new : solverOf(id, catalog);
        return Quest.of(map)
                .map(quest -> new PlayReport(map, quest, PlayResults.of(quest, player, plays, Seeds.of(map.seed())))
                        .review(id.equals(SCRIPTED) ? "The scripted player" : "The Solver of " + id))
                .orElseGet(PlaytestCritic::noWay);
    }

    private static Optional<String> ownFor(String name, TileMap map, Catalog catalog) {
        return Stream.of(name, Ids.of(name, map.biome()))
                .filter(catalog.ids(Kind.POLICY)::contains)
                .findFirst();
    }

    /** Any Solver can play any biome, so another biome's stands in. */
    private static String usualPlayer(Submission submission) {
        Optional<String> own = ownFor(USUAL_POLICY, submission.map(), submission.catalog());
        if (own.isPresent()) {
            return own.get();
        }
        String standIn = submission.catalog().ids(Kind.POLICY).stream()
                .filter(id -> id.startsWith(USUAL_POLICY + "-"))
                .findFirst()
                .orElse(SCRIPTED);
        submission.remark("warning: no " + USUAL_POLICY + " policy is installed for the biome "
                + Suggestions.quote(submission.map().biome()) + ", so the player is " + standIn
                + "; the option player names another");
        return standIn;
    }

    private static Player solverOf(String id, Catalog catalog) {
        String name = Kind.POLICY.describe(id);
        return PluginException.guard(name, () -> catalog.get(Kind.POLICY, id).adapt(Player.class))
                .orElseThrow(() -> new InputException(
                        name + " has no Solver; name one of the method adversarial, or " + SCRIPTED));
    }

    private static Review noWay() {
        String message = "No open way leads from the spawn to an exit. The critic measures can say why.";
        return new Review(
                "The level cannot be finished.",
                Map.of("success", 0),
                Map.of("finishable", 0.0),
                List.of(new Finding(Finding.Severity.PROBLEM, "unfinishable", message, List.of(), List.of())));
    }
}
