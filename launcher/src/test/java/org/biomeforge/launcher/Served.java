package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.biomeforge.runtime.AtomicFile;
import org.biomeforge.testing.Tools;

/** {@code biomeforge serve} in a JVM of its own. Whatever address it prints, it is reached only on loopback. */
final class Served implements AutoCloseable {
    /** A biome for tests to change. Its tiles have no shapes, so it draws quickly. */
    static final String MOOR =
            """
            id: moor
            goals: {passable: {min: 0.5}}
            tiles:
              heath: {weight: 4, edges: land, color: "#00c000", glyph: "."}
              rock: {weight: 1, edges: land, passable: false, color: "#808080", glyph: "#"}
            """;

    /** A biome whose maps come with a warning, since the policy that it prefers is not installed. */
    static final String FELL = MOOR.replace("id: moor", "id: fell\npolicy: [absent, weights]");

    record Answer(HttpResponse<byte[]> response) {
        int status() {
            return response.statusCode();
        }

        String text() {
            return new String(response.body(), StandardCharsets.UTF_8);
        }

        Answer ok() {
            assertThat(status()).as(this::text).isEqualTo(200);
            return this;
        }

        JsonObject json() {
            return JsonParser.parseString(ok().text()).getAsJsonObject();
        }

        /** The message of a refusal that must have this status. */
        String error(int status) {
            assertThat(status()).as(this::text).isEqualTo(status);
            return JsonParser.parseString(text()).getAsJsonObject().get("error").getAsString();
        }
    }

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    final Process process;
    final List<URI> links;
    private final Path log;

    Served(Cli cli, String options) throws Exception {
        log = Files.createTempFile(cli.folder(), "serve", ".log");
        ProcessBuilder command = cli.process(
                ("serve --state @state " + (options.contains("--port") ? "" : "--port 0 ") + options).trim());
        // A killed server leaves its temporary files behind.
        command.command().add(1, "-Djava.io.tmpdir=" + cli.folder());
        process = command.redirectOutput(log.toFile()).start();
        try {
            Tools.await("the server starts", () -> printed().contains("watching") || !process.isAlive());
            links = Pattern.compile("http://\\S+")
                    .matcher(printed())
                    .results()
                    .map(MatchResult::group)
                    .map(URI::create)
                    .toList();
            assertThat(links).as(printed()).hasSize(2);
        } catch (AssertionError failure) {
            close();
            throw failure;
        }
    }

    /** As an editor saves, in one step. */
    static void save(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        AtomicFile.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    static List<String> each(JsonElement objects, String key) {
        return objects.getAsJsonArray().asList().stream()
                .map(object -> object.getAsJsonObject().get(key).getAsString())
                .toList();
    }

    String printed() throws IOException {
        return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
    }

    int port() {
        return links.get(0).getPort();
    }

    String url(String path) {
        return "http://127.0.0.1:" + port() + path;
    }

    HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(url(path))).timeout(Duration.ofSeconds(90));
    }

    CompletableFuture<Answer> begin(HttpRequest.Builder request) {
        return HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray())
                .thenApply(Answer::new);
    }

    Answer get(String path) {
        return begin(request(path)).join();
    }

    Answer post(String path, byte[] body) {
        return begin(request(path).POST(HttpRequest.BodyPublishers.ofByteArray(body)))
                .join();
    }

    /** @param json with ' for " */
    Answer post(String path, String json) {
        return post(path, json.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    }

    JsonObject generate(String recipe) {
        return post("/api/table/generate", recipe).json().getAsJsonObject("table");
    }

    JsonObject edit(String edit) {
        return post("/api/table/edit", edit).json().getAsJsonObject("table");
    }

    JsonObject table() {
        return get("/api/table").json();
    }

    String export(String query) {
        return get("/api/table/export?" + query).ok().text();
    }

    JsonObject awaitTable(String what, Predicate<JsonObject> condition) throws Exception {
        Tools.await(what, () -> condition.test(table()));
        return table();
    }

    /** The status of a request with headers that the JDK's client would not send. */
    int statusOf(String requestLine, String... headers) throws IOException {
        try (Socket socket = new Socket("127.0.0.1", port())) {
            socket.setSoTimeout(30_000);
            return statusOf(socket, requestLine, headers);
        }
    }

    static int statusOf(Socket socket, String requestLine, String... headers) throws IOException {
        String head = requestLine + " HTTP/1.1\r\n" + String.join("\r\n", headers) + "\r\n\r\n";
        socket.getOutputStream().write(head.getBytes(StandardCharsets.US_ASCII));
        return Integer.parseInt(
                new String(socket.getInputStream().readNBytes(12), StandardCharsets.US_ASCII).substring(9));
    }

    /** Kills it, with no chance to tidy up. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
