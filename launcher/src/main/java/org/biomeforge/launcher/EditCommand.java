package org.biomeforge.launcher;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Pin;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Measures;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.edit.Edited;
import org.biomeforge.edit.History;
import org.biomeforge.edit.Props;
import org.biomeforge.edit.Reach;
import org.biomeforge.edit.Terrain;
import org.biomeforge.runtime.AtomicFile;
import org.biomeforge.runtime.Lease;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code biomeforge edit}. */
@Command(
        description = "Change a saved map, and say whether its exit can still be reached.",
        footer = {
            "%nAn AREA is X,Y, or X,Y:X,Y for a rectangle, or 'all'. The edits:",
            "  clear AREA, block AREA    make it passable or impassable, and mend the tiles round it",
            "  paint TILE AREA           put a chosen tile there; TILE@90 fixes its turn",
            "  reroll AREA               draw it afresh",
            "  place KIND X,Y            trap, chest, key, door, spawn, exit, monster, boss, a hidden passage,",
            "                            or a kind that the biome adds",
            "  remove AREA               take away its objects",
            "  set AREA                  change its objects' label, note, lock or key",
            "  hide AREA, reveal AREA    hide its objects from the players, or show them and open passages",
            "  fog AREA, unfog AREA      cover it in the players' view, or uncover it",
            "  undo, redo"
        })
final class EditCommand extends Subcommand {
    /** Each edit, and what follows its name. */
    private static final Map<String, String> EDITS = new LinkedHashMap<>();

    static {
        List.of("clear", "block", "reroll", "remove", "set", "hide", "reveal", "fog", "unfog")
                .forEach(edit -> EDITS.put(edit, " AREA"));
        EDITS.putAll(new TreeMap<>(Map.of("paint", " TILE AREA", "place", " KIND X,Y", "undo", "", "redo", "")));
    }

    @Parameters(index = "0", paramLabel = "MAP.json", description = "The map, which is rewritten in one step.")
    private String file = "";

    @Parameters(index = "1", paramLabel = "EDIT", description = "One of those below.")
    private String edit = "";

    @Parameters(index = "2..*", paramLabel = "ARGUMENT", description = "What that edit takes.")
    private List<String> arguments = new ArrayList<>();

    @Option(
            names = "--biome",
            paramLabel = "ID|PATH",
            description = "The rules to mend by, if the map's biome is not installed.")
    private @Nullable String biomePath;

    @Option(names = "--seed", paramLabel = "S", description = "For reroll. If not given, one is chosen and printed.")
    private @Nullable String seed;

    @Mixin
    private ObjectOptions objectOptions = new ObjectOptions();

    @Override
    int run(Session session) {
        String form = EDITS.get(edit);
        if (form == null) {
            throw new InputException(Suggestions.unknown("edit", edit, EDITS.keySet()));
        }
        if (arguments.size() != form.split(" ").length - 1) {
            throw new InputException("write that edit as: " + edit + form);
        }
        if (edit.equals("set") ? objectOptions.isEmpty() : !edit.equals("place") && !objectOptions.isEmpty()) {
            throw new InputException(
                    "--label, --note, --hidden, --key, --locked and --open go with place and set, and set needs one");
        }
        Path path = Notation.path(file);
        try (Lease lease = platform(session).lease()) {
            return EditLock.whileHolding(path, () -> rewrite(path, lease.engine(), session.terminal()));
        }
    }

    private int rewrite(Path path, Engine engine, Terminal terminal) {
        TileMap before = engine.open(path);
        Edited edited = apply(before, engine, terminal);
        String renderer = engine.catalog().idForFile(Kind.RENDERER, file);
        AtomicFile.write(path, out -> engine.render(edited.map(), renderer, Output.to(out)));
        edited.notes().forEach(terminal::print);
        int was = Measures.of(before).regions();
        int now = Measures.of(edited.map()).regions();
        if (now > was) {
            terminal.print("This cuts the map: its passable cells now form " + now + " separate regions, up from " + was
                    + ".");
        }
        Reach.report(edited.map()).forEach(terminal::print);
        return Main.DONE;
    }

    private Edited apply(TileMap map, Engine engine, Terminal terminal) {
        if (arguments.isEmpty()) {
            return edit.equals("undo") ? History.undo(map) : History.redo(map);
        }
        Area area = Notation.area(arguments.get(arguments.size() - 1), map);
        return switch (edit) {
            case "place" -> place(map, area, engine);
            case "remove" -> Props.remove(map, area);
            case "set" -> Props.alter(map, edit, area, objectOptions::applyTo);
            case "hide" -> Props.alter(map, edit, area, object -> object.withHidden(true));
            case "fog", "unfog" -> Props.fog(map, area, edit.equals("fog"));
            default -> reshape(map, area, engine, terminal);
        };
    }

    private Edited place(TileMap map, Area cell, Engine engine) {
        if (!cell.equals(Area.of(cell.west(), cell.north()))) {
            throw new InputException(
                    "an object stands on one cell; did you mean " + Area.of(cell.west(), cell.north()) + "?");
        }
        String kind = arguments.get(0);
        MapObject object = new MapObject(kind, cell.west(), cell.north()).withHidden(kind.equals(MapObject.PASSAGE));
        return Props.place(
                map,
                objectOptions.applyTo(object),
                biome(map, engine).map(Biome::objects).orElse(Map.of()));
    }

    private Edited reshape(TileMap map, Area area, Engine engine, Terminal terminal) {
        Biome biome = biome(map, engine).orElseGet(() -> {
            terminal.note("the biome " + Suggestions.quote(map.biome())
                    + " is not installed, so tiles are joined only as they"
                    + " are elsewhere in this map; --biome PATH gives its full rules");
            return Terrain.biomeSeenIn(map);
        });
        Terrain terrain = new Terrain(engine, map, biome);
        return switch (edit) {
            case "clear" -> terrain.clear(area);
            case "block" -> terrain.block(area);
            case "reveal" -> terrain.reveal(area);
            case "paint" -> {
                Pin tile = Pin.of(0, 0, arguments.get(0), biome);
                yield terrain.paint(area, tile.tile(), tile.orientation());
            }
            default -> {
                String used = seed != null ? seed : Notation.randomSeed();
                Edited rerolled = terrain.reroll(area, used);
                if (seed == null) {
                    terminal.note("seed " + used);
                }
                yield rerolled;
            }
        };
    }

    private Optional<Biome> biome(TileMap map, Engine engine) {
        if (biomePath != null) {
            return Optional.of(engine.biome(biomePath));
        }
        return engine.catalog().winner(Kind.BIOME, map.biome()).map(installed -> engine.biome(map.biome()));
    }
}
