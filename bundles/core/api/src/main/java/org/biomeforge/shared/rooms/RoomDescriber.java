package org.biomeforge.shared.rooms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.biomeforge.api.map.Room;
import org.biomeforge.api.map.Seeds;

/**
 * Names and describes the rooms of one map, on one thread. Entries are dealt like cards, so none comes twice until its
 * table has run out. Within one room a table always gives the same entry, so that a name and a description can agree.
 */
public final class RoomDescriber {
    private final RoomTables tables;
    private final long seed;
    private final Map<List<String>, List<String>> undealt = new IdentityHashMap<>();
    private long draws;

    public RoomDescriber(RoomTables tables, String seed) {
        this.tables = tables;
        this.seed = Seeds.of(seed + "/descriptions");
    }

    /** A copy of the room with that kind, and with a name and a description from it. */
    public Room describe(Room room, RoomKind kind) {
        Map<String, String> dealt = new HashMap<>();
        String name = kind.names().isEmpty() ? kind.id() : fill(deal(kind.names()), dealt);
        String description = kind.descriptions().isEmpty() ? "" : fill(deal(kind.descriptions()), dealt);
        return room.withKind(kind.id()).withText(capitalized(name), capitalized(description));
    }

    private String fill(String text, Map<String, String> dealt) {
        return RoomTables.fill(text, table -> {
            String entry = dealt.get(table);
            if (entry == null) {
                entry = fill(deal(Objects.requireNonNull(tables.tables().get(table))), dealt);
                dealt.put(table, entry);
            }
            return entry;
        });
    }

    private String deal(List<String> entries) {
        List<String> left = undealt.computeIfAbsent(entries, unseen -> new ArrayList<>());
        if (left.isEmpty()) {
            left.addAll(entries);
        }
        return left.remove((int) (Seeds.fraction(Seeds.at(seed, draws++)) * left.size()));
    }

    static String capitalized(String text) {
        return text.isEmpty() ? text : Character.toTitleCase(text.charAt(0)) + text.substring(1);
    }
}
