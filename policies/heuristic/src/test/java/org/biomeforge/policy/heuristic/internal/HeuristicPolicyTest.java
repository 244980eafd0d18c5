package org.biomeforge.policy.heuristic.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.biomeforge.api.Pin;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.solve.Policy;
import org.biomeforge.api.solve.Setting;
import org.biomeforge.api.solve.Weigher;
import org.biomeforge.wfc.Biomeforge;
import org.junit.jupiter.api.Test;

class HeuristicPolicyTest {
    @Test
    void weighsOptionsByThePapersFormula() {
        List<Variant> variants = List.of(variant("mud", 2), variant("reed", 1, "mud"), variant("hut", 3, "reed"));
        Biome biome =
                Biome.builder("marsh", variants, (one, side, other) -> true).build();
        List<Double> weights = new ArrayList<>();
        Policy spy = new Policy() {
            @Override
            public String id() {
                return "spy";
            }

            @Override
            public Weigher begin(Setting setting) {
                Weigher heuristic = new HeuristicPolicy().begin(setting);
                return choice -> {
                    heuristic.weigh(choice);
                    IntStream.range(0, choice.options()).forEach(option -> weights.add(choice.weight(option)));
                };
            }
        };
        List<Pin> pins = List.of(new Pin(0, 0, "mud"), new Pin(2, 0, "hut"));
        Biomeforge.load(spy)
                .generate(Request.of(biome).size(3, 1).pins(pins).policy("spy").build());
        assertThat(weights).containsExactly(2 * (1 + 1.5 + 1.5), 1 * (1 + 1.5 + 0.5), 3 * (1 + 0.5 + 0.5));
    }

    private static Variant variant(String name, double weight, String... likes) {
        return new Variant(
                Tile.builder(name).likes(List.of(likes)).build(),
                Orientation.UPRIGHT,
                weight,
                Look.plain(name, true),
                Map.of());
    }
}
