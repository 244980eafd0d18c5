package org.biomeforge.mapfile.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import org.biomeforge.api.look.RoofStyle;
import org.biomeforge.api.map.Roof;
import org.biomeforge.input.Allowance;
import org.biomeforge.input.Colors;
import org.biomeforge.json.Fields;

/** Roofs, to and from JSON. Format 1 can hold them: version 1.0 keeps the key, and draws the buildings open. */
final class RoofJson {
    /** Not "roofs", which other tools may already keep in map files for ends of their own. */
    static final String KEY = "liftingRoofs";

    private RoofJson() {}

    static JsonObject write(Roof roof) {
        JsonObject json = new JsonObject();
        json.addProperty("color", Colors.format(roof.style().color()));
        json.addProperty("wallColor", Colors.format(roof.style().wallColor()));
        json.addProperty("base", roof.style().base());
        json.addProperty("storey", roof.style().storey());
        json.addProperty("pitch", roof.style().pitch());
        json.addProperty("hipped", roof.style().hipped());
        json.add("cells", array(roof.cells()));
        json.add("chimneys", array(roof.chimneys()));
        json.add("supports", array(roof.supports()));
        return json;
    }

    private static JsonArray array(List<Integer> numbers) {
        JsonArray array = new JsonArray();
        numbers.forEach(array::add);
        return array;
    }

    static List<Roof> readAll(Fields root, int cellsInMap) {
        Allowance cells = new Allowance("its roofs have", cellsInMap, "cells");
        List<Roof> roofs = new ArrayList<>();
        for (Fields json : root.objects(KEY)) {
            Roof roof = new Roof(style(json), json.wholes("cells"), json.wholes("chimneys"), json.wholes("supports"));
            cells.spend(roof.cells().size());
            roofs.add(roof);
        }
        return roofs;
    }

    private static RoofStyle style(Fields json) {
        RoofStyle usual = RoofStyle.USUAL;
        return new RoofStyle(
                Colors.parse(json.text("color", Colors.format(usual.color()))),
                Colors.parse(json.text("wallColor", Colors.format(usual.wallColor()))),
                json.number("base", usual.base()),
                json.number("storey", usual.storey()),
                json.number("pitch", usual.pitch()),
                json.flag("hipped", usual.hipped()));
    }
}
