package org.biomeforge.android.work;

import java.util.Optional;
import java.util.OptionalInt;
import org.biomeforge.android.draw.DecodedImage;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.operations.ExportSpec;
import org.biomeforge.operations.ExportedFile;
import org.biomeforge.operations.Operations;

/**
 * The map on the table, as it is shown. Each {@code prepare} method does the slow work, changes nothing, and returns the
 * step that commits it. Only the job whose turn it is may run that.
 */
final class CurrentMap {
    /** The two change together. */
    record Snapshot(TableState table, Optional<DisplayedMap> displayed) {}

    private final DecodedImage.Decoder images;
    private volatile Snapshot now = new Snapshot(TableState.EMPTY, Optional.empty());
    private volatile boolean hidesSecrets;

    /** How many maps have been on the table. */
    private volatile int number;

    CurrentMap(DecodedImage.Decoder images) {
        this.images = images;
    }

    static ExportedFile fileOf(TileMap map, boolean forPlayers, Operations operations) {
        ExportSpec spec = ExportSpec.mapFile(operations.engine().catalog()).withPlayersView(forPlayers);
        return operations.export(map, spec);
    }

    Snapshot now() {
        return now;
    }

    /** With all the secrets that its source has given, whichever view is shown. */
    TileMap whole() {
        return now.table().map().orElseThrow(() -> new InputException("there is no map yet"));
    }

    /** Whether the game master has turned to the players' view. */
    boolean hidesSecrets() {
        return hidesSecrets && now.table().role() != TableState.Role.PLAYER;
    }

    /** The view that the game master last chose. */
    boolean prefersPlayersView() {
        return hidesSecrets;
    }

    /** It holds from the next map that is shown. */
    void preferPlayersView(boolean wanted) {
        hidesSecrets = wanted;
    }

    boolean isForPlayers() {
        return isForPlayers(now.table());
    }

    private boolean isForPlayers(TableState table) {
        return hidesSecrets || table.role() == TableState.Role.PLAYER;
    }

    int number() {
        return number;
    }

    DisplayedMap.Options options() {
        return now.displayed().map(DisplayedMap::options).orElseGet(() -> DisplayedMap.Options.whole(isForPlayers()));
    }

    /** Shows nothing, as before a source has answered. */
    void clear() {
        number++;
        now = new Snapshot(TableState.EMPTY, Optional.empty());
    }

    Runnable prepare(TableState next, Operations operations) {
        Snapshot before = now;
        boolean isSameMap =
                before.displayed().isPresent() && before.table().mapId().equals(next.mapId());
        if (isSameMap && before.table().map().orElse(null) == next.map().orElse(null)) {
            return () -> now = new Snapshot(next, before.displayed());
        }

        DisplayedMap.Options options = isSameMap ? options() : DisplayedMap.Options.whole(isForPlayers(next));
        OptionalInt floor = floorOfHero(next);
        if (floor.isPresent() && !(isSameMap && floor.equals(floorOfHero(before.table())))) {
            options = new DisplayedMap.Options(options.forPlayers(), floor, options.roofsLifted());
        }
        return prepare(next, isSameMap ? number : number + 1, options, operations);
    }

    /** A player's view follows their hero from floor to floor. */
    private static OptionalInt floorOfHero(TableState table) {
        return table.map()
                .map(map -> map.story().objects().stream()
                        .filter(object -> object.isHero() && object.id().equals(table.heroId()))
                        .mapToInt(MapObject::z)
                        .findFirst())
                .orElse(OptionalInt.empty());
    }

    Runnable prepareView(DisplayedMap.Options options, Operations operations) {
        TableState table = now.table();
        if (table.role() == TableState.Role.PLAYER) {
            return prepare(
                    table,
                    number,
                    new DisplayedMap.Options(true, options.topLevel(), options.roofsLifted()),
                    operations);
        }
        Runnable show = prepare(table, number, options, operations);
        return () -> {
            hidesSecrets = options.forPlayers();
            show.run();
        };
    }

    private Runnable prepare(TableState table, int mapNumber, DisplayedMap.Options options, Operations operations) {
        boolean hasSecrets = table.role() != TableState.Role.PLAYER;
        Optional<DisplayedMap> view = table.map()
                .map(map -> options.forPlayers() && hasSecrets ? withoutSecrets(map) : map)
                .map(map -> DisplayedMap.of(
                        map,
                        mapNumber,
                        options,
                        Supplies.of(map, operations),
                        images,
                        now.displayed().map(DisplayedMap::model)));
        return () -> {
            number = mapNumber;
            now = new Snapshot(table, view);
        };
    }

    /** The seed stands each prop as the game master sees it. It is neither shown nor saved in the players' view. */
    private static TileMap withoutSecrets(TileMap map) {
        DisplayedMap.checkSize(map.extent());
        return map.forPlayers().toBuilder().seed(map.seed()).build();
    }
}
