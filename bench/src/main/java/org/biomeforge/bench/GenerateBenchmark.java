package org.biomeforge.bench;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.wfc.Biomeforge;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.RunnerException;

/** One finished map through the public API, from a new seed each time, failed attempts included. */
@State(Scope.Thread)
public class GenerateBenchmark {
    @Param("biomes/city")
    public String biome = "";

    @Param("15")
    public int side;

    /** With City's default policy, which a program without the framework has to add itself. */
    private final Engine engine = Biomeforge.load(Biomeforge.load().policy(Path.of("policies/rl-city")));

    private Request.@Nullable Builder request;
    private long seed;

    static Jmh.Timing time(String biome, int side) throws RunnerException {
        return Jmh.time(GenerateBenchmark.class, Map.of("biome", biome, "side", Integer.toString(side)));
    }

    @Setup
    public void readBiome() {
        request = Request.of(engine.biome(biome)).size(side, side);
    }

    @Benchmark
    public TileMap generate() {
        while (true) {
            try {
                return engine.generate(Objects.requireNonNull(request)
                        .seed(Long.toString(seed++))
                        .build());
            } catch (NoMapException failure) {
                if (failure.isImpossible()) {
                    throw failure;
                }
            }
        }
    }
}
