package org.biomeforge.launcher.maps;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import org.biomeforge.api.Engine;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.launcher.cli.ExitCode;
import org.biomeforge.launcher.cli.Notation;
import org.biomeforge.launcher.cli.Session;
import org.biomeforge.launcher.cli.Subcommand;
import org.biomeforge.operations.EditSpec;
import org.biomeforge.operations.EditType;
import org.biomeforge.operations.EditType.Argument;
import org.biomeforge.operations.ExportSpec;
import org.biomeforge.operations.GoalSpec;
import org.biomeforge.operations.HostLimits;
import org.biomeforge.operations.MapResult;
import org.biomeforge.operations.Operations;
import org.biomeforge.operations.RandomSeeds;
import org.biomeforge.operations.Selection;
import org.biomeforge.operations.TileSpec;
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
            "%nA CELL is X,Y, or X,Y,Z on a stacked map, where level 0 is the lowest.",
            "An AREA is a CELL, or CELL:CELL for all between two corners, or 'all'. The edits:",
            "  clear AREA, block AREA    make it passable or impassable, and mend the tiles round it",
            "  paint TILE AREA           put a chosen tile there; TILE@90 (@60 on hexes) fixes its turn",
            "  reroll AREA               draw it afresh, to a --goal if one is given",
            "  place KIND CELL           hero, monster, boss, trap, chest, key, door, spawn, exit, a hidden",
            "                            passage, or a kind that the biome adds",
            "  remove AREA               take away its objects",
            "  set AREA                  change its objects' label, note, lock, colour and so on",
            "  hide AREA, reveal AREA    hide its objects from the players, or show them and open passages",
            "  fog AREA, unfog AREA      cover it in the players' view, or uncover it",
            "  move FROM TO              move a figure or an object; a hero sees as it goes",
            "  open AREA, shut AREA      open or shut its doors",
            "  look CELL                 lift the fog from what can be seen from there",
            "  room CELL                 lift the fog from that room and its walls",
            "  sight on|off              whether the heroes' sight lifts fog and shows monsters",
            "  explore                   start play: shut the doors, and fog all that no hero sees",
            "  describe AREA             give its room a name with --label and a description with --note;",
            "                            an area that is in no room becomes a numbered one",
            "  unnumber AREA             take its rooms out of the key",
            "  undo, redo",
            "A figure's id may stand for the cell in move, remove, set, hide and reveal."
        })
public final class EditCommand extends Subcommand {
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

    @Option(
            names = "--range",
            paramLabel = "N",
            description = "For look and sight: how many cells far. No limit if not given.")
    private @Nullable Integer range;

    @Option(names = "--kind", paramLabel = "KIND", description = "Act only on objects of this kind.")
    private @Nullable String kind;

    @Option(
            names = "--as",
            paramLabel = "HERO",
            description = "Make a move, open or shut as that hero's player, under the players' rules.")
    private @Nullable String hero;

    @Option(
            names = "--goal",
            paramLabel = "NAME=MIN..MAX",
            description = "For reroll: what the area must measure, or 'all' for the biome's own goals. May repeat.")
    private List<String> goals = new ArrayList<>();

    @Mixin
    private ObjectOptions objectOptions = new ObjectOptions();

    @Override
    public int run(Session session) {
        EditType type = EditType.named(edit);
        checkUsage(type);
        Path path = Notation.path(file);
        try (Lease lease = platform(session).lease()) {
            return EditLock.whileHolding(path, () -> rewrite(path, type, lease.engine(), session));
        }
    }

    private void checkUsage(EditType type) {
        List<String> wanted = positionalArguments(type);
        if (arguments.size() != wanted.size()) {
            throw new InputException(("write that edit as: " + type + " " + String.join(" ", wanted)).strip());
        }
        boolean described = !objectOptions.details().isEmpty();
        if (described && !type.takes(Argument.DETAILS) || !described && type == EditType.SET) {
            throw new InputException(
                    "options such as --label, --note, --hidden, --locked and --color go with place and set, and set needs one; describe takes the first two");
        }
        if (!goals.isEmpty() && !type.takes(Argument.GOALS)) {
            throw new InputException("--goal goes with reroll");
        }
        if (seed != null && !type.takes(Argument.SEED)) {
            throw new InputException("--seed goes with reroll");
        }
        if (range != null && !type.takes(Argument.RANGE)) {
            throw new InputException("--range goes with look and sight");
        }
        if (kind != null && !type.takes(Argument.FILTER)) {
            throw new InputException("--kind goes with move, remove, set, hide and reveal");
        }
    }

