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
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.edit.Edited;
import org.biomeforge.edit.Editor;
import org.biomeforge.edit.History;
import org.biomeforge.edit.Reach;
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
        boolean described = !objectOptions.details().isEmpty();
        if (edit.equals("set") ? !described : !edit.equals("place") && described) {
            throw new InputException(
                    "--label, --note, --hidden, --key, --locked and --open go with place and set, and set needs one");
        }
        if (seed != null && !edit.equals("reroll")) {
            throw new InputException("--seed goes with reroll");
        }
        Path path = Notation.path(file);
        try (Lease lease = platform(session).lease()) {
            return EditLock.whileHolding(path, () -> rewrite(path, lease.engine(), session.terminal()));
        }
    }

    private int rewrite(Path path, Engine engine, Terminal terminal) {
        TileMap before = engine.open(path);
        Optional<Biome> biome =
                biomePath != null ? Optional.of(engine.biome(biomePath)) : Editor.installedBiome(before, engine);
        Editor editor = new Editor(
                engine, before, biome, warning -> terminal.note(warning + "; --biome PATH gives its full rules"));
        Edited edited = apply(editor, before, terminal);
        String renderer = engine.catalog().idForFile(Kind.RENDERER, file);
        AtomicFile.write(path, out -> engine.render(edited.map(), renderer, Output.to(out)));
        edited.notes().forEach(terminal::print);
        Reach.report(edited.map(), biome, engine).forEach(terminal::print);
        return Main.DONE;
    }

    private Edited apply(Editor editor, TileMap map, Terminal terminal) {
        if (arguments.isEmpty()) {
            return edit.equals("undo") ? History.undo(map) : History.redo(map);
        }
        Area area = Notation.area(arguments.get(arguments.size() - 1), map);
        return switch (edit) {
            case "place" -> editor.place(area, arguments.get(0), objectOptions.details());
            case "set" -> editor.set(area, objectOptions.details());
            case "paint" -> editor.paint(area, arguments.get(0), Optional.empty());
            case "reroll" -> reroll(editor, area, terminal);
            default -> editor.apply(edit, area);
        };
    }

    private Edited reroll(Editor editor, Area area, Terminal terminal) {
        String used = seed != null ? seed : Notation.randomSeed();
        Edited rerolled = editor.reroll(area, used);
        if (seed == null) {
            terminal.note("seed " + used);
        }
        return rerolled;
    }
}
