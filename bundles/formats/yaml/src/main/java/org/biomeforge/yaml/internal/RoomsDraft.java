package org.biomeforge.yaml.internal;

import java.util.ArrayList;
import java.util.HashMap;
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
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.shared.rooms.Furnishing;
import org.biomeforge.shared.rooms.RoomKind;
import org.biomeforge.shared.rooms.RoomTables;
import org.biomeforge.yaml.Keys;
import org.biomeforge.yaml.Value;
import org.jspecify.annotations.Nullable;

/**
 * A biome's {@code rooms}, {@code furniture} and {@code tables} while they are being read. A file that extends another replaces whole
 * tables, and single keys of a kind of room or of a piece of furniture.
 */
final class RoomsDraft {
    /** One entry of {@code rooms}. */
    static final class KindDraft {
        private List<Value> names = List.of();
        private List<Value> descriptions = List.of();
        private NameList tiles = NameList.none();
        private double weight = 1;
        private Range cells = Range.ANY;
        private NameList holds = NameList.none();
        private NameList furniture = NameList.none();
        private final Map<String, FurnishingDraft> wishes = new HashMap<>();

        private void readFurniture(Value value) {
            wishes.clear();
            if (!value.isMapping()) {
                furniture = NameList.of(value);
                return;
            }
            List<Value> named = new ArrayList<>();
            value.entries(UnaryOperator.identity()).forEach((name, entry) -> {
                named.add(entry.key());
                entry.value().attempt(() -> wishes.computeIfAbsent(name, unseen -> new FurnishingDraft())
                        .read(entry.value()));
            });
            furniture = NameList.of(named);
        }

        private RoomKind finish(String id) {
            List<Furnishing> listed = furniture.texts().stream()
                    .map(name ->
                            wishes.getOrDefault(name, new FurnishingDraft()).finish(name))
                    .collect(Collectors.toList());
            String held = String.join("", holds.texts());
            return new RoomKind(
                    id,
                    texts(names),
                    texts(descriptions),
                    tiles.texts(),
                    weight,
                    (int) cells.min(),
                    (int) cells.max(),
                    held,
                    listed);
        }
    }

    static final Keys<KindDraft> KEYS = new Keys<KindDraft>("room key")
            .with("name", (kind, value) -> kind.names = entriesOf(value))
            .with("description", (kind, value) -> kind.descriptions = entriesOf(value))
            .with("tiles", (kind, value) -> kind.tiles = NameList.of(value))
            .with("weight", (kind, value) -> kind.weight = Variant.checkWeight(value.number()))
            .with("cells", (kind, value) -> kind.cells = Ranges.readWhole(value))
            .with("holds", (kind, value) -> kind.holds = NameList.oneOrNone(value))
            .with("furniture", KindDraft::readFurniture);

    private static final int MOST_KINDS = 256;
    private static final int MOST_FURNITURE = 256;

    private final Map<String, KindDraft> kinds = new LinkedHashMap<>();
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
                KindDraft kind = kinds.computeIfAbsent(id, unseen -> new KindDraft());
                entry.value().attempt(() -> KEYS.read(entry.value(), kind));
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
        kinds.values().forEach(kind -> all.add(kind.furniture));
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
                    tables.put(name, entriesOf(entry.value()));
                }));
    }

    private static List<Value> entriesOf(Value list) {
        for (Value entry : list.items()) {
            if (entry.isMapping()) {
                throw entry.wrong("put this text in quotes, as it starts with a brace or has a colon");
            }
            entry.text();
        }
        return list.items();
    }

    private static List<String> texts(List<Value> values) {
        return values.stream().map(value -> value.text().trim()).collect(Collectors.toList());
    }

    List<NameList> tileNames() {
        return kinds.values().stream().map(kind -> kind.tiles).collect(Collectors.toList());
    }

    /** @param ownObjects the kinds of object that the biome adds */
    void addTo(Biome.Builder biome, Set<String> ownObjects) {
        Set<String> objects = new LinkedHashSet<>(MapObject.KINDS);
        objects.addAll(ownObjects);
        List<Value> written = new ArrayList<>();
        List<RoomKind> finished = new ArrayList<>();
        kinds.forEach((id, kind) -> {
            kind.holds.keepKnown("kind of object", objects);
            written.addAll(kind.names);
            written.addAll(kind.descriptions);
            finished.add(kind.finish(id));
        });
        Map<String, List<String>> entries = new LinkedHashMap<>();
        tables.forEach((name, values) -> {
            written.addAll(values);
            entries.put(name, texts(values));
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
