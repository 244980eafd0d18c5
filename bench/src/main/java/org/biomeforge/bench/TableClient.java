package org.biomeforge.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.biomeforge.json.Fields;

/** One screen at a table on loopback. It makes the requests that the page makes, and draws nothing. */
final class TableClient {
    /** @param arrived by {@link System#nanoTime}, when the last byte of the scene had come */
    record Update(long arrived, String news, String scene) {
        int bytes() {
            return news.length() + scene.length();
        }
    }

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final String address;
    private final String token;
    private final String newsPath;
    private final String scenePath;
    private final Set<String> assets = new LinkedHashSet<>();
    private String revision = "";
    private String digest = "";

    /** @param token a hero's, or "" for the game master */
    TableClient(String address, String token) {
        this.address = address;
        this.token = token;
        newsPath = token.isEmpty() ? "table" : "play";
        scenePath = token.isEmpty() ? "table/scene" : "players/scene";
    }

    /** @param json with ' for " */
    HttpResponse<String> send(String path, String json) {
        return begin(request(path).POST(HttpRequest.BodyPublishers.ofString(json.replace('\'', '"'))))
                .join();
    }

    Fields post(String path, String json) {
        HttpResponse<String> answer = send(path, json);
        if (answer.statusCode() != 200) {
            throw new UncheckedIOException(new IOException(path + ": " + answer.body()));
        }
        return Fields.parse(answer.body());
    }

    /** @param takesPatch whether to say which scene it has, or to ask for the whole one as a client of 1.0 does */
    CompletableFuture<Update> awaitUpdate(boolean takesPatch) {
        String have = assets.stream().map(name -> '"' + name + '"').collect(Collectors.joining(","));
        String body = "{\"have\":[" + have + "],\"since\":\"" + (takesPatch ? digest : "") + "\"}";
        return begin(request(newsPath + "?after=" + revision)).thenCompose(news -> {
            HttpRequest.Builder ask = request(scenePath).POST(HttpRequest.BodyPublishers.ofString(body));
            return begin(ask).thenApply(scene -> new Update(System.nanoTime(), news.body(), scene.body()));
        });
    }

    /** Parsing is left until the clock has stopped, since each player has a processor of their own for it. */
    Fields take(Update update) {
        Fields scene = Fields.parse(update.scene());
        revision = Fields.parse(update.news()).text("revision");
        digest = scene.text("digest");
        assets.addAll(scene.object("assets").json().keySet());
        return scene;
    }

    private HttpRequest.Builder request(String path) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(address + "api/" + path));
        return token.isEmpty() ? request : request.header("Authorization", "Bearer " + token);
    }

    private static CompletableFuture<HttpResponse<String>> begin(HttpRequest.Builder request) {
        return HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString());
    }
}
