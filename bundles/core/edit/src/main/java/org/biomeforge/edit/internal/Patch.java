package org.biomeforge.edit.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Patterns;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.biome.Zone;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.solve.Choice;
import org.biomeforge.api.solve.Constraint;
import org.biomeforge.api.solve.Plan;
import org.biomeforge.api.solve.Wave;
import org.biomeforge.shared.Frontage;

/** A box of a map, given to the solver as a small map of its own in which only some cells are free. */
final class Patch {
    /** Frontage of the cells beside a free one depends on the cells beyond them. */
    private static final int MARGIN = 2;

    private static final long STEPS_FOR_ANY_PATCH = 30_000;
    private static final long STEPS_A_FREE_CELL = 500;
    private static final long STEPS_A_CELL = 20;
    private static final long STEPS_FOR_GOALS = 20_000_000;
    private static final double KEEP_ODDS = 1e4;

    /** What a patch may ask beyond tiles that join. */
    enum Option {
        /** Tiles that need frontage keep or get it. */
        FRONTAGE,
        /** Free cells stay as they are wherever they can. */
        FEW_CHANGES
    }

    private final VariantMap tiles;
    private final Grid grid;
    private final Map<Integer, Predicate<Piece>> free;
    private final Cutout cutout;

    /**
     * @param free the cells that may change, each with what it may become
     * @param around holds them all; on a wrapping map it may reach past the rim
     */
    Patch(VariantMap tiles, Map<Integer, Predicate<Piece>> free, Box around) {
        this.tiles = tiles;
        this.free = free;
        grid = tiles.map.grid();
        int patternReach = tiles.biome.patterns().map(Patterns::size).orElse(1) - 1;
        cutout = new Cutout(tiles.map, around.grown(Math.max(MARGIN, patternReach)));
    }

    /** A request for this cutout, with none of the biome's global rules. */
    Request.Builder request(String seed, Set<Option> options) {
        return request(seed, options, CellSet.EMPTY);
    }

    /** @param closed fixed cells that are to count as impassable, so that no rule asks to reach them */
    Request.Builder request(String seed, Set<Option> options, CellSet closed) {
        Extent extent = cutout.extent();
        List<Zone> bars = barsEverywhere();
        return Request.of(tiles.biome)
                .size(extent.width(), extent.height(), extent.levels())
                .wrap(cutout.wrap())
                .blank(cutout.blank())
                .seed(seed)
                .generator(Biome.USUAL_GENERATOR)
                .policy(Biome.USUAL_POLICY)
                .globalRules(false)
                .zones(bars)
                .unzoned(cellsWithBarredTiles(bars))
                .budget(STEPS_FOR_ANY_PATCH + STEPS_A_FREE_CELL * free.size() + STEPS_A_CELL * extent.size())
                .extraRules(plan -> {
                    limitCells(plan, closed);
                    if (options.contains(Option.FRONTAGE)) {
                        plan.require(Frontage.RULE, frontageNearFreeCells(plan));
                    }
                    if (options.contains(Option.FEW_CHANGES)) {
                        plan.prefer(this::favorPresentTile);
                    }
                });
    }

    /** Has the map's zones lean a request for this cutout. */
    Request.Builder withZones(Request.Builder request) {
        return tiles.map.zoning().isPresent()
                ? request.zonesOf(tiles.map, cutout.origin()).unzoned(CellSet.EMPTY)
                : request;
    }

    /** Tiles that the biome keeps to their own zones, such as a river's, should not spring up in an edit. */
    private List<Zone> barsEverywhere() {
        return tiles.biome.zones().stream()
                .filter(zone -> zone.liesEverywhere() && zone.odds().barsAny())
                .map(zone -> new Zone(zone.name(), zone.layout(), zone.odds().withoutFactors(), List.of(), List.of()))
                .collect(Collectors.toList());
    }

    private CellSet cellsWithBarredTiles(List<Zone> bars) {
        return CellSet.of(
                IntStream.range(0, bars.isEmpty() ? 0 : cutout.extent().size()).filter(local -> {
                    int present = tiles.variantAt(cutout.inMap(local));
                    return present != VariantMap.UNKNOWN
                            && bars.stream()
                                    .anyMatch(zone -> !zone.odds().allowed().contains(present));
                }));
    }

    /** Binds a request for this cutout to goals for a box of the map, and allows it the work of meeting them. */
    Request withGoals(Request request, Map<String, Range> goals, Box box) {
        return goals.isEmpty()
                ? request
                : request.toBuilder()
                        .goals(goals)
                        .goalBox(cutout.own(box))
                        .budget(request.budget() + STEPS_FOR_GOALS)
                        .build();
    }

