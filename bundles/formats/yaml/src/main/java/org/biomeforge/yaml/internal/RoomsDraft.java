package org.biomeforge.yaml.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Furniture;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.input.Allowance;
import org.biomeforge.shared.rooms.RoomKind;
import org.biomeforge.shared.rooms.RoomTables;
import org.biomeforge.yaml.Value;
import org.jspecify.annotations.Nullable;

/**
 * A biome's {@code rooms}, {@code furniture} and {@code tables} while they are being read. A file that extends another replaces whole
 * tables, and single keys of a kind of room or of a piece of furniture.
 */
final class RoomsDraft {

    private static final int MOST_TEXTS = 20_000;
    private static final int MOST_KINDS = 256;
    private static final int MOST_FURNITURE = 256;

    private final Allowance texts = new Allowance("the rooms and tables have", MOST_TEXTS, "texts");
    private final Map<String, RoomKindDraft> kinds = new LinkedHashMap<>();
    private final Map<String, List<Value>> tables = new LinkedHashMap<>();

    private final Map<String, FurnitureDraft> furniture = new LinkedHashMap<>();

    /** Where a fault of the tables as a whole is reported. */
    private @Nullable Value lastRead;

    /** A kind with nothing after its name is taken away. */
    void readKinds(Value mapping) {
        lastRead = mapping;
        mapping.entries(UnaryOperator.identity()).forEach((id, entry) -> {
            if (entry.value().isNothing()) {
                kinds.remove(id);
            } else {
                RoomKindDraft kind = kinds.computeIfAbsent(id, unseen -> new RoomKindDraft(texts));
                entry.value().attempt(() -> RoomKindDraft.KEYS.read(entry.value(), kind));
            }
            if (kinds.size() > MOST_KINDS) {
                throw entry.key().wrong("the biome has more than the limit of " + MOST_KINDS + " kinds of room");
            }
        });
    }

    void readFurniture(Value mapping, ArtLoader artLoader) {
        mapping.entries(UnaryOperator.identity()).forEach((name, entry) -> {
            if (name.trim().isEmpty() || name.chars().anyMatch(Character::isISOControl)) {
                throw entry.key().wrong("furniture's name must be printable text on one line");
            }
            FurnitureDraft draft =
                    furniture.computeIfAbsent(name, unseen -> new FurnitureDraft(entry.key(), artLoader));
            if (furniture.size() > MOST_FURNITURE) {
                throw entry.key()
                        .wrong("the biome has more than the limit of " + MOST_FURNITURE + " pieces of furniture");
            }
            entry.value().attempt(() -> FurnitureDraft.KEYS.read(entry.value(), draft));
        });
    }

    /** Takes away the furniture that stands on these tiles, and forgets both wherever they are listed. */
    void remove(Set<String> tiles) {
        Set<String> gone = new HashSet<>(tiles);
        furniture.forEach((name, draft) -> {
            if (draft.standsOn(tiles)) {
                gone.add(name);
            }
        });
        furniture.keySet().removeAll(gone);
        furnitureNames().forEach(names -> names.drop(gone));
    }

    private List<NameList> furnitureNames() {
        List<NameList> all = new ArrayList<>();
        kinds.values().forEach(kind -> all.add(kind.furniture()));
        furniture.values().forEach(draft -> all.add(draft.avoided()));
        return all;
    }

    /** A tile takes the place of furniture of its name, so that no name that a base biome gains can break a derived one. */
    List<Furniture> furniture(List<Variant> variants, Set<String> tiles) {
        furniture.keySet().removeAll(tiles);
        Set<String> known = new LinkedHashSet<>(furniture.keySet());
        known.addAll(tiles);
        furnitureNames().forEach(names -> names.keepKnown("tile or furniture", known));
        List<Furniture> all = new ArrayList<>();
        furniture.values().forEach(draft -> all.addAll(draft.finish(variants, tiles)));
        return all;
    }

    void readTables(Value mapping) {
        lastRead = mapping;
        mapping.entries(UnaryOperator.identity())
                .forEach((name, entry) -> entry.value().attempt(() -> {
                    if (!RoomTables.namedIn("{" + name + "}").equals(List.of(name))) {
                        throw entry.key().wrong("a table's name is one word, without braces");
                    }
                    tables.put(name, RoomTexts.read(entry.value(), texts));
                }));
    }

    List<NameList> tileNames() {
        return kinds.values().stream().map(RoomKindDraft::tiles).collect(Collectors.toList());
    }

    /** @param ownObjects the kinds of object that the biome adds */
    void addTo(Biome.Builder biome, Set<String> ownObjects) {
        Set<String> objects = new LinkedHashSet<>(MapObject.KINDS);
        objects.addAll(ownObjects);
        List<Value> written = new ArrayList<>();
        List<RoomKind> finished = new ArrayList<>();
        kinds.forEach((id, kind) -> {
            written.addAll(kind.texts());
            finished.add(kind.finish(id, objects));
        });
        Map<String, List<String>> entries = new LinkedHashMap<>();
        tables.forEach((name, values) -> {
            written.addAll(values);
            entries.put(name, RoomTexts.trimmed(values));
        });
        if (lastRead != null && namesKnownTables(written)) {
            lastRead.attempt(() -> biome.section(RoomTables.class, new RoomTables(finished, entries)));
        }
    }

    private boolean namesKnownTables(List<Value> written) {
        boolean allKnown = true;
        for (Value text : written) {
            for (String table : RoomTables.namedIn(text.text())) {
                if (!tables.containsKey(table)) {
                    text.error(Suggestions.unknown("table", table, tables.keySet()));
                    allKnown = false;
                }
            }
        }
        return allKnown;
    }
}
