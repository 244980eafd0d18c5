package org.biomeforge.web.internal.http;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.biomeforge.web.internal.http.Route.Role;

/** Decides who gets in, and gives the links that do. */
public final class AccessControl {
    private static final String LOOPBACK = "127.0.0.1";
    private static final Set<String> OWN_NAMES = Set.of(LOOPBACK, "localhost", "[::1]");

    private final int port;
    private final Optional<LinkTokens> tokens;
    private final HeroTokens heroes;
    private final Optional<HttpsPort> https;

    /** @param tokens present if the table is open to the local network */
    public AccessControl(int port, Optional<LinkTokens> tokens, HeroTokens heroes, Optional<HttpsPort> https) {
        this.heroes = heroes;
        this.https = https;
        this.port = port;
        this.tokens = tokens;
    }

    public Optional<HttpsPort> https() {
        return https;
    }

    public boolean isOpenToNetwork() {
        return tokens.isPresent();
    }

    /** Where the table can be reached, the likeliest first. */
    public List<String> addresses() {
        List<String> local = isOpenToNetwork() ? Addresses.local() : List.of();
        return local.isEmpty() ? List.of(LOOPBACK) : local;
    }

    public HeroTokens heroes() {
        return heroes;
    }

    public String link(Role role) {
        return link(role, tokens.map(both -> both.of(role)));
    }

    /** A hero's link has a token on this computer too, since that is what names the hero. */
    public String heroLink(String token) {
        return link(Role.PLAYER, Optional.of(token));
    }

    private String link(Role role, Optional<String> token) {
        return "http://" + addresses().get(0) + ":" + port + (role == Role.MASTER ? "/" : "/players")
                + token.map(secret -> "?token=" + secret).orElse("")
                + https.map(HttpsPort::linkFragment).orElse("");
    }

    /** A foreign Host is how a web site reaches this machine by its own name; a foreign Origin is its script. */
    void checkHeaders(HttpServletRequest request) {
        String host = Objects.requireNonNullElse(request.getHeader("Host"), "").toLowerCase(Locale.ROOT);
        String name = host.replaceFirst(":\\d+$", "");
        boolean certified = request.isSecure()
                && https.filter(secure -> secure.covers(name)).isPresent();
        if (!certified && !OWN_NAMES.contains(name) && !addresses().contains(name)) {
            throw new HttpException(403, "the Host header does not name this machine; use the link that was printed");
        }
        String origin = request.getHeader("Origin");
        if (origin != null && !origin.equalsIgnoreCase(request.getScheme() + "://" + host)) {
            throw new HttpException(403, "the Origin header is another site's");
        }
    }

    void checkAllowed(HttpServletRequest request, ApiRequest call, Role needed) {
        // A picture or a frame on another site sends no Origin.
        if (Objects.requireNonNullElse(request.getHeader("Sec-Fetch-Site"), "").endsWith("-site")) {
            throw new HttpException(403, "the request comes from another site");
        }
        Role role = call.hero().isPresent() ? Role.PLAYER : roleOf(call);
        if (role.compareTo(needed) < 0) {
            throw new HttpException(403, "only the game master may do that");
        }
    }

    private Role roleOf(ApiRequest call) {
        return tokens.isEmpty()
                ? Role.MASTER
                : call.token()
                        .flatMap(tokens.get()::roleOf)
                        .orElseThrow(() -> new HttpException(401, "this table needs the token in its link"));
    }
}
