package org.biomeforge.chat.internal;

import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.biomeforge.api.Options;
import org.biomeforge.api.error.InputException;
import org.jspecify.annotations.Nullable;

/** Whom to ask, and how patiently. */
record ChatSettings(
        URI address, String model, ApiKey apiKey, Duration timeout, int retries, int mostCells, int mostTokens) {
    static final Map<String, String> OPTIONS = Map.of(
            "url", "The endpoint's base address, usually ending in /v1; BIOMEFORGE_CHAT_URL if not given.",
            "model", "The model's name there; BIOMEFORGE_CHAT_MODEL if not given.",
            "key-env", "The environment variable that holds the key; " + ApiKey.USUAL_VARIABLE + " if not given.",
            "timeout", "Seconds to wait for each reply; 120 if not given.",
            "retries", "How often to ask again, from 0 to 10; 2 if not given.",
            "max-cells", "The largest map to send; 4096 cells if not given.",
            "max-tokens", "The longest reply; the server's own limit if not given.");

    private static final String PATH = "/chat/completions";

    static ChatSettings of(Options options, UnaryOperator<@Nullable String> environment) {
        return new ChatSettings(
                address(required(options, "url", "the address of an OpenAI-compatible endpoint", environment)),
                required(options, "model", "a model's name", environment),
                ApiKey.from(options.text("key-env"), environment),
                Duration.ofMillis(Math.round(1000 * options.number("timeout", 0.1, 3600, 120))),
                options.whole("retries", 0, 10, 2),
                options.whole("max-cells", 1, 1 << 20, 4096),
                options.whole("max-tokens", 1, 1_000_000, 0));
    }

    private static String required(
            Options options, String name, String what, UnaryOperator<@Nullable String> environment) {
        String variable = "BIOMEFORGE_CHAT_" + name.toUpperCase(Locale.ROOT);
        return options.text(name)
                .or(() -> Optional.ofNullable(environment.apply(variable)).map(String::strip))
                .filter(text -> !text.isEmpty())
                .orElseThrow(() -> new InputException("the critic 'chat' needs " + what
                        + ", and has no default; give --option " + name + "=... or set " + variable));
    }

    /** The text is not repeated in a message, as it may hold a password. */
    private static URI address(String text) {
        try {
            URI given = new URI(text);
            if (given.getRawUserInfo() != null) {
                throw new InputException(
                        "the url cannot hold a name or a password; put the key in " + ApiKey.USUAL_VARIABLE);
            }
            if (given.getHost() != null
                    && given.getPort() <= Character.MAX_VALUE
                    && String.valueOf(given.getScheme()).matches("(?i)https?")) {
                String path = given.getRawPath().replaceFirst("/+$", "");
                return new URI(
                        given.getScheme() + "://" + given.getRawAuthority() + path + (path.endsWith(PATH) ? "" : PATH)
                                + (given.getRawQuery() == null ? "" : "?" + given.getRawQuery()));
            }
        } catch (URISyntaxException malformed) {
            // Refused below.
        }
        throw new InputException("the url must be written as https://HOST/v1 or http://HOST:PORT/v1");
    }

    /** For messages: without the query, where some services take a token. */
    String shownAddress() {
        return address.getScheme() + "://" + address.getRawAuthority() + address.getRawPath();
    }

    boolean exposesKey() {
        return apiKey.exists()
                && address.getScheme().equalsIgnoreCase("http")
                && !address.getHost().matches("(?i)localhost|127(\\.\\d+){3}|\\[::1]");
    }
}
