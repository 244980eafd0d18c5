package org.biomeforge.web.internal;

import static org.biomeforge.web.internal.http.Route.Role.MASTER;
import static org.biomeforge.web.internal.http.Route.Role.PLAYER;

import com.google.gson.JsonObject;
import java.util.List;
import org.biomeforge.api.map.Cell;
import org.biomeforge.edit.Distance;
import org.biomeforge.json.Fields;
import org.biomeforge.web.internal.http.ApiRequest;
import org.biomeforge.web.internal.http.ApiResponse;
import org.biomeforge.web.internal.http.Route;
import org.biomeforge.web.internal.table.Play;
import org.biomeforge.web.internal.table.TableSnapshot;
import org.biomeforge.web.internal.view.JsonBuilder;
import org.biomeforge.web.internal.view.SceneCache;

/** The routes of a game in progress. Those under /api/play are the players'. */
final class PlayRoutes {
    private final Play play;
    private final SceneCache views;
    private final Answers answers;

    PlayRoutes(SceneCache views, Answers answers) {
        this.views = views;
        this.answers = answers;
        play = new Play(answers.table(), answers.plugins());
    }

    List<Route> routes(Quotas quotas) {
        return List.of(
                new Route("GET", "/api/play", PLAYER, quotas.players(), this::follow),
                new Route("POST", "/api/play/move", PLAYER, quotas.moves(), this::move),
                new Route("POST", "/api/play/door", PLAYER, quotas.moves(), this::door),
                new Route("POST", "/api/play/ping", PLAYER, quotas.moves(), this::ping),
                new Route("POST", "/api/play/measure", PLAYER, quotas.players(), this::measureShown),
                new Route("POST", "/api/table/measure", MASTER, quotas.reads(), this::measureCurrent),
                new Route("POST", "/api/table/lead", MASTER, quotas.changes(), this::lead));
    }

    private ApiResponse follow(ApiRequest request) throws InterruptedException {
        return answers.whenPast(
                request,
                this::revision,
                snapshot -> state(snapshot, request.hero().orElse("")));
    }

    private String revision(TableSnapshot snapshot) {
        return views.players(snapshot).revision() + "-" + Play.keyOfShown(snapshot) + "-"
                + snapshot.signals().last();
    }

    private JsonObject state(TableSnapshot snapshot, String hero) {
        SceneCache.Players view = views.players(snapshot);
        JsonBuilder json = JsonBuilder.of("scene", view.revision());
        view.summary().asMap().forEach(json::and);
        return json.and("revision", revision(snapshot))
                .and("map", Play.keyOfShown(snapshot))
                .and("hero", hero)
                .and("signals", snapshot.signals().latest())
                .build();
    }

    private ApiResponse move(ApiRequest request) {
        String hero = request.ownHero();
        Fields body = request.jsonOf("to", "map");
        List<Cell> route = play.move(hero, body);
        int coordinates = body.wholes("to").size() == 3 ? 3 : 2;
        List<List<Integer>> cells = route.stream()
                .map(cell -> List.of(cell.x(), cell.y(), cell.z()).subList(0, coordinates))
                .toList();
        return ApiResponse.json(JsonBuilder.of("route", cells).build());
    }

    private ApiResponse door(ApiRequest request) {
        play.useDoor(request.ownHero(), request.jsonOf("cell", "open", "map"));
        return ApiResponse.json(new JsonObject());
    }

    private ApiResponse ping(ApiRequest request) {
        play.ping(request.hero(), request.jsonOf("cell", "map"));
        return ApiResponse.json(new JsonObject());
    }

    private ApiResponse lead(ApiRequest request) {
        play.lead(request.jsonOf("view", "top", "level", "map"));
        return ApiResponse.json(new JsonObject());
    }

    private ApiResponse measureShown(ApiRequest request) {
        return reading(play.measureShown(request.jsonOf("from", "to", "map")));
    }

    private ApiResponse measureCurrent(ApiRequest request) {
        return reading(play.measure(answers.table().now().current().map(), request.jsonOf("from", "to")));
    }

    private static ApiResponse reading(Distance distance) {
        return ApiResponse.json(JsonBuilder.of("text", distance.toString())
                .and("cells", distance.cells())
                .and("steps", distance.steps())
                .and("length", distance.length())
                .and("unit", distance.unit())
                .build());
    }
}
