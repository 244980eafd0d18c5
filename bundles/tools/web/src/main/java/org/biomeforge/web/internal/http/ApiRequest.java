package org.biomeforge.web.internal.http;

import com.google.gson.JsonObject;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.biomeforge.api.error.InputException;
import org.biomeforge.input.Text;
import org.biomeforge.json.Fields;
import org.biomeforge.web.internal.table.KnownKeys;
import org.biomeforge.web.internal.table.RequestLimits;

/** A request's query and body, read within the limits. */
public final class ApiRequest {
    private static final Set<String> FLAGS =
            Set.of("players", "bare", "arMarker", "grid", "coordinates", "plinth", "meters");
    private static final Set<String> NUMBERS = Set.of("cellSize", "level");

    private final HttpServletRequest request;
    private final JsonObject query = new JsonObject();
    private final Optional<String> token;
    private final Optional<String> hero;

    /** The query is parsed here because the container would take a body that curl sends for a form. */
    ApiRequest(HttpServletRequest request, HeroTokens heroes) {
        this.request = request;
        for (String pair :
                Objects.requireNonNullElse(request.getQueryString(), "").split("&")) {
            String[] parts = pair.split("=", 2);
            if (!pair.isEmpty()) {
                add(decode(parts[0]), parts.length == 2 ? decode(parts[1]) : "true");
            }
        }
        Optional<String> inQuery = Optional.ofNullable(query.remove("token")).map(value -> value.getAsString());
        token = Optional.ofNullable(request.getHeader("Authorization"))
                .map(header -> header.replaceFirst("(?i)^Bearer +", ""))
                .or(() -> inQuery)
                // A script may take all that follows "token=" in a link, with its fragment.
                .map(given -> given.replaceFirst("#.*", ""));
        hero = token.flatMap(heroes::heroOf);
    }

    private static String decode(String text) {
        try {
            return URLDecoder.decode(text, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException malformed) {
            throw new InputException("the query has a % that is not followed by two hexadecimal digits");
        }
    }

    private void add(String key, String value) {
        if (FLAGS.contains(key) && value.matches("true|false")) {
            query.addProperty(key, Boolean.valueOf(value));
        } else if (NUMBERS.contains(key) && value.matches("-?\\d{1,9}")) {
            query.addProperty(key, Integer.valueOf(value));
        } else {
            query.addProperty(key, value);
        }
    }

    Optional<String> token() {
        return token;
    }

    /** The id of the hero whose link it came by. */
    public Optional<String> hero() {
        return hero;
    }

    public String ownHero() {
        return hero.orElseThrow(
                () -> new HttpException(403, "this link has no hero; ask the game master for one that has"));
    }

    public Fields query() {
        return new Fields(query, "");
    }

    /** An empty body counts as an empty object. */
    public Fields json() {
        byte[] bytes = body(RequestLimits.JSON_BYTES);
        String text = Text.decode(bytes);
        // UTF-16 has zero bytes and is known by them, but a code page could only be guessed at.
        String utf8 = new String(bytes, StandardCharsets.UTF_8);
        if (!utf8.endsWith(text) && utf8.indexOf(0) < 0) {
            throw new InputException("the request is not in UTF-8");
        }
        try {
            return Fields.parse(text.isBlank() ? "{}" : text);
        } catch (InputException bad) {
            throw new InputException("the request cannot be read: " + bad.getMessage());
        }
    }

    /** A body that may have these keys and no other. */
    public Fields jsonOf(String... keys) {
        Fields body = json();
        KnownKeys.check(body, List.of(keys));
        return body;
    }

    public byte[] body(int mostBytes) {
        try {
            if (request.getContentLengthLong() <= mostBytes) {
                byte[] bytes = request.getInputStream().readNBytes(mostBytes + 1);
                if (bytes.length <= mostBytes) {
                    return bytes;
                }
            }
        } catch (IOException failure) {
            throw InputException.of("the request broke off", failure);
        }
        String limit = mostBytes >= 1 << 20 ? (mostBytes >> 20) + " MB" : (mostBytes >> 10) + " KB";
        throw new HttpException(413, "this request may be at most " + limit);
    }
}
