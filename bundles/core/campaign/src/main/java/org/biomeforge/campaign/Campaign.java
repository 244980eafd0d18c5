package org.biomeforge.campaign;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.biomeforge.api.Ids;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.operations.Operations;

/**
 * A library of named maps, in the order in which they were added. It is immutable, and only {@link #without} takes a map
 * out of it.
 *
 * @param extras a JSON object of what else its host or its file says of it, or nothing. Pass it on unchanged.
 */
public record Campaign(List<CampaignMap> maps, String extras) {
    public static final int MOST_MAPS = 500;

    public static final Campaign EMPTY = new Campaign(List.of(), "");

    /** In code points. It leaves room for a number. */
    private static final int LONGEST_STEM = 28;

    /** @throws InputException if it has too many maps, or two with one id */
    public Campaign {
        checkCount(maps.size());
        maps = List.copyOf(maps);
        Set<String> ids = new HashSet<>();
        for (CampaignMap map : maps) {
            // Ids are names of files, which some systems tell apart only by more than their capitals.
            if (!ids.add(map.id().toLowerCase(Locale.ROOT))) {
                throw new InputException(
                        "the campaign has a map with the id " + Suggestions.quote(map.id()) + " already");
            }
        }
    }

    /** @throws InputException if a campaign cannot have so many */
    public static void checkCount(int maps) {
        if (maps > MOST_MAPS) {
            throw new InputException("a campaign has at most " + MOST_MAPS + " maps");
        }
    }

    public Optional<CampaignMap> withId(String id) {
        return maps.stream().filter(map -> map.id().equals(id)).findFirst();
    }

    /** @throws InputException unless a map has that id, or just one has that name in any capitals */
    public CampaignMap find(String idOrName) {
        return withId(idOrName).orElseGet(() -> {
            List<CampaignMap> named = maps.stream()
                    .filter(map -> map.name().equalsIgnoreCase(idOrName))
                    .collect(Collectors.toList());
            if (named.size() > 1) {
                throw new InputException("several maps are named " + Suggestions.quote(idOrName)
                        + "; give an id, such as " + named.get(0).id());
            }
            if (named.isEmpty()) {
                throw new InputException(Suggestions.unknown("map", idOrName, ids()));
            }
            return named.get(0);
        });
    }

    private List<String> ids() {
        return maps.stream().map(CampaignMap::id).collect(Collectors.toList());
    }

    /** An id for a new map of that name. */
    public String freeId(String name) {
        return idFor(name, ids());
    }

    /** An id for a new map of that name, for a host that keeps its maps apart. */
    public static String idFor(String name, List<String> taken) {
        return freeId(Ids.from(name, "map"), taken);
    }

    private static String freeId(String wanted, List<String> taken) {
        int[] stem = wanted.codePoints().limit(LONGEST_STEM).toArray();
        String id = wanted;
        for (int number = 2; taken.stream().anyMatch(id::equalsIgnoreCase); number++) {
            id = new String(stem, 0, stem.length) + "-" + number;
        }
        return id;
    }

    /** A copy with one more map, at the end. */
    public Campaign with(CampaignMap added) {
        List<CampaignMap> more = new ArrayList<>(maps);
        more.add(added);
        return new Campaign(more, extras);
    }

    /** A copy in which a map takes the place of the one with its id. */
    public Campaign withChanged(CampaignMap changed) {
        List<CampaignMap> others = new ArrayList<>(maps);
        others.set(maps.indexOf(find(changed.id())), changed);
        return new Campaign(others, extras);
    }

    public Campaign without(CampaignMap removed) {
        return new Campaign(
                maps.stream().filter(map -> !map.id().equals(removed.id())).collect(Collectors.toList()), extras);
    }

    /** A copy with another's maps too. Those whose ids are taken get new ones, and their exits follow. */
    public Campaign merged(Campaign other, Operations operations) {
        List<String> taken = ids();
        taken.addAll(other.ids());
        Map<String, String> newIds = new HashMap<>();
        for (String id : other.ids()) {
            if (ids().stream().anyMatch(id::equalsIgnoreCase)) {
                newIds.put(id, freeId(id, taken));
                taken.add(newIds.get(id));
            }
        }
        List<CampaignMap> all = new ArrayList<>(maps);
        other.maps.forEach(map -> all.add(map.withIds(id -> newIds.getOrDefault(id, id), operations)));
        return new Campaign(all, extras);
    }
}
