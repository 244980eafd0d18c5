package org.biomeforge.web.internal;

import static org.biomeforge.web.internal.http.Route.Role.MASTER;
import static org.biomeforge.web.internal.http.Route.Role.PLAYER;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.json.Fields;
import org.biomeforge.operations.ExportSpec;
import org.biomeforge.operations.ExportedFile;
import org.biomeforge.operations.Warning;
import org.biomeforge.web.internal.http.ApiRequest;
import org.biomeforge.web.internal.http.ApiResponse;
import org.biomeforge.web.internal.http.RequestQuota;
import org.biomeforge.web.internal.http.Route;
import org.biomeforge.web.internal.table.KnownKeys;
import org.biomeforge.web.internal.table.Recipe;
import org.biomeforge.web.internal.table.Reloader;
import org.biomeforge.web.internal.table.RequestLimits;
import org.biomeforge.web.internal.table.Table;
import org.biomeforge.web.internal.table.TableMap;
import org.biomeforge.web.internal.table.TablePlugins;
import org.biomeforge.web.internal.table.TableSnapshot;
import org.biomeforge.web.internal.view.CatalogJson;
import org.biomeforge.web.internal.view.ExportQuery;
import org.biomeforge.web.internal.view.FitJson;
import org.biomeforge.web.internal.view.Icons;
import org.biomeforge.web.internal.view.JsonBuilder;
import org.biomeforge.web.internal.view.MapScenes;
import org.biomeforge.web.internal.view.SceneCache;
import org.biomeforge.web.internal.view.TableJson;

/** The routes for making maps, and for the map on the game master's table. The manual describes each. */
final class Routes {
    private final TablePlugins plugins;
    private final Table table;
    private final Reloader reloader;
    private final Links links;
    private final SceneCache views;
    private final Answers answers;

    Routes(TablePlugins plugins, Table table, Reloader reloader, Links links, SceneCache views) {
        this.plugins = plugins;
        this.table = table;
        this.reloader = reloader;
        this.links = links;
        this.views = views;
        answers = new Answers(plugins, table);
    }

    List<Route> routes(Quotas quotas) {
        RequestQuota jobs = quotas.jobs();
        RequestQuota changes = quotas.changes();
        RequestQuota reads = quotas.reads();
        RequestQuota players = quotas.players();
        return List.of(
                new Route(
                        "GET",
                        "/api/catalog",
                        MASTER,
                        reads,
                        request -> ApiResponse.json(plugins.use(CatalogJson::of))),
                new Route("POST", "/api/generate", MASTER, jobs, this::generate),
                new Route("POST", "/api/preview", MASTER, jobs, this::preview),
                new Route("POST", "/api/fit", MASTER, jobs, this::fit),
                new Route("GET", "/api/links", MASTER, reads, request -> ApiResponse.json(links.json())),
                new Route("POST", "/api/links/give", MASTER, changes, this::giveHero),
                new Route("POST", "/api/links/revoke", MASTER, changes, this::takeHeroBack),
                new Route("GET", "/api/table", MASTER, reads, this::table),
                new Route("POST", "/api/table/generate", MASTER, changes, this::generateOnTable),
                new Route("POST", "/api/table/open", MASTER, changes, this::open),
                new Route("POST", "/api/table/restore", MASTER, changes, this::restore),
                new Route(
                        "POST",
                        "/api/table/edit",
                        MASTER,
                        changes,
                        request -> answers.changed(table.edit(request.json()))),
                new Route("GET", "/api/table/export", MASTER, jobs, this::export),
                new Route("POST", "/api/table/scene", MASTER, reads, this::scene),
                new Route("GET", "/api/table/icon", MASTER, reads, this::icon),
                new Route("GET", "/api/https", PLAYER, players, request -> ApiResponse.json(links.httpsJson())),
                new Route("GET", "/api/players", PLAYER, players, this::players),
                new Route("POST", "/api/players/scene", PLAYER, players, this::playersScene));
    }

    private ApiResponse generate(ApiRequest request) {
        Recipe recipe = new Recipe(request.json());
        ExportSpec export = ExportQuery.read(request.query());
        return plugins.use(operations -> {
            operations.checkExport(export, operations.request(recipe.spec()).extent());
            TableMap made = TableMap.generate(recipe, operations);
            return download(operations.export(made.map(), export), made.warnings());
        });
    }

