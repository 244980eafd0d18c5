package org.biomeforge.bench;

import java.util.List;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.wfc.Biomeforge;

/** What zones cost: one draw of each shipped biome, with its zones and without them. */
final class ZoneSuite {
    private static final int[] SIDES = {15, 48, 128};

    private ZoneSuite() {}

    static void run(List<String> biomes) {
        Engine engine = Biomeforge.load();
        Bench.row("| Biome | Size | Without zones, µs | With them, µs | Ratio |%n|---|---|--:|--:|--:|");
        for (String id : biomes) {
            Biome biome = engine.biome(id);
            for (int side : SIDES) {
                double[] micros = AlternatingTimer.micros(List.of(
                        new MapJob(engine, oneDraw(biome, side).zones(List.of())),
                        new MapJob(engine, oneDraw(biome, side))));
                Bench.row(
                        "| %s | %d×%d | %,.0f | %,.0f | %.2f |",
                        biome.name(), side, side, micros[0], micros[1], micros[1] / micros[0]);
            }
        }
    }

    private static Request.Builder oneDraw(Biome biome, int side) {
        return Request.of(biome).size(side, side).policy("heuristic").attempts(1);
    }
}
