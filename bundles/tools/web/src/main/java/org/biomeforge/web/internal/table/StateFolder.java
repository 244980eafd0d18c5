package org.biomeforge.web.internal.table;

import com.google.gson.JsonObject;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.biomeforge.api.Engine;
import org.biomeforge.api.error.InputException;
import org.biomeforge.campaign.MapNames;
import org.biomeforge.json.Fields;
import org.biomeforge.operations.Operations;
import org.biomeforge.runtime.AtomicFile;

/** The folder that keeps the campaign: the current map, the others, and which is shown. One server has it at a time. */
public final class StateFolder implements AutoCloseable {
    private static final String CURRENT = "table.json";
    /** Holds the id of the map that the players see, or nothing. Without it they see the current map, as in 1.0. */
    private static final String SHOWN = "shown";

    /** What other hosts said of the campaigns that were imported, as a JSON object. */
    private static final String EXTRAS = "campaign-extras.json";

    private static final Pattern EARLIER = Pattern.compile("earlier-(\\d{1,18})-(\\w*)\\.json");
    /** Begins the name of the temporary folder in which a map is read. */
    static final String OPENING = ".opening-";
    /** The names of a half-written map, of half-written tokens, and of that folder. */
    private static final String TEMPORARY = "\\.biomeforge-[\\w-]+\\.tmp|\\.tokens\\d+|\\.opening-\\d+";

    private final Path folder;
    private final FileChannel lock;
    private final Map<String, SetAsideMap> summarised = new ConcurrentHashMap<>();

