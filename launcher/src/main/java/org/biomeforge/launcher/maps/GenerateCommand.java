package org.biomeforge.launcher.maps;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Request;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Cell;
import org.biomeforge.launcher.cli.InputFiles;
import org.biomeforge.launcher.cli.Notation;
import org.biomeforge.launcher.cli.PolicyArgument;
import org.biomeforge.launcher.cli.ProgressBar;
import org.biomeforge.launcher.cli.Session;
import org.biomeforge.launcher.cli.Subcommand;
import org.biomeforge.launcher.cli.Terminal;
import org.biomeforge.launcher.cli.WatchLoop;
import org.biomeforge.operations.HostLimits;
import org.biomeforge.operations.MapResult;
import org.biomeforge.operations.MapSize;
import org.biomeforge.operations.MapSpec;
import org.biomeforge.operations.Operations;
import org.biomeforge.operations.RandomSeeds;
import org.biomeforge.runtime.Lease;
import org.biomeforge.runtime.Platform;
import org.biomeforge.samples.HalfDrawnMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code biomeforge generate}. */
@Command(description = "Make a map.")
public final class GenerateCommand extends Subcommand {
    /** The parser cannot require one of two options, so this is said both here and of a stray word. */
    public static final String NO_BIOME =
            "missing required option: '--biome' or '--preset'; 'biomeforge list' shows both kinds";

    private static final long MOST_BUDGET = 1_000_000_000_000_000L;
    private static final int LARGE_MAP = 512 * 512;

    @Option(
            names = "--preset",
            paramLabel = "ID",
            order = 0,
            completionCandidates = ShippedPresets.class,
            description =
                    "A kind of map that a biome offers; 'list --presets' shows them. It needs no --biome, and other options add to it or take the place of its own.")
    private @Nullable String preset;

    @Option(
            names = "--biome",
            paramLabel = "ID|PATH",
            order = 1,
            description =
                    "An installed biome, or a biome's folder, YAML file or jar, or a tileset such as Knots.xml#Standard.")
    private String biome = "";

    @Option(
            names = "--size",
            paramLabel = "WxH[xL]",
            order = 2,
            description = "Columns and rows, and the levels of a stacked map;"
                    + " if not given, the sketch's or the biome's own, which is usually 15x15.")
    private @Nullable String size;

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

    @Option(
            names = "--generator",
            paramLabel = "ID",
            order = 5,
            description = "How the map is made; the biome's own if not given, which is usually wfc.")
    private @Nullable String generator;

    @Option(
            names = "--option",
            paramLabel = "NAME=VALUE",
            order = 5,
            description = "A setting of the generator. May repeat.")
    private Map<String, String> options = new LinkedHashMap<>();

    @Option(names = "--difficulty", paramLabel = "D", order = 5, description = "From 0 to 1; 0.5 if not given.")
    private @Nullable Double difficulty;

    @Mixin
    private ControlOptions controls = new ControlOptions();

    @Option(
            names = "--chunk",
            paramLabel = "X,Y",
            order = 36,
            description = "Cut the map from the seed's endless world, at this column and row of maps of its size.")
    private @Nullable String chunk;

    @Option(names = "--wrap", order = 37, description = "Make opposite rims fit, so that copies of the map tile.")
    private boolean wrap;

    @Option(names = "--fallback", order = 38, description = "At a dead end, force the biome's fallback tile and go on.")
    private boolean fallback;

    @Option(
            names = "--playable",
            order = 38,
            description = "Draw again until the biome's game finds the level playable.")
    private boolean playable;

    @Option(
            names = "--budget",
            paramLabel = "STEPS",
            order = 39,
            description = "The work to allow; by the size if not given.")
    private @Nullable Long budget;

    @Option(names = "--count", paramLabel = "N", order = 40, description = "Make N maps, from the seeds S, S+1, ...")
    private int count = 1;

