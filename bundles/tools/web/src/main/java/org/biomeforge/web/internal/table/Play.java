package org.biomeforge.web.internal.table;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.edit.Distance;
import org.biomeforge.input.Colors;
import org.biomeforge.json.Fields;
import org.biomeforge.operations.EditSpec;
import org.biomeforge.operations.EditType;
import org.biomeforge.operations.MapResult;

/** What is done on the shown map during a game. Its results and refusals go to players, so they hold no secret. */
public final class Play {
    private static final List<String> VIEW_KEYS = List.of("east", "south", "height", "span", "turn", "tilt");

    private final Table table;
    private final TablePlugins plugins;

    public Play(Table table, TablePlugins plugins) {
        this.table = table;
        this.plugins = plugins;
    }

    /** What players know the shown map by; "" if there is none. Its own id is secret, since exits are known by it. */
    public static String keyOfShown(TableSnapshot snapshot) {
        return snapshot.shown().map(map -> Digest.of(map.id())).orElse("");
    }

    /** @return the cells that the hero walked, with both ends */
    public List<Cell> move(String hero, Fields body) {
        return act(hero, body, EditSpec.of(EditType.MOVE).withTo(EditJson.selection(body, "to")));
    }

    public void useDoor(String hero, Fields body) {
        EditType type = body.flag("open", true) ? EditType.OPEN : EditType.SHUT;
        act(hero, body, EditSpec.of(type, EditJson.selection(body, "cell")));
    }

    private List<Cell> act(String hero, Fields body, EditSpec spec) {
        return table.inTurn(operations -> {
            TableMap shown = shown(body);
            MapResult played = operations.play(shown.map(), hero, spec);
            table.update(shown.withMap(played.map()), operations);
            if (played.metSomething()) {
                JsonObject report = new JsonObject();
                report.addProperty("text", String.join("\n", table.now().withMapNames(played.notes())));
                table.announce(now -> now.withReport(report));
            }
            return played.route();
        });
    }

    /** The shown map, if it is still the one that the request was meant for. */
    private TableMap shown(Fields body) {
        TableSnapshot now = table.now();
        if (!body.text("map", keyOfShown(now)).equals(keyOfShown(now))) {
            throw new ConflictException("another map is shown now");
        }
        return now.shown().orElseThrow(() -> new ConflictException("no map is shown"));
    }

    /** @param hero whose colour it has; empty for the game master's, or a shared screen's */
    public void ping(Optional<String> hero, Fields body) {
        TileMap map = shown(body).map();
        Cell cell = EditJson.selection(body, "cell").cellWithin(map.extent());
        JsonObject where = new JsonObject();
        where.addProperty("x", cell.x());
        where.addProperty("y", cell.y());
        if (map.topology().hasLevels()) {
            where.addProperty("z", cell.z());
        }
        JsonObject signal = signal("ping");
        signal.add("cell", where);
        map.story().objects().stream()
                .filter(object -> object.isHero() && !object.isHidden() && hero.equals(Optional.of(object.id())))
                .flatMapToInt(object -> object.figure().color().stream())
                .forEach(color -> signal.addProperty("color", Colors.format(color)));
        table.announce(now -> now.withSignal(signal));
    }

    /** Takes every player's camera to the game master's view. */
    public void lead(Fields body) {
        if (!table.now().isShown(body.text("map", table.now().current().id()))) {
            throw new ConflictException("the players do not see this map, so there is nowhere to lead them");
        }
        Fields given = body.object("view");
        KnownKeys.check(given, VIEW_KEYS);
        if (given.number("span", 0) <= 0) {
            throw new InputException("'view.span' must be above 0");
        }
        JsonObject view = new JsonObject();
        VIEW_KEYS.forEach(key -> view.addProperty(key, given.number(key, 0)));
        JsonObject signal = signal("lead");
        signal.add("view", view);
        signal.addProperty("top", body.flag("top", false));
        if (body.has("level")) {
            signal.addProperty("level", Math.max(0, body.whole("level")));
        }
        table.announce(now -> now.withSignal(signal));
    }

    private static JsonObject signal(String type) {
        JsonObject signal = new JsonObject();
        signal.addProperty("type", type);
        return signal;
    }

    public Distance measureShown(Fields body) {
        return measure(shown(body).map(), body);
    }

    public Distance measure(TileMap map, Fields body) {
        return plugins.use(operations ->
                operations.measure(map, EditJson.selection(body, "from"), EditJson.selection(body, "to")));
    }
}
