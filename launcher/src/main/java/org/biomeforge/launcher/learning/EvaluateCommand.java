package org.biomeforge.launcher.learning;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.Extent;
import org.biomeforge.launcher.cli.ExitCode;
import org.biomeforge.launcher.cli.Notation;
import org.biomeforge.launcher.cli.PolicyArgument;
import org.biomeforge.launcher.cli.Session;
import org.biomeforge.launcher.cli.Subcommand;
import org.biomeforge.operations.MapSize;
import org.biomeforge.runtime.AtomicFile;
import org.biomeforge.runtime.Lease;
import org.biomeforge.runtime.Platform;
import org.biomeforge.train.EditScore;
import org.biomeforge.train.MapOutcome;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code biomeforge evaluate}. */
@Command(description = "Compare policies and generators on seeds that training never uses.")
public final class EvaluateCommand extends Subcommand {
    private static final int MOST_SIDE = 256;
    private static final long MOST_CELLS = 50_000_000;
    private static final int WARM_UP_CELLS = 50_000;
    private static final long MOST_WARM_UP_NANOS = 1_000_000_000;

    @Option(names = "--biome", required = true, paramLabel = "ID|PATH", description = "The biome, with its goals.")
    private String biome = "";

    @Option(
            names = "--policy",
            paramLabel = "ID|PATH",
            description = "May repeat. With neither this nor --generator, every installed policy that fits.")
    private List<String> policies = new ArrayList<>();

    @Option(
            names = "--generator",
            paramLabel = "ID[:NAME=VALUE,...]",
            description = "A generator with any options, such as perlin:guide=yes. May repeat.")
    private List<String> generators = new ArrayList<>();

    @Option(names = "--size", paramLabel = "WxH[xL]", description = "May repeat; the biome's own if not given.")
    private List<String> sizes = new ArrayList<>();

    @Option(names = "--count", paramLabel = "N", description = "Maps for each row; 1000 if not given.")
    private int count = 1000;

    @Option(names = "--seed", paramLabel = "S", description = "The first of the whole-number seeds; 1 if not given.")
    private int seed = 1;

    @Option(names = "--json", description = "Print JSON in place of a table.")
    private boolean json;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE.png",
            description = "Draw the first maps of each row.")
    private @Nullable Path sheet;

    private final Scoreboard board = new Scoreboard();

    @Override
    public int run(Session session) {
        Optional.ofNullable(sheet).ifPresent(Notation::checkPicture);
        Platform platform = platform(session);
        try (Lease installed = platform.lease()) {
            Biome chosen = biome(biome, installed.engine());
            Optional.ofNullable(sheet).ifPresent(session.inputs()::checkNotReplacedBy);
            session.inputs().showWarnings();
            List<Extent> all = sizesFor(chosen);
            generators.forEach(generator -> tryOut(installed.engine(), request(generator, chosen), all));
            generators.forEach(generator -> judge(generator, installed.engine(), request(generator, chosen), all));
            boolean everyPolicy = policies.isEmpty() && generators.isEmpty();
            for (String policy : everyPolicy ? fitting(installed.engine().catalog(), chosen) : policies) {
                // A policy given by path may share its id with another, so each is judged in its own turn.
                boolean isInstalled =
                        installed.engine().catalog().findPolicy(policy, chosen).isPresent();
                String id = isInstalled ? policy : PolicyArgument.resolve(policy, platform);
                try (Lease lease = platform.lease()) {
                    String generator =
                            lease.engine().catalog().policyFor(id, chosen).generator();
                    judge(policy, lease.engine(), Request.of(chosen).policy(id).generator(generator), all);
                }
                if (!isInstalled) {
                    platform.removeGuest(PolicyArgument.sourceOf(policy));
                }
            }
            if (sheet != null) {
                AtomicFile.write(
                        sheet, out -> board.sheet().draw(installed.engine()).writeTo(out));
            }
        }
        session.terminal().print(json ? board.toJson() : board.toText());
        return ExitCode.DONE;
    }

    private List<Extent> sizesFor(Biome chosen) {
        List<Extent> all = sizes.isEmpty()
                ? List.of(chosen.extent())
                : sizes.stream().map(size -> MapSize.parse(size).on(chosen)).toList();
        for (Extent size : all) {
            Notation.checkRange("a side of --size", Math.max(size.width(), size.height()), 1, MOST_SIDE);
            Notation.checkRange("--count", count, 1, Math.min(100_000, MOST_CELLS / size.size()));
        }
        return all;
    }

    private static Request.Builder request(String generator, Biome chosen) {
        String[] parts = generator.split(":", 2);
        Map<String, String> options = new HashMap<>();
        // A comma that no name follows is a decimal one.
        for (String option : parts.length == 1 ? new String[0] : parts[1].split(",(?!\\d)")) {
            String[] pair = option.split("=", 2);
            if (pair.length == 1) {
                throw new InputException("write a generator's options as in perlin:scale=4,guide=yes, not "
                        + Suggestions.quote(generator));
            }
            options.put(pair[0].trim(), pair[1]);
        }
        return Request.of(chosen).generator(parts[0]).options(options).attempts(1);
    }

    /** Has a mistyped option or a size that is too small refused before the long work starts. */
    private static void tryOut(Engine engine, Request.Builder request, List<Extent> all) {
        all.forEach(size -> MapOutcome.of(engine, request.size(size.width(), size.height(), size.levels())));
    }

    private void judge(String name, Engine engine, Request.Builder request, List<Extent> all) {
        for (Extent size : all) {
            board.add(name, engine, attempt(engine, request.size(size.width(), size.height(), size.levels()), size));
        }
    }

    private static List<String> fitting(Catalog catalog, Biome chosen) {
        return catalog.ids(Kind.POLICY).stream()
                .filter(id -> catalog.misfit(id, chosen).isEmpty())
                .toList();
    }

    /** On one thread and after a warm-up, so that the times can be compared. */
    private List<MapOutcome> attempt(Engine engine, Request.Builder request, Extent size) {
        long warmed = 0;
        for (int map = 0; map < Math.min(count, WARM_UP_CELLS / size.size()) && warmed < MOST_WARM_UP_NANOS; map++) {
            warmed += MapOutcome.of(engine, request.seed("warm-up " + map)).nanos();
        }
        boolean edits = engine.catalog()
                .get(Kind.GENERATOR, request.build().generator())
                .edits();
        return IntStream.range(0, count)
                .mapToObj(index -> request.seed(Long.toString((long) seed + index)))
                .map(seeded -> MapOutcome.of(engine, edits ? EditScore.fromRandomLevel(engine, seeded) : seeded))
                .toList();
    }
}
