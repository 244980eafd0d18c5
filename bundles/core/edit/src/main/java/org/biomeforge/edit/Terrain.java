package org.biomeforge.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.biomeforge.api.Engine;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Furniture;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Step;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Turn;
import org.biomeforge.edit.internal.CellLocks;
import org.biomeforge.edit.internal.FurnitureEdits;
import org.biomeforge.edit.internal.InferredBiome;
import org.biomeforge.edit.internal.Mender;
import org.biomeforge.edit.internal.Reroller;
import org.biomeforge.edit.internal.SatisfiedRules;
import org.biomeforge.edit.internal.VariantMap;

/**
 * The edits that change tiles. Each throws {@link NoMapException} if the biome's tiles cannot be made to join round it.
 * Their cost does not depend on the size of the map, except for {@link #reroll} and under a designer's rules.
 * An {@link Area} lies on the lowest level; {@link Editor} edits any level.
 */
public final class Terrain {
    private static final int MOST_CELLS_AT_ONCE = 256 * 256;

    /** A change of tiles, given the designer's rules that it must keep. */
    private interface Change {
        Map<Integer, Variant> keeping(List<Clause> rules);
    }

    private final TileMap map;
    private final Extent extent;
    private final Biome biome;
    private final VariantMap tiles;

    /** @throws InputException if the biome is for another kind of grid */
    public Terrain(Engine engine, TileMap map, Biome biome) {
        this.map = map;
        this.biome = biome.forGrid(map.topology());
        extent = map.extent();
        tiles = new VariantMap(engine, map, this.biome);
    }

    /** A stand-in for a biome that is not at hand: the map's own tiles, which may touch as they do somewhere in it. */
    public static Biome biomeSeenIn(TileMap map) {
        return InferredBiome.of(map);
    }

    Biome biome() {
        return biome;
    }

    public Edited clear(Area area) {
        return clear(Box.of(area));
    }

    /** Unlike the other edits, it changes cells under objects too. */
    Edited clear(Box box) {
        Set<Integer> targets = targets(box, Piece::passable, "passable tile");
        return record(
                CellLocks.CLEAR,
                box,
                mend(targets, Piece::passable, "clear " + extent.name(box)),
                List.of(),
                List.of());
    }

    public Edited block(Area area) {
        return block(Box.of(area));
    }

    Edited block(Box box) {
        return fillRoundObjects(CellLocks.BLOCK, box, piece -> !piece.passable(), "impassable tile");
    }

    /** @param orientation empty to take whichever fits best */
    public Edited paint(Area area, String tile, Optional<Orientation> orientation) {
        return paint(Box.of(area), tile, orientation.map(Turn::of));
    }

    /** @param turn empty to take whichever fits best */
    Edited paint(Box box, String tile, Optional<Turn> turn) {
        boolean isTile = biome.tiles().stream().anyMatch(known -> known.name().equals(tile));
        List<Furniture> turns = new ArrayList<>(biome.furniture());
        turns.removeIf(furniture -> isTile
                || !furniture.name().equals(tile)
                || !turn.map(furniture.variant().turn()::equals).orElse(true));
        if (!turns.isEmpty()) {
            return paintFurniture(box, turns);
        }
        biome.tile(tile);
        Predicate<Piece> wanted = piece ->
                piece.tile().equals(tile) && turn.map(piece.turn()::equals).orElse(true);
        return fillRoundObjects(
                CellLocks.PAINT,
                box,
                wanted,
                tile + turn.map(given -> "@" + given).orElse(""));
    }

    private Edited paintFurniture(Box box, List<Furniture> turns) {
        Set<Integer> targets = targets(box, piece -> true, "tile");
        List<String> notes = keepUnderObjects(targets, piece -> false);
        String edit = CellLocks.PAINT + " " + extent.name(box);
        return record(
                CellLocks.PAINT,
                box,
                rules -> new FurnitureEdits(tiles).paint(targets, turns, rules, edit),
                List.of(),
                notes);
    }

    /** Draws an area afresh, round what is kept in it. The biome's global rules are met where they can be. */
    public Edited reroll(Area area, String seed) {
        return reroll(Box.of(area), seed);
    }

    Edited reroll(Box box, String seed) {
        return reroll(box, seed, Map.of());
    }

    /** @param goals what the box must then measure, as if it were a map of its own */
    Edited reroll(Box box, String seed, Map<String, Range> goals) {
        checkSize(box);
        List<String> notes =
                new Reroller(tiles, List.of(), goals).keptRooms(box).isEmpty()
                        ? List.of()
                        : List.of(
                                "Numbered rooms kept their walls and were furnished anew; to redraw one, unnumber it first.");
        return record("reroll", box, rules -> new Reroller(tiles, rules, goals).reroll(box, seed), List.of(), notes);
    }

    /** Shows the hidden objects in an area to the players, and opens each passage among them. */
    public Edited reveal(Area area) {
        return reveal(Box.of(area));
    }

    Edited reveal(Box box) {
        return reveal(box, object -> true);
    }

