package org.biomeforge.web.internal;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import org.biomeforge.web.internal.http.Gate;
import org.biomeforge.web.internal.http.Route.Role;
import org.biomeforge.web.internal.view.Json;
import org.biomeforge.web.internal.view.QrCode;

/** The game master's link and the players', for the terminal and for the page. */
record Links(Gate gate) {
    String greeting() {
        List<String> lines = new ArrayList<>();
        for (Role role : List.of(Role.MASTER, Role.PLAYER)) {
            lines.add((role == Role.MASTER ? "Game master: " : "Players:     ") + gate.link(role));
            if (gate.isOpenToNetwork()) {
                lines.addAll(new QrCode(gate.link(role)).lines());
            }
        }
        List<String> addresses = gate.addresses();
        if (addresses.size() > 1) {
            lines.add("If a device cannot reach that address, try: "
                    + String.join(", ", addresses.subList(1, addresses.size())));
        }
        return String.join("\n", lines);
    }

    JsonObject json() {
        return Json.of("lan", gate.isOpenToNetwork())
                .and("master", json(Role.MASTER))
                .and("players", json(Role.PLAYER))
                .build();
    }

    private JsonObject json(Role role) {
        String link = gate.link(role);
        return Json.of("url", link).and("qr", new QrCode(link).rows()).build();
    }
}
