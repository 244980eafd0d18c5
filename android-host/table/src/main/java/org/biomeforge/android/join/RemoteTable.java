package org.biomeforge.android.join;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.biomeforge.android.work.MapLibrary;
import org.biomeforge.android.work.MapSource;
import org.biomeforge.android.work.TableState;
import org.biomeforge.android.work.TableUpdate;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.json.Fields;
import org.biomeforge.operations.EditSpec;
import org.biomeforge.operations.EditType;
import org.biomeforge.operations.Operations;
import org.biomeforge.operations.Selection;

/** A server's map. The server makes every change, and the phone keeps a copy in memory only. */
final class RemoteTable implements MapSource {
    /** Something that is asked of the table. */
    interface Call<T> {
        T make() throws TableException;
    }

    /** A map file, and the map in it. */
    private record Opened(byte[] file, Optional<TileMap> map) {}

    /** How often the players' view may change between its state and its file before the follower is left to catch up. */
    private static final int MOST_TRIES = 5;

    private final boolean forPlayers;
    private final TableClient client;
    private final Path scratch;
    private volatile Snapshot latest = Snapshot.NONE;
    private volatile Opened opened = new Opened(Snapshot.NONE.mapFile(), Optional.empty());

    /** The last one whose reports the user was told. */
    private volatile Snapshot announced = Snapshot.NONE;

    RemoteTable(boolean forPlayers, TableClient client, Path scratch) {
        this.forPlayers = forPlayers;
        this.client = client;
        this.scratch = scratch;
    }

    /** The route that tells of the table, and that waits for a change. */
    String stateRoute() {
        return forPlayers ? "play" : "table";
    }

    Snapshot latest() {
        return latest;
    }

    /** Fetches the state, and the map if it has changed. Callers take turns, so that none puts an older state back. */
    synchronized Snapshot catchUp() throws TableException {
        for (int tries = 1; ; tries++) {
            try {
                Fields state = client.get(stateRoute());
                latest = new Snapshot(state, mapFileOf(state));
                return latest;
            } catch (InputException unexpected) {
                throw TableException.unreadable(unexpected);
            } catch (TableException failure) {
                if (failure.reason != TableException.Reason.CONFLICT || tries == MOST_TRIES) {
                    throw failure;
                }
            }
        }
    }

    private byte[] mapFileOf(Fields state) throws TableException {
        if (Snapshot.mapRevision(state).equals(Snapshot.mapRevision(latest.state()))) {
            return latest.mapFile();
        }
        return client.download(
                forPlayers ? TableClient.query("players/map", "scene", state.text("scene")) : "table/export");
    }

    @Override
    public TableUpdate load(Operations operations) {
        Snapshot now = latest;
        TableUpdate update = update(now, now.reportsSince(announced), operations);
        return new TableUpdate(update.table(), update.sentences(), () -> announced = now);
    }

    private TableUpdate update(Snapshot snapshot, List<String> sentences, Operations operations) {
        Opened known = opened;
        if (!Arrays.equals(known.file(), snapshot.mapFile())) {
            known = new Opened(snapshot.mapFile(), open(snapshot.mapFile(), operations));
            opened = known;
        }
        TableState.Role role = forPlayers ? TableState.Role.PLAYER : TableState.Role.GAME_MASTER;
        return new TableUpdate(
                new TableState(
                        role, known.map(), snapshot.mapId(), snapshot.state().text("hero", ""), snapshot.maps()),
                sentences);
    }

    /** The engine opens only files. */
    private Optional<TileMap> open(byte[] mapFile, Operations operations) {
        if (mapFile.length == 0) {
            return Optional.empty();
        }
        try {
            Path file = Files.createTempFile(scratch, "table", ".json");
            try {
                return Optional.of(operations.open(Files.write(file, mapFile)).map());
            } catch (InputException unreadable) {
                throw new InputException(
                        String.valueOf(unreadable.getMessage()).replace(file.toString(), "the table's map"));
            } finally {
                Files.delete(file);
            }
        } catch (IOException failure) {
            throw InputException.of("cannot open the table's map", failure);
        }
    }

    @Override
    public TableUpdate edit(String mapId, EditSpec spec, Operations operations) {
        if (forPlayers) {
            return change(() -> play(mapId, spec), operations);
        }
        JsonObject edit = RequestJson.edit(spec, extent());
        edit.addProperty("map", mapId);
        return change(() -> client.post("table/edit", edit), operations);
    }

    private Fields play(String mapId, EditSpec spec) throws TableException {
        JsonObject body = RequestJson.of("map", mapId);
        switch (spec.type()) {
            case MOVE -> {
                spec.to().ifPresent(to -> body.add("to", RequestJson.cells(to, extent())));
                return client.post("play/move", body);
            }
            case OPEN, SHUT -> {
                spec.area().ifPresent(door -> body.add("cell", RequestJson.cells(door, extent())));
                body.addProperty("open", spec.type() == EditType.OPEN);
                return client.post("play/door", body);
            }
            default -> throw new InputException("only the game master may do that");
        }
    }

    /** Has the table make a change, and gives the table after it with the change's notes. */
    TableUpdate change(Call<Fields> request, Operations operations) {
        List<String> notes = ask(request).texts("notes");
        try {
            return update(catchUp(), notes, operations);
        } catch (TableException lost) {
            // The change was made, and will show once the table is back.
            return update(latest, notes, operations);
        }
    }

    /** Words a failure as the app's jobs expect it. */
    static <T> T ask(Call<T> request) {
        try {
            return request.make();
        } catch (TableException failure) {
            throw failure.asRefusal();
        }
    }

    @Override
    public void ping(Cell cell) {
        if (!forPlayers && !latest.isShown()) {
            throw new InputException("the players do not see this map");
        }
        JsonObject body = forPlayers ? RequestJson.of("map", latest.mapId()) : new JsonObject();
        body.add("cell", RequestJson.cells(Selection.of(cell), extent()));
        ask(() -> client.post("play/ping", body));
    }

    private Extent extent() {
        return opened.map()
                .orElseThrow(() -> new InputException("there is no map yet"))
                .extent();
    }

    @Override
    public Optional<MapLibrary> library() {
        return forPlayers ? Optional.empty() : Optional.of(new RemoteLibrary(this, client));
    }

    @Override
    public void close() {
        client.hangUp();
    }
}
