package org.biomeforge.android.join;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.UnsupportedEncodingException;
import java.net.HttpURLConnection;
import java.net.URLEncoder;
import java.time.Duration;
import org.biomeforge.android.join.TableException.Reason;
import org.biomeforge.api.error.InputException;
import org.biomeforge.json.Fields;
import org.jspecify.annotations.Nullable;

/** The table's HTTP API. A route is named without its leading /api/. */
final class TableClient {
    /** The table holds a waiting request for 25 seconds, and searches for a map for 20. */
    private static final Duration PATIENCE = Duration.ofSeconds(35);

    private final JoinLink link;
    private final Transport transport;

    TableClient(JoinLink link, Transport transport) {
        this.link = link;
        this.transport = transport;
    }

    /** A route with one parameter. */
    static String query(String route, String key, String value) {
        try {
            return route + "?" + key + "=" + URLEncoder.encode(value, "UTF-8");
        } catch (UnsupportedEncodingException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    Fields get(String route) throws TableException {
        return json(download(route));
    }

    /** Waits for the route's revision to differ, and says whether it did so before the table gave up waiting. */
    boolean changes(String route, String revision) throws TableException {
        return download(query(route, "after", revision)).length > 0;
    }

    byte[] download(String route) throws TableException {
        return send(route, null);
    }

    Fields post(String route, JsonObject body) throws TableException {
        return upload(route, body.toString().getBytes(UTF_8));
    }

    Fields upload(String route, byte[] file) throws TableException {
        return json(send(route, file));
    }

    void hangUp() {
        transport.hangUp();
    }

    private byte[] send(String route, byte @Nullable [] body) throws TableException {
        Transport.Reply reply;
        try {
            reply = transport.send("/api/" + route, body, PATIENCE);
        } catch (TableException explained) {
            throw explained;
        } catch (IOException failure) {
            throw unreachable();
        }
        return switch (reply.status()) {
            case HttpURLConnection.HTTP_OK, HttpURLConnection.HTTP_NO_CONTENT -> reply.body();
            case HttpURLConnection.HTTP_UNAUTHORIZED ->
                throw new TableException(
                        Reason.STALE_LINK, "the table no longer takes this link. Ask the game master for a new one");
            case HttpURLConnection.HTTP_UNAVAILABLE -> throw unreachable();
            case HttpURLConnection.HTTP_CONFLICT -> throw new TableException(Reason.CONFLICT, errorIn(reply));
            default -> throw new TableException(Reason.REFUSED, errorIn(reply));
        };
    }

    private TableException unreachable() {
        return new TableException(
                Reason.UNREACHABLE,
                "the table at " + link.host() + " does not answer. Is it running, and is this phone on its network?");
    }

    private static String errorIn(Transport.Reply reply) {
        try {
            return Fields.parse(new String(reply.body(), UTF_8)).text("error");
        } catch (InputException notTheTables) {
            return "the table answered with the status " + reply.status();
        }
    }

    private static Fields json(byte[] body) throws TableException {
        try {
            return Fields.parse(new String(body, UTF_8));
        } catch (InputException damaged) {
            throw TableException.unreadable(damaged);
        }
    }
}
