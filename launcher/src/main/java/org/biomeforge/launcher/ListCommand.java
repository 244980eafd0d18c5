package org.biomeforge.launcher;

import com.google.gson.GsonBuilder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Kind;
import org.biomeforge.runtime.Lease;
import org.biomeforge.runtime.Platform;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code biomeforge list}. */
@Command(description = "Show the biomes, policies, renderers and other plugins that are installed.")
final class ListCommand extends Subcommand {
    private record Row(String kind, String id, String version, String source, String state, @Nullable String reason) {}

    @Option(names = "--json", description = "Print JSON in place of a table.")
    private boolean json;

    @Override
    int run(Session session) {
        Platform platform = platform(session);
        List<Row> rows = new ArrayList<>();
        try (Lease lease = platform.lease()) {
            Catalog catalog = lease.engine().catalog();
            catalog.entries().stream()
                    .sorted(Comparator.<Catalog.Entry>comparingInt(entry -> Kind.ALL.indexOf(entry.kind()))
                            .thenComparing(Catalog.Entry::id))
                    .forEachOrdered(entry -> rows.add(row(entry, catalog)));
        }
        platform.failures()
                .forEach(failure -> rows.add(new Row("plugin", "", "", failure.source(), "failed", failure.reason())));
        session.terminal().print(json ? toJson(rows) : toTable(rows));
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

    private static String toJson(List<Row> rows) {
        return new GsonBuilder()
                .setPrettyPrinting()
                .disableHtmlEscaping()
                .create()
                .toJson(Map.of("plugins", rows));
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
