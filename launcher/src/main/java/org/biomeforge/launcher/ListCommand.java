package org.biomeforge.launcher;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Extension;
import org.biomeforge.api.Generator;
import org.biomeforge.api.Kind;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.review.Critic;
import org.biomeforge.runtime.Lease;
import org.biomeforge.runtime.Platform;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code biomeforge list}. */
@Command(description = "Show the biomes, policies, renderers and other plugins that are installed.")
final class ListCommand extends Subcommand {
    private record Row(String kind, String id, String version, String source, String state, @Nullable String reason) {}

    private record Setting(String kind, String id, String option, String meaning) {}

    @Option(names = "--json", description = "Print JSON in place of a table.")
    private boolean json;

    @Option(names = "--options", description = "Show what each generator and critic takes with --option.")
    private boolean options;

    @Override
    int run(Session session) {
        Platform platform = platform(session);
        // Only the framework knows the versions of the built-in bundles.
        platform.framework();
        List<Row> rows = new ArrayList<>();
        try (Lease lease = platform.lease()) {
            Catalog catalog = lease.engine().catalog();
            if (options) {
                session.terminal().print(listOptions(catalog));
                return Main.DONE;
            }
            catalog.entries().stream()
                    .sorted(Comparator.<Catalog.Entry>comparingInt(entry -> Kind.ALL.indexOf(entry.kind()))
                            .thenComparing(Catalog.Entry::id))
                    .forEachOrdered(entry -> rows.add(row(entry, catalog)));
        }
        platform.failures()
                .forEach(failure -> rows.add(new Row("plugin", "", "", failure.source(), "failed", failure.reason())));
        session.terminal().print(json ? Json.of(Map.of("plugins", rows)) : toTable(rows));
        return Main.DONE;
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

    private String listOptions(Catalog catalog) {
        List<Setting> settings = new ArrayList<>(settings(catalog, Kind.GENERATOR, Generator::options));
        settings.addAll(settings(catalog, Kind.CRITIC, Critic::options));
        Table table = new Table("KIND", "ID", "OPTION", "MEANING");
        settings.forEach(setting -> table.add(setting.kind, setting.id, setting.option, setting.meaning));
        return json ? Json.of(Map.of("options", settings)) : table.toString();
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
        Table table = new Table("KIND", "ID", "VERSION", "SOURCE", "STATE");
        for (Row row : rows) {
            String reason = row.reason == null ? "" : ": " + row.reason.replace("\n", "; ");
            table.add(row.kind, row.id, row.version, row.source, row.state + reason);
        }
        return table.toString();
    }
}
