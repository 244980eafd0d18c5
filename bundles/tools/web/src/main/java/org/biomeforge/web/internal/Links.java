package org.biomeforge.web.internal;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import org.biomeforge.web.internal.http.AccessControl;
import org.biomeforge.web.internal.http.Route.Role;
import org.biomeforge.web.internal.view.JsonBuilder;
import org.biomeforge.web.internal.view.QrCode;

/** The game master's link and the players', for the terminal and for the page. */
record Links(AccessControl access) {
    String greeting() {
        List<String> lines = new ArrayList<>();
        for (Role role : List.of(Role.MASTER, Role.PLAYER)) {
            lines.add((role == Role.MASTER ? "Game master: " : "Players:     ") + access.link(role));
            if (access.isOpenToNetwork()) {
                lines.addAll(new QrCode(access.link(role)).lines());
            }
        }
        List<String> addresses = access.addresses();
        if (addresses.size() > 1) {
            lines.add("If a device cannot reach that address, try: "
                    + String.join(", ", addresses.subList(1, addresses.size())));
        }
        access.https().ifPresent(https -> {
            lines.add("The pages' AR button leads to HTTPS, on port " + https.port() + ".");
            if (https.isSelfSigned()) {
                lines.add("Browsers warn once of the table's own certificate. Its SHA-256 is " + https.fingerprint());
            }
        });
        return String.join("\n", lines);
    }

    JsonObject json() {
        JsonObject heroes = new JsonObject();
        access.heroes().all().forEach((hero, token) -> heroes.add(hero, json(access.heroLink(token))));
        return JsonBuilder.of("lan", access.isOpenToNetwork())
                .and("master", json(access.link(Role.MASTER)))
                .and("players", json(access.link(Role.PLAYER)))
                .and("heroes", heroes)
                .build();
    }

    /** Where a page finds itself over HTTPS. It is empty if the table has none. */
    JsonObject httpsJson() {
        JsonObject json = new JsonObject();
        access.https().ifPresent(https -> {
            json.addProperty("port", https.port());
            https.hostName().ifPresent(name -> json.addProperty("host", name));
            json.addProperty("selfSigned", https.isSelfSigned());
            json.addProperty("fingerprint", https.fingerprint());
        });
        return json;
    }

    private static JsonObject json(String link) {
        return JsonBuilder.of("url", link).and("qr", new QrCode(link).rows()).build();
    }
}
