package org.biomeforge.edit.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.biomeforge.api.biome.Furniture;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Room;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.shared.rooms.RoomFurnisher;
import org.biomeforge.shared.rooms.RoomKind;
import org.biomeforge.shared.rooms.RoomTables;

/** What edits do with furniture, which the solver sees only as the tiles that it stands on. */
public final class FurnitureEdits {
    private final VariantMap tiles;
    private final TileMap map;

    public FurnitureEdits(VariantMap tiles) {
        this.tiles = tiles;
        map = tiles.map;
    }

    /** Gives each target a tile that one of these turns stands on, and stands it there. */
    public Map<Integer, Variant> paint(Set<Integer> targets, List<Furniture> turns, List<Clause> rules, String edit) {
        Predicate<Piece> isBase =
                piece -> turns.stream().anyMatch(turn -> baseOf(turn).matches(piece));
        Map<Integer, Variant> changes = new HashMap<>(new Mender(tiles, rules).mend(targets, isBase, edit));
        for (int cell : targets) {
            Piece base = changes.containsKey(cell) ? changes.get(cell).toPiece() : map.at(cell);
            turns.stream()
                    .filter(turn -> baseOf(turn).matches(base))
                    .findFirst()
                    .ifPresent(turn -> changes.put(cell, turn.variant()));
        }
        return withoutUnchanged(changes);
    }

    private Variant baseOf(Furniture furniture) {
        return tiles.biome.variants().get(furniture.base());
    }

    private Map<Integer, Variant> withoutUnchanged(Map<Integer, Variant> changes) {
        changes.entrySet().removeIf(change -> change.getValue().matches(map.at(change.getKey())));
        return changes;
    }

    /** The numbered rooms in a box that the biome can furnish. A reroll keeps their shapes, so that the key stays true. */
    public List<Room> furnishedRooms(Box box) {
        if (map.topology().isHex()) {
            return List.of();
        }
        List<Room> rooms = new ArrayList<>(map.rooms().all());
        rooms.removeIf(room -> room.cells().noneMatch(cell -> box.contains(tiles.extent.cell(cell)))
                || RoomTables.of(tiles.biome)
                        .kind(room.kind())
                        .map(kind -> kind.furniture().isEmpty())
                        .orElse(true));
        return rooms;
    }

    /** Adds to a reroll's changes new furniture for what the box holds of these rooms. */
    Map<Integer, Variant> refurnish(List<Room> rooms, Box box, Map<Integer, Variant> rerolled, String seed) {
        Map<Integer, Variant> changes = new HashMap<>(rerolled);
        RoomFurnisher furnisher = new RoomFurnisher(tiles.biome, tiles.engine::generate);
        RoomFurnisher.Site site = new Site(tiles.with(rerolled), box, new CellLocks(map));
        for (Room room : rooms) {
            RoomKind kind = RoomTables.of(tiles.biome).kind(room.kind()).get();
            changes.putAll(furnisher.furnish(room, kind, site, seed));
        }
        return withoutUnchanged(changes);
    }

    private record Site(VariantMap tiles, Box box, CellLocks locks) implements RoomFurnisher.Site {
        @Override
        public Grid grid() {
            return tiles.map.grid();
        }

        @Override
        public int variantAt(int cell) {
            return tiles.variantAt(cell);
        }

        @Override
        public Piece pieceAt(int cell) {
            return tiles.map.at(cell);
        }

        @Override
        public RoomFurnisher.Freedom freedomAt(int cell) {
            boolean isFree = box.contains(tiles.extent.cell(cell))
                    && locks.of(cell) == CellLocks.Lock.NONE
                    && !tiles.isStairs(tiles.variantAt(cell));
            return isFree ? RoomFurnisher.Freedom.ANY : RoomFurnisher.Freedom.STAY_AS_IT_IS;
        }
    }
}
