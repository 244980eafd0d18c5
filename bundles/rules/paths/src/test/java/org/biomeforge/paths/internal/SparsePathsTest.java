package org.biomeforge.paths.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Pin;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.wfc.Biomeforge;
import org.junit.jupiter.api.Test;

class SparsePathsTest {
    @Test
    void aPathCarriesOnWithOddsOfOneHalfWhereItWouldNotByItself() {
        List<Variant> variants = List.of(variant("trail", true, 1e-6), variant("tree", false, 1));
        Biome biome = Biome.builder("wood", variants, (one, side, other) -> true)
                .paths("sparse")
                .build();
        Engine engine = Biomeforge.load(new SparsePaths());
        Request.Builder request = Request.of(biome).size(2, 1).pins(List.of(new Pin(0, 0, "trail")));
        long carried = IntStream.range(0, 2000)
                .filter(seed -> engine.generate(request.seed("" + seed).build())
                        .at(1, 0)
                        .passable())
                .count();
        assertThat(carried).isBetween(930L, 1070L);
    }

    private static Variant variant(String name, boolean passable, double weight) {
        return new Variant(
                Tile.builder(name).passable(passable).build(),
                Orientation.UPRIGHT,
                weight,
                Look.plain(name, passable),
                Map.of());
    }
}
