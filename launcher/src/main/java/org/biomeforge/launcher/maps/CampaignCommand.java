package org.biomeforge.launcher.maps;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.campaign.Campaign;
import org.biomeforge.campaign.CampaignFile;
import org.biomeforge.campaign.CampaignMap;
import org.biomeforge.campaign.Travel;
import org.biomeforge.launcher.cli.ExitCode;
import org.biomeforge.launcher.cli.Notation;
import org.biomeforge.launcher.cli.Session;
import org.biomeforge.launcher.cli.Subcommand;
import org.biomeforge.launcher.cli.Terminal;
import org.biomeforge.launcher.cli.TextTable;
import org.biomeforge.operations.HostLimits;
import org.biomeforge.operations.Operations;
import org.biomeforge.runtime.AtomicFile;
import org.biomeforge.runtime.Lease;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code biomeforge campaign}. */
@Command(
        description = "Keep a library of named maps in one file, which the table imports and exports too.",
        footer = {
            "%nA MAP is the id or the name of one of the campaign's maps. The actions:",
            "  list                      its maps, their heroes, and where their exits lead",
            "  add FILE.json             add a saved map; the first one makes the campaign",
            "  get MAP FILE.json         save a copy of a map, to edit or render",
            "  put MAP FILE.json         replace a map with a saved one",
            "  rename MAP NAME           its id stays, so exits still lead to it",
            "  remove MAP                delete a map",
            "  travel MAP [MAP]          take the heroes through an exit, or to a given map",
            "  import CAMPAIGN.zip       add all the maps of another campaign"
        })
public final class CampaignCommand extends Subcommand {
    /** What follows each action's name. */
    private static final Map<String, String> USAGE = Map.of(
            "list", "",
            "add", "FILE.json",
            "get", "MAP FILE.json",
            "put", "MAP FILE.json",
            "rename", "MAP NAME",
            "remove", "MAP",
            "travel", "MAP [MAP]",
            "import", "CAMPAIGN.zip");

    @Parameters(index = "0", paramLabel = "CAMPAIGN.zip", description = "The campaign, which is rewritten in one step.")
    private String file = "";

    @Parameters(index = "1", paramLabel = "ACTION", description = "One of those below.")
    private String action = "";

    @Parameters(index = "2..*", paramLabel = "ARGUMENT", description = "What that action takes.")
    private List<String> arguments = new ArrayList<>();

    @Option(names = "--name", paramLabel = "NAME", description = "For add: the map's name; its file's if not given.")
    private @Nullable String name;

    @Option(
            names = "--id",
            paramLabel = "ID",
            description = "For add: what exits call it; made from its file's name if not given.")
    private @Nullable String id;

    @Override
    public int run(Session session) {
        checkUsage();
        Path path = Notation.path(file);
        try (Lease lease = platform(session).lease()) {
            Operations operations = new Operations(lease.engine(), HostLimits.NONE);
            // A campaign that is not there yet has no real path, so the commands of one folder take turns.
            Path locked = Notation.absolute(path).resolveSibling(".");
            return EditLock.whileHolding(locked, () -> act(path, operations, session));
        }
    }

    private void checkUsage() {
        String usage = USAGE.get(action);
        if (usage == null) {
            throw new InputException(Suggestions.unknown("action", action, new TreeSet<>(USAGE.keySet())));
        }
        int most = usage.isEmpty() ? 0 : usage.split(" ").length;
        if (arguments.size() > most || arguments.size() < most - (usage.contains("[") ? 1 : 0)) {
            throw new InputException(("write that action as: " + action + " " + usage).strip());
        }
        if ((name != null || id != null) && !action.equals("add")) {
            throw new InputException("--name and --id go with add");
        }
    }

    private int act(Path path, Operations operations, Session session) {
        boolean isNew = !Files.exists(path) && (action.equals("add") || action.equals("import"));
        Campaign campaign = isNew ? Campaign.EMPTY : CampaignFile.read(path);
        List<String> notes = new ArrayList<>();
        switch (action) {
            case "list" -> list(campaign, operations, session.terminal());
            case "get" -> {
                Path copy = Notation.path(arguments.get(1));
                session.inputs().checkNotReplacedBy(copy);
                byte[] mapFile = campaign.find(arguments.get(0)).mapFile();
                AtomicFile.write(copy, out -> out.write(mapFile));
            }
            default -> {
                Campaign changed = changed(campaign, operations, session, notes);
                AtomicFile.write(path, out -> CampaignFile.write(changed, out));
            }
        }
        notes.forEach(session.terminal()::print);
        return ExitCode.DONE;
    }

    private Campaign changed(Campaign campaign, Operations operations, Session session, List<String> notes) {
        String first = arguments.get(0);
        if (action.equals("add")) {
            String stem = String.valueOf(Notation.path(first).getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
            TileMap map = session.show(operations.open(Notation.path(first)));
            CampaignMap added = CampaignMap.of(
                    id != null ? id : campaign.freeId(stem), name != null ? name : stem, map, operations);
            notes.add("Added " + added.name() + ", with the id " + added.id() + ".");
            return campaign.with(added);
        }
        if (action.equals("import")) {
            Campaign merged = campaign.merged(CampaignFile.read(Notation.path(first)), operations);
            merged.maps().stream()
                    .skip(campaign.maps().size())
                    .forEach(added -> notes.add("Added " + added.name() + ", with the id " + added.id() + "."));
            return merged;
        }
        CampaignMap map = campaign.find(first);
        return switch (action) {
            case "put" -> {
                notes.add("Replaced " + map.name() + ".");
                yield campaign.withChanged(
                        map.withMap(session.show(operations.open(Notation.path(arguments.get(1)))), operations));
            }
            case "rename" -> {
                notes.add("Renamed " + map.name() + ".");
                yield campaign.withChanged(map.withName(arguments.get(1)));
            }
            case "remove" -> {
                notes.add("Removed " + map.name() + ".");
                yield campaign.without(map);
            }
            default -> {
                Optional<CampaignMap> to =
                        arguments.stream().skip(1).findFirst().map(campaign::find);
                Travel travel = Travel.of(campaign, map, to, operations);
                notes.addAll(travel.notes());
                yield travel.campaign();
            }
        };
    }

    private static void list(Campaign campaign, Operations operations, Terminal terminal) {
        TextTable table = new TextTable("id", "name", "biome", "size", "heroes", "leads to");
        for (CampaignMap entry : campaign.maps()) {
            try {
                table.add(row(campaign, entry, entry.open(operations)));
            } catch (InputException damaged) {
                terminal.note("warning: " + damaged.getMessage());
                table.add(entry.id(), entry.name(), "", "", "", "");
            }
        }
        terminal.print(table.toString());
    }

    private static String[] row(Campaign campaign, CampaignMap entry, TileMap map) {
        List<MapObject> objects = map.story().objects();
        String heroes =
                objects.stream().filter(MapObject::isHero).map(MapObject::id).collect(Collectors.joining(" "));
        String exits = objects.stream()
                .map(MapObject::leadsTo)
                .filter(target -> !target.isEmpty())
                .distinct()
                .map(target -> campaign.withId(target).isPresent() ? target : target + " (missing)")
                .collect(Collectors.joining(", "));
        return new String[] {entry.id(), entry.name(), map.biome(), map.extent().toString(), heroes, exits};
    }
}
