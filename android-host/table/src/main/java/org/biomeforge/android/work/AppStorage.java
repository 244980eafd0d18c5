package org.biomeforge.android.work;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Properties;
import org.biomeforge.api.error.InputException;
import org.biomeforge.operations.GoalSpec;
import org.biomeforge.operations.MapSize;
import org.biomeforge.runtime.AtomicFile;

/** The files that outlive the process: the map, those before it, and the settings. Each is replaced in one step. */
final class AppStorage {
    /** A map with no edits can be made again from its seed, so only the latest of those are kept. */
    static final int MOST_UNEDITED_MAPS = 10;

    /** How things were left. The view is kept so that a restart cannot show the players any secret. */
    record Preferences(NewMapForm form, boolean forPlayers) {}

    final Path map;
    final Path plugins;

    private final Path folder;
    private final Path earlier;
    private final Path settings;

    AppStorage(Path folder) {
        this.folder = folder;
        map = folder.resolve("map.json");
        earlier = folder.resolve("earlier");
        plugins = folder.resolve("plugins");
        settings = folder.resolve("settings.properties");
    }

    /** Makes the folders, and takes in the one earlier map that 1.0 kept. */
    void open() throws IOException {
        Files.createDirectories(earlier);
        Files.createDirectories(plugins);

        Path previous = folder.resolve("previous.json");
        if (Files.exists(previous)) {
            moveToEarlier(previous, "previous", true);
        }
    }

    void saveMap(byte[] file) {
        AtomicFile.write(map, out -> out.write(file));
    }

    /** Makes the saved map, if there is one, the latest of the earlier ones. */
    void setMapAside(String name, boolean hasEdits) {
        if (Files.exists(map)) {
            moveToEarlier(map, name, hasEdits);
        }
    }

    private void moveToEarlier(Path file, String name, boolean hasEdits) {
        int latest = earlierMaps().stream().mapToInt(EarlierMap::number).max().orElse(0);
        try {
            Files.move(file, earlier.resolve(EarlierMap.fileName(latest + 1, name, hasEdits)));
        } catch (IOException failure) {
            throw InputException.of("the map stays, since it could not be put with the earlier ones", failure);
        }
    }

    void dropOldUneditedMaps() {
        earlierMaps().stream()
                .filter(kept -> !kept.hasEdits())
                .skip(MOST_UNEDITED_MAPS)
                .forEach(old -> LocalFiles.delete(old.file()));
    }

    /** The latest first. */
    List<EarlierMap> earlierMaps() {
        List<EarlierMap> maps = new ArrayList<>();
        LocalFiles.list(earlier).forEach(file -> EarlierMap.of(file).ifPresent(maps::add));
        maps.sort(Comparator.comparingInt(EarlierMap::number).reversed());
        return maps;
    }

    void save(Preferences now) {
        NewMapForm form = now.form();
        Properties values = new Properties();
        values.setProperty("biome", form.biome());
        values.setProperty("preset", form.preset());
        values.setProperty("generator", form.generator());
        values.setProperty("policy", form.policy());
        form.size().ifPresent(size -> {
            values.setProperty("width", Integer.toString(size.width()));
            values.setProperty("height", Integer.toString(size.height()));
            size.levels().ifPresent(levels -> values.setProperty("levels", Integer.toString(levels)));
        });
        values.setProperty("seed", form.seed());
        values.setProperty("difficulty", Double.toString(form.difficulty()));
        values.setProperty("goals", String.join("\n", form.goals().texts()));
        values.setProperty("forPlayers", Boolean.toString(now.forPlayers()));
        AtomicFile.write(settings, out -> values.store(out, null));
    }

    Preferences preferences() {
        Properties values = new Properties();
        try (InputStream in = Files.newInputStream(settings)) {
            values.load(in);
            NewMapForm form = new NewMapForm(
                    values.getProperty("biome", ""),
                    values.getProperty("generator", ""),
                    values.getProperty("policy", ""),
                    size(values),
                    values.getProperty("seed", ""),
                    Double.parseDouble(values.getProperty("difficulty", "")),
                    goals(values),
                    values.getProperty("preset", ""));
            return new Preferences(form, Boolean.parseBoolean(values.getProperty("forPlayers")));
        } catch (IOException | IllegalArgumentException | InputException absentOrDamaged) {
            return new Preferences(NewMapForm.BLANK, false);
        }
    }

    private static GoalSpec goals(Properties values) {
        String lines = values.getProperty("goals", "");
        return lines.isEmpty() ? GoalSpec.NONE : GoalSpec.parse(Arrays.asList(lines.split("\n")));
    }

    private static Optional<MapSize> size(Properties values) {
        OptionalInt width = number(values, "width");
        OptionalInt height = number(values, "height");
        return width.isPresent() && height.isPresent()
                ? Optional.of(new MapSize(width.getAsInt(), height.getAsInt(), number(values, "levels")))
                : Optional.empty();
    }

    private static OptionalInt number(Properties values, String key) {
        String text = values.getProperty(key);
        return text == null ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(text));
    }
}
