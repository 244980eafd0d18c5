package org.biomeforge.web.internal.table;

import java.util.Collection;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.operations.Operations;

/** Names for the maps of a campaign. */
final class MapNames {
    /** Each suits any kind of place. */
    private static final List<String> EPITHETS =
            List.of(("Ashen Bitter Broken Crooked Distant Drowsy Elder Forgotten Gilded Grey Haunted Hidden High Hollow"
                            + " Lonely Lost Misty Moonlit Nameless Old Quiet Restless Royal Silent Sleeping Starlit Stony Twilight Wandering Weeping Whispering Wild")
                    .split(" "));

    /** No two maps join at the same time, so that their order is certain. */
    private static final AtomicLong LAST_ADDED = new AtomicLong();

    private MapNames() {}

    static List<String> namesOf(List<SetAsideMap> maps) {
        return maps.stream().map(place -> place.listing().name()).toList();
    }

    /** The map as it joins the campaign, under a name of its own. */
    static TableMap listed(TableMap map, List<String> taken, Operations operations) {
        String biome = map.map().biome();
        String wanted = map.listing().name().isEmpty()
                ? invent(
                        operations.findBiome(biome).map(Biome::name).orElse(biome),
                        map.map().seed(),
                        taken)
                : map.listing().name();
        return map.withListing(new Listing(
                unused(wanted, taken),
                LAST_ADDED.updateAndGet(last -> Math.max(last + 1, System.currentTimeMillis())),
                map.listing().kept()));
    }

    /** Such as "Whispering Forest", which is easier to tell from another forest than a number is. */
    private static String invent(String biomeName, String seed, List<String> taken) {
        int first = Math.floorMod(Seeds.of(seed), EPITHETS.size());
        String epithet = IntStream.range(first, first + EPITHETS.size())
                .mapToObj(index -> EPITHETS.get(index % EPITHETS.size()))
                .filter(word -> taken.stream().noneMatch(name -> name.startsWith(word)))
                .findFirst()
                .orElse(EPITHETS.get(first));
        return epithet + " " + titleOf(biomeName);
    }

    /** The name itself if it is free, and otherwise with the first number that makes it so. */
    static String unused(String wanted, Collection<String> taken) {
        String name = wanted;
        for (int number = 2; taken.contains(name); number++) {
            name = shortened(wanted) + " " + number;
        }
        return name;
    }

    /** From a biome's id or a file's name, such as salt_marsh.json. */
    static String titleOf(String word) {
        String spaced =
                word.replaceFirst("\\.\\w+$", "").replaceAll("[_\\s]+", " ").strip();
        String cut = shortened(spaced);
        return cut.isEmpty() ? "Map" : Character.toUpperCase(cut.charAt(0)) + cut.substring(1);
    }

    /** It leaves room for a word before it and a number after. */
    private static String shortened(String name) {
        return name.substring(0, name.offsetByCodePoints(0, Math.min(60, name.codePointCount(0, name.length()))));
    }
}
