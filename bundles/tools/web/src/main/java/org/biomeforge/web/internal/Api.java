package org.biomeforge.web.internal;

import static org.biomeforge.web.internal.http.Route.Role.MASTER;
import static org.biomeforge.web.internal.http.Route.Role.PLAYER;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.biomeforge.json.Fields;
import org.biomeforge.web.internal.http.Call;
import org.biomeforge.web.internal.http.Quota;
import org.biomeforge.web.internal.http.Reply;
import org.biomeforge.web.internal.http.Route;
import org.biomeforge.web.internal.table.Keys;
import org.biomeforge.web.internal.table.Library;
import org.biomeforge.web.internal.table.Limits;
import org.biomeforge.web.internal.table.Recipe;
import org.biomeforge.web.internal.table.Reloader;
import org.biomeforge.web.internal.table.Sitting;
import org.biomeforge.web.internal.table.Snapshot;
import org.biomeforge.web.internal.table.Table;
import org.biomeforge.web.internal.view.CatalogJson;
import org.biomeforge.web.internal.view.Export;
import org.biomeforge.web.internal.view.Icons;
import org.biomeforge.web.internal.view.Json;
import org.biomeforge.web.internal.view.SceneJson;
import org.biomeforge.web.internal.view.TableJson;
import org.biomeforge.web.internal.view.Views;

/** The HTTP API, as docs/http-api.md describes it. */
final class Api {
    /** Shorter than the time after which routers and Jetty drop a quiet connection. */
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(25);

    private final Library library;
    private final Table table;
    private final Reloader reloader;
    private final Links links;
    private final Views views = new Views();

    Api(Library library, Table table, Reloader reloader, Links links) {
        this.library = library;
        this.table = table;
        this.reloader = reloader;
        this.links = links;
    }

    /** Each kind of request has a quota of its own, so that neither players nor a batch can lock the table. */
    List<Route> routes() {
        Quota jobs = new Quota("maps and exports", 64, Runtime.getRuntime().availableProcessors());
        Quota changes = new Quota("changes", 64, 4);
        Quota reads = new Quota("readers", 64, 64);
        Quota players = new Quota("players' requests", 128, 128);
        return List.of(
                new Route("GET", "/api/catalog", MASTER, reads, call -> Reply.json(library.use(CatalogJson::of))),
                new Route("POST", "/api/generate", MASTER, jobs, this::generate),
                new Route("POST", "/api/preview", MASTER, jobs, this::preview),
                new Route("GET", "/api/links", MASTER, reads, call -> Reply.json(links.json())),
                new Route("GET", "/api/table", MASTER, reads, this::table),
                new Route("POST", "/api/table/generate", MASTER, changes, this::generateOnTable),
                new Route("POST", "/api/table/open", MASTER, changes, this::open),
                new Route("POST", "/api/table/restore", MASTER, changes, this::restore),
                new Route("POST", "/api/table/edit", MASTER, changes, call -> changed(table.edit(call.json()))),
                new Route("GET", "/api/table/export", MASTER, jobs, this::export),
                new Route("POST", "/api/table/scene", MASTER, reads, this::scene),
                new Route("GET", "/api/table/icon", MASTER, reads, this::icon),
                new Route("GET", "/api/players", PLAYER, players, this::players),
                new Route("POST", "/api/players/scene", PLAYER, players, this::playersScene));
    }

    private Reply generate(Call call) {
        Recipe recipe = new Recipe(call.json());
        return download(library.use(shelf -> {
            Export.check(call.query(), shelf.engine().catalog());
            return Export.of(shelf.draw(recipe).map(), call.query(), shelf.engine());
        }));
    }

    private Reply preview(Call call) {
        Fields body = call.json();
        Keys.check(body, List.of("recipe", "have"));
        Recipe recipe = new Recipe(body.object("recipe"));
        return Reply.json(library.use(shelf -> {
            Sitting drawn = shelf.draw(recipe);
            SceneJson scene = new SceneJson(drawn.map(), drawn.map().story().fog(), drawn.order());
            return Json.of("scene", scene.json(body.texts("have")))
                    .and("measures", TableJson.measures(drawn.map(), shelf))
                    .build();
        }));
    }

    private Reply table(Call call) throws InterruptedException {
        return whenPast(call, snapshot -> Long.toString(snapshot.revision()), this::describe);
    }

    private Reply players(Call call) throws InterruptedException {
        return whenPast(call, snapshot -> views.players(snapshot.sitting()).revision(), snapshot -> views.players(
                        snapshot.sitting())
                .summary());
    }

    /** Answers as soon as the revision differs from the one that the client has, or with nothing if it stays. */
    private Reply whenPast(Call call, Function<Snapshot, String> revision, Function<Snapshot, JsonObject> answer)
            throws InterruptedException {
        Keys.check(call.query(), List.of("after"));
        String known = call.query().text("after", "");
        long end = System.nanoTime() + LONGEST_WAIT.toNanos();
        Snapshot seen = table.now();
        while (revision.apply(seen).equals(known)) {
            long left = end - System.nanoTime();
            if (left <= 0 || table.isClosed()) {
                return Reply.empty(204);
            }
            seen = table.after(seen.revision(), Duration.ofNanos(left));
        }
        return Reply.json(answer.apply(seen));
    }

    private Reply generateOnTable(Call call) {
        Table.Changed change = table.generate(new Recipe(call.json()));
        reloader.review(true);
        return changed(change);
    }

    private Reply open(Call call) {
        Keys.check(call.query(), List.of("name"));
        return opened(table.open(call.query().text("name", "map.json"), call.body(Limits.MAP_FILE_BYTES)));
    }

    private Reply restore(Call call) {
        Fields body = call.json();
        Keys.check(body, List.of("name"));
        return opened(table.restore(body.text("name")));
    }

    private Reply export(Call call) {
        return download(library.use(shelf -> Export.of(table.now().sitting().map(), call.query(), shelf.engine())));
    }

    private Reply icon(Call call) {
        Export icon = library.use(
                shelf -> Icons.of(call.query(), table.now().sitting().map(), shelf));
        return Reply.file(icon.name(), icon.bytes());
    }

    private Reply scene(Call call) {
        List<String> had = assetsHad(call);
        return Reply.json(views.master(table.now().sitting()).json(had));
    }

    private Reply playersScene(Call call) {
        List<String> had = assetsHad(call);
        Views.Players view = views.players(table.now().sitting());
        JsonObject scene = view.scene().json(had);
        scene.addProperty("revision", view.revision());
        return Reply.json(scene);
    }

    private static List<String> assetsHad(Call call) {
        Fields body = call.json();
        Keys.check(body, List.of("have"));
        return body.texts("have");
    }

    private Reply opened(Table.Changed change) {
        reloader.review(false);
        return changed(change);
    }

    private Reply changed(Table.Changed change) {
        return Reply.json(Json.of("notes", change.notes())
                .and("table", describe(change.snapshot()))
                .build());
    }

    private JsonObject describe(Snapshot snapshot) {
        return library.use(shelf -> TableJson.of(snapshot, shelf));
    }

    private static Reply download(Export export) {
        return Reply.download(export.name(), export.bytes());
    }
}
