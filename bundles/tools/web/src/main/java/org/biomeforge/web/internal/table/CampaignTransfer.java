package org.biomeforge.web.internal.table;

import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.campaign.Campaign;
import org.biomeforge.campaign.CampaignFile;
import org.biomeforge.campaign.CampaignMap;
import org.biomeforge.json.Fields;
import org.biomeforge.operations.Operations;

/** Takes the whole campaign out as one file, and takes such a file's maps in. The file holds none of the links' tokens. */
public final class CampaignTransfer {
    private final Table table;
    private final TablePlugins plugins;
    private final StateFolder state;

    public CampaignTransfer(Table table, TablePlugins plugins, StateFolder state) {
        this.table = table;
        this.plugins = plugins;
        this.state = state;
    }

    public byte[] export() {
        List<TableMap> maps = table.inTurn(operations -> table.now().mapIds().stream()
                .map(id -> table.find(id, operations))
                .sorted(Comparator.comparingLong(map -> map.listing().added()))
                .toList());
        Campaign campaign = plugins.use(operations -> new Campaign(
                maps.stream().map(map -> packed(map, operations)).toList(),
                state.campaignExtras().toString()));
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try {
            CampaignFile.write(campaign, file);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return file.toByteArray();
    }

    private static CampaignMap packed(TableMap map, Operations operations) {
        JsonObject extras = extrasIn(map.listing().extras()).json();
        extras.add(TableMapFile.KEY, TableMapFile.origin(map));
        return CampaignMap.of(map.id(), map.listing().name(), map.map(), operations)
                .withExtras(extras.toString());
    }

    /** Adds a file's maps to the campaign, or none if any of them cannot be opened. No map is replaced or shown. */
    public Table.Changed importFile(String name, byte[] file) {
        Campaign campaign = ScratchFile.use(state.folder(), name, file, CampaignFile::read);
        List<TableMap> maps = plugins.use(operations ->
                campaign.maps().stream().map(map -> unpacked(map, operations)).toList());
        return table.inTurn(operations -> {
            keepExtras(extrasIn(campaign.extras()).json());
            List<String> taken = table.now().mapIds();
            Map<String, String> newIds = new HashMap<>();
            maps.stream()
                    .filter(map -> taken.stream().anyMatch(map.id()::equalsIgnoreCase))
                    .forEach(map -> newIds.put(map.id(), TableMap.newId()));
            for (TableMap map : maps) {
                TileMap relinked = map.map().toBuilder()
                        .story(map.map().story().withLinks(id -> newIds.getOrDefault(id, id)))
                        .build();
                table.add(map.withMap(relinked).withId(newIds.getOrDefault(map.id(), map.id())), operations);
            }
            String count = maps.size() == 1 ? "1 map" : maps.size() + " maps";
            return new Table.Changed(table.now(), List.of("Added " + count + " to the campaign."), List.of());
        });
    }

    /** Where two files have the same key, the later one's value is kept. */
    private void keepExtras(JsonObject imported) {
        if (!imported.isEmpty()) {
            JsonObject all = state.campaignExtras();
            all.asMap().putAll(imported.asMap());
            state.saveCampaignExtras(all);
        }
    }

    private static Fields extrasIn(String json) {
        return Fields.parse(json.isEmpty() ? "{}" : json);
    }

    private static TableMap unpacked(CampaignMap entry, Operations operations) {
        try {
            Fields extras = extrasIn(entry.extras());
            Fields origin = extras.object(TableMapFile.KEY);
            extras.json().remove(TableMapFile.KEY);
            return TableMapFile.withOrigin(entry.id(), entry.open(operations), origin, List.of())
                    .asImported()
                    .withListing(
                            new Listing(entry.name(), 0, true, extras.json().toString()));
        } catch (InputException bad) {
            throw new InputException(
                    "nothing was added, since " + entry.name() + " cannot be opened: " + bad.getMessage());
        }
    }
}
