package org.biomeforge.mapfile.internal;

import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.Set;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.CellSize;
import org.biomeforge.json.Fields;

/** A map's {@code cellSize}, as in {@code {"length": 5, "unit": "ft"}}. */
final class CellSizeJson {
    static final String KEY = "cellSize";

    private CellSizeJson() {}

    /** Empty if the key holds anything else. Version 1.0 kept unknown keys, so another tool may have put it there. */
    static Optional<CellSize> read(Fields root) {
        try {
            Fields size = root.object(KEY);
            return size.json().keySet().equals(Set.of("length", "unit"))
                    ? Optional.of(new CellSize(size.number("length", 0), CellSize.Unit.named(size.text("unit"))))
                    : Optional.empty();
        } catch (InputException notOurs) {
            return Optional.empty();
        }
    }

    static JsonObject write(CellSize size) {
        JsonObject json = new JsonObject();
        json.addProperty(
                "length",
                new BigDecimal(
                        BigDecimal.valueOf(size.length()).stripTrailingZeros().toPlainString()));
        json.addProperty("unit", size.unit().symbol());
        return json;
    }
}
