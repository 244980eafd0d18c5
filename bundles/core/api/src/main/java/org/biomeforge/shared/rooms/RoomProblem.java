package org.biomeforge.shared.rooms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Room;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.solve.Plan;
import org.biomeforge.shared.rooms.FurnishingTiles.Option;
import org.biomeforge.shared.rooms.RoomFurnisher.Freedom;
import org.jspecify.annotations.Nullable;

/** One room with its walls, given to the solver as a small map of its own. */
final class RoomProblem {
    private static final long STEPS_A_CELL = 5_000;

    private final Biome biome;
    private final FurnishingTiles tiles;
    private final RoomFurnisher.Site site;
    private final IntUnaryOperator bare;
    private final Grid grid;
    private final RoomShape shape;
    private final Extent extent;

    /** The map's number of each of its cells, or {@link Grid#OUTSIDE} for one that is neither in the room nor beside it. */
    private final int[] inMap;

    /** Which of the small biome's variants each cell may take. */
    private final BitSet[] allowed;

    /** The cells that may get anything at all, by their numbers here. */
    private final BitSet free = new BitSet();

    /** The cells by which the room is left, and those before them. */
    private final BitSet ways = new BitSet();

    /** The tile or furniture of each cell that stays as it is. */
    private final List<String> staying = new ArrayList<>();

    /** @param bare gives the variant of a cell of the map if it gets nothing */
    RoomProblem(Biome biome, FurnishingTiles tiles, Room room, RoomFurnisher.Site site, IntUnaryOperator bare) {
        this.biome = biome;
        this.tiles = tiles;
        this.site = site;
        this.bare = bare;
        grid = site.grid();
        Extent whole = grid.extent();
        Box floor = room.cells()
                .mapToObj(cell -> Box.of(whole.cell(cell)))
                .reduce(Box::including)
                .get();
        shape = new RoomShape(floor.area());
        Area walls = floor.area().grown(1).within(whole.box().area());
        extent = Extent.square(walls.width(), walls.height());
        inMap = whole.numbers(new Box(walls, floor.bottom(), floor.bottom())).toArray();
        allowed = new BitSet[inMap.length];
        for (int local = 0; local < inMap.length; local++) {
            enter(local, room);
        }
    }

    private void enter(int local, Room room) {
        int cell = inMap[local];
        boolean inside = room.contains(cell);
        boolean touchesRoom = inside;
        boolean touchesWayOut = false;
        for (int side = 0; side < grid.topology().sides(); side++) {
            int beside = grid.neighbor(cell, side);
            touchesRoom |= room.contains(beside);
            touchesWayOut |= beside != Grid.OUTSIDE && !room.contains(beside) && isPassable(beside);
        }
        boolean open = touchesRoom && isPassable(cell);
        inMap[local] = touchesRoom ? cell : Grid.OUTSIDE;
        allowed[local] = new BitSet();
        allowed[local].set(open ? FurnishingTiles.LEFT_OPEN : FurnishingTiles.LEFT_SHUT);
        ways.set(local, open && touchesWayOut);
        if (touchesRoom && site.freedomAt(cell) == Freedom.STAY_AS_IT_IS) {
            staying.add(site.pieceAt(cell).tile());
        }
        boolean isWall = touchesRoom && !inside && !open;
        free.set(
                local,
                (inside || isWall) && site.variantAt(cell) >= 0 && site.freedomAt(cell) != Freedom.STAY_AS_IT_IS);
    }

    private boolean isPassable(int cell) {
        if (site.freedomAt(cell) == Freedom.STAY_AS_IT_IS) {
            return site.pieceAt(cell).passable();
        }
        int variant = bare.applyAsInt(cell);
        return variant >= 0 && biome.variants().get(variant).tile().isPassable();
    }

    /** @param shapes is the same for two variants if one can stand in the other's place */
    Map<Integer, Variant> solve(IntUnaryOperator shapes, Function<Request, TileMap> solver, String seed) {
        Map<Furnishing, List<Option>> byWish = new LinkedHashMap<>();
        tiles.options.forEach(option -> byWish.computeIfAbsent(option.wish(), unseen -> new ArrayList<>())
                .add(option));
        long bits = Seeds.of(seed);
        for (List<Option> options : byWish.values()) {
            bits = Seeds.at(bits, 0);
            if (Seeds.fraction(bits) < options.get(0).wish().chance()) {
                offer(options, shapes, bits);
            }
        }
        int[] solution = search(solver, seed);
        Map<Integer, Variant> placed = new HashMap<>();
        free.stream()
                .forEach(local -> placed.put(
                        inMap[local],
                        FurnishingTiles.isLeft(solution[local])
                                ? biome.variants().get(bare.applyAsInt(inMap[local]))
                                : tiles.furnitureAt(solution[local]).variant()));
        return placed;
    }

