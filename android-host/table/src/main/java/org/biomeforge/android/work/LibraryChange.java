package org.biomeforge.android.work;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.campaign.Campaign;
import org.biomeforge.campaign.MapNames;
import org.biomeforge.operations.Operations;

/** The phone's library as it will be after one change, and the writes that make it so. It is for one thread. */
final class LibraryChange {
    /** A draft can be made again from its seed, so only the latest of those are kept. */
    static final int MOST_DRAFTS = 10;

    private final MapFolder folder;
    private final Operations operations;
    private final List<StoredMap> maps;
    private final List<Runnable> writes = new ArrayList<>();

    LibraryChange(MapFolder folder, List<StoredMap> before, Operations operations) {
        this.folder = folder;
        this.operations = operations;
        maps = new ArrayList<>(before);
    }

    List<StoredMap> maps() {
        return List.copyOf(maps);
    }

    List<String> names() {
        return each(StoredMap::name);
    }

    private List<String> each(Function<StoredMap, String> part) {
        return maps.stream().map(part).collect(Collectors.toList());
    }

    StoredMap find(String id) {
        return withId(id).orElseThrow(() -> new InputException("that map is no longer in the library"));
    }

    private Optional<StoredMap> withId(String id) {
        return maps.stream().filter(map -> map.id().equals(id)).findFirst();
    }

    /** The listing for one more map, under that name or the next free one like it. It is not yet added. */
    StoredMap newListing(String name, boolean isDraft) {
        return newListing(Campaign.idFor(name, each(StoredMap::id)), name, isDraft, "");
    }

    StoredMap newListing(String id, String name, boolean isDraft, String extras) {
        Campaign.checkCount(maps.size() + 1);
        int last = maps.stream().mapToInt(StoredMap::order).max().orElse(0);
        return StoredMap.of(id, MapNames.unused(name, names()), last + 1, isDraft, extras);
    }

    /** Adds a map, or replaces the one with its id. A draft to which it leads is no longer one. */
    void save(StoredMap listing, TileMap map) {
        map.story().objects().stream().map(MapObject::leadsTo).distinct().forEach(this::keep);
        StoredMap described = listing.describing(map);
        byte[] file = CurrentMap.fileOf(map, false, operations).bytes();
        list(described);
        writes.add(() -> folder.save(described, file));
    }

    void save(StoredMap listing) {
        list(listing);
        writes.add(() -> folder.save(listing));
    }

    private void list(StoredMap listing) {
        int index = each(StoredMap::id).indexOf(listing.id());
        if (index < 0) {
            maps.add(listing);
        } else {
            maps.set(index, listing);
        }
    }

    void keep(String id) {
        withId(id).filter(StoredMap::isDraft).ifPresent(draft -> save(draft.asKept()));
    }

    void delete(StoredMap unwanted) {
        maps.remove(unwanted);
        writes.add(() -> folder.delete(unwanted.id()));
    }

    void dropOldDrafts() {
        List<StoredMap> drafts = maps.stream().filter(StoredMap::isDraft).collect(Collectors.toList());
        drafts.subList(0, Math.max(0, drafts.size() - MOST_DRAFTS)).forEach(this::delete);
    }

    /** Makes the writes, in the order in which they were asked for. */
    void write() {
        writes.forEach(Runnable::run);
    }
}
