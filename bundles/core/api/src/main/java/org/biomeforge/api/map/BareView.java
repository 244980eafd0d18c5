package org.biomeforge.api.map;

import java.util.List;
import java.util.stream.Collectors;

/** Makes the copy of a map that is only the place: a background on which the game's own figures will stand. */
final class BareView {
    /** These mark the story, where doors, chests and a biome's own kinds furnish the place. */
    private static final List<String> MARKERS = List.of(MapObject.SPAWN, MapObject.EXIT, MapObject.TRAP, MapObject.KEY);

    private BareView() {}

    static TileMap of(TileMap map) {
        Story story = map.story();
        // Hidden doors go on to the players' view, which walls them up.
        List<MapObject> fixtures = story.objects().stream()
                .filter(object -> !object.isFigure() && !MARKERS.contains(object.kind()))
                .map(object -> object.withText("", ""))
                .map(object -> object.isDoor() ? object.withDoor(DoorState.SHUT) : object.withLock(false, ""))
                .collect(Collectors.toList());
        return map.toBuilder()
                .story(Story.NONE.withKinds(story.kinds()).withObjects(fixtures))
                .build()
                .forPlayers();
    }
}
