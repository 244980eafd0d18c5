package org.biomeforge.web.internal;

import static org.biomeforge.web.internal.http.Route.Role.MASTER;

import java.util.List;
import java.util.Optional;
import org.biomeforge.campaign.CampaignFile;
import org.biomeforge.json.Fields;
import org.biomeforge.web.internal.http.ApiRequest;
import org.biomeforge.web.internal.http.ApiResponse;
import org.biomeforge.web.internal.http.Route;
import org.biomeforge.web.internal.table.CampaignTransfer;
import org.biomeforge.web.internal.table.KnownKeys;
import org.biomeforge.web.internal.table.Library;
import org.biomeforge.web.internal.table.Recipe;
import org.biomeforge.web.internal.table.Reloader;
import org.biomeforge.web.internal.table.RequestLimits;
import org.biomeforge.web.internal.table.Table;
import org.biomeforge.web.internal.view.ThumbnailCache;

/** The routes under /api/campaign, which are the game master's alone. */
final class CampaignRoutes {
    private final Library library;
    private final CampaignTransfer transfer;
    private final Reloader reloader;
    private final ThumbnailCache thumbnails;
    private final Answers answers;

    CampaignRoutes(
            Library library, CampaignTransfer transfer, Reloader reloader, ThumbnailCache thumbnails, Answers answers) {
        this.library = library;
        this.transfer = transfer;
        this.reloader = reloader;
        this.thumbnails = thumbnails;
        this.answers = answers;
    }

    List<Route> routes(Quotas quotas) {
        return List.of(
                new Route("POST", "/api/campaign/generate", MASTER, quotas.changes(), this::generate),
                new Route("POST", "/api/campaign/open", MASTER, quotas.changes(), this::open),
                new Route("POST", "/api/campaign/select", MASTER, quotas.changes(), this::select),
                new Route("POST", "/api/campaign/rename", MASTER, quotas.changes(), this::rename),
                new Route("POST", "/api/campaign/duplicate", MASTER, quotas.changes(), this::duplicate),
                new Route("POST", "/api/campaign/delete", MASTER, quotas.changes(), this::delete),
                new Route("POST", "/api/campaign/show", MASTER, quotas.changes(), this::show),
                new Route("POST", "/api/campaign/hide", MASTER, quotas.changes(), this::hide),
                new Route(
                        "GET",
                        "/api/campaign/export",
                        MASTER,
                        quotas.jobs(),
                        request -> ApiResponse.download("campaign.zip", transfer.export())),
                new Route("POST", "/api/campaign/import", MASTER, quotas.changes(), this::importFile),
                new Route("GET", "/api/campaign/thumbnail", MASTER, quotas.jobs(), this::thumbnail));
    }

    private ApiResponse generate(ApiRequest request) {
        Fields body = request.jsonOf("recipe", "keep");
        Table.Changed change = library.generate(new Recipe(body.object("recipe")), body.flag("keep", false));
        reloader.review(true);
        return answers.changed(change);
    }

    private ApiResponse open(ApiRequest request) {
        KnownKeys.check(request.query(), List.of("name"));
        String name = request.query().text("name", "map.json");
        return opened(library.open(name, request.body(RequestLimits.MAP_FILE_BYTES)));
    }

    private ApiResponse importFile(ApiRequest request) {
        KnownKeys.check(request.query(), List.of("name"));
        String name = request.query().text("name", "campaign.zip");
        return answers.changed(transfer.importFile(name, request.body(CampaignFile.MOST_BYTES)));
    }

    private ApiResponse select(ApiRequest request) {
        return opened(library.select(request.jsonOf("map").text("map")));
    }

    private ApiResponse rename(ApiRequest request) {
        Fields body = request.jsonOf("map", "name");
        return answers.changed(library.rename(body.text("map"), body.text("name")));
    }

    private ApiResponse duplicate(ApiRequest request) {
        return opened(library.duplicate(request.jsonOf("map").text("map")));
    }

    private ApiResponse delete(ApiRequest request) {
        return opened(library.delete(request.jsonOf("map").text("map")));
    }

    private ApiResponse show(ApiRequest request) {
        Fields body = request.jsonOf("map", "heroesFrom", "fog");
        Optional<String> heroesFrom = body.has("heroesFrom") ? Optional.of(body.text("heroesFrom")) : Optional.empty();
        return opened(library.show(body.text("map"), heroesFrom, body.flag("fog", false)));
    }

    private ApiResponse hide(ApiRequest request) {
        return answers.changed(library.showNothing());
    }

    private ApiResponse thumbnail(ApiRequest request) {
        KnownKeys.check(request.query(), List.of("map", "revision"));
        return ApiResponse.file(".png", thumbnails.of(request.query().text("map")));
    }

    private ApiResponse opened(Table.Changed change) {
        reloader.review(false);
        return answers.changed(change);
    }
}
