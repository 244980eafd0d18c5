package org.biomeforge.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.map.TileMap;

/** Short ways to make maps with a generator. */
public abstract class GeneratorTestBase extends EngineTestBase {
    private static final Map<String, Biome> SHIPPED = new ConcurrentHashMap<>();

    protected GeneratorTestBase() {}

    /** One of the checkout's own biomes. */
    protected static Biome shipped(String id) {
        return SHIPPED.computeIfAbsent(
                id, key -> engine.biome(TestFiles.project("biomes/" + id).toString()));
    }

    /** @param options each as NAME=VALUE */
    public static Request.Builder request(Biome biome, String generator, String... options) {
        Map<String, String> byName = new HashMap<>();
        Arrays.stream(options).map(option -> option.split("=")).forEach(pair -> byName.put(pair[0], pair[1]));
        return Request.of(biome).generator(generator).options(byName);
    }

    protected static Request.Builder request(String shippedBiome, String generator, String... options) {
        return request(shipped(shippedBiome), generator, options);
    }

    protected static TileMap make(Request.Builder request) {
        return engine.generate(request.build());
    }

    protected static List<String> warnings(Request.Builder request) {
        List<String> warnings = new ArrayList<>();
        make(request.reportWarningsTo(warnings::add));
        return warnings;
    }
}
