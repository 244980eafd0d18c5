package org.biomeforge.web.internal.http;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.biomeforge.api.error.NoMapException;

/** A whole answer. It is made before any of it is sent, so that a failure never leaves half of a file. */
public record ApiResponse(int status, Map<String, String> headers, byte[] body) {
    private static final Map<String, String> TYPES = Map.of(
            "html",
            "text/html;charset=utf-8",
            "css",
            "text/css;charset=utf-8",
            "js",
            "text/javascript;charset=utf-8",
            "txt",
            "text/plain;charset=utf-8",
            "json",
            "application/json",
            "svg",
            "image/svg+xml",
            "pdf",
            "application/pdf",
            "png",
            "image/png",
            "glb",
            "model/gltf-binary",
            "zip",
            "application/zip");
    private static final int WORTH_COMPRESSING = 4096;
    /** Half of what Jetty allows for all the headers. */
    private static final int LONGEST_HEADER = 4096;

    public static ApiResponse json(JsonObject json) {
        return file(".json", json.toString().getBytes(StandardCharsets.UTF_8));
    }

    /** Its type follows from its name. */
    public static ApiResponse file(String name, byte[] bytes) {
        String type = TYPES.getOrDefault(name.substring(name.lastIndexOf('.') + 1), "application/octet-stream");
        return new ApiResponse(200, Map.of("Content-Type", type), bytes);
    }

    /** @param name must need no quoting */
    public static ApiResponse download(String name, byte[] bytes) {
        return file(name, bytes).with("Content-Disposition", "attachment; filename=\"" + name + "\"");
    }

    public static ApiResponse empty(int status) {
        return new ApiResponse(status, Map.of(), new byte[0]);
    }

    /** If maps were found but missed their goals, it has the closest one's values. */
    static ApiResponse noMap(NoMapException none) {
        JsonObject json = new JsonObject();
        if (!none.closest().isEmpty()) {
            JsonObject closest = new JsonObject();
            none.closest().forEach(closest::addProperty);
            json.add("closest", closest);
        }
        return error(422, String.valueOf(none.getMessage()), json);
    }

    static ApiResponse error(int status, String message) {
        return error(status, message, new JsonObject());
    }

    private static ApiResponse error(int status, String message, JsonObject json) {
        json.addProperty("error", message);
        ApiResponse reply = json(json);
        return new ApiResponse(status, reply.headers, reply.body);
    }

    /** Adds the header that has a file's warnings, as a JSON list in ASCII. A note takes the place of those that do not fit. */
    public ApiResponse withWarnings(List<String> warnings) {
        List<String> texts = new ArrayList<>();
        int room = LONGEST_HEADER;
        for (String warning : warnings) {
            String text = asciiJson(warning);
            room -= text.length() + 1;
            if (room < 0) {
                texts.add(asciiJson((warnings.size() - texts.size()) + " more warnings were left out"));
                break;
            }
            texts.add(text);
        }
        return warnings.isEmpty() ? this : with("Biomeforge-Warnings", "[" + String.join(",", texts) + "]");
    }

    private static String asciiJson(String text) {
        return new JsonPrimitive(text)
                .toString()
                .chars()
                .mapToObj(unit -> unit <= '~' ? Character.toString(unit) : String.format(Locale.ROOT, "\\u%04x", unit))
                .collect(Collectors.joining());
    }

    ApiResponse with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new ApiResponse(status, more, body);
    }

    void send(HttpServletResponse response, boolean mayCompress) throws IOException {
        response.setStatus(status);
        headers.forEach(response::setHeader);
        if (mayCompress
                && body.length > WORTH_COMPRESSING
                && headers.getOrDefault("Content-Type", "").matches("text/.*|.*json")) {
            response.setHeader("Content-Encoding", "gzip");
            try (OutputStream out = new QuickGzip(response.getOutputStream())) {
                out.write(body);
            }
        } else if (body.length > 0) {
            response.setContentLength(body.length);
            response.getOutputStream().write(body);
        }
    }

    private static final class QuickGzip extends GZIPOutputStream {
        QuickGzip(OutputStream out) throws IOException {
            super(out, 1 << 15);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }
}
