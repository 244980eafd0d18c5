package org.biomeforge.chat.internal;

import java.net.http.HttpRequest;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.biomeforge.api.error.InputException;
import org.jspecify.annotations.Nullable;

/** The key for an endpoint, if there is one. Whatever a server says goes through {@link #hideIn} before it is shown. */
final class ApiKey {
    static final String USUAL_VARIABLE = "BIOMEFORGE_CHAT_KEY";

    private static final int SHORTEST_REAL_KEY = 8;

    private final String key;

    private ApiKey(String key) {
        this.key = key;
    }

    /** No message repeats the variable's name either, as a user may have given the key in its place. */
    static ApiKey from(Optional<String> variable, UnaryOperator<@Nullable String> environment) {
        String value = environment.apply(variable.orElse(USUAL_VARIABLE));
        String key = value == null ? "" : value.strip();
        if (key.isEmpty() && variable.isPresent()) {
            throw new InputException(
                    "the option key-env must name an environment variable that is set, and holds the key");
        }
        if (!key.matches("[!-~]*")) {
            throw new InputException(
                    "the key in the environment has a space, a line break or a letter that is not ASCII");
        }
        return new ApiKey(key);
    }

    boolean exists() {
        return !key.isEmpty();
    }

    void authorize(HttpRequest.Builder request) {
        if (exists()) {
            request.header("Authorization", "Bearer " + key);
        }
    }

    /** A server's words on one line, with no control character that a terminal would obey. */
    String lineFrom(String text) {
        return hideIn(text).replaceAll("[\\s\\p{Cc}]+", " ").strip();
    }

    String hideIn(String text) {
        // Local servers are often given a dummy such as "x", which must not be cut out of every word.
        String edge = key.length() < SHORTEST_REAL_KEY ? "(?:(?<!\\w)|(?!\\w))" : "";
        String plainOrEscaped = Pattern.quote(key) + "|" + Pattern.quote(key.replace("/", "\\/"));
        return exists() ? text.replaceAll(edge + "(?:" + plainOrEscaped + ")" + edge, "[key]") : text;
    }
}
