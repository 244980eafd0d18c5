package org.biomeforge.runtime;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.testing.EngineTestBase;
import org.biomeforge.wfc.Biomeforge;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A running platform that follows an empty plugins folder, and a biome whose tiles are the digits. */
abstract class PlatformTestBase extends EngineTestBase {
    final List<PluginFailure> failures = new CopyOnWriteArrayList<>();
    Platform platform;
    Path plugins;
    Biome digits;

    @BeforeEach
    void start() throws IOException {
        plugins = Files.createDirectory(folder.resolve("plugins"));
        List<Path> builtIn = builtInBundles();
        platform = Platform.onDemand(builtIn, () -> Biomeforge.load(builtIn), failures::add);
        platform.follow(plugins);
        try (Lease lease = platform.lease()) {
            digits = lease.engine()
                    .biome(write("digits.yaml", "id: digits\ntiles: {0, 1, 2, 3, 4, 5, 6, 7, 8, 9}")
                            .toString());
        }
    }

    /** The least that reads a biome and makes a map. */
    private static List<Path> builtInBundles() {
        String names = "(biomeforge-(wfc|input|yaml|paths|policy-weights)|gson|snakeyaml|org.apache.felix.scr)";
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .filter(jar -> String.valueOf(jar.getFileName()).matches(names + "(-.*)?\\.jar"))
                .toList();
    }

    @AfterEach
    void stop() {
        platform.close();
    }

    void put(String name, byte[] jar) {
        AtomicFile.write(plugins.resolve(name), out -> out.write(jar));
        platform.rescan();
    }

    void remove(String name) throws IOException {
        Files.delete(plugins.resolve(name));
        platform.rescan();
    }

    /** The tiles that a policy fills a map with. */
    String choiceOf(String policy, Engine engine) {
        TileMap map = engine.generate(Request.of(digits).policy(policy).build());
        return map.palette().stream().map(Piece::tile).collect(Collectors.joining());
    }

    String choiceOf(String policy) {
        try (Lease lease = platform.lease()) {
            return choiceOf(policy, lease.engine());
        }
    }
}
