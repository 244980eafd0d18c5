package org.biomeforge.campaign;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.operations.Operations;

/** Names for the maps of a campaign. */
public final class MapNames {
    /** Each suits any kind of place. */
    private static final List<String> EPITHETS =
            List.of(("Ashen Bitter Broken Crooked Distant Drowsy Elder Forgotten Gilded Grey Haunted Hidden High Hollow"
                            + " Lonely Lost Misty Moonlit Nameless Old Quiet Restless Royal Silent Sleeping Starlit Stony Twilight Wandering Weeping Whispering Wild")
                    .split(" "));

    private MapNames() {}

    /** Such as "Whispering Forest", which is easier to tell from another forest than a number is. */
    public static String invent(TileMap map, Collection<String> taken, Operations operations) {
        int first = (int) Math.floorMod(Seeds.of(map.seed()), (long) EPITHETS.size());
        String epithet = IntStream.range(first, first + EPITHETS.size())
                .mapToObj(index -> EPITHETS.get(index % EPITHETS.size()))
                .filter(word -> taken.stream().noneMatch(name -> name.startsWith(word)))
                .findFirst()
                .orElse(EPITHETS.get(first));
        String biome = operations.findBiome(map.biome()).map(Biome::name).orElse(map.biome());
        return unused(epithet + " " + titleOf(biome), taken);
    }

    /**
     * A name as it was typed, without the white space round it.
     *
     * @throws InputException if it is empty or too long
     */
    public static String check(String typed) {
        // Android 8 has no String.strip, which would know the blanks of other scripts too.
        String name = typed.replaceAll("\\p{Z}", " ").trim();
        if (name.isEmpty() || name.codePointCount(0, name.length()) > CampaignMap.LONGEST_NAME) {
            throw new InputException("a map's name has from 1 to " + CampaignMap.LONGEST_NAME + " characters");
        }
        return name;
    }

    /** The notes of an edit, with the name of each map that they speak of by its id. */
    public static List<String> inNotes(List<String> notes, Map<String, String> namesById) {
        List<String> named = new ArrayList<>(notes);
        namesById.forEach(
                (id, name) -> named.replaceAll(note -> note.replace("leads to " + id + ".", "leads to " + name + ".")));
        return named;
    }

    /** The name itself if it is free, and otherwise with the first number that makes it so. */
    public static String unused(String wanted, Collection<String> taken) {
        String name = wanted;
        for (int number = 2; taken.contains(name); number++) {
            name = shortened(wanted) + " " + number;
        }
        return name;
    }

    /** From a biome's id or a file's name, such as salt_marsh.json. */
    public static String titleOf(String word) {
        String spaced = word.replaceFirst("\\.[A-Za-z0-9]+$", "")
                .replaceAll("[_\\p{Z}\\p{Cc}]+", " ")
                .trim();
        String cut = shortened(spaced);
        return cut.isEmpty() ? "Map" : Character.toUpperCase(cut.charAt(0)) + cut.substring(1);
    }

    /** It leaves room for a word before it and a number after. */
    private static String shortened(String name) {
        return name.substring(0, name.offsetByCodePoints(0, Math.min(60, name.codePointCount(0, name.length()))));
    }
}
