package org.biomeforge.web.internal;

import static org.biomeforge.web.internal.http.Route.Role.MASTER;
import static org.biomeforge.web.internal.http.Route.Role.PLAYER;

import com.google.gson.JsonObject;
import java.util.List;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.operations.ExportSpec;
import org.biomeforge.web.internal.http.ApiRequest;
import org.biomeforge.web.internal.http.ApiResponse;
import org.biomeforge.web.internal.http.Route;
import org.biomeforge.web.internal.table.ConflictException;
import org.biomeforge.web.internal.table.DataBundles;
import org.biomeforge.web.internal.table.KnownKeys;
import org.biomeforge.web.internal.table.Table;
import org.biomeforge.web.internal.table.TablePlugins;
import org.biomeforge.web.internal.table.TableSnapshot;
import org.biomeforge.web.internal.view.JsonBuilder;
import org.biomeforge.web.internal.view.LastResultCache;
import org.biomeforge.web.internal.view.SceneCache;

/** The routes for a client that has an engine of its own, as the Android app does, and so takes files and not scenes. */
final class AppRoutes {
    private final TablePlugins plugins;
    private final Table table;
    private final SceneCache views;
    private final LastResultCache<TileMap, byte[]> playersFiles = new LastResultCache<>(this::playersFile);

    AppRoutes(TablePlugins plugins, Table table, SceneCache views) {
        this.views = views;
        this.plugins = plugins;
        this.table = table;
    }

    List<Route> routes(Quotas quotas) {
        return List.of(
                new Route("GET", "/api/players/map", PLAYER, quotas.players(), this::playersMap),
                new Route("GET", "/api/bundles", MASTER, quotas.jobs(), this::list),
                new Route("GET", "/api/bundles/file", MASTER, quotas.jobs(), this::bundle));
    }

    private ApiResponse playersMap(ApiRequest request) {
        KnownKeys.check(request.query(), List.of("scene"));
        TableSnapshot now = table.now();
        String scene = views.players(now).revision();
        if (!request.query().text("scene", scene).equals(scene)) {
            throw new ConflictException("the players' view has changed since");
        }
        return now.shown()
                .map(shown -> ApiResponse.file(".json", playersFiles.of(shown.map())))
                .orElseGet(() -> ApiResponse.empty(204));
    }

    private byte[] playersFile(TileMap map) {
        return plugins.use(operations -> operations
                .export(map, ExportSpec.mapFile(operations.engine().catalog()).withPlayersView(true))
                .bytes());
    }

    private ApiResponse list(ApiRequest request) {
        DataBundles bundles = DataBundles.of(plugins);
        List<JsonObject> offered = bundles.jars().entrySet().stream()
                .map(jar -> JsonBuilder.of("name", jar.getKey())
                        .and("bytes", jar.getValue().length)
                        .and("sha256", DataBundles.sha256(jar.getValue()))
                        .build())
                .toList();
        return ApiResponse.json(JsonBuilder.of("bundles", offered)
                .and("withheld", bundles.withheld())
                .build());
    }

    private ApiResponse bundle(ApiRequest request) {
        KnownKeys.check(request.query(), List.of("name"));
        String name = request.query().text("name");
        DataBundles bundles = DataBundles.of(plugins);
        byte[] jar = bundles.jars().get(name);
        if (jar == null) {
            throw new InputException(
                    Suggestions.unknown("data bundle", name, bundles.jars().keySet()));
        }
        return ApiResponse.file(".jar", jar);
    }
}
