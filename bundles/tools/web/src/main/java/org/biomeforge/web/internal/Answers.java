package org.biomeforge.web.internal;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.biomeforge.web.internal.http.ApiRequest;
import org.biomeforge.web.internal.http.ApiResponse;
import org.biomeforge.web.internal.table.KnownKeys;
import org.biomeforge.web.internal.table.Table;
import org.biomeforge.web.internal.table.TablePlugins;
import org.biomeforge.web.internal.table.TableSnapshot;
import org.biomeforge.web.internal.view.JsonBuilder;
import org.biomeforge.web.internal.view.TableJson;

/** The answers that routes of several kinds give. */
record Answers(TablePlugins plugins, Table table) {
    /** Shorter than the time after which routers and Jetty drop a quiet connection. */
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(25);

    /** Answers as soon as the revision differs from the one that the client has, or with nothing if it stays. */
    ApiResponse whenPast(
            ApiRequest request, Function<TableSnapshot, String> revision, Function<TableSnapshot, JsonObject> answer)
            throws InterruptedException {
        KnownKeys.check(request.query(), List.of("after"));
        String known = request.query().text("after", "");
        long end = System.nanoTime() + LONGEST_WAIT.toNanos();
        TableSnapshot seen = table.now();
        while (revision.apply(seen).equals(known)) {
            long left = end - System.nanoTime();
            if (left <= 0 || table.isClosed()) {
                return ApiResponse.empty(204);
            }
            seen = table.after(seen.revision(), Duration.ofNanos(left));
        }
        return ApiResponse.json(answer.apply(seen));
    }

    ApiResponse changed(Table.Changed change) {
        return ApiResponse.json(JsonBuilder.of("notes", change.notes())
                .and("warnings", change.warnings())
                .and("table", describe(change.snapshot()))
                .build());
    }

    JsonObject describe(TableSnapshot snapshot) {
        return plugins.use(operations -> TableJson.of(snapshot, operations));
    }
}
