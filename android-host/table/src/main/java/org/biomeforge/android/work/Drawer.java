package org.biomeforge.android.work;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Kind;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.runtime.AtomicFile;

/** The files that outlive the process: the map, the one before it, and the settings. Each is replaced in one step. */
final class Drawer {
    /** How things were left. The view is kept so that a restart cannot show the players any secret. */
    record Settings(Order order, boolean forPlayers) {}

    final Path map;
    final Path previousMap;
    final Path plugins;

    private final Path settings;

    Drawer(Path folder) {
        map = folder.resolve("map.json");
        previousMap = folder.resolve("previous.json");
        plugins = folder.resolve("plugins");
        settings = folder.resolve("settings.properties");
    }

    static byte[] bytesOf(TileMap map, Engine engine) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            engine.render(map, engine.catalog().idForFile(Kind.RENDERER, "map.json"), Output.to(bytes));
        } catch (IOException failure) {
            throw InputException.of("cannot write the map", failure);
        }
        return bytes.toByteArray();
    }

    /** @param isAnother whether it takes the place of another map, which is then kept as the previous one */
    void keep(byte[] file, boolean isAnother) {
        if (isAnother && Files.exists(map)) {
            AtomicFile.write(previousMap, out -> Files.copy(map, out));
        }
        AtomicFile.write(map, out -> out.write(file));
    }

    void keep(Settings now) {
        Order order = now.order();
        Properties values = new Properties();
        values.putAll(Map.of(
                "biome", order.biome(),
                "generator", order.generator(),
                "policy", order.policy(),
                "width", Integer.toString(order.width()),
                "height", Integer.toString(order.height()),
                "seed", order.seed(),
                "difficulty", Double.toString(order.difficulty()),
                "forPlayers", Boolean.toString(now.forPlayers())));
        AtomicFile.write(settings, out -> values.store(out, null));
    }

    Settings settings() {
        Properties values = new Properties();
        try (InputStream in = Files.newInputStream(settings)) {
            values.load(in);
            Order order = new Order(
                    values.getProperty("biome", ""),
                    values.getProperty("generator", ""),
                    values.getProperty("policy", ""),
                    Integer.parseInt(values.getProperty("width", "")),
                    Integer.parseInt(values.getProperty("height", "")),
                    values.getProperty("seed", ""),
                    Double.parseDouble(values.getProperty("difficulty", "")));
            return new Settings(order, Boolean.parseBoolean(values.getProperty("forPlayers")));
        } catch (IOException | IllegalArgumentException absentOrDamaged) {
            return new Settings(Order.usual(), false);
        }
    }
}
