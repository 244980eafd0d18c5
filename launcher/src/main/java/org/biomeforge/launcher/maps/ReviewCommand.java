package org.biomeforge.launcher.maps;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Options;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.review.Submission;
import org.biomeforge.launcher.cli.ExitCode;
import org.biomeforge.launcher.cli.Notation;
import org.biomeforge.launcher.cli.PolicyArgument;
import org.biomeforge.launcher.cli.Session;
import org.biomeforge.launcher.cli.Subcommand;
import org.biomeforge.runtime.Lease;
import org.biomeforge.runtime.Platform;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code biomeforge review}. */
@Command(description = "Score a saved level, and suggest edits.")
public final class ReviewCommand extends Subcommand {
    private static final String USUAL_CRITIC = "measures";
    private static final String PLAY_TESTER = "playtest";

    @Parameters(paramLabel = "MAP.json", description = "A map that generate saved.")
    private String file = "";

    @Option(
            names = "--critic",
            paramLabel = "ID",
            description = "Such as measures (the default), playtest or chat. May repeat.")
    private Set<String> critics = new LinkedHashSet<>();

    @Option(
            names = "--option",
            paramLabel = "NAME=VALUE",
            description = "A setting for the critics that know it; 'list --options' shows them. May repeat.")
    private Map<String, String> options = new LinkedHashMap<>();

    @Option(
            names = "--biome",
            paramLabel = "ID|PATH",
            description = "The map's biome, if it has a game and is not installed.")
    private @Nullable String biome;

    @Option(
            names = "--policy",
            paramLabel = "ID|PATH",
            description = "Play-test with the Solver of this adversarial policy, which need not be installed.")
    private @Nullable String policy;

    @Option(names = "--json", description = "Print JSON in place of text.")
    private boolean json;

    @Override
    public int run(Session session) {
        ReviewOutput reviews = new ReviewOutput();
        int status = ExitCode.DONE;
        Platform platform = platform(session);
        if (policy != null) {
            critics.add(PLAY_TESTER);
            options.put("player", PolicyArgument.resolve(policy, platform));
        }
        try (Lease lease = platform.lease()) {
            Catalog catalog = lease.engine().catalog();
            Map<String, Map<String, String>> settings = shareOptions(catalog);
            Submission level = submission(lease.engine()).withListener(session.terminal()::complain);
            for (Map.Entry<String, Map<String, String>> critic : settings.entrySet()) {
                try {
                    reviews.add(
                            critic.getKey(),
                            level.withOptions(critic.getValue()).reviewBy(critic.getKey()),
                            level.map().topology());
                } catch (InputException | PluginException failure) {
                    if (settings.size() == 1) {
                        throw failure;
                    }
                    // One critic's failure must not cost the reviews of the rest.
                    status = ExitCode.report(failure, session.terminal());
                }
            }
        }
        if (!reviews.isEmpty()) {
            session.terminal().print(json ? reviews.toJson() : reviews.toText(Notation.path(file)));
        }
        return status;
    }

    private Submission submission(Engine engine) {
        TileMap map = engine.open(Notation.path(file));
        if (biome == null) {
            return Submission.of(map, engine);
        }
        Submission plain = new Submission(map, engine.catalog());
        return engine.judge(map, engine.biome(biome)).map(plain::withVerdict).orElse(plain);
    }

    /** The critics to run, each with the options that it knows. */
    private Map<String, Map<String, String>> shareOptions(Catalog catalog) {
        Map<String, Map<String, String>> settings = new LinkedHashMap<>();
        Set<String> known = new HashSet<>();
        for (String id : critics.isEmpty() ? Set.of(USUAL_CRITIC) : critics) {
            Set<String> names = PluginException.guard(Kind.CRITIC.describe(id), catalog.get(Kind.CRITIC, id)::options)
                    .keySet();
            Map<String, String> own = new HashMap<>(options);
            own.keySet().retainAll(names);
            settings.put(id, own);
            known.addAll(names);
        }
        Options.of(Kind.CRITIC.describe(String.join("' or '", settings.keySet())), options, known);
        return settings;
    }
}
