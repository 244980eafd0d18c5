package org.biomeforge.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.CellPin;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Kind;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Measures;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.map.Step;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Turn;
import org.biomeforge.edit.internal.RerollPolicy;

/**
 * The edits as a game master asks for them, so that they act and speak alike in every host. Each leaves the editor's map
 * as it is and returns another. Each throws {@link InputException} for what cannot be asked, and those that change tiles
 * throw {@link org.biomeforge.api.error.NoMapException} if the tiles round them cannot be made to join. An {@link Area} lies
 * on the lowest level, and a {@link Box} on any; both serve every kind of grid.
 */
public final class Editor {
    private final Engine engine;
    private final TileMap map;
    private final Optional<Biome> biome;
    private final Consumer<String> warn;
    private final Optional<Predicate<MapObject>> only;

    /**
     * @param biome the map's own, if it is at hand
     * @param warn is told when tiles are mended without that biome, or rerolled without its policy
     */
    public Editor(Engine engine, TileMap map, Optional<Biome> biome, Consumer<String> warn) {
        this(engine, map, biome, warn, Optional.empty());
    }

    private Editor(
            Engine engine,
            TileMap map,
            Optional<Biome> biome,
            Consumer<String> warn,
            Optional<Predicate<MapObject>> only) {
        this.only = only;
        this.engine = engine;
        this.map = map;
        this.biome = biome;
        this.warn = warn;
    }

    /**
     * One whose remove, set, hide and reveal act only on some objects. Otherwise they act on all in their area, except
     * that on a single cell remove, set and hide take the figure and leave what it stands on.
     */
    public Editor only(Predicate<MapObject> wanted) {
        return new Editor(engine, map, biome, warn, Optional.of(wanted));
    }

    /** @param underFigure whether the edit is meant for what a figure stands on, if there are both */
    private Predicate<MapObject> wantedIn(Box box, boolean underFigure) {
        if (only.isPresent() || !map.extent().check(box).first().equals(box.last())) {
            return only.orElse(object -> true);
        }
        List<MapObject> here = new Occupants(map).at(map.extent().number(box.first()));
        Predicate<MapObject> meant = object -> object.isFigure() != underFigure;
        return here.stream().anyMatch(meant) ? meant : object -> true;
    }

    /** The installed biome that a map names. It is empty too if it cannot be read, as when a plugin that it needs is gone. */
    public static Optional<Biome> installedBiome(TileMap map, Engine engine) {
        try {
            return engine.catalog()
                    .winner(Kind.BIOME, map.biome())
                    .map(installed -> engine.biome(map.biome()))
                    .map(biome -> biome.forGrid(map.topology()))
                    .filter(biome -> biome.topology() == map.topology());
        } catch (InputException | PluginException unreadable) {
            return Optional.empty();
        }
    }

    /** Makes one of the edits that take only an area: clear, block, remove, hide, reveal, fog or unfog. */
    public Edited apply(String edit, Area area) {
        return apply(edit, Box.of(area));
    }

    /** Likewise, on any levels. */
    public Edited apply(String edit, Box box) {
        return switch (edit) {
            case "clear" -> reshape(terrain -> terrain.clear(box));
            case "block" -> reshape(terrain -> terrain.block(box));
            case "reveal" -> reshape(terrain -> terrain.reveal(box, only.orElse(object -> true)));
            case "remove" -> Props.remove(map, box, wantedIn(box, false));
            case "hide" -> Props.hide(map, box, wantedIn(box, false));
            case "fog" -> Props.fog(map, box, true);
            case "unfog" -> Props.fog(map, box, false);
            default -> throw new InputException("no edit named " + Suggestions.quote(edit) + " takes just an area");
        };
    }

    /** @param tile a name, which may end in a turn such as {@code @90} if no orientation is given */
    public Edited paint(Area area, String tile, Optional<Orientation> orientation) {
        return paint(Box.of(area), tile, orientation.map(Turn::of));
    }

