package org.biomeforge.chat.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Story;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.review.Review;
import org.biomeforge.api.review.Submission;
import org.biomeforge.json.Fields;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;

/** Runs the critic against a scripted server of the test's own, on loopback. */
@Timeout(30)
abstract class ChatTestBase {
    static final String KEY = "sk-test-4f9a1c77";
    static final String GOOD =
            """
            {"summary": "Short.", "scores": {"flow": 70, "pacing": 40, "exploration": 5}, "playMinutes": 2.5,
             "issues": [{"message": "Too direct.", "cells": [{"x": 2, "y": 1}]}],
             "improvements": [{"message": "Add a loop.", "cells": []}]}""";

    private final Queue<HttpHandler> script = new ConcurrentLinkedQueue<>();
    final List<JsonObject> requests = new CopyOnWriteArrayList<>();
    final List<String> keysSent = new CopyOnWriteArrayList<>();
    final List<String> remarks = new ArrayList<>();
    final Map<String, String> environment = new HashMap<>(Map.of("BIOMEFORGE_CHAT_KEY", KEY + "\n"));
    final Map<String, String> options = new HashMap<>(Map.of("model", "tiny"));
    private HttpServer server;

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/v1/chat/completions", exchange -> {
            requests.add(Fields.parse(new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8))
                    .json());
            keysSent.add(String.valueOf(exchange.getRequestHeaders().getFirst("Authorization")));
            (script.size() > 1 ? script.remove() : script.element()).handle(exchange);
        });
        server.start();
        options.put("url", "http://127.0.0.1:" + server.getAddress().getPort() + "/v1/");
    }

    @AfterEach
    void stop() {
        server.stop(0);
        assertThat(remarks).noneMatch(remark -> remark.contains(KEY));
    }

    static HttpHandler status(int status, String body, String... headers) {
        return exchange -> {
            for (int index = 0; index < headers.length; index += 2) {
                exchange.getResponseHeaders().add(headers[index], headers[index + 1]);
            }
            exchange.sendResponseHeaders(status, 0);
            exchange.getResponseBody().write(body.getBytes(StandardCharsets.UTF_8));
            exchange.close();
        };
    }

    static HttpHandler says(String field, String text, String ending) {
        return status(
                200,
                new Gson()
                        .toJson(Map.of(
                                "choices", List.of(Map.of("finish_reason", ending, "message", Map.of(field, text))))));
    }

    static HttpHandler says(String content) {
        return says("content", content, "stop");
    }

    Review review(HttpHandler... answers) {
        script.addAll(List.of(answers));
        List<Piece> palette = Stream.of("moss", "wall")
                .map(tile -> new Piece(tile, Orientation.UPRIGHT, tile.equals("moss"), false, Optional.empty()))
                .toList();
        List<MapObject> objects = List.of(
                new MapObject("spawn", 0, 0),
                new MapObject("door", 2, 1).withLock(true, "brass").withText("Gate", "a private note"));
        TileMap map = TileMap.builder(3, 2, palette, new int[] {0, 0, 1, 1, 0, 0})
                .story(new Story(objects, Map.of(), CellSet.EMPTY, List.of(), List.of()))
                .build();
        return new ChatCritic(environment::get)
                .review(new Submission(map, new Catalog(List.of()))
                        .withOptions(options)
                        .withListener(remarks::add));
    }

    void assertFails(int tries, String message, HttpHandler... answers) {
        assertThatThrownBy(() -> review(answers))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message)
                .hasMessageNotContaining(KEY.substring(0, 10))
                .hasNoCause();
        assertThat(requests).hasSize(tries);
    }

    String lastMessage() {
        List<Fields> messages = Fields.of(requests.get(requests.size() - 1), "").objects("messages");
        return messages.get(messages.size() - 1).text("content");
    }
}
