package org.biomeforge.android.work;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.biomeforge.android.draw.DecodedImage;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.campaign.Campaign;
import org.biomeforge.campaign.CampaignFile;
import org.biomeforge.campaign.CampaignMap;
import org.biomeforge.campaign.MapNames;
import org.biomeforge.edit.Journey;
import org.biomeforge.operations.EditSpec;
import org.biomeforge.operations.EditType;
import org.biomeforge.operations.MapResult;
import org.biomeforge.operations.MapSpec;
import org.biomeforge.operations.Operations;

/** The phone's own maps. Each change is on the disk before it is shown. */
final class LocalMaps implements MapSource, MapLibrary {
    private static final byte[] NO_BYTES = {};

    private final MapFolder folder;
    private final DecodedImage.Decoder images;

    // Only the job whose turn it is writes these.
    private volatile List<StoredMap> stored = List.of();
    private volatile TableState table = TableState.EMPTY;

    LocalMaps(MapFolder folder, DecodedImage.Decoder images) {
        this.images = images;
        this.folder = folder;
    }

    /**
     * Reads the library, and opens the map that was on the table.
     *
     * @throws InputException if that cannot be opened. It stays in the library, since a later version may open it.
     */
    TableUpdate restore(Operations operations) {
        stored = folder.list();
        table = tableOf(stored, "", Optional.empty());
        String id = folder.currentId();
        LibraryChange change = begin(operations);
        return table.find(id).isPresent()
                ? withOnTable(change, id, read(change.find(id), operations), List.of())
                : load(operations);
    }

    @Override
    public TableUpdate load(Operations operations) {
        return new TableUpdate(table, List.of());
    }

    @Override
    public Optional<MapLibrary> library() {
        return Optional.of(this);
    }

    @Override
    public TableUpdate edit(String mapId, EditSpec spec, Operations operations) {
        MapResult edited = operations.edit(mapOf(mapId, operations), spec);
        List<String> sentences = new ArrayList<>(edited.sentences());
        if (!spec.type().isPlay()) {
            sentences.addAll(Captions.ofReach(edited.map(), operations));
        }
        return changed(mapId, edited.map(), sentences, operations);
    }

    @Override
    public TableUpdate play(String mapId, String heroId, EditSpec spec, Operations operations) {
        MapResult played = operations.play(mapOf(mapId, operations), heroId, spec);
        return changed(mapId, played.map(), played.metSomething() ? played.notes() : List.of(), operations);
    }

    private TableUpdate changed(String id, TileMap map, List<String> notes, Operations operations) {
        LibraryChange change = begin(operations);
        change.save(change.find(id).asKept(), map);
        List<String> named =
                MapNames.inNotes(notes, stored.stream().collect(Collectors.toMap(StoredMap::id, StoredMap::name)));
        return withOnTable(change, id, map, named);
    }

    @Override
    public TableUpdate generate(MapSpec spec, Operations operations) {
        MapResult made = operations.generate(operations.request(spec));
        LibraryChange change = begin(operations);
        StoredMap listing = change.newListing(MapNames.invent(made.map(), change.names(), operations), true);
        change.save(listing, made.map());
        change.dropOldDrafts();
        return withOnTable(change, listing.id(), made.map(), Captions.ofNewMap(made, operations));
    }

    @Override
    public TableUpdate open(String name, Path file, Operations operations) {
        MapResult opened = operations.open(file);
        List<String> sentences = new ArrayList<>(List.of("Opened " + name + "."));
        opened.sentences().forEach(sentence -> sentences.add(sentence.replace(file.toString(), name)));
        return added(MapNames.titleOf(name), opened.map(), sentences, operations);
    }

    @Override
    public TableUpdate duplicate(String id, Operations operations) {
        String name = begin(operations).find(id).name();
        return added(name, mapOf(id, operations), List.of("This is a copy of " + name + "."), operations);
    }

    private TableUpdate added(String name, TileMap map, List<String> sentences, Operations operations) {
        LibraryChange change = begin(operations);
        StoredMap listing = change.newListing(name, false);
        change.save(listing, map);
        return withOnTable(change, listing.id(), map, sentences);
    }

    @Override
    public TableUpdate select(String id, Operations operations) {
        LibraryChange change = begin(operations);
        change.keep(id);
        return withOnTable(change, id, mapOf(id, operations), List.of());
    }