    private ApiResponse preview(ApiRequest request) {
        Fields body = request.jsonOf("recipe", "have", "level");
        Recipe recipe = new Recipe(body.object("recipe"));
        return ApiResponse.json(plugins.use(operations -> {
            TableMap made = TableMap.generate(recipe, operations);
            MapScenes scenes = SceneCache.preview(made);
            return JsonBuilder.of("scene", sceneFor(body, scenes))
                    .and("measures", TableJson.measures(made.map(), operations))
                    .and("warnings", made.warnings())
                    .build();
        }));
    }

    private ApiResponse fit(ApiRequest request) {
        Fields body = request.json();
        return ApiResponse.json(
                plugins.use(operations -> FitJson.of(body, table.now().current().map(), operations)));
    }

    private ApiResponse giveHero(ApiRequest request) {
        String hero = request.jsonOf("hero").text("hero");
        TableSnapshot now = table.now();
        List<String> heroes = Stream.concat(Stream.of(now.current()), now.shown().stream())
                .flatMap(map -> map.map().story().objects().stream())
                .filter(MapObject::isHero)
                .map(MapObject::id)
                .distinct()
                .toList();
        if (!heroes.contains(hero)) {
            throw new InputException(Suggestions.unknown("hero", hero, heroes));
        }
        links.access().heroes().give(hero);
        return ApiResponse.json(links.json());
    }

    private ApiResponse takeHeroBack(ApiRequest request) {
        links.access().heroes().takeBack(request.jsonOf("hero").text("hero"));
        return ApiResponse.json(links.json());
    }

    private ApiResponse table(ApiRequest request) throws InterruptedException {
        return answers.whenPast(request, snapshot -> Long.toString(snapshot.revision()), answers::describe);
    }

    private ApiResponse players(ApiRequest request) throws InterruptedException {
        return answers.whenPast(
                request, snapshot -> views.players(snapshot).revision(), snapshot -> views.players(snapshot)
                        .summary());
    }

    private ApiResponse generateOnTable(ApiRequest request) {
        Table.Changed change = table.generate(new Recipe(request.json()));
        reloader.review(true);
        return answers.changed(change);
    }

    private ApiResponse open(ApiRequest request) {
        KnownKeys.check(request.query(), List.of("name"));
        return opened(table.open(request.query().text("name", "map.json"), request.body(RequestLimits.MAP_FILE_BYTES)));
    }

    private ApiResponse restore(ApiRequest request) {
        return opened(table.restore(request.jsonOf("name").text("name")));
    }

    private ApiResponse export(ApiRequest request) {
        ExportSpec export = ExportQuery.read(request.query());
        return download(
                plugins.use(
                        operations -> operations.export(table.now().current().map(), export)),
                List.of());
    }

    private ApiResponse icon(ApiRequest request) {
        ExportedFile icon = plugins.use(
                operations -> Icons.of(request.query(), table.now().current().map(), operations));
        return ApiResponse.file(icon.name(), icon.bytes());
    }

    private ApiResponse scene(ApiRequest request) {
        Fields body = sceneBody(request);
        return ApiResponse.json(sceneFor(body, views.master(table.now().current())));
    }

    private ApiResponse playersScene(ApiRequest request) {
        Fields body = sceneBody(request);
        SceneCache.Players view = views.players(table.now());
        JsonObject scene = sceneFor(body, view.scenes());
        scene.addProperty("revision", view.revision());
        return ApiResponse.json(scene);
    }

    private static Fields sceneBody(ApiRequest request) {
        return request.jsonOf("have", "level", "since");
    }

    private static JsonObject sceneFor(Fields body, MapScenes scenes) {
        OptionalInt level = body.has("level") ? OptionalInt.of(body.whole("level")) : OptionalInt.empty();
        return scenes.upTo(level).json(body.texts("have"), body.text("since", ""));
    }

    private ApiResponse opened(Table.Changed change) {
        reloader.review(false);
        return answers.changed(change);
    }

    private static ApiResponse download(ExportedFile export, List<String> mapWarnings) {
        Stream<String> ofFile = export.warnings().stream().map(Warning::message);
        return ApiResponse.download(export.name(), export.bytes())
                .withWarnings(Stream.concat(mapWarnings.stream(), ofFile).toList());
    }
}
