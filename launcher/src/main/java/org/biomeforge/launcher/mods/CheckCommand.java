package org.biomeforge.launcher.mods;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Inspection;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.error.Problem;
import org.biomeforge.api.map.Extent;
import org.biomeforge.kit.Checkup;
import org.biomeforge.kit.TrialResults;
import org.biomeforge.kit.VariantSheet;
import org.biomeforge.launcher.cli.ExitCode;
import org.biomeforge.launcher.cli.Notation;
import org.biomeforge.launcher.cli.Session;
import org.biomeforge.launcher.cli.Subcommand;
import org.biomeforge.launcher.cli.Terminal;
import org.biomeforge.launcher.cli.TextTable;
import org.biomeforge.operations.MapSize;
import org.biomeforge.runtime.AtomicFile;
import org.biomeforge.runtime.Lease;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code biomeforge check}. */
@Command(description = "Find every problem in a biome, and see what its maps are made of.")
public final class CheckCommand extends Subcommand {
    private static final int FULL_BAR = 50;

    @Parameters(
            paramLabel = "ID|PATH",
            description = "A biome's folder, YAML file or jar, a tileset, or an installed biome's id.")
    private String path = "";

    @Option(
            names = "--size",
            paramLabel = "WxH[xL]",
            description = "The size of the maps to try; the biome's if not given.")
    private @Nullable String size;

    @Option(names = "--count", paramLabel = "N", description = "How many maps to try; 100 if not given.")
    private int seeds = 100;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE.png",
            description = "Draw every variant with the neighbours that it accepts.")
    private @Nullable Path sheet;

    @Override
    public int run(Session session) {
        Optional<MapSize> cells = Optional.ofNullable(size).map(MapSize::parse);
        Notation.checkRange("--count", seeds, 1, 1_000_000);
        if (sheet != null) {
            Notation.checkPicture(sheet);
        }
        try (Lease lease = platform(session).lease()) {
            Engine engine = lease.engine();
            Inspection inspection = engine.inspect(path);
            if (sheet != null) {
                notePlugin(Kind.BIOME, path, engine);
                session.inputs().checkNotReplacedBy(sheet);
            }
            List<Problem> problems = new ArrayList<>(inspection.problems());
            if (inspection.biome().isEmpty()) {
                return report(problems, session.terminal());
            }
            Biome biome = inspection.biome().get();
            boolean readable = problems.stream().noneMatch(Problem::isError);
            Extent extent = cells.map(given -> given.on(biome)).orElse(biome.extent());
            Request request = Request.of(biome)
                    .size(extent.width(), extent.height(), extent.levels())
                    .build();
            Checkup check = new Checkup(engine, request, seeds);
            TrialResults trials = check.trials();
            problems.addAll(check.problems());
            int status = report(problems, session.terminal());
            if (readable) {
                print(trials, request, session.terminal());
            }
            if (sheet != null) {
                AtomicFile.write(sheet, out -> VariantSheet.draw(engine, biome).writeTo(out));
            }
            return status == ExitCode.DONE && trials.finished() == 0 ? ExitCode.NO_MAP : status;
        }
    }

    private static int report(List<Problem> problems, Terminal terminal) {
        problems.sort(Problem.IN_FILE_ORDER);
        problems.forEach(problem -> terminal.note(problem.toString()));
        long errors = problems.stream().filter(Problem::isError).count();
        long warnings = problems.size() - errors;
        terminal.print(
                problems.isEmpty()
                        ? "No problems."
                        : plural(errors, "error") + ", " + plural(warnings, "warning") + ".");
        return errors > 0 ? ExitCode.BAD_INPUT : ExitCode.DONE;
    }

    private static String plural(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static void print(TrialResults trials, Request request, Terminal terminal) {
        Biome biome = request.biome();
        terminal.print(String.format(
                Locale.ROOT,
                "%s: %s in %s. Success rate at %s: %.0f%% (%d of %s).",
                biome.id(),
                plural(biome.tiles().size(), "tile"),
                plural(biome.variants().size(), "variant"),
                request.extent(),
                100.0 * trials.finished() / trials.seeds(),
                trials.finished(),
                plural(trials.seeds(), "seed")));
        trials.firstFailure().ifPresent(failure -> terminal.complain(String.valueOf(failure.getMessage())));
        if (trials.finished() == 0) {
            return;
        }
        double allWeight =
                biome.variants().stream().mapToDouble(Variant::weight).sum();
        TextTable table = new TextTable("TILE", "WEIGHT", " SHARE", "");
        for (Tile tile : biome.tiles()) {
            double weight = biome.variants().stream()
                    .filter(variant -> variant.tile() == tile)
                    .mapToDouble(Variant::weight)
                    .sum();
            double share = trials.share(tile);
            String bar = "#".repeat((int) Math.round(share * FULL_BAR));
            table.add(tile.name(), percent(allWeight == 0 ? 0 : weight / allWeight), percent(share), bar);
        }
        terminal.print("\n" + table);
    }

    private static String percent(double fraction) {
        return String.format(Locale.ROOT, "%5.1f%%", fraction * 100);
    }
}
