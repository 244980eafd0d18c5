package org.biomeforge.mapfile.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.look.PlacedModel;
import org.biomeforge.api.look.Solid;
import org.biomeforge.api.map.DoorState;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Sight;
import org.biomeforge.api.map.Step;
import org.biomeforge.api.map.Story;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Wrap;

/** The versions of the map file. In format 1 the keys that format 2 adds mean nothing, and are kept like any unknown key. */
enum FormatVersion {
    ONE(1),
    /** Adds other grids, levels, wrapping from east to west alone, looks with no ground or with alternatives, and what play needs. */
    TWO(2);

    /** The value of "wrap" that only format 2 has. */
    static final String EAST_WEST = "east-west";

    final int number;

    FormatVersion(int number) {
        this.number = number;
    }

    /** The oldest that can hold a map, so that as many readers as possible open it. */
    static FormatVersion oldestFor(TileMap map) {
        boolean looksFit = Stream.concat(
                        map.palette().stream().map(Piece::lookOrPlain), map.story().kinds().values().stream())
                .allMatch(FormatVersion::fitsOne);
        return map.topology() == Topology.SQUARE && map.wrap() != Wrap.EAST_WEST && looksFit && fitsOne(map.story())
                ? ONE
                : TWO;
    }

    private static boolean fitsOne(Story story) {
        List<Step> steps =
                Stream.concat(story.done().stream(), story.undone().stream()).collect(Collectors.toList());
        Stream<MapObject> inHistory = steps.stream()
                .flatMap(step -> step.objects().stream())
                .flatMap(change -> Stream.of(change.before(), change.after()))
                .filter(Optional::isPresent)
                .map(Optional::get);
        return story.sight().equals(Sight.UNDECIDED)
                && steps.stream()
                        .noneMatch(step ->
                                step.sight().isPresent() || !step.rooms().isEmpty())
                && Stream.concat(story.objects().stream(), inHistory).allMatch(FormatVersion::fitsOne);
    }

    private static boolean fitsOne(MapObject object) {
        return object.door() != DoorState.SHUT
                && !object.lastSeen().isPresent()
                && object.figure().size() == 1
                && !object.figure().picture().isPresent();
    }

    private static boolean fitsOne(Look look) {
        boolean someStayPut = look.vary().movesAnything()
                && look.models().stream()
                        .flatMap(choice -> choice.usual().models().stream())
                        .anyMatch(PlacedModel::fixed);
        return look.hasGround()
                && !look.hasAlternatives()
                && !someStayPut
                && look.shapes().stream().noneMatch(shape -> shape.form().solid() == Solid.ARCH);
    }

    /** @throws InputException if this version of Biomeforge does not know it */
    static FormatVersion numbered(int number) {
        for (FormatVersion version : values()) {
            if (version.number == number) {
                return version;
            }
        }
        throw new InputException(
                "this map is in format " + number + ", and this version of Biomeforge reads formats 1 and 2");
    }

    /** The keys that the file's top level has in this version. */
    Set<String> topKeys(Set<String> inFormatOne) {
        return keys(inFormatOne, "grid", "levels", "picks", SightJson.KEY, FigureJson.PICTURES, ModelJson.FILES);
    }

    /** The keys that an entry has in this version. */
    Set<String> keys(Set<String> inFormatOne, String... addedByFormatTwo) {
        Set<String> keys = new HashSet<>(inFormatOne);
        if (this == TWO) {
            keys.addAll(Set.of(addedByFormatTwo));
        }
        return keys;
    }
}
