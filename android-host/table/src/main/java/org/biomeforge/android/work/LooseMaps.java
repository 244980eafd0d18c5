package org.biomeforge.android.work;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.campaign.MapNames;
import org.biomeforge.operations.Operations;

/** Moves into the library the maps that earlier versions kept by themselves. Their files stay byte for byte. */
final class LooseMaps {
    private LooseMaps() {}

    /** A kill at any point leaves each map in one place or the other, and the next start goes on from there. */
    static void takeIn(Path files, MapFolder folder, Operations operations) {
        Path onTable = files.resolve("map.json");
        List<Path> loose = new ArrayList<>(LocalFiles.list(files.resolve("earlier")));
        loose.addAll(List.of(files.resolve("previous.json"), onTable));
        loose.removeIf(file -> !Files.isRegularFile(file));
        for (Path file : loose) {
            StoredMap listing = listingFor(file, new LibraryChange(folder, folder.list(), operations), operations);
            if (file.equals(onTable)) {
                folder.setCurrent(listing.id());
            }
            folder.moveIn(listing, file);
        }
    }

    private static StoredMap listingFor(Path file, LibraryChange library, Operations operations) {
        return open(file, operations)
                .map(map -> library.newListing(MapNames.invent(map, library.names(), operations), false)
                        .describing(map))
                .orElseGet(() -> library.newListing("Unopened map", false));
    }

    private static Optional<TileMap> open(Path file, Operations operations) {
        try {
            return Optional.of(operations.open(file).map());
        } catch (InputException damaged) {
            return Optional.empty();
        }
    }
}
