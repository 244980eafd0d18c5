package org.biomeforge.launcher;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.runtime.Lease;
import org.biomeforge.runtime.Platform;
import org.biomeforge.train.Audit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;

/** One platform for a whole class of tests, and short ways to make maps on it. */
abstract class GeneratorTestBase extends CliTestBase {
    private static Platform platform;
    private static Lease lease;
    static Engine engine;

    @BeforeAll
    static void start() {
        platform = Home.platform(failure -> {});
        lease = platform.lease();
        engine = lease.engine();
    }

    @AfterAll
    static void stop() {
        lease.close();
        platform.close();
    }

    static Request.Builder request(String biome, String generator, String... options) {
        Map<String, String> byName = new HashMap<>();
        Arrays.stream(options).map(option -> option.split("=")).forEach(pair -> byName.put(pair[0], pair[1]));
        return Request.of(engine.biome(biome)).generator(generator).options(byName);
    }

    static TileMap make(Request.Builder request) {
        return engine.generate(request.build());
    }

    static Audit audit(Request.Builder request) {
        return Audit.of(make(request), request.build(), engine);
    }
}
