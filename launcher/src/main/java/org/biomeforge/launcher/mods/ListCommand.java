package org.biomeforge.launcher.mods;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Extension;
import org.biomeforge.api.Generator;
import org.biomeforge.api.Kind;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.review.Critic;
import org.biomeforge.launcher.cli.ExitCode;
import org.biomeforge.launcher.cli.JsonText;
import org.biomeforge.launcher.cli.Session;
import org.biomeforge.launcher.cli.Subcommand;
import org.biomeforge.launcher.cli.TextTable;
import org.biomeforge.operations.HostLimits;
import org.biomeforge.operations.Operations;
import org.biomeforge.runtime.Lease;
import org.biomeforge.runtime.Platform;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code biomeforge list}. */
@Command(description = "Show the presets, biomes, policies, renderers and other plugins that are installed.")
public final class ListCommand extends Subcommand {
    /** The others read files, which say their own grid. */
    private static final List<Kind<?>> GIVEN_A_GRID = List.of(
            Kind.GENERATOR, Kind.POLICY, Kind.PATHS, Kind.RULE, Kind.MEASURE, Kind.RENDERER, Kind.GAME, Kind.CRITIC);

    private record Row(String kind, String id, String version, String source, String state, @Nullable String reason) {}

    private record Setting(String kind, String id, String option, String meaning) {}

    private record Offer(String id, String biome, String name, String size, String description) {}

    private record Support(String kind, String id, List<String> grids) {}

    @Option(names = "--json", description = "Print JSON in place of a table.")
    private boolean json;

    @Option(names = "--presets", description = "Show only the kinds of map that generate --preset makes.")
    private boolean presets;

    @Option(names = "--options", description = "Show what each generator and critic takes with --option.")
    private boolean options;

    @Option(names = "--grids", description = "Show each biome's kind of grid, and the grids that each plugin works on.")
    private boolean grids;

    @Override
    public int run(Session session) {
        if (Stream.of(presets, options, grids).filter(given -> given).count() > 1) {
            throw new InputException("give one of --presets, --options and --grids, not more");
        }
        Platform platform = platform(session);
        // Only the framework knows the versions of the built-in bundles.
        platform.framework();
        List<Row> rows = new ArrayList<>();
        List<Offer> offers;
        try (Lease lease = platform.lease()) {
            Catalog catalog = lease.engine().catalog();
            if (options || grids) {
                session.terminal().print(options ? listOptions(catalog) : listGrids(lease.engine()));
                return ExitCode.DONE;
            }
            offers = offers(lease.engine());
            if (presets) {
                session.terminal().print(json ? JsonText.of(Map.of("presets", offers)) : presetTable(offers));
                return ExitCode.DONE;
            }
            catalog.entries().stream()
                    .sorted(Comparator.<Catalog.Entry>comparingInt(entry -> Kind.ALL.indexOf(entry.kind()))
                            .thenComparing(Catalog.Entry::id))
                    .forEachOrdered(entry -> rows.add(row(entry, catalog)));
        }
        platform.failures()
                .forEach(failure -> rows.add(new Row("plugin", "", "", failure.source(), "failed", failure.reason())));
        SkippedFiles.in(pluginsFolder())
                .forEach((name, reason) -> rows.add(new Row("plugin", "", "", name, "skipped", reason)));
        session.terminal()
                .print(
                        json
                                ? JsonText.of(new TreeMap<>(Map.of("plugins", rows, "presets", offers)))
                                : presetTable(offers) + "\n\n" + toTable(rows));
        return ExitCode.DONE;
    }

    private static List<Offer> offers(Engine engine) {
        Operations operations = new Operations(engine, HostLimits.NONE);
        List<Offer> offers = new ArrayList<>();
        for (String id : operations.biomeIds()) {
            operations.findBiome(id).ifPresent(biome -> biome.presets()
                    .forEach(preset -> offers.add(new Offer(
                            preset.id(),
                            id,
                            preset.name(),
                            preset.size().orElse(biome.extent()).toString(),
                            preset.description()))));
        }
        return offers;
    }

    private static String presetTable(List<Offer> offers) {
        TextTable table = new TextTable("PRESET", "BIOME", "SIZE", "ABOUT");
        offers.forEach(offer -> table.add(
                offer.id, offer.biome, offer.size, offer.description.isEmpty() ? offer.name : offer.description));
        return table.toString();
    }

    private static Row row(Catalog.Entry entry, Catalog catalog) {
        Catalog.Entry winner = catalog.winner(entry.kind(), entry.id()).orElseThrow();
        return new Row(
                entry.kind().toString(),
                entry.id(),
                entry.origin().version(),
                entry.origin().source(),
                winner == entry ? "active" : "shadowed",
                winner == entry ? null : "outranked by " + winner.origin().source());
    }

    private String listGrids(Engine engine) {
        List<Support> all = new ArrayList<>();
        Operations operations = new Operations(engine, HostLimits.NONE);
        for (String id : operations.biomeIds()) {
            List<String> own = operations
                    .findBiome(id)
                    .map(biome -> biome.topology().id())
                    .stream()
                    .toList();
            all.add(new Support(Kind.BIOME.toString(), id, own));
        }
        for (Kind<?> kind : GIVEN_A_GRID) {
            for (String id : engine.catalog().ids(kind)) {
                List<String> supported = Stream.of(Topology.values())
                        .filter(topology ->
                                engine.catalog().idsFor(kind, topology).contains(id))
                        .map(Topology::id)
                        .toList();
                all.add(new Support(kind.toString(), id, supported));
            }
        }
        TextTable table = new TextTable("KIND", "ID", "GRIDS");
        all.forEach(row -> table.add(row.kind, row.id, row.grids.isEmpty() ? "none" : String.join(", ", row.grids)));
        return json ? JsonText.of(Map.of("grids", all)) : table.toString();
    }

    private String listOptions(Catalog catalog) {
        List<Setting> settings = new ArrayList<>(settings(catalog, Kind.GENERATOR, Generator::options));
        settings.addAll(settings(catalog, Kind.CRITIC, Critic::options));
        TextTable table = new TextTable("KIND", "ID", "OPTION", "MEANING");
        settings.forEach(setting -> table.add(setting.kind, setting.id, setting.option, setting.meaning));
        return json ? JsonText.of(Map.of("options", settings)) : table.toString();
    }

    private static <T extends Extension> List<Setting> settings(
            Catalog catalog, Kind<T> kind, Function<T, Map<String, String>> help) {
        List<Setting> settings = new ArrayList<>();
        for (String id : catalog.ids(kind)) {
            PluginException.guard(kind.describe(id), () -> new TreeMap<>(help.apply(catalog.get(kind, id))))
                    .forEach((option, meaning) -> settings.add(new Setting(kind.toString(), id, option, meaning)));
        }
        return settings;
    }

    private static String toTable(List<Row> rows) {
        TextTable table = new TextTable("KIND", "ID", "VERSION", "SOURCE", "STATE");
        for (Row row : rows) {
            String reason = row.reason == null ? "" : ": " + row.reason.replace("\n", "; ");
            table.add(row.kind, row.id, row.version, row.source, row.state + reason);
        }
        return table.toString();
    }
}
