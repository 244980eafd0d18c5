package org.biomeforge.launcher;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntSupplier;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.runtime.Lease;
import org.biomeforge.runtime.Platform;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code biomeforge generate}. */
@Command(description = "Make a map.")
final class GenerateCommand extends Subcommand {
    @Option(
            names = "--biome",
            required = true,
            paramLabel = "ID|PATH",
            order = 1,
            description =
                    "An installed biome, or a biome's folder, YAML file or jar, or a tileset such as Knots.xml#Standard.")
    private String biome = "";

    @Option(names = "--size", paramLabel = "WxH", order = 2, description = "Columns and rows; 15x15 if not given.")
    private String size = "15x15";

    @Option(
            names = "--seed",
            paramLabel = "S",
            order = 3,
            description = "Any text. If not given, one is chosen and printed.")
    private @Nullable String seed;

    @Option(
            names = "--policy",
            paramLabel = "ID|PATH",
            order = 4,
            description = "How tiles are weighed; the biome's own if not given.")
    private @Nullable String policy;

    @Option(names = "--generator", paramLabel = "ID", order = 5, description = "How the map is made; wfc if not given.")
    private @Nullable String generator;

    @Option(
            names = "--option",
            paramLabel = "NAME=VALUE",
            order = 5,
            description = "A setting of the generator. May repeat.")
    private Map<String, String> options = new LinkedHashMap<>();

    @Option(names = "--difficulty", paramLabel = "D", order = 5, description = "From 0 to 1; 0.5 if not given.")
    private double difficulty = Request.USUAL_DIFFICULTY;

    @Option(
            names = "--pin",
            paramLabel = "X,Y=TILE",
            order = 6,
            description = "Put a tile in a cell; 0,0 is the north-west. TILE@90 fixes its turn too. May repeat.")
    private List<String> pins = new ArrayList<>();

    @Option(names = "--wrap", order = 7, description = "Make opposite rims fit, so that copies of the map tile.")
    private boolean wrap;

    @Option(names = "--fallback", order = 8, description = "At a dead end, force the biome's fallback tile and go on.")
    private boolean fallback;

    @Option(
            names = "--budget",
            paramLabel = "STEPS",
            order = 9,
            description = "The work to allow; by the size if not given.")
    private @Nullable Long budget;

    @Option(names = "--count", paramLabel = "N", order = 10, description = "Make N maps, from the seeds S, S+1, ...")
    private int count = 1;

    @Option(
            names = "--threads",
            paramLabel = "N",
            order = 11,
            description = "Maps to make at once; one a core if not given.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--watch", order = 12, description = "Keep running, and redraw when the biome or a plugin changes.")
    private boolean watch;

    @Mixin
    private Outputs outputs = new Outputs();

    @Override
    int run(Session session) {
        String firstSeed = seed != null ? seed : Notation.randomSeed();
        Batch batch = new Batch(firstSeed, count, threads, session.terminal());
        Platform platform = platform(session);
        String policyId = policy == null ? null : Policies.resolve(policy, platform);
        IntSupplier draw = () -> {
            try (Lease lease = platform.lease()) {
                Request request = request(
                        lease.engine().biome(biome), policyId, lease.engine().catalog());
                outputs.check(lease.engine().catalog(), firstSeed, count > 1);
                if (seed == null) {
                    seed = firstSeed;
                    session.terminal().note("seed " + seed);
                }
                return batch.run(lease.engine(), request, outputs);
            }
        };
        if (watch) {
            return new Watch(platform, biome, file -> outputs.isFile(file, firstSeed), session.terminal()).run(draw);
        }
        return draw.getAsInt();
    }

    private Request request(Biome chosen, @Nullable String policyId, Catalog catalog) {
        Notation.Size cells = Notation.size(size);
        Request.Builder builder = Request.of(chosen)
                .size(cells.width(), cells.height())
                .pins(pins.stream().map(pin -> Notation.pin(pin, chosen)).toList())
                .options(options)
                .difficulty(difficulty)
                .wrap(wrap)
                .fallback(fallback);
        if (budget != null && budget < 1) {
            throw new InputException("--budget must be 1 or more");
        }
        Optional.ofNullable(budget).ifPresent(builder::budget);
        Optional.ofNullable(policyId).ifPresent(builder::policy);
        Optional.ofNullable(generator).ifPresent(builder::generator);
        Request request = builder.build();
        // Checked here too, so that a mistyped id is the only line printed.
        catalog.policyFor(request.policy(), chosen);
        catalog.get(Kind.PATHS, chosen.paths());
        catalog.get(Kind.GENERATOR, request.generator());
        return request;
    }
}
