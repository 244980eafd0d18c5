package org.biomeforge.mapfile.internal;

import com.google.gson.JsonObject;
import java.util.Optional;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Zoning;
import org.biomeforge.json.Fields;

/** A map's {@code zoning}, as in {@code {"seed": "7", "preset": "", "endless": false}}. */
final class ZoningJson {
    static final String KEY = "zoning";

    private ZoningJson() {}

    /** Empty if the key holds anything else, as another tool may have put it in a map of version 1.0. */
    static Optional<Zoning> read(Fields root) {
        try {
            Fields json = root.object(KEY);
            return Optional.of(new Zoning(json.text("seed"), json.text("preset"), json.flag("endless", false)))
                    .filter(zoning -> write(zoning).equals(json.json()));
        } catch (InputException notOurs) {
            return Optional.empty();
        }
    }

    static JsonObject write(Zoning zoning) {
        JsonObject json = new JsonObject();
        json.addProperty("seed", zoning.seed());
        json.addProperty("preset", zoning.preset());
        json.addProperty("endless", zoning.endless());
        return json;
    }
}
