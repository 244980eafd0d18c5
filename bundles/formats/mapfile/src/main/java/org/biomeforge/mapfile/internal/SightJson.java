package org.biomeforge.mapfile.internal;

import com.google.gson.JsonObject;
import java.util.OptionalInt;
import org.biomeforge.api.map.Sight;
import org.biomeforge.json.Fields;

/** A map's sight, to and from JSON. One that is undecided is an empty object, or is left out. */
final class SightJson {
    static final String KEY = "sight";

    private SightJson() {}

    static JsonObject write(Sight sight) {
        JsonObject json = new JsonObject();
        if (!sight.equals(Sight.UNDECIDED)) {
            json.addProperty("on", sight.isOn());
        }
        sight.range().ifPresent(cells -> json.addProperty("range", cells));
        return json;
    }

    static Sight read(Fields json) {
        if (!json.has("on")) {
            return Sight.UNDECIDED;
        }
        OptionalInt range = json.has("range") ? OptionalInt.of(json.whole("range")) : OptionalInt.empty();
        return json.flag("on", false) ? Sight.within(range) : Sight.OFF;
    }
}
