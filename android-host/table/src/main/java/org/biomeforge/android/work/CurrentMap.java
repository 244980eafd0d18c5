package org.biomeforge.android.work;

import java.util.List;
import java.util.Optional;
import org.biomeforge.android.draw.DecodedImage;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.operations.ExportSpec;
import org.biomeforge.operations.ExportedFile;
import org.biomeforge.operations.Operations;
import org.jspecify.annotations.Nullable;

/**
 * The map on the table, as it is shown and as it is saved. Each {@code prepare} method does the slow work, changes
 * nothing, and returns the step that commits it. Only the job whose turn it is may run that.
 */
final class CurrentMap {
    private final AppStorage storage;
    private final DecodedImage.Decoder images;

    /** With its secrets, whichever view is shown. */
    private volatile @Nullable TileMap whole;

    private volatile @Nullable DisplayedMap displayed;
    private volatile boolean forPlayers;

    /** The map's file while it could not be written, as on a full disk. */
    private volatile byte @Nullable [] unsaved;

    private volatile List<EarlierMap> earlier = List.of();

    CurrentMap(AppStorage storage, DecodedImage.Decoder images) {
        this.storage = storage;
        this.images = images;
    }

    static ExportedFile fileOf(TileMap map, boolean forPlayers, Operations operations) {
        ExportSpec spec = ExportSpec.mapFile(operations.engine().catalog()).withPlayersView(forPlayers);
        return operations.export(map, spec);
    }

    TileMap whole() {
        return Optional.ofNullable(whole).orElseThrow(() -> new InputException("there is no map yet"));
    }

    Optional<DisplayedMap> displayed() {
        return Optional.ofNullable(displayed);
    }

    boolean isForPlayers() {
        return forPlayers;
    }

    int number() {
        return displayed().map(DisplayedMap::number).orElse(0);
    }

    DisplayedMap.Options options() {
        return displayed().map(DisplayedMap::options).orElseGet(this::uncut);
    }

    private DisplayedMap.Options uncut() {
        return DisplayedMap.Options.whole(forPlayers);
    }

    /** Shows a map that is saved already. */
    Runnable prepareView(TileMap map, DisplayedMap.Options options, Operations operations) {
        return prepareView(map, number(), options, operations);
    }

    private Runnable prepareView(TileMap map, int number, DisplayedMap.Options options, Operations operations) {
        DisplayedMap view = DisplayedMap.of(map, number, options, operations.objectKinds(map), images);
        return () -> {
            whole = map;
            forPlayers = view.forPlayers();
            displayed = view;
        };
    }

    Runnable prepareEdit(TileMap edited, Operations operations) {
        Runnable show = prepareView(edited, options(), operations);
        byte[] file = fileOf(edited, false, operations).bytes();
        return () -> {
            show.run();
            save(file);
        };
    }

    /** The map that it replaces joins the earlier ones. If that cannot be done, it is not replaced. */
    Runnable prepareReplacement(TileMap another, Operations operations) {
        return prepareReplacement(another, operations, () -> {});
    }

    Runnable prepareReopening(EarlierMap wanted, Operations operations) {
        return prepareReplacement(operations.open(wanted.file()).map(), operations, () -> delete(wanted));
    }

    private Runnable prepareReplacement(TileMap another, Operations operations, Runnable saved) {
        Runnable show = prepareView(another, number() + 1, uncut(), operations);
        byte[] file = fileOf(another, false, operations).bytes();
        return () -> {
            setAside();
            try {
                show.run();
                save(file);
                saved.run();
                storage.dropOldUneditedMaps();
            } finally {
                listEarlier();
            }
        };
    }

    List<EarlierMap> earlier() {
        return earlier;
    }

    void listEarlier() {
        earlier = storage.earlierMaps();
    }

    void delete(EarlierMap unwanted) {
        LocalFiles.delete(unwanted.file());
        listEarlier();
    }

    private void setAside() {
        TileMap last = whole;
        if (last == null) {
            // A saved map that could not be opened may open once a bundle is back, or in a later version.
            storage.setMapAside("unopened", true);
            return;
        }
        boolean hasEdits =
                !last.story().done().isEmpty() || !last.story().undone().isEmpty();
        byte[] owed = unsaved;
        if (hasEdits && owed != null) {
            save(owed);
        }
        storage.setMapAside(last.biome() + "-" + last.seed(), hasEdits);
    }

    private void save(byte[] file) {
        unsaved = file;
        storage.saveMap(file);
        unsaved = null;
    }
}
