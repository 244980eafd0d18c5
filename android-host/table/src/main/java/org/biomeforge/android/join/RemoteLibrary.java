package org.biomeforge.android.join;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.biomeforge.android.work.MapLibrary;
import org.biomeforge.android.work.TableUpdate;
import org.biomeforge.api.error.InputException;
import org.biomeforge.operations.MapSpec;
import org.biomeforge.operations.Operations;

/** A server's campaign. As in the browser, a new map is private until it is shown. */
record RemoteLibrary(RemoteTable table, TableClient client) implements MapLibrary {
    @Override
    public TableUpdate generate(MapSpec spec, Operations operations) {
        JsonObject body = new JsonObject();
        body.add("recipe", RequestJson.recipe(spec));
        return post("generate", body, operations);
    }

    /** The server picks a reader by the name's ending, which a chat may have changed. */
    @Override
    public TableUpdate open(String name, Path file, Operations operations) {
        return upload("open", name.endsWith(".json") ? name : name + ".json", file, operations);
    }

    @Override
    public TableUpdate select(String id, Operations operations) {
        return post("select", RequestJson.of("map", id), operations);
    }

    @Override
    public TableUpdate show(String id, boolean withHeroes, boolean underFog, Operations operations) {
        JsonObject body = RequestJson.of("map", id);
        body.addProperty("fog", underFog);
        Snapshot now = table.latest();
        String shown = now.state().text("shown", "");
        // The party is where the players are, which need not be the map that is being prepared.
        String party = shown.isEmpty() || shown.equals(id) ? now.mapId() : shown;
        if (withHeroes && !party.equals(id)) {
            body.addProperty("heroesFrom", party);
        }
        return post("show", body, operations);
    }

    @Override
    public TableUpdate rename(String id, String name, Operations operations) {
        JsonObject body = RequestJson.of("map", id);
        body.addProperty("name", name);
        return post("rename", body, operations);
    }

    @Override
    public TableUpdate duplicate(String id, Operations operations) {
        return post("duplicate", RequestJson.of("map", id), operations);
    }

    @Override
    public TableUpdate delete(String id, Operations operations) {
        return post("delete", RequestJson.of("map", id), operations);
    }

    @Override
    public TableUpdate importCampaign(String name, Path file, Operations operations) {
        return upload("import", name, file, operations);
    }

    @Override
    public byte[] exportCampaign(Operations operations) {
        return RemoteTable.ask(() -> client.download("campaign/export"));
    }

    @Override
    public byte[] thumbnail(String id, Operations operations) {
        return RemoteTable.ask(() -> client.download(TableClient.query("campaign/thumbnail", "map", id)));
    }

    private TableUpdate post(String action, JsonObject body, Operations operations) {
        return table.change(() -> client.post("campaign/" + action, body), operations);
    }

    private TableUpdate upload(String action, String name, Path file, Operations operations) {
        byte[] bytes;
        try {
            bytes = Files.readAllBytes(file);
        } catch (IOException failure) {
            throw InputException.of("cannot read " + name, failure);
        }
        return table.change(
                () -> client.upload(TableClient.query("campaign/" + action, "name", name), bytes), operations);
    }
}
