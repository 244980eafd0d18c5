package org.biomeforge.android.work;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Room;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.operations.Choices;
import org.biomeforge.operations.GoalSpec;
import org.biomeforge.operations.MapResult;
import org.biomeforge.operations.Operations;
import org.biomeforge.operations.Warning;

/** Puts maps, cells and edits into words. */
public final class Captions {
    private Captions() {}

    /** An id or a tile's name as words. */
    public static String spaced(String name) {
        return name.replaceAll("[-_]", " ");
    }

    /** Such as "room 3, Crypt". */
    public static String ofRoom(Room room) {
        String name = room.name().isEmpty() ? spaced(room.kind()) : room.name();
        return "room " + room.number() + (name.isEmpty() ? "" : ", " + name);
    }

    /** What a generator has put on a new map, and whether it can be played. */
    static List<String> ofNewMap(MapResult made, Operations operations) {
        TileMap map = made.map();
        List<String> sentences = new ArrayList<>(made.notes());
        List<String> kindsOfALevel = List.of(MapObject.EXIT, MapObject.MONSTER, MapObject.TRAP);
        if (map.story().objects().stream().map(MapObject::kind).anyMatch(kindsOfALevel::contains)) {
            sentences.add("This map has " + count(map, MapObject.MONSTER) + " and " + count(map, MapObject.TRAP) + ".");
        }
        sentences.addAll(ofReach(map, operations));
        // The reach has said already that a level is unplayable.
        made.warnings().stream()
                .filter(warning -> warning.topic() != Warning.Topic.UNPLAYABLE)
                .forEach(warning -> sentences.add(warning.sentence()));
        return sentences;
    }

    static String ofWarnings(List<Warning> warnings) {
        return warnings.stream().map(Warning::sentence).collect(Collectors.joining(" "));
    }

    private static String count(TileMap map, String kind) {
        long count = map.story().objects().stream()
                .filter(object -> object.kind().equals(kind))
                .count();
        return count(count, kind);
    }

    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** Whether the exit can be reached, if the map has one or is a level of a game. */
    static List<String> ofReach(TileMap map, Operations operations) {
        return operations.hasReach(map) ? operations.reach(map) : List.of();
    }

    /** A measure's id as words, such as "Dead ends" for deadEnds. */
    public static String ofMeasure(String id) {
        return capitalized(id.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|[-_]", " ").toLowerCase(Locale.ROOT));
    }

    public static String ofGoals(GoalSpec goals) {
        List<String> parts = new ArrayList<>(goals.all() ? List.of("the biome's own") : List.of());
        goals.ranges().forEach((id, range) -> parts.add(ofMeasure(id).toLowerCase(Locale.ROOT) + " " + range));
        return parts.isEmpty() ? "none" : String.join(", ", parts);
    }

    public static String ofSize(Extent extent) {
        return extent.toString().replace("x", " × ");
    }

    /** Its cells, and how large one is if the map says. */
    public static String ofSize(TileMap map) {
        return ofSize(map.extent()) + map.cellSize().map(size -> " of " + size).orElse("");
    }

    /** The name of the map on the table. The players are told only its biome. */
    public static String ofTable(ScreenState screen) {
        return screen.table()
                .find(screen.table().mapId())
                .filter(listed -> !screen.isForPlayers())
                .map(ListedMap::name)
                .orElseGet(() -> screen.displayed()
                        .map(shown -> ofBiome(shown.map().biome(), screen.choices()))
                        .orElse(""));
    }

    /** What tells a map of the library from the others, beside its name. */
    public static String ofListed(ListedMap map, Choices choices) {
        return Stream.of(
                        ofBiome(map.biome(), choices),
                        map.size(),
                        map.heroes() == 0 ? "" : map.heroes() == 1 ? "1 hero" : map.heroes() + " heroes",
                        map.edits() == 0 ? "" : count(map.edits(), "edit"),
                        map.isDraft() ? "draft" : "",
                        map.isShown() ? "shown to the players" : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
    }

    /** Its name, or its id if it is not installed. */
    public static String ofBiome(String id, Choices choices) {
        return capitalized(choices.findBiome(id).map(Choices.BiomeChoice::name).orElse(id));
    }

    /** With a capital and a full stop, which the engine's messages lack. */
    public static String sentence(String text) {
        // A file's name keeps its case.
        boolean startsWithWord = text.matches("(?s)\\p{L}+([ ,].*)?");
        boolean isFinished = text.isEmpty() || text.matches("(?s).*[.?!]");
        return (startsWithWord ? capitalized(text) : text) + (isFinished ? "" : ".");
    }

    public static String capitalized(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