    /** Lets one thing stand on the cells that suit it, or on as many of them, drawn by chance, as a room may have. */
    private void offer(List<Option> turns, IntUnaryOperator shapes, long bits) {
        Furnishing wish = turns.get(0).wish();
        List<Map.Entry<Integer, Option>> spots = spotsFor(turns, wish.place(), shapes);
        // A room's one altar must not be lost to a door.
        if (spots.isEmpty() && wish.most() == 1) {
            spots = spotsFor(turns, Furnishing.Place.MIDDLE, shapes);
        }
        if (spots.isEmpty() && wish.most() == 1) {
            spots = spotsFor(turns, Furnishing.Place.ANYWHERE, shapes);
        }
        for (int taken = Collections.frequency(staying, wish.name());
                taken < wish.most() && !spots.isEmpty();
                taken++) {
            int drawn = (int) (Seeds.fraction(Seeds.at(bits, taken + 1)) * spots.size());
            Map.Entry<Integer, Option> spot = spots.set(drawn, spots.get(spots.size() - 1));
            spots.remove(spots.size() - 1);
            allowed[spot.getKey()].set(spot.getValue().index());
        }
    }

    /** The cells of a place where a thing fits, each with the turn that it would have. */
    private List<Map.Entry<Integer, Option>> spotsFor(
            List<Option> turns, Furnishing.Place place, IntUnaryOperator shapes) {
        List<Map.Entry<Integer, Option>> spots = new ArrayList<>();
        for (int local = free.nextSetBit(0); local >= 0; local = free.nextSetBit(local + 1)) {
            int cell = inMap[local];
            Option best = shape.has(place, grid.x(cell), grid.y(cell)) ? bestTurn(turns, local, shapes) : null;
            if (best != null) {
                spots.add(Map.entry(local, best));
            }
        }
        return spots;
    }

    /** Beside a wall only one turn fits. Where all do, it is lined up with the room. */
    private @Nullable Option bestTurn(List<Option> turns, int local, IntUnaryOperator shapes) {
        int wanted = shapes.applyAsInt(bare.applyAsInt(inMap[local]));
        Option best = null;
        for (Option option : turns) {
            boolean better = best == null || option.furniture().variant().turn().equals(shape.lengthwise());
            if (better && shapes.applyAsInt(option.furniture().base()) == wanted && fits(option, local)) {
                best = option;
            }
        }
        return best;
    }

    private boolean fits(Option option, int local) {
        int cell = inMap[local];
        boolean open = allowed[local].get(FurnishingTiles.LEFT_OPEN);
        boolean passable = tiles.passable.contains(option.index());
        Freedom freedom = site.freedomAt(cell);
        boolean mustStayClear = freedom == Freedom.STAY_CLEAR || ways.get(local);
        if (passable && !open || open && mustStayClear && !option.furniture().flat()) {
            return false;
        }
        for (int side = 0; side < grid.topology().sides(); side++) {
            int beside = grid.neighbor(cell, side);
            int variant = beside == Grid.OUTSIDE ? -1 : bare.applyAsInt(beside);
            if (variant >= 0 && !biome.allows(option.furniture().base(), side, variant)) {
                return false;
            }
        }
        return true;
    }

    /** A room that an edit has cut in two cannot be one region, so it is left bare. */
    private int[] search(Function<Request, TileMap> solver, String seed) {
        int[] solution = new int[inMap.length];
        try {
            TileMap solved = solver.apply(Request.of(tiles.small)
                    .size(extent.width(), extent.height())
                    .seed(seed)
                    .budget(STEPS_A_CELL * inMap.length)
                    .explainFailure(false)
                    .extraRules(this::limitCells)
                    .build());
            int[] indices =
                    solved.palette().stream().mapToInt(FurnishingTiles::indexOf).toArray();
            Arrays.setAll(solution, local -> indices[solved.paletteIndex(local)]);
        } catch (NoMapException cutInTwo) {
            Arrays.fill(solution, FurnishingTiles.LEFT_OPEN);
        }
        return solution;
    }

    private void limitCells(Plan plan) {
        Map<BitSet, VariantSet> sets = new HashMap<>();
        for (int local = 0; local < inMap.length; local++) {
            VariantSet set = sets.computeIfAbsent(allowed[local], bits -> tiles.small.selectIndices(bits::get));
            plan.limit(local, set, "what suits its place");
        }
        plan.requireOneRegion("no way is blocked", tiles.passable);
        BitSet guarded = new BitSet();
        free.stream().forEach(local -> guarded.set(local, openSides(plan.grid(), local) >= NoNooks.FEWEST_WAYS));
        plan.require("no nooks", new NoNooks(plan.grid(), guarded, tiles.passable, tiles.passable.complement()));
    }

    private long openSides(Grid own, int local) {
        return IntStream.range(0, own.directions())
                .map(side -> own.neighbor(local, side))
                .filter(beside -> beside != Grid.OUTSIDE && allowed[beside].get(FurnishingTiles.LEFT_OPEN))
                .count();
    }
}
