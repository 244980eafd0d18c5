package org.biomeforge.mapfile.internal;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.look.Art;
import org.biomeforge.api.map.Figure;
import org.biomeforge.input.Colors;
import org.biomeforge.json.Fields;

/** The figures of one map file. Each picture is listed once, however often the history names its figure. */
final class FigureJson {
    static final String KEY = "figure";
    static final String PICTURES = "figurePictures";

    private static final Set<String> KEYS_OF_FORMAT_ONE = Set.of("id", "color");

    private final FormatVersion version;
    private final List<Art> pictures = new ArrayList<>();

    FigureJson(FormatVersion version) {
        this.version = version;
    }

    JsonObject write(Figure figure) {
        JsonObject json = new JsonObject();
        json.addProperty("id", figure.id());
        figure.color().ifPresent(rgb -> json.addProperty("color", Colors.format(rgb)));
        if (figure.size() > 1) {
            json.addProperty("size", figure.size());
        }
        figure.picture().ifPresent(picture -> {
            if (!pictures.contains(picture)) {
                pictures.add(picture);
            }
            json.addProperty("picture", pictures.indexOf(picture));
        });
        return json;
    }

    int pictureCount() {
        return pictures.size();
    }

    JsonObject writePicture(int index) {
        JsonObject json = new JsonObject();
        json.addProperty(
                "data", Base64.getEncoder().encodeToString(pictures.get(index).bytes()));
        return json;
    }

    void readPictures(Fields root) {
        if (version == FormatVersion.TWO) {
            for (Fields entry : root.objects(PICTURES)) {
                pictures.add(Art.image("picture", entry.bytes("data")));
            }
        }
    }

    /** In version 1.0 the key was free for other tools, so in format 1 what we would not have written is not ours. */
    Optional<Figure> read(Fields object) {
        if (version == FormatVersion.TWO) {
            return object.has(KEY) ? Optional.of(parse(object.object(KEY))) : Optional.empty();
        }
        if (!(object.json().get(KEY) instanceof JsonObject json) || !KEYS_OF_FORMAT_ONE.containsAll(json.keySet())) {
            return Optional.empty();
        }
        try {
            return Optional.of(parse(object.object(KEY)))
                    .filter(figure ->
                            !figure.equals(Figure.PLAIN) && write(figure).equals(json));
        } catch (InputException notOurs) {
            return Optional.empty();
        }
    }

    private Figure parse(Fields json) {
        Figure figure = Figure.PLAIN.withId(json.text("id", "")).withSize(json.whole("size", 1));
        if (json.has("color")) {
            figure = figure.withColor(Colors.parse(json.text("color")));
        }
        if (!json.has("picture")) {
            return figure;
        }
        int index = json.whole("picture");
        if (index < 0 || index >= pictures.size()) {
            throw new InputException("'" + json.path() + "picture' is not an index into '" + PICTURES + "'");
        }
        return figure.withPicture(Optional.of(pictures.get(index)));
    }
}