    Edited reveal(Box box, Predicate<MapObject> wanted) {
        List<Step.ObjectChange> shown =
                Props.changes(map, box, wanted, object -> Optional.of(object.withHidden(false)));
        Set<Integer> passages = new TreeSet<>();
        List<String> notes = new ArrayList<>();
        for (Step.ObjectChange change : shown) {
            MapObject object = change.before().get();
            notes.add(0, "Revealed " + object.describe(extent) + ".");
            if (object.kind().equals(MapObject.PASSAGE)) {
                passages.add(object.cell(extent));
            }
        }
        return record("reveal", box, mend(passages, Piece::passable, "reveal " + extent.name(box)), shown, notes);
    }

    /** Refuses a box that is too large to be an edit, before any work is done for it. */
    private void checkSize(Box box) {
        if (extent.of(extent.check(box)).size() > MOST_CELLS_AT_ONCE) {
            throw new InputException("one edit changes up to " + MOST_CELLS_AT_ONCE + " cells, as in 256x256");
        }
    }

    /** The cells that must become wanted pieces for a box to be filled with them. */
    private Set<Integer> targets(Box box, Predicate<Piece> wanted, String wantedName) {
        checkSize(box);
        List<Piece> candidates =
                biome.variants().stream().map(Variant::toPiece).filter(wanted).collect(Collectors.toList());
        if (candidates.isEmpty()) {
            throw new InputException("the biome " + biome.id() + " has no " + wantedName);
        }
        Set<Integer> targets = tiles.wholeTiles(extent.numbers(box));
        if (candidates.stream().noneMatch(piece -> piece.part().isWhole())) {
            // A large tile is to cover the box, not the whole of another that it replaces.
            targets.removeIf(cell -> !box.contains(extent.cell(cell)));
        }
        if (targets.isEmpty()) {
            throw new InputException(extent.name(box) + " is beyond the map's outline");
        }
        return targets;
    }

    private Edited fillRoundObjects(String action, Box box, Predicate<Piece> wanted, String wantedName) {
        Set<Integer> targets = targets(box, wanted, wantedName);
        List<String> notes = keepUnderObjects(targets, wanted);
        return record(action, box, mend(targets, wanted, action + " " + extent.name(box)), List.of(), notes);
    }

    /** Takes the cells that objects keep out of the targets, and tells of each. */
    private List<String> keepUnderObjects(Set<Integer> targets, Predicate<Piece> wanted) {
        List<String> notes = new ArrayList<>();
        for (MapObject object : map.story().objects()) {
            int cell = object.cell(extent);
            if (!wanted.test(map.at(cell)) && targets.remove(cell)) {
                notes.add("Kept the cell under " + object.describe(extent) + ".");
                if (targets.isEmpty()) {
                    throw new InputException(object.describe(extent) + " keeps its cell as it is; remove it first");
                }
            }
        }
        return notes;
    }

    private Change mend(Set<Integer> targets, Predicate<Piece> wanted, String edit) {
        return rules -> new Mender(tiles, rules).mend(targets, wanted, edit);
    }

    /** The game master's word comes before the designer's, so rules that cannot be kept are broken, and named. */
    private Map<Integer, Variant> keepingRules(Change change, List<String> notes) {
        Map<Integer, Variant> simplest = change.keeping(List.of());
        SatisfiedRules satisfied = new SatisfiedRules(tiles);
        List<Clause> broken = satisfied.brokenBy(simplest);
        try {
            return broken.isEmpty() ? simplest : change.keeping(satisfied.clauses());
        } catch (NoMapException noWay) {
            if (!noWay.closest().isEmpty()) {
                // No rule is given up for a goal.
                throw noWay;
            }
            broken.forEach(clause -> notes.add("This breaks the rule '" + clause + "'."));
            return simplest;
        }
    }

    private Edited record(
            String action, Box box, Change change, List<Step.ObjectChange> objects, List<String> remarks) {
        List<String> notes = new ArrayList<>(remarks);
        Map<Integer, Variant> placed = new TreeMap<>(keepingRules(change, notes));
        List<Piece> palette = new ArrayList<>(map.palette());
        List<Step.CellChange> cells = new ArrayList<>();
        placed.forEach((cell, variant) ->
                cells.add(new Step.CellChange(cell, map.paletteIndex(cell), VariantMap.findOrAdd(palette, variant))));
        if (objects.isEmpty() || !cells.isEmpty()) {
            notes.add(0, summary(box, placed.keySet()));
        }
        List<Integer> unforced =
                map.fallbacks().stream().filter(placed::containsKey).collect(Collectors.toList());
        Step step = new Step(action, box, cells, objects, CellSet.EMPTY, unforced, "");
        if (action.equals(CellLocks.CLEAR)) {
            Demolition fallen = new Demolition(map, placed);
            step = new Step(action, box, cells, fallen.doors(), CellSet.EMPTY, unforced, "").withRooms(fallen.rooms());
            notes.addAll(fallen.notes());
        }
        return new Edited(History.record(map.toBuilder().palette(palette).build(), step), notes);
    }

    private String summary(Box box, Set<Integer> changed) {
        long around = changed.stream()
                .filter(cell -> !box.contains(extent.cell(cell)))
                .count();
        return "Changed " + cells(changed.size() - around) + " at " + extent.name(box)
                + (around == 0 ? "." : ", and mended " + cells(around) + " nearby.");
    }

    static String cells(long count) {
        return count + (count == 1 ? " cell" : " cells");
    }
}