    /** The heroes are saved on the map that they go to before they are taken off the other, so that a kill loses none. */
    @Override
    public TableUpdate show(String id, boolean withHeroes, boolean underFog, Operations operations) {
        LibraryChange change = begin(operations);
        String from = table.mapId();
        TileMap map = mapOf(id, operations);
        if (underFog) {
            map = operations.edit(map, EditSpec.of(EditType.EXPLORE)).map();
        }
        if (!withHeroes || id.equals(from)) {
            change.save(change.find(id).asKept(), map);
            return withOnTable(change, id, map, List.of());
        }

        Journey journey = operations.travel(mapOf(from, operations), from, map);
        change.save(change.find(id).asKept(), journey.arrived().map());
        change.save(change.find(from).asKept(), journey.left().map());
        return withOnTable(
                change, id, journey.arrived().map(), journey.arrived().notes());
    }

    @Override
    public TableUpdate rename(String id, String name, Operations operations) {
        LibraryChange change = begin(operations);
        change.save(change.find(id).renamed(MapNames.check(name)));
        return withSameMap(change, List.of());
    }

    @Override
    public TableUpdate delete(String id, Operations operations) {
        LibraryChange change = begin(operations);
        StoredMap unwanted = change.find(id);
        change.delete(unwanted);
        List<String> sentences = List.of("Deleted " + unwanted.name() + ".");
        if (!id.equals(table.mapId())) {
            return withSameMap(change, sentences);
        }

        List<StoredMap> others = change.maps();
        if (others.isEmpty()) {
            throw new InputException("the library's only map cannot be deleted");
        }
        StoredMap latest = others.get(others.size() - 1);
        return withOnTable(change, latest.id(), read(latest, operations), sentences);
    }

    @Override
    public TableUpdate importCampaign(String name, Path file, Operations operations) {
        List<CampaignMap> own = stored.stream()
                .map(listing -> new CampaignMap(listing.id(), listing.id(), NO_BYTES, NO_BYTES, ""))
                .collect(Collectors.toList());
        List<CampaignMap> all = new Campaign(own, "")
                .merged(CampaignFile.read(file), operations)
                .maps();
        List<CampaignMap> arriving = all.subList(own.size(), all.size());

        LibraryChange change = begin(operations);
        arriving.forEach(
                map -> change.save(change.newListing(map.id(), map.name(), false, map.extras()), map.open(operations)));
        return withSameMap(change, List.of("Added " + Captions.count(arriving.size(), "map") + " to the library."));
    }

    @Override
    public byte[] exportCampaign(Operations operations) {
        List<CampaignMap> maps = new ArrayList<>();
        for (StoredMap listing : stored) {
            byte[] thumbnail = thumbnail(listing.id(), operations);
            maps.add(new CampaignMap(
                    listing.id(), listing.name(), folder.bytesOf(listing), thumbnail, listing.extras()));
        }
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try {
            CampaignFile.write(new Campaign(maps, ""), file);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return file.toByteArray();
    }

    @Override
    public byte[] thumbnail(String id, Operations operations) {
        return folder.thumbnail(id, () -> TopView.ofMap(mapOf(id, operations), images));
    }

    private LibraryChange begin(Operations operations) {
        return new LibraryChange(folder, stored, operations);
    }

    private TileMap mapOf(String id, Operations operations) {
        TableState now = table;
        return now.map()
                .filter(map -> id.equals(now.mapId()))
                .orElseGet(() -> read(begin(operations).find(id), operations));
    }

    private TileMap read(StoredMap listing, Operations operations) {
        Path file = folder.fileOf(listing.id());
        try {
            return operations.open(file).map();
        } catch (InputException damaged) {
            throw new InputException(String.valueOf(damaged.getMessage()).replace(file.toString(), listing.name()));
        }
    }

    private TableUpdate withOnTable(LibraryChange change, String id, TileMap map, List<String> sentences) {
        return update(change, tableOf(change.maps(), id, Optional.of(map)), sentences);
    }

    private TableUpdate withSameMap(LibraryChange change, List<String> sentences) {
        return update(change, tableOf(change.maps(), table.mapId(), table.map()), sentences);
    }

    private TableUpdate update(LibraryChange change, TableState next, List<String> sentences) {
        return new TableUpdate(next, sentences, () -> {
            change.write();
            folder.setCurrent(next.mapId());
            stored = change.maps();
            table = next;
        });
    }

    private static TableState tableOf(List<StoredMap> maps, String id, Optional<TileMap> map) {
        List<ListedMap> rows = maps.stream().map(StoredMap::toListed).collect(Collectors.toList());
        return new TableState(TableState.Role.OWNER, map, id, "", rows);
    }
}