    @Option(
            names = "--threads",
            paramLabel = "N",
            order = 41,
            description = "Threads for many maps or a large one; one a core if not given.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--watch", order = 42, description = "Keep running, and redraw when the biome or a plugin changes.")
    private boolean watch;

    @Option(
            names = "--progress",
            order = 43,
            description = "Show a progress bar, as is done for a large map at a terminal.")
    private boolean progress;

    @Mixin
    private OutputOptions outputs = new OutputOptions();

    @Override
    public int run(Session session) {
        String firstSeed = seed != null ? seed : RandomSeeds.number();
        MapBatch batch = new MapBatch(firstSeed, count, threads, session.terminal());
        Platform platform = platform(session);
        biome = biome.isEmpty() ? biomeOfPreset(platform) : biome;
        MapSpec spec = spec(firstSeed).withPolicy(policy == null ? null : PolicyArgument.resolve(policy, platform));
        if (!watch) {
            return draw(spec, batch, session);
        }
        return new WatchLoop(
                        platform, pluginsFolder(), biome, file -> outputs.includes(file, firstSeed), session.terminal())
                .run(() -> draw(spec, batch, session));
    }

    private String biomeOfPreset(Platform platform) {
        if (preset == null) {
            throw new InputException(NO_BIOME);
        }
        try (Lease lease = platform.lease()) {
            return new Operations(lease.engine(), HostLimits.NONE).biomeOfPreset(preset);
        }
    }

    private MapSpec spec(String firstSeed) {
        MapSpec spec = MapSpec.of(biome)
                .withSeed(firstSeed)
                .withGenerator(generator)
                .withOptions(options)
                .withPreset(preset)
                .withWrap(wrap)
                .withPlayable(playable)
                .withFallback(fallback);
        spec = difficulty == null ? spec : spec.withDifficulty(difficulty);
        if (budget != null) {
            Notation.checkRange("--budget", budget, 1, MOST_BUDGET);
            spec = spec.withBudget(budget);
        }
        return size == null ? spec : spec.withSize(MapSize.parse(size));
    }

    private int draw(MapSpec spec, MapBatch batch, Session session) {
        Terminal terminal = session.terminal();
        InputFiles inputs = session.inputs();
        try (Lease lease = session.platform().lease();
                ProgressBar bar = new ProgressBar(terminal)) {
            Engine engine = lease.engine();
            Operations operations = new Operations(engine, HostLimits.NONE).withBiome(biome, biome(biome, engine));
            Optional<HalfDrawnMap> halfDrawn = controls.halfDrawn(spec, operations);
            Request request = controls.request(spec, halfDrawn, operations);
            engine.catalog()
                    .findPolicy(request.policy(), request.biome())
                    .ifPresent(id -> notePlugin(Kind.POLICY, id, engine));
            Function<Request, MapResult> maker =
                    halfDrawn.map(drawn -> completer(drawn, operations)).orElseGet(() -> maker(operations));
            outputs.check(operations, request.extent(), request.seed(), count > 1, inputs);
            inputs.showWarnings();
            if (seed == null) {
                seed = request.seed();
                terminal.note("seed " + seed);
            }
            boolean isLong = request.extent().size() > LARGE_MAP && System.console() != null;
            if (count == 1 && (progress || isLong)) {
                request = request.toBuilder().reportProgressTo(bar).build();
            }
            return batch.run(request, maker, map -> outputs.write(operations, map, inputs));
        }
    }

    private Function<Request, MapResult> completer(HalfDrawnMap drawn, Operations operations) {
        if (chunk != null) {
            throw new InputException("a chunk of an endless world cannot complete a map; leave out --chunk or --from");
        }
        return request -> {
            MapResult result = drawn.fill(request, operations::generate);
            return new MapResult(drawn.finish(result.map()), result.notes(), result.warnings());
        };
    }

    private Function<Request, MapResult> maker(Operations operations) {
        if (chunk == null) {
            return operations::generate;
        }
        Cell place = Notation.chunk(chunk);
        return request -> operations.chunk(request, place.x(), place.y());
    }
}
