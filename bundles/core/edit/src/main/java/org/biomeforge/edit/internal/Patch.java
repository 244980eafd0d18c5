package org.biomeforge.edit.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Patterns;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Side;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.solve.Choice;
import org.biomeforge.api.solve.Constraint;
import org.biomeforge.api.solve.Plan;

/** A window on a map, given to the solver as a small map of its own in which only some cells are free. */
final class Patch {
    /** Frontage of the cells beside a free one depends on the cells beyond them. */
    private static final int MARGIN = 2;

    private static final long STEPS_FOR_ANY_PATCH = 30_000;
    private static final long STEPS_A_CELL = 500;
    private static final double KEEP_ODDS = 1e4;

    private final Ground ground;
    private final Map<Integer, Predicate<Piece>> free;
    private final Area window;
    private final int width;
    private final int height;
    private final boolean whole;

    /**
     * @param free the cells that may change, each with what it may become
     * @param around holds them all; on a wrapping map it may reach past the rim
     */
    Patch(Ground ground, Map<Integer, Predicate<Piece>> free, Area around) {
        this.ground = ground;
        this.free = free;
        TileMap map = ground.map;
        Area grown = around.grown(
                Math.max(MARGIN, ground.biome.patterns().map(Patterns::size).orElse(1) - 1));
        whole = map.wraps()
                && (grown.east() - grown.west() >= map.width() || grown.south() - grown.north() >= map.height());
        window = whole ? ground.everywhere() : map.wraps() ? grown : grown.within(ground.everywhere());
        width = window.width();
        height = window.height();
    }

    /**
     * A request for this window, with none of the biome's global rules.
     *
     * @param fronted whether tiles with frontage must keep or get it
     * @param keepTiles whether free cells stay as they are wherever they can
     */
    Request.Builder request(String seed, boolean fronted, boolean keepTiles) {
        return Request.of(ground.biome)
                .size(width, height)
                .wrap(whole)
                .blank(
                        ground.map.wraps() || !ground.map.hasOutline()
                                ? CellSet.EMPTY
                                : CellSet.of(IntStream.range(0, width * height)
                                        .filter(local ->
                                                ground.map.at(inMap(local)).isBlank())))
                .seed(seed)
                .generator(Biome.USUAL_GENERATOR)
                .policy(Biome.USUAL_POLICY)
                .globalRules(false)
                .budget(STEPS_FOR_ANY_PATCH + STEPS_A_CELL * free.size() + 20L * width * height)
                .extraRules(plan -> {
                    pose(plan);
                    if (fronted) {
                        plan.require("frontage (a passable cell beside the tile)", frontage(plan));
                    }
                    if (keepTiles) {
                        plan.prefer(this::keep);
                    }
                });
    }

    /** The cells that the solver changes, with their new variants. */
    Map<Integer, Variant> solve(Request request) {
        TileMap solved = ground.engine.generate(request);
        Map<Integer, Variant> changes = new HashMap<>();
        for (int local = 0; local < width * height; local++) {
            int variant = free.containsKey(inMap(local)) ? ground.indexOf(solved.at(local)) : Ground.UNKNOWN;
            if (variant != Ground.UNKNOWN && variant != ground.variantAt(inMap(local))) {
                changes.put(inMap(local), ground.biome.variants().get(variant));
            }
        }
        return changes;
    }

    private int inMap(int local) {
        return ground.cellAt(window.west() + local % width, window.north() + local / width);
    }

    private void pose(Plan plan) {
        for (int local = 0; local < width * height; local++) {
            int cell = inMap(local);
            Predicate<Piece> allowed = free.get(cell);
            if (allowed == null) {
                plan.freeze(local, standIn(cell));
            } else {
                plan.limit(
                        local,
                        ground.biome.selectIndices(variant -> allowed.test(ground.pieces.get(variant))
                                && fitsFixed(cell, variant)
                                && hasRoom(cell, variant)),
                        "no tile fits the cells round " + cell % ground.map.width() + "," + cell / ground.map.width());
            }
        }
    }

    /** For a tile that the biome no longer has, any that is as passable. */
    private int standIn(int cell) {
        int known = ground.variantAt(cell);
        return known != Ground.UNKNOWN
                ? known
                : IntStream.range(0, ground.pieces.size())
                        .filter(variant -> ground.pieces.get(variant).passable()
                                == ground.map.at(cell).passable())
                        .findFirst()
                        .orElse(0);
    }

    /** A large tile must lie wholly on cells that may change, and not across a wrapping map's seam. */
    private boolean hasRoom(int cell, int variant) {
        Part part = ground.pieces.get(variant).part();
        if (part.isWhole()) {
            return true;
        }
        Area footprint = part.footprint(cell % ground.map.width(), cell / ground.map.width());
        return variant == ground.variantAt(cell)
                || footprint.within(ground.everywhere()).equals(footprint)
                        && footprint.cells(ground.map.width()).allMatch(free::containsKey);
    }

    private boolean fitsFixed(int cell, int variant) {
        for (Side side : Side.ALL) {
            int other = ground.beside(cell, side);
            int fixed = other == Grid.OUTSIDE || free.containsKey(other) ? Ground.UNKNOWN : ground.variantAt(other);
            if (fixed != Ground.UNKNOWN && !ground.biome.allows(variant, side, fixed)) {
                return false;
            }
        }
        return true;
    }

    /** A cell keeps its tile if it can, and failing that, whether it is passable. */
    private void keep(Choice choice) {
        int cell = inMap(choice.cell());
        int present = ground.variantAt(cell);
        for (int option = 0; option < choice.options(); option++) {
            if (choice.variant(option) == present) {
                choice.setWeight(option, (choice.weight(option) + 1) * KEEP_ODDS * KEEP_ODDS);
            } else if (ground.pieces.get(choice.variant(option)).passable()
                    == ground.map.at(cell).passable()) {
                choice.setWeight(option, choice.weight(option) * KEEP_ODDS);
            }
        }
    }

    private Constraint frontage(Plan plan) {
        VariantSet needy = plan.biome().select(Variant::needsFrontage);
        VariantSet passable = plan.biome().select(variant -> variant.tile().isPassable());
        return (wave, changed) -> {
            for (int side = -1; side < Side.ALL.size() && free.containsKey(inMap(changed)); side++) {
                int local = side < 0 ? changed : plan.grid().neighbor(changed, side);
                if (local != Grid.OUTSIDE
                        && wave.mustBe(local, needy)
                        && isOwedFrontage(inMap(local))
                        && IntStream.range(0, Side.ALL.size())
                                .map(way -> plan.grid().neighbor(local, way))
                                .noneMatch(way -> way != Grid.OUTSIDE && wave.mayBe(way, passable))) {
                    wave.fail(local);
                }
            }
        };
    }

    /** A fixed cell that had no frontage before is not this edit's concern. */
    private boolean isOwedFrontage(int cell) {
        return free.containsKey(cell)
                || Side.ALL.stream()
                        .map(side -> ground.beside(cell, side))
                        .anyMatch(
                                way -> way != Grid.OUTSIDE && ground.map.at(way).passable());
    }
}
