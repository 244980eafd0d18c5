package org.biomeforge.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.biomeforge.api.Engine;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Step;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.edit.internal.Ground;
import org.biomeforge.edit.internal.Holds;
import org.biomeforge.edit.internal.Mender;
import org.biomeforge.edit.internal.Pledges;
import org.biomeforge.edit.internal.SeenRules;

/**
 * The edits that change tiles. Each throws {@link NoMapException} if the biome's tiles cannot be made to join round it.
 * Their cost does not depend on the size of the map, except for {@link #reroll} and under a designer's rules.
 */
public final class Terrain {
    private final TileMap map;
    private final Biome biome;
    private final Ground ground;

    public Terrain(Engine engine, TileMap map, Biome biome) {
        this.map = map;
        this.biome = biome;
        ground = new Ground(engine, map, biome);
    }

    /** A stand-in for a biome that is not at hand: the map's own tiles, which may touch as they do somewhere in it. */
    public static Biome biomeSeenIn(TileMap map) {
        return SeenRules.of(map);
    }

    Biome biome() {
        return biome;
    }

    public Edited clear(Area area) {
        return demand(Holds.CLEAR, area, piece -> piece.passable(), "passable tile", true);
    }

    public Edited block(Area area) {
        return demand(Holds.BLOCK, area, piece -> !piece.passable(), "impassable tile", false);
    }

    /** @param orientation empty to take whichever fits best */
    public Edited paint(Area area, String tile, Optional<Orientation> orientation) {
        biome.tile(tile);
        Predicate<Piece> wanted = piece -> piece.tile().equals(tile)
                && orientation.map(piece.orientation()::equals).orElse(true);
        return demand(
                Holds.PAINT,
                area,
                wanted,
                tile + orientation.map(turn -> "@" + turn).orElse(""),
                false);
    }

    /** Draws an area afresh, round what is kept in it. The biome's global rules are met where they can be. */
    public Edited reroll(Area area, String seed) {
        Mender.checkSize(area, map);
        return finish("reroll", area, mender -> mender.reroll(area, seed), List.of(), new ArrayList<>());
    }

    /** Shows the hidden objects in an area to the players, and opens each passage among them. */
    public Edited reveal(Area area) {
        List<Step.ObjectChange> shown = Props.changes(map, area, object -> Optional.of(object.withHidden(false)));
        Set<Integer> passages = new TreeSet<>();
        List<String> notes = new ArrayList<>();
        for (Step.ObjectChange change : shown) {
            MapObject object = change.before().get();
            notes.add(0, "Revealed " + object + ".");
            if (object.kind().equals(MapObject.PASSAGE)) {
                passages.add(object.cell(map.width()));
            }
        }
        return finish("reveal", area, mender -> mender.mend(passages, Piece::passable, "reveal " + area), shown, notes);
    }

    private Edited demand(String action, Area area, Predicate<Piece> wanted, String what, boolean evenUnderObjects) {
        Mender.checkSize(area, map);
        if (biome.select(variant -> wanted.test(variant.toPiece())).isEmpty()) {
            throw new InputException("the biome " + biome.id() + " has no " + what);
        }
        Set<Integer> targets = ground.wholeTiles(area.cells(map.width()));
        if (biome.select(variant -> variant.part().isWhole() && wanted.test(variant.toPiece()))
                .isEmpty()) {
            // A large tile is to cover the area, not the whole of another that it replaces.
            targets.removeIf(cell -> !area.contains(cell % map.width(), cell / map.width()));
        }
        if (targets.isEmpty()) {
            throw new InputException(area + " is beyond the map's outline");
        }
        List<String> notes = new ArrayList<>();
        for (MapObject object :
                evenUnderObjects ? List.<MapObject>of() : map.story().objects()) {
            int cell = object.cell(map.width());
            if (!wanted.test(map.at(cell)) && targets.remove(cell)) {
                notes.add("Kept the cell under " + object + ".");
                if (targets.isEmpty()) {
                    throw new InputException(object + " keeps its cell as it is; remove it first");
                }
            }
        }
        return finish(action, area, mender -> mender.mend(targets, wanted, action + " " + area), List.of(), notes);
    }

    /** The game master's word comes before the designer's, so rules that cannot be kept are broken, and named. */
    private Map<Integer, Variant> keepingRules(Function<Mender, Map<Integer, Variant>> edit, List<String> notes) {
        Map<Integer, Variant> simplest = edit.apply(new Mender(ground));
        Pledges pledges = new Pledges(ground);
        List<Clause> broken = pledges.brokenBy(simplest);
        try {
            return broken.isEmpty() ? simplest : edit.apply(new Mender(ground, pledges));
        } catch (NoMapException noWay) {
            broken.forEach(clause -> notes.add("This breaks the rule '" + clause + "'."));
            return simplest;
        }
    }

    private Edited finish(
            String action,
            Area area,
            Function<Mender, Map<Integer, Variant>> edit,
            List<Step.ObjectChange> objects,
            List<String> notes) {
        Map<Integer, Variant> placed = keepingRules(edit, notes);
        List<Piece> palette = new ArrayList<>(map.palette());
        List<Step.CellChange> cells = new ArrayList<>();
        new TreeMap<>(placed)
                .forEach((cell, variant) ->
                        cells.add(new Step.CellChange(cell, map.paletteIndex(cell), Ground.indexIn(palette, variant))));
        List<Integer> unforced =
                map.fallbacks().stream().filter(placed::containsKey).collect(Collectors.toList());
        long around = placed.keySet().stream()
                .filter(cell -> !area.contains(cell % map.width(), cell / map.width()))
                .count();
        if (objects.isEmpty() || !cells.isEmpty()) {
            notes.add(
                    0,
                    "Changed " + cells(cells.size() - around) + " at " + area
                            + (around == 0 ? "." : ", and mended " + cells(around) + " nearby."));
        }
        Step step = new Step(action, area, cells, objects, CellSet.EMPTY, unforced, "");
        return new Edited(History.record(map.toBuilder().palette(palette).build(), step), notes);
    }

    private static String cells(long count) {
        return count + (count == 1 ? " cell" : " cells");
    }
}
