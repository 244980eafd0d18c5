package org.biomeforge.android.work;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Properties;
import org.biomeforge.api.error.InputException;
import org.biomeforge.operations.GoalSpec;
import org.biomeforge.operations.MapSize;
import org.biomeforge.runtime.AtomicFile;

/** The files that outlive the process: the maps, the added bundles and the settings. Each is replaced in one step. */
final class AppStorage {
    /** How things were left. The view is kept so that a restart cannot show the players any secret. */
    record Preferences(NewMapForm form, boolean forPlayers) {}

    final MapFolder maps;
    final Path plugins;

    private final Path library;
    private final Path settings;

    AppStorage(Path folder) {
        library = folder.resolve("maps");
        maps = new MapFolder(library);
        plugins = folder.resolve("plugins");
        settings = folder.resolve("settings.properties");
    }

    void open() throws IOException {
        Files.createDirectories(library);
        Files.createDirectories(plugins);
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