    /** The labels of what follows an edit's name. */
    private static List<String> positionalArguments(EditType type) {
        List<String> labels = new ArrayList<>();
        for (Argument argument : type.arguments()) {
            switch (argument) {
                case TILE, KIND, FROM, TO -> labels.add(argument.name());
                case AREA -> labels.add(type.takesOneCell() ? "CELL" : "AREA");
                case SWITCH -> labels.add("on|off");
                case SEED, GOALS, DETAILS, FILTER, RANGE -> {}
            }
        }
        return labels;
    }

    private int rewrite(Path path, EditType type, Engine engine, Session session) {
        Operations installed = new Operations(engine, HostLimits.NONE);
        MapResult opened = installed.open(path);
        TileMap before = session.show(opened);
        Operations operations =
                biomePath == null ? installed : installed.withBiome(before.biome(), engine.biome(biomePath));
        String usedSeed = seed != null ? seed : RandomSeeds.number();
        EditSpec spec = spec(type, usedSeed);
        MapResult edited = hero == null ? operations.edit(before, spec) : operations.play(before, hero, spec);
        ExportSpec saved = ExportSpec.mapFile(file, engine.catalog());
        if (!opened.warnings().isEmpty()) {
            session.terminal().note("the file as it was is kept as " + keepCopy(path));
        }
        AtomicFile.write(path, out -> operations.export(edited.map(), saved, Output.to(out)));
        if (seed == null && type.takes(Argument.SEED)) {
            session.terminal().note("seed " + usedSeed);
        }
        TileMap after = session.show(edited);
        if (edited.route().size() > 2) {
            session.terminal()
                    .print("Its route: "
                            + edited.route().stream().map(after.extent()::name).collect(Collectors.joining(" ")));
        }
        if (!type.isPlay()) {
            operations.reach(after).forEach(session.terminal()::print);
        }
        return ExitCode.DONE;
    }

    /** A map that may have been misread, as in a guessed encoding, must not be lost by saving it. */
    private static Path keepCopy(Path map) {
        Path copy = map.resolveSibling(map.getFileName() + ".bak");
        for (int number = 2; Files.exists(copy, LinkOption.NOFOLLOW_LINKS); number++) {
            copy = map.resolveSibling(map.getFileName() + "." + number + ".bak");
        }
        AtomicFile.write(copy, out -> Files.copy(map, out));
        return copy;
    }

    private static boolean isOn(String word) {
        if (!word.equals("on") && !word.equals("off")) {
            throw new InputException("sight is on or off, not " + Suggestions.quote(word));
        }
        return word.equals("on");
    }

    private EditSpec spec(EditType type, String usedSeed) {
        EditSpec spec = EditSpec.of(type);
        Iterator<String> given = arguments.iterator();
        for (Argument argument : type.arguments()) {
            spec = switch (argument) {
                case TILE -> spec.withTile(TileSpec.of(given.next()));
                case KIND -> spec.withKind(given.next());
                case AREA, FROM -> spec.withAreaOrFigure(given.next());
                case TO -> spec.withTo(Selection.parse(given.next()));
                case FILTER -> kind == null ? spec : spec.withKind(kind);
                case RANGE -> range == null ? spec : spec.withRange(range);
                case SWITCH -> spec.withSwitch(isOn(given.next()));
                case SEED -> spec.withSeed(usedSeed);
                case GOALS -> spec.withGoals(GoalSpec.parse(goals));
                case DETAILS -> spec.withDetails(objectOptions.details());
            };
        }
        return spec;
    }
}
