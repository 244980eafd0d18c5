package org.biomeforge.bsp.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Room;
import org.biomeforge.api.map.Rooms;
import org.biomeforge.layout.CellLimits;
import org.biomeforge.layout.Layout;
import org.biomeforge.layout.RandomStream;
import org.biomeforge.shared.rooms.RoomDescriber;
import org.biomeforge.shared.rooms.RoomFurnisher;
import org.biomeforge.shared.rooms.RoomKind;
import org.biomeforge.shared.rooms.RoomTables;
import org.jspecify.annotations.Nullable;

/** Numbers a dungeon's rooms, gives each one of the biome's kinds, and has it described and furnished as such. */
final class RoomThemes implements RoomFurnisher.Site {
    /** What a kind's odds are multiplied by when it is used, so that like rooms seldom follow each other. */
    private static final double ODDS_OF_A_REPEAT = 0.05;

    /** How much of its lost odds a kind regains with each room. */
    private static final double RECOVERY = 0.1;

    private final Request request;
    private final FloorPlan plan;
    private final DungeonTiles tiles;
    private final CellLimits limits;
    private final RoomFurnisher furnisher;
    private final RandomStream random;
    private final BitSet underObjects = new BitSet();
    private final BitSet byStairs = new BitSet();
    private final Map<String, Double> odds = new HashMap<>();

    RoomThemes(Request request, Catalog catalog, FloorPlan plan, DungeonTiles tiles, CellLimits limits) {
        this.request = request;
        this.plan = plan;
        this.tiles = tiles;
        this.limits = limits;
        furnisher = new RoomFurnisher(request.biome(), room -> catalog.get(Kind.GENERATOR, Biome.USUAL_GENERATOR)
                .generate(room, catalog));
        random = new RandomStream(request.seed(), "kinds");
        plan.stairCells().forEach(cell -> {
            for (int side = 0; side < plan.grid.topology().sides(); side++) {
                byStairs.set(plan.grid.neighbor(cell, side));
            }
        });
    }

    /** @param rooms in the order of their numbers */
    Rooms apply(List<Room> rooms, List<MapObject> objects, DungeonOptions settings) {
        Map<String, BitSet> cellsByKind = new HashMap<>();
        for (MapObject object : objects) {
            int cell = object.cell(request.extent());
            underObjects.set(cell);
            cellsByKind.computeIfAbsent(object.kind(), unseen -> new BitSet()).set(cell);
        }
        List<RoomKind> kinds = suitableKinds(rooms);
        List<RoomKind> drawn = settings.kinds().isEmpty() ? kinds : settings.kinds();
        RoomDescriber describer = new RoomDescriber(RoomTables.of(request.biome()), request.seed());
        List<Room> described = new ArrayList<>();
        for (Room room : rooms) {
            Layout.stopIfCancelled(request);
            Optional<RoomKind> kind = kinds.stream()
                    .filter(candidate -> holds(room, cellsByKind.get(candidate.holds())))
                    .reduce((earlier, later) -> later);
            kind = kind.isPresent() ? kind : draw(drawn, room.size());
            described.add(kind.map(chosen -> describer.describe(room, chosen)).orElse(room));
            if (kind.isPresent()
                    && settings.furnishes()
                    && !kind.get().furniture().isEmpty()) {
                furnisher.furnish(room, kind.get(), this, request.seed()).forEach(tiles::set);
            }
        }
        return new Rooms(described);
    }

    private static boolean holds(Room room, @Nullable BitSet cells) {
        return cells != null && room.cells().anyMatch(cells::get);
    }

    /** A cave has no library, if the biome has no bookcase that stands on a cave's floor. */
    private List<RoomKind> suitableKinds(List<Room> rooms) {
        BitSet floors = new BitSet();
        rooms.forEach(room -> room.cells()
                .filter(cell -> !limits.fixesTile(cell))
                .map(tiles::baseAt)
                .forEach(floors::set));
        return RoomTables.of(request.biome()).kinds().stream()
                .filter(kind -> furnisher.suits(kind, floors.stream().boxed().collect(Collectors.toSet())))
                .collect(Collectors.toList());
    }

    /** Of those that suit its size, or else of any size. */
    private Optional<RoomKind> draw(List<RoomKind> kinds, int cells) {
        List<RoomKind> weighted =
                kinds.stream().filter(kind -> kind.weight() > 0).collect(Collectors.toList());
        List<RoomKind> fitting = weighted.stream()
                .filter(kind -> cells >= kind.fewestCells() && cells <= kind.mostCells())
                .collect(Collectors.toList());
        List<RoomKind> candidates = fitting.isEmpty() ? weighted : fitting;
        double left = random.fraction()
                * candidates.stream().mapToDouble(this::oddsOf).sum();
        for (RoomKind kind : candidates) {
            left -= oddsOf(kind);
            if (left < 0 || kind == candidates.get(candidates.size() - 1)) {
                odds.put(kind.id(), oddsOf(kind) * ODDS_OF_A_REPEAT);
                candidates.forEach(this::recover);
                return Optional.of(kind);
            }
        }
        return Optional.empty();
    }

    private double oddsOf(RoomKind kind) {
        return odds.getOrDefault(kind.id(), kind.weight());
    }

    private void recover(RoomKind kind) {
        odds.put(kind.id(), oddsOf(kind) + (kind.weight() - oddsOf(kind)) * RECOVERY);
    }

    @Override
    public Grid grid() {
        return plan.grid;
    }

    @Override
    public int variantAt(int cell) {
        return tiles.baseAt(cell);
    }

    @Override
    public Piece pieceAt(int cell) {
        return tiles.at(cell).toPiece();
    }

    @Override
    public RoomFurnisher.Freedom freedomAt(int cell) {
        if (plan.isStairs(cell) || limits.fixesTile(cell)) {
            return RoomFurnisher.Freedom.STAY_AS_IT_IS;
        }
        return underObjects.get(cell) || byStairs.get(cell)
                ? RoomFurnisher.Freedom.STAY_CLEAR
                : RoomFurnisher.Freedom.ANY;
    }
}
