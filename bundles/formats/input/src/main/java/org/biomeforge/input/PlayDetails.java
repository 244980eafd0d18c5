package org.biomeforge.input;

import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import org.biomeforge.api.map.DoorState;
import org.biomeforge.api.map.Figure;
import org.biomeforge.api.map.MapObject;

/** What exports say of figures, shut doors and exits, under the same names in each. */
public final class PlayDetails {
    private PlayDetails() {}

    /** Only those that apply. The values are text, whole numbers and flags. A picture is a data URI. */
    public static Map<String, Object> of(MapObject object) {
        Map<String, Object> details = new LinkedHashMap<>();
        Figure figure = object.figure();
        if (!figure.id().isEmpty()) {
            details.put("figure", figure.id());
        }
        figure.color().ifPresent(rgb -> details.put("color", Colors.format(rgb)));
        if (figure.size() > 1) {
            details.put("size", figure.size());
        }
        figure.picture()
                .ifPresent(art -> details.put(
                        "picture",
                        "data:" + art.mediaType() + ";base64,"
                                + Base64.getEncoder().encodeToString(art.bytes())));
        if (object.door() == DoorState.SHUT) {
            details.put("shut", true);
        }
        if (!object.leadsTo().isEmpty()) {
            details.put("leadsTo", object.leadsTo());
        }
        return details;
    }
}