    /** @param tile a name, which may end in a turn such as {@code @60} if none is given */
    public Edited paint(Box box, String tile, Optional<Turn> turn) {
        return reshape(terrain -> {
            CellPin named = CellPin.of(box.first(), tile, terrain.biome());
            return terrain.paint(box, named.tile(), turn.isPresent() ? turn : named.turn());
        });
    }

    public Edited reroll(Area area, String seed) {
        return reroll(Box.of(area), seed);
    }

    /** Draws a box afresh, as {@link Terrain#reroll} does an area. */
    public Edited reroll(Box box, String seed) {
        return reroll(box, seed, (mendedBy, catalog) -> Map.of());
    }

    /** @param goals gives what the box must measure, for the biome that the map is mended by */
    public Edited reroll(Box box, String seed, BiFunction<Biome, Catalog, Map<String, Range>> goals) {
        Edited edited = reshape(terrain -> terrain.reroll(box, seed, goals.apply(terrain.biome(), engine.catalog())));
        biome.flatMap(known -> RerollPolicy.of(known, engine.catalog()).warning())
                .ifPresent(warn);
        return edited;
    }

    /** A passage is hidden unless the details say otherwise. */
    public Edited place(Area cell, String kind, Details details) {
        return place(Box.of(cell), kind, details);
    }

    /** @param cell is refused if it is more than one cell */
    public Edited place(Box cell, String kind, Details details) {
        if (!cell.first().equals(cell.last())) {
            throw new InputException(
                    "an object stands on one cell; did you mean " + map.extent().name(cell.first()) + "?");
        }
        return place(cell.first(), kind, details);
    }

    /** Puts an object on a cell, on any level. */
    public Edited place(Cell cell, String kind, Details details) {
        MapObject plain = new MapObject(kind, cell).withHidden(kind.equals(MapObject.PASSAGE));
        Map<String, Look> kinds = biome.map(Biome::objects).orElse(Map.of());
        // Where a biome has a hero of its own, as it could in 1.0, that is a plain object until it is dressed or moved.
        boolean isStockHero = kind.equals(MapObject.HERO)
                && !kinds.containsKey(kind)
                && !map.story().kinds().containsKey(kind);
        MapObject object = details.applyTo(plain);
        boolean needsId = isStockHero || details.describesFigure();
        MapObject identified = needsId ? new FigureIds(map.story().objects()).identified(object) : object;
        Edited placed = Props.place(map, identified, kinds);
        List<String> notes = new ArrayList<>(placed.notes());
        if (identified.isHero() && object.id().isEmpty()) {
            notes.add(1, "Its id is " + identified.id() + ".");
        }
        return new Edited(placed.map(), notes);
    }

    public Edited set(Area area, Details details) {
        return set(Box.of(area), details);
    }

    /** Changes what the details say of the objects in a box. */
    public Edited set(Box box, Details details) {
        if (details.isEmpty()) {
            throw new InputException("set needs something to change, such as a label");
        }
        return Props.set(map, box, wantedIn(box, details.describesWay()), details);
    }

    private Edited reshape(Function<Terrain, Edited> edit) {
        Edited edited = edit.apply(new Terrain(engine, map, biome.orElseGet(() -> Terrain.biomeSeenIn(map))));
        List<Step> done = edited.map().story().done();
        if (done.get(done.size() - 1).cells().isEmpty()) {
            return edited;
        }
        if (!biome.isPresent()) {
            warn.accept("the biome " + Suggestions.quote(map.biome())
                    + " is not installed, so tiles were joined only as they are elsewhere in this map");
        }
        List<String> notes = new ArrayList<>(edited.notes());
        if (!biome.flatMap(Biome::game).isPresent()) {
            int before = Measures.of(map).regions();
            int after = Measures.of(edited.map()).regions();
            if (after > Math.max(1, before)) {
                notes.add("The passable cells now form " + after + " separate regions, up from " + before + ".");
            }
        }
        return new Edited(edited.map(), notes);
    }
}
