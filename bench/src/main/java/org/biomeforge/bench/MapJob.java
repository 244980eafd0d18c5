package org.biomeforge.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.function.LongUnaryOperator;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.solve.Policy;
import org.biomeforge.wfc.Biomeforge;

/** Makes the map of a seed, and returns a checksum of some of its cells. It calls only what 1.0 has, and no other class here. */
public final class MapJob implements LongUnaryOperator {
    private static final int CELLS_SUMMED = 32;

    private final Engine engine;
    private final Request.Builder request;

    public MapJob(Engine engine, Request.Builder request) {
        this.engine = engine;
        this.request = request;
    }

    /** The biome's default request, with the extensions that the thread's class loader finds and these trained policies. */
    public static MapJob of(Path biome, int side, List<Path> policies) {
        Engine plain = Biomeforge.load();
        Engine engine = Biomeforge.load(policies.stream().map(plain::policy).toArray(Policy[]::new));
        return new MapJob(engine, Request.of(engine.biome(biome.toString())).size(side, side));
    }

    @Override
    public long applyAsLong(long seed) {
        TileMap map = engine.generate(request.seed(Long.toString(seed)).build());
        int cells = map.width() * map.height();
        long sum = 0;
        for (int sample = 0; sample < CELLS_SUMMED; sample++) {
            sum = sum * 31 + map.paletteIndex(cells * sample / CELLS_SUMMED);
        }
        return sum;
    }
}
