package org.biomeforge.web.internal.http;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.biomeforge.web.internal.table.Digest;

/** The page's own files, from this bundle. They hold nothing of any map, so they need no token. */
final class StaticFiles {
    private static final Map<String, String> ALIASES = Map.of("/", "/master.html", "/players", "/players.html");
    private static final Pattern FILE = Pattern.compile("(/[a-z]+)?/[A-Za-z-]+(\\.[a-z]+)+");
    private static final Pattern IMPORT_MAP = Pattern.compile("(?s)<script type=\"importmap\">(.*?)</script>");

    private final Map<String, ApiResponse> loaded = new ConcurrentHashMap<>();

    Optional<ApiResponse> find(String path) {
        String file = ALIASES.getOrDefault(path, path);
        if (!loaded.containsKey(file) && FILE.matcher(file).matches()) {
            try (InputStream in = StaticFiles.class.getResourceAsStream("/page" + file)) {
                if (in != null) {
                    loaded.put(file, reply(file, in.readAllBytes()));
                }
            } catch (IOException failure) {
                throw new UncheckedIOException("cannot read " + file, failure);
            }
        }
        return Optional.ofNullable(loaded.get(file));
    }

    private static ApiResponse reply(String file, byte[] bytes) {
        ApiResponse reply = ApiResponse.file(file, bytes)
                .with("Cache-Control", "no-cache")
                .with("ETag", "W/\"" + Digest.of(bytes) + "\"");
        return file.endsWith(".html")
                ? reply.with("Content-Security-Policy", policy(new String(bytes, StandardCharsets.UTF_8)))
                : reply;
    }

    /** Nothing loads from elsewhere, and with no trusted types the browser itself refuses to turn text into markup. */
    private static String policy(String html) {
        String importMaps = IMPORT_MAP
                .matcher(html)
                .results()
                .map(script -> Digest.sha256(script.group(1).getBytes(StandardCharsets.UTF_8)))
                .map(hash -> " 'sha256-" + Base64.getEncoder().encodeToString(hash) + "'")
                .collect(Collectors.joining());
        return "default-src 'self'; script-src 'self'" + importMaps + "; img-src 'self' blob:; base-uri 'none';"
                + " form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'; trusted-types";
    }
}