    /** The cells that the solver changes, with their new variants. */
    Map<Integer, Variant> solve(Request request) {
        TileMap solved = tiles.engine.generate(request);
        int[] variants = solved.palette().stream().mapToInt(tiles::indexOf).toArray();
        Map<Integer, Variant> changes = new HashMap<>();
        for (int local = 0; local < cutout.extent().size(); local++) {
            int cell = cutout.inMap(local);
            int variant = variants[solved.paletteIndex(local)];
            if (free.containsKey(cell)
                    && variant != VariantMap.UNKNOWN
                    && (variant != tiles.variantAt(cell) || losesFurniture(cell))) {
                changes.put(cell, tiles.biome.variants().get(variant));
            }
        }
        return changes;
    }

    /** Furniture stays on a tile that stays, unless the edit is meant to take it away. */
    private boolean losesFurniture(int cell) {
        Piece present = tiles.map.at(cell);
        return tiles.isFurniture(present)
                && !Objects.requireNonNull(free.get(cell)).test(present);
    }

    /** Stairs fit anything, so the solver may use them only where they are what the edit asks for. */
    private boolean asksForStairs() {
        return tiles.biome.hasFloors()
                && free.values().stream().anyMatch(allowed -> IntStream.range(0, tiles.pieces.size())
                        .noneMatch(variant -> !tiles.isStairs(variant) && allowed.test(tiles.pieces.get(variant))));
    }

    private void limitCells(Plan plan, CellSet closed) {
        boolean laysStairs = asksForStairs();
        for (int local = 0; local < cutout.extent().size(); local++) {
            int cell = cutout.inMap(local);
            Predicate<Piece> allowed = free.get(cell);
            if (allowed == null) {
                plan.freeze(local, closed.contains(cell) ? standIn(false) : presentOrStandIn(cell));
            } else {
                VariantSet fitting = tiles.biome.selectIndices(variant -> allowed.test(tiles.pieces.get(variant))
                        && (!tiles.isStairs(variant) || laysStairs || variant == tiles.variantAt(cell))
                        && fitsFixedNeighbors(cell, variant)
                        && hasRoom(cell, variant));
                plan.limit(local, fitting, "no tile fits the cells round " + grid.name(cell));
            }
        }
    }

    /** For a tile that the biome no longer has, any that is as passable. */
    private int presentOrStandIn(int cell) {
        int known = tiles.variantAt(cell);
        return known != VariantMap.UNKNOWN ? known : standIn(tiles.map.at(cell).passable());
    }

    private int standIn(boolean passable) {
        return IntStream.range(0, tiles.pieces.size())
                .filter(variant -> tiles.pieces.get(variant).passable() == passable)
                .findFirst()
                .orElse(0);
    }

    private boolean keepsPassability(int cell, int variant) {
        return tiles.pieces.get(variant).passable() == tiles.map.at(cell).passable();
    }

    /** A large tile must lie wholly on cells that may change, and not across a wrapping map's seam. */
    private boolean hasRoom(int cell, int variant) {
        return tiles.pieces.get(variant).part().isWhole()
                || variant == tiles.variantAt(cell)
                || tiles.coversOnly(variant, cell, free::containsKey);
    }

    private boolean fitsFixedNeighbors(int cell, int variant) {
        for (int direction = 0; direction < grid.directions(); direction++) {
            int other = grid.neighbor(cell, direction);
            if (other == Grid.OUTSIDE || free.containsKey(other)) {
                continue;
            }
            int fixed = tiles.variantAt(other);
            if (fixed != VariantMap.UNKNOWN && !tiles.biome.allows(variant, direction, fixed)) {
                return false;
            }
        }
        return true;
    }

    /** A cell keeps its tile if it can, and failing that, whether it is passable. */
    private void favorPresentTile(Choice choice) {
        int cell = cutout.inMap(choice.cell());
        int present = tiles.variantAt(cell);
        for (int option = 0; option < choice.options(); option++) {
            if (choice.variant(option) == present) {
                choice.setWeight(option, (choice.weight(option) + 1) * KEEP_ODDS * KEEP_ODDS);
            } else if (keepsPassability(cell, choice.variant(option))) {
                choice.setWeight(option, choice.weight(option) * KEEP_ODDS);
            }
        }
    }

    private Constraint frontageNearFreeCells(Plan plan) {
        Frontage frontage = new Frontage(plan.biome(), plan.grid());
        return (wave, changed) -> {
            if (!free.containsKey(cutout.inMap(changed))) {
                return;
            }
            checkFrontage(frontage, wave, changed);
            for (int side = 0; side < grid.topology().sides(); side++) {
                checkFrontage(frontage, wave, plan.grid().neighbor(changed, side));
            }
        };
    }

    private void checkFrontage(Frontage frontage, Wave wave, int local) {
        if (local != Grid.OUTSIDE && frontage.isLost(wave, local) && isOwedFrontage(cutout.inMap(local))) {
            wave.fail(local);
        }
    }

    /** A fixed cell that had no frontage before is not this edit's concern. */
    private boolean isOwedFrontage(int cell) {
        return free.containsKey(cell)
                || IntStream.range(0, grid.topology().sides())
                        .map(side -> grid.neighbor(cell, side))
                        .anyMatch(beside ->
                                beside != Grid.OUTSIDE && tiles.map.at(beside).passable());
    }
}
