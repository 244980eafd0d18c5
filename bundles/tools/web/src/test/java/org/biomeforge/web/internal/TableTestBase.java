package org.biomeforge.web.internal;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.json.Fields;
import org.biomeforge.runtime.Platform;
import org.biomeforge.testing.EngineTestBase;
import org.biomeforge.web.internal.table.CampaignTransfer;
import org.biomeforge.web.internal.table.Library;
import org.biomeforge.web.internal.table.Recipe;
import org.biomeforge.web.internal.table.Reloader;
import org.biomeforge.web.internal.table.SetAsideMap;
import org.biomeforge.web.internal.table.StateFolder;
import org.biomeforge.web.internal.table.Table;
import org.biomeforge.web.internal.table.TablePlugins;
import org.biomeforge.web.internal.view.SceneCache;
import org.biomeforge.web.internal.view.TableJson;
import org.junit.jupiter.api.AfterEach;

/** A real table on a real engine and state folder, without the HTTP server. JSON is written with ' for ". */
abstract class TableTestBase extends EngineTestBase {
    static final String MOOR =
            """
            id: moor
            goals: {passable: {min: 0.5}}
            tiles:
              heath: {weight: 4, edges: land, color: "#00c000", glyph: "."}
              rock: {weight: 1, edges: land, passable: false, color: "#808080", glyph: "#"}
            """;

    final SceneCache scenes = new SceneCache();
    TablePlugins plugins;
    Table table;
    Reloader reloader;
    Library library;
    CampaignTransfer transfer;
    private Platform platform;
    private StateFolder state;

    /** Starts as {@code serve --biome FILE} does. */
    void start(String yaml) throws IOException {
        platform = Platform.onDemand(List.of(), () -> engine, failure -> {});
        plugins = new TablePlugins(platform, write("biome.yaml", yaml).toString());
        state = new StateFolder(folder.resolve("state"));
        table = new Table(plugins, state, message -> {});
        reloader = new Reloader(plugins, table);
        library = new Library(table, plugins, state);
        transfer = new CampaignTransfer(table, plugins, state);
        reloader.reload();
    }

    @AfterEach
    void stop() throws IOException {
        reloader.close();
        state.close();
        platform.close();
    }

    static Fields json(String text) {
        return Fields.parse(text.replace('\'', '"'));
    }

    static List<String> each(JsonElement objects, String key) {
        return objects.getAsJsonArray().asList().stream()
                .map(object -> object.getAsJsonObject().get(key).getAsString())
                .toList();
    }

    Table.Changed generate(String recipe) {
        return table.generate(new Recipe(json(recipe)));
    }

    Table.Changed edit(String edit) {
        return table.edit(json(edit));
    }

    TileMap map() {
        return table.now().current().map();
    }

    JsonObject described() {
        return plugins.use(operations -> TableJson.of(table.now(), operations));
    }

    JsonObject scene(OptionalInt level) {
        return scenes.master(table.now().current()).upTo(level).json(List.of(), "");
    }

    List<String> setAside() {
        return table.now().earlier().stream().map(SetAsideMap::file).toList();
    }
}