    public StateFolder(Path folder) {
        this.folder = folder;
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InputException("--state needs a folder, and " + folder + " is a file");
        }
        try {
            Files.createDirectories(folder);
            lock = FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (!tryLock(lock)) {
                lock.close();
                throw new InputException(
                        "another table is using " + folder + "; stop it, or give this one a folder with --state");
            }
        } catch (IOException failure) {
            throw InputException.of("cannot keep the table in " + folder, failure);
        }
        namesLike(TEMPORARY).forEach(this::deleteLeftOver);
    }

    /** The lock is held, so the server that made it was killed. One that cannot be deleted does no harm. */
    private void deleteLeftOver(String name) {
        Path leftOver = folder.resolve(name);
        if (Files.isDirectory(leftOver, LinkOption.NOFOLLOW_LINKS)) {
            for (File inside : Objects.requireNonNullElse(leftOver.toFile().listFiles(), new File[0])) {
                inside.delete();
            }
        }
        leftOver.toFile().delete();
    }

    private Stream<String> namesLike(String pattern) {
        String[] names = Objects.requireNonNullElse(folder.toFile().list(), new String[0]);
        return Arrays.stream(names).filter(Pattern.compile(pattern).asMatchPredicate());
    }

    private static boolean tryLock(FileChannel file) throws IOException {
        try {
            return file.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        }
    }

    /** A file that cannot be read is moved aside, never written over. */
    Optional<TableMap> load(Operations operations, Consumer<String> log) {
        Path file = folder.resolve(CURRENT);
        try {
            return Files.exists(file) ? Optional.of(read(CURRENT, operations)) : Optional.empty();
        } catch (InputException damaged) {
            Path aside = folder.resolve("unreadable-" + System.currentTimeMillis() + ".json");
            try {
                Files.move(file, aside);
            } catch (IOException failure) {
                throw InputException.of("cannot move " + file + " aside", failure);
            }
            log.accept("the last map cannot be read, and is now " + aside + ": " + damaged.getMessage());
            return Optional.empty();
        }
    }

    private TableMap read(String name, Operations operations) {
        try {
            return TableMapFile.read(name, Files.readAllBytes(folder.resolve(name)), operations, folder);
        } catch (IOException failure) {
            throw InputException.of("cannot read " + folder.resolve(name), failure);
        }
    }

    Path folder() {
        return folder;
    }

    /** Reads a file that the game master has sent. */
    TableMap readUpload(String name, byte[] bytes, Operations operations) {
        return TableMapFile.read(name, bytes, operations, folder)
                .asImported()
                .withListing(Listing.named(MapNames.titleOf(name)));
    }

    /** Returns once it is on the disk. */
    void save(TableMap tableMap, Engine engine) {
        write(CURRENT, tableMap, engine);
    }

    void save(SetAsideMap place, TableMap tableMap, Engine engine) {
        write(place.file(), tableMap, engine);
        summarised.remove(place.file());
    }

    private void write(String name, TableMap tableMap, Engine engine) {
        write(name, out -> TableMapFile.write(tableMap, engine, out));
    }

    private void write(String name, AtomicFile.Content content) {
        try {
            AtomicFile.write(folder.resolve(name), content);
        } catch (InputException unwritable) {
            // It is no fault of the request's.
            throw new UncheckedIOException(
                    "nothing was changed: " + unwritable.getMessage(), new IOException(unwritable));
        }
    }

    /** The id of the map that the players see, which is "" if they see none. Empty if they see the current map. */
    Optional<String> shown() {
        Path file = folder.resolve(SHOWN);
        try {
            return Files.exists(file) ? Optional.of(Files.readString(file).strip()) : Optional.empty();
        } catch (IOException unreadable) {
            return Optional.of("");
        }
    }

    void saveShown(String id) {
        write(SHOWN, out -> out.write(id.getBytes(StandardCharsets.UTF_8)));
    }

    void saveCurrentIsShown() {
        delete(SHOWN);
    }

    JsonObject campaignExtras() {
        Path file = folder.resolve(EXTRAS);
        try {
            return Files.exists(file) ? Fields.parse(Files.readString(file)).json() : new JsonObject();
        } catch (IOException failure) {
            throw InputException.of("cannot read " + file, failure);
        } catch (InputException damaged) {
            throw new InputException("cannot read " + file + ": " + damaged.getMessage());
        }
    }

    void saveCampaignExtras(JsonObject extras) {
        write(EXTRAS, out -> out.write(extras.toString().getBytes(StandardCharsets.UTF_8)));
    }

    void setAside(TableMap tableMap, Engine engine) {
        String biome = tableMap.map().biome().replaceAll("[^A-Za-z0-9_]", "_");
        String ending = "-" + biome.substring(0, Math.min(biome.length(), 40)) + ".json";
        long time = System.currentTimeMillis();
        while (Files.exists(folder.resolve("earlier-" + time + ending))) {
            time++;
        }
        write("earlier-" + time + ending, tableMap, engine);
    }

    /**
     * The maps that were set aside, newest first, each with an id and a name of its own. Files share an id if 1.0 opened
     * a copy of one, or if a kill came between writing a map to one file and deleting it from another.
     */
    List<SetAsideMap> earlier(String currentId) {
        List<SetAsideMap> heads = namesLike(EARLIER.pattern())
                .sorted(Comparator.reverseOrder())
                .map(name -> summarised.computeIfAbsent(name, this::head))
                .toList();
        Set<String> ids = new HashSet<>(Set.of(currentId));
        Set<String> names = new HashSet<>();
        heads.forEach(head -> names.add(head.listing().name()));
        List<SetAsideMap> listed = new ArrayList<>();
        for (SetAsideMap head : heads) {
            String name = head.listing().name();
            if (name.isEmpty()) {
                name = MapNames.unused(
                        MapNames.titleOf(head.summary().get("biome").getAsString()), names);
                names.add(name);
            }
            String id = ids.add(head.id()) ? head.id() : Digest.of(head.file());
            listed.add(new SetAsideMap(
                    head.file(),
                    id,
                    head.listing().asKept().joined(name, head.listing().added()),
                    head.summary()));
        }
        return listed;
    }

    private SetAsideMap head(String name) {
        MatchResult parts = EARLIER.matcher(name).results().findFirst().orElseThrow();
        return TableMapFile.head(folder.resolve(name), parts.group(2), Long.parseLong(parts.group(1)));
    }

    TableMap read(SetAsideMap place, Operations operations) {
        return read(place.file(), operations).withId(place.id()).withListing(place.listing());
    }

    void delete(SetAsideMap place) {
        delete(place.file());
        summarised.remove(place.file());
    }

    private void delete(String name) {
        try {
            Files.deleteIfExists(folder.resolve(name));
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot delete " + folder.resolve(name), failure);
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
