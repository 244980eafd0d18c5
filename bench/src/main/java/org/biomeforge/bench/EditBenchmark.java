package org.biomeforge.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.edit.Edited;
import org.biomeforge.edit.Terrain;
import org.biomeforge.wfc.Biomeforge;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.RunnerException;

/** Blocks a random passable cell or clears an impassable one, with its mending, on one of several fresh maps. */
@State(Scope.Thread)
public class EditBenchmark {
    private static final int MAPS = 16;

    @Param("biomes/city")
    public String biome = "";

    @Param("15")
    public int side;

    private final Engine engine = Biomeforge.load();
    private final List<TileMap> maps = new ArrayList<>();
    private final Random random = new Random(1);
    private @Nullable Biome rules;

    static void compareSizes() throws RunnerException {
        Bench.row("| Biome | 15×15, µs | 150×150, µs | Ratio |%n|---|--:|--:|--:|");
        for (String name : List.of("city", "desert", "forest")) {
            Jmh.Timing small = Jmh.time(EditBenchmark.class, Map.of("biome", "biomes/" + name, "side", "15"));
            Jmh.Timing large = Jmh.time(EditBenchmark.class, Map.of("biome", "biomes/" + name, "side", "150"));
            Bench.row("| %s | %s | %s | %.2f |", name, small, large, large.micros() / small.micros());
        }
    }

    @Setup
    public void makeMaps() {
        rules = engine.biome(biome);
        for (int seed = 0; seed < MAPS; seed++) {
            maps.add(engine.generate(
                    Request.of(rules).size(side, side).seed("" + seed).build()));
        }
    }

    @Benchmark
    public Edited edit() {
        TileMap map = maps.get(random.nextInt(MAPS));
        Area cell = Area.of(random.nextInt(side), random.nextInt(side));
        Terrain terrain = new Terrain(engine, map, Objects.requireNonNull(rules));
        return map.at(cell.west(), cell.north()).passable() ? terrain.block(cell) : terrain.clear(cell);
    }
}
