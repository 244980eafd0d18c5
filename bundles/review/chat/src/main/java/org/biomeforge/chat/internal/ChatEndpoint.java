package org.biomeforge.chat.internal;

import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.net.ConnectException;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import javax.net.ssl.SSLException;
import org.biomeforge.api.error.InputException;
import org.biomeforge.json.Fields;

/** Posts to a chat endpoint once, and sorts out what can go wrong on the way. */
final class ChatEndpoint {
    private static final int MOST_REPLY_BYTES = 4 << 20;
    private static final int LONGEST_QUOTE = 300;
    private static final Pattern TOO_LARGE = Pattern.compile("(?i)context.(length|size|window)|request too large");
    private static final Pattern NO_SCHEMAS = Pattern.compile("(?i)response.format|json.schema");

    private static final Pattern OLD_TOKEN_LIMIT =
            Pattern.compile("(?i)(unsupported|not supported|use).{0,80}max_completion_tokens");

    private final ChatSettings settings;
    /** It follows no redirect, which would send the map and the key to an address that the user did not name. */
    private final HttpClient client = HttpClient.newBuilder()
            // Some local servers lose the body of a request that offers to switch to HTTP/2.
            .version(HttpClient.Version.HTTP_1_1)
            .build();

    ChatEndpoint(ChatSettings settings) {
        this.settings = settings;
    }

    /** Returns the body of a successful answer. */
    String post(String json) throws ChatFailure, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(settings.address())
                .header("Content-Type", "application/json")
                .header("Accept", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(json));
        settings.apiKey().authorize(request);
        ByteArrayOutputStream received = new ByteArrayOutputStream();
        HttpResponse<Void> response = exchange(request.build(), received);
        String body = received.toString(StandardCharsets.UTF_8);
        if (response.statusCode() / 100 != 2) {
            throw refusal(response, body);
        }
        return body;
    }

    /** The client's own time limit ends with the headers, so a stalled body needs this one. */
    private HttpResponse<Void> exchange(HttpRequest request, ByteArrayOutputStream received)
            throws ChatFailure, InterruptedException {
        CompletableFuture<HttpResponse<Void>> outcome = new CompletableFuture<>();
        CompletableFuture<HttpResponse<Void>> call = client.sendAsync(
                request,
                HttpResponse.BodyHandlers.ofByteArrayConsumer(part -> part.ifPresent(bytes -> {
                    if (received.size() + bytes.length > MOST_REPLY_BYTES) {
                        outcome.completeExceptionally(
                                new ChatFailure(ChatFailure.Remedy.NONE, "the reply is over 4 MB"));
                    } else {
                        received.writeBytes(bytes);
                    }
                })));
        call.whenComplete((response, failure) -> {
            if (failure == null) {
                outcome.complete(response);
            } else {
                outcome.completeExceptionally(failure);
            }
        });
        try {
            return outcome.get(settings.timeout().toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException late) {
            throw new ChatFailure(
                    ChatFailure.Remedy.WAIT,
                    "no whole reply came within the timeout of " + seconds(settings.timeout()));
        } catch (ExecutionException failure) {
            throw explain(Objects.requireNonNullElse(failure.getCause(), failure));
        } finally {
            call.cancel(true);
        }
    }

    private ChatFailure explain(Throwable failure) {
        if (failure instanceof ChatFailure known) {
            return known;
        }
        if (failure instanceof ConnectException) {
            return new ChatFailure(
                    ChatFailure.Remedy.WAIT,
                    "no connection could be made (check the url, and that the server is running)");
        }
        String reason = quote(String.valueOf(failure.getMessage()));
        return failure instanceof SSLException
                ? new ChatFailure(ChatFailure.Remedy.NONE, "no secure connection could be made: " + reason)
                : new ChatFailure(ChatFailure.Remedy.WAIT, "the connection broke: " + reason);
    }

    private ChatFailure refusal(HttpResponse<Void> response, String body) {
        int status = response.statusCode();
        String answered = "the server answered " + status;
        if (status == 401 || status == 403) {
            // Its own words are left out: some servers quote a part of the key.
            return new ChatFailure(
                    ChatFailure.Remedy.NONE,
                    answered
                            + (settings.apiKey().exists()
                                    ? ": it does not accept the key for this"
                                    : ": it wants a key; put one in " + ApiKey.USUAL_VARIABLE));
        }
        if (status / 100 == 3) {
            return new ChatFailure(
                    ChatFailure.Remedy.NONE, answered + ", a redirect, which is not followed; give the final address");
        }
        String said = answered + (body.isBlank() ? "" : " " + quote(messageIn(body)));
        if (status == 413 || TOO_LARGE.matcher(body).find()) {
            return new ChatFailure(ChatFailure.Remedy.NONE, "the map is too large for this model: " + said);
        }
        if (status / 100 == 4 && OLD_TOKEN_LIMIT.matcher(body).find()) {
            return new ChatFailure(ChatFailure.Remedy.RENAME_TOKEN_LIMIT, said);
        }
        if (NO_SCHEMAS.matcher(body).find()) {
            return new ChatFailure(ChatFailure.Remedy.DROP_SCHEMA, said);
        }
        boolean passing = status == 408 || status == 409 || status == 429 || status >= 500;
        if (passing && !body.contains("insufficient_quota")) {
            return new ChatFailure(
                    ChatFailure.Remedy.WAIT, said, pauseIn(response.headers()).orElse(null));
        }
        return new ChatFailure(
                ChatFailure.Remedy.NONE,
                said + (status == 404 ? "; check the model, and whether the url needs /v1" : ""));
    }

    /** Servers put it in {@code error.message}, {@code error} or {@code message}, or send no JSON at all. */
    static String messageIn(String body) {
        try {
            Fields root = Fields.parse(body);
            return root.json().get("error") instanceof JsonObject
                    ? root.object("error").text("message")
                    : root.text(root.has("error") ? "error" : "message");
        } catch (InputException otherForm) {
            return body;
        }
    }

    /** Retry-After is seconds or a date; OpenAI may add a finer header of its own. */
    private static Optional<Duration> pauseIn(HttpHeaders headers) {
        Optional<String> after = headers.firstValue("Retry-After");
        return headers.firstValue("Retry-After-Ms")
                .flatMap(text -> amount(text, 1))
                .or(() -> after.flatMap(text -> amount(text, 1000)))
                .or(() -> after.flatMap(ChatEndpoint::until));
    }

    private static Optional<Duration> amount(String text, int millisEach) {
        return Optional.of(text.strip())
                .filter(number -> number.matches("\\d+(\\.\\d+)?"))
                .map(number -> Duration.ofMillis((long) (Double.parseDouble(number) * millisEach)));
    }

    private static Optional<Duration> until(String date) {
        try {
            Instant then = ZonedDateTime.parse(date.strip(), DateTimeFormatter.RFC_1123_DATE_TIME)
                    .toInstant();
            Duration left = Duration.between(Instant.now(), then);
            return Optional.of(left.isNegative() ? Duration.ZERO : left);
        } catch (DateTimeParseException notADate) {
            return Optional.empty();
        }
    }

    /** A server's words, on one short line. The key goes first, so that no cut can leave a part of it. */
    String quote(String text) {
        String line = settings.apiKey().lineFrom(text);
        return "\"" + (line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "..." : line) + "\"";
    }

    static String seconds(Duration time) {
        return BigDecimal.valueOf(time.toMillis() / 100, 1).stripTrailingZeros().toPlainString() + " s";
    }
}
