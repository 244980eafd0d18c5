package org.biomeforge.web.internal.http;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.web.internal.table.ConflictException;

/** Takes every request through the gate to its route, and is the only place where a failure becomes a status. */
public final class TableServlet extends HttpServlet {
    private static final long serialVersionUID = 1;
    private static final Map<String, String> USUAL_HEADERS = Map.of(
            "Cache-Control", "no-store",
            "Content-Security-Policy", "default-src 'none'; frame-ancestors 'none'",
            "Cross-Origin-Resource-Policy", "same-origin",
            "Referrer-Policy", "same-origin",
            "X-Content-Type-Options", "nosniff");

    private final transient AccessControl access;
    private final transient List<Route> routes;
    private final transient Consumer<String> log;
    private final transient StaticFiles pages = new StaticFiles();

    public TableServlet(AccessControl access, List<Route> routes, Consumer<String> log) {
        this.access = access;
        this.routes = routes;
        this.log = log;
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        USUAL_HEADERS.forEach(response::setHeader);
        boolean takesGzip = Objects.requireNonNullElse(request.getHeader("Accept-Encoding"), "")
                .matches(".*\\bgzip\\b(?!;).*");
        // On loopback, compressing takes longer than it saves.
        answer(request).send(response, takesGzip && access.isOpenToNetwork());
    }

    private ApiResponse answer(HttpServletRequest request) {
        try {
            access.checkHeaders(request);
            return route(request, request.getRequestURI(), request.getMethod().replace("HEAD", "GET"));
        } catch (HttpException failure) {
            ApiResponse reply = failed(failure.status, failure);
            return failure.status == 401 ? reply.with("WWW-Authenticate", "Bearer") : reply;
        } catch (InputException bad) {
            return failed(400, bad);
        } catch (ConflictException conflict) {
            return failed(409, conflict);
        } catch (NoMapException none) {
            return ApiResponse.noMap(none);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            return ApiResponse.error(503, "the server is stopping");
        } catch (RuntimeException | OutOfMemoryError fault) {
            boolean explained = fault instanceof PluginException || fault instanceof UncheckedIOException;
            String message = explained ? String.valueOf(fault.getMessage()) : "internal error: " + fault;
            log.accept(request.getRequestURI() + ": " + message);
            // It might speak of what players may not see.
            boolean forPlayers = request.getRequestURI().startsWith("/api/play");
            return ApiResponse.error(500, forPlayers ? "the table could not do that" : message);
        }
    }

    private static ApiResponse failed(int status, RuntimeException failure) {
        return ApiResponse.error(status, String.valueOf(failure.getMessage()));
    }

    private ApiResponse route(HttpServletRequest request, String path, String method) throws InterruptedException {
        for (Route route : routes) {
            if (route.path().equals(path)) {
                ApiRequest call = new ApiRequest(request, access.heroes());
                access.checkAllowed(request, call, route.role());
                return route.method().equals(method)
                        ? route.quota().admit(route.handler(), call)
                        : onlyTakes(route.method(), path);
            }
        }
        ApiResponse page = pages.find(path)
                .orElseThrow(() -> new HttpException(
                        404,
                        Suggestions.unknown(
                                "path", path, routes.stream().map(Route::path).toList())));
        if (!method.equals("GET")) {
            return onlyTakes("GET", path);
        }
        boolean cached = Objects.equals(
                request.getHeader("If-None-Match"), page.headers().get("ETag"));
        return cached ? new ApiResponse(304, page.headers(), new byte[0]) : page;
    }

    private static ApiResponse onlyTakes(String method, String path) {
        return ApiResponse.error(405, path + " takes only " + method).with("Allow", method);
    }
}
