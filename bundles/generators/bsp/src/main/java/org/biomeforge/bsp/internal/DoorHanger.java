package org.biomeforge.bsp.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.layout.RandomStream;

/** Hangs doors in a dungeon's doorways: the locked ones first, then the secret ones, then the rest. */
final class DoorHanger {
    private static final double ODDS_OF_A_SECRET_ROOM = 0.4;
    private static final int LONGEST_SHORT_PASSAGE = 3;

    final List<MapObject> objects = new ArrayList<>();
    final BitSet secretRooms = new BitSet();

    private final FloorPlan plan;
    private final Spaces spaces;
    private final RandomStream random;
    private final BitSet hung = new BitSet();

    DoorHanger(FloorPlan plan, Spaces spaces, RandomStream random) {
        this.plan = plan;
        this.spaces = spaces;
        this.random = random;
    }

    private MapObject hang(int doorway) {
        hung.set(doorway);
        return new MapObject(MapObject.DOOR, plan.grid.extent().cell(doorway));
    }

    void lock(int doorway, String key) {
        objects.add(hang(doorway).withLock(true, key));
    }

    /** @param mayBeMissed the rooms that hold nothing that players need */
    void hangOthers(DungeonStyle style, IntPredicate mayBeMissed) {
        for (int room = 0; room < spaces.rooms() && style.doors == 1; room++) {
            if (spaces.linksOf(room).size() == 1 && mayBeMissed.test(room) && random.happens(ODDS_OF_A_SECRET_ROOM)) {
                hide(room);
            }
        }
        plan.doorways.stream().forEach(doorway -> {
            if (!hung.get(doorway) && random.happens(style.doors) && !facesDoor(doorway)) {
                objects.add(hang(doorway));
            }
        });
    }

    /** Where a corridor leads only to the room, the secret door is at its far end, or it would give the room away. */
    private void hide(int room) {
        Spaces.Link door = spaces.linksOf(room).get(0);
        int before = door.beyond(room);
        List<Spaces.Link> ends = spaces.linksOf(before);
        int doorway = isPassage(before) ? ends.get(1 - ends.indexOf(door)).cell() : door.cell();
        if (!hung.get(doorway)) {
            objects.add(hang(doorway).withHidden(true));
            secretRooms.set(room);
        }
    }

    /** A corridor with two ends. */
    private boolean isPassage(int space) {
        return space >= spaces.rooms() && spaces.linksOf(space).size() == 2;
    }

    /** A short passage needs a door at only one end. */
    private boolean facesDoor(int doorway) {
        int side = plan.sideThrough(doorway);
        for (int space : List.of(spaces.at[plan.grid.neighbor(doorway, side)], spaces.at[plan.behind(doorway, side)])) {
            if (isPassage(space)
                    && spaces.sizeOf(space) <= LONGEST_SHORT_PASSAGE
                    && spaces.linksOf(space).stream().anyMatch(link -> hung.get(link.cell()))) {
                return true;
            }
        }
        return false;
    }
}
