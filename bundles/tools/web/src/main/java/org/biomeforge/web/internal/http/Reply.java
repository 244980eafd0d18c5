package org.biomeforge.web.internal.http;

import com.google.gson.JsonObject;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/** A whole answer. It is made before any of it is sent, so that a failure never leaves half of a file. */
public record Reply(int status, Map<String, String> headers, byte[] body) {
    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html;charset=utf-8",
            "css", "text/css;charset=utf-8",
            "js", "text/javascript;charset=utf-8",
            "txt", "text/plain;charset=utf-8",
            "json", "application/json",
            "svg", "image/svg+xml",
            "png", "image/png",
            "glb", "model/gltf-binary",
            "zip", "application/zip");
    private static final int WORTH_COMPRESSING = 4096;

    public static Reply json(JsonObject json) {
        return file(".json", json.toString().getBytes(StandardCharsets.UTF_8));
    }

    /** Its type follows from its name. */
    public static Reply file(String name, byte[] bytes) {
        String type = TYPES.getOrDefault(name.substring(name.lastIndexOf('.') + 1), "application/octet-stream");
        return new Reply(200, Map.of("Content-Type", type), bytes);
    }

    /** @param name must need no quoting */
    public static Reply download(String name, byte[] bytes) {
        return file(name, bytes).with("Content-Disposition", "attachment; filename=\"" + name + "\"");
    }

    public static Reply empty(int status) {
        return new Reply(status, Map.of(), new byte[0]);
    }

    static Reply error(int status, String message) {
        JsonObject json = new JsonObject();
        json.addProperty("error", message);
        Reply reply = json(json);
        return new Reply(status, reply.headers, reply.body);
    }

    Reply with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new Reply(status, more, body);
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
