package org.biomeforge.wfc;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.TileOdds;
import org.biomeforge.api.biome.Zone;
import org.biomeforge.api.biome.ZoneLayout;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Topology;
import org.biomeforge.testing.reference.Fixtures;
import org.biomeforge.testing.reference.RandomBiomes;
import org.biomeforge.testing.reference.RandomRequests;
import org.biomeforge.testing.reference.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Zones are wishes, so the reference, which knows nothing of them, must agree on whether there is a map. */
class ZonePropertiesTest {
    private static final List<ZoneLayout> LAYOUTS = List.of(
            ZoneLayout.EVERYWHERE,
            new ZoneLayout.Noise(2, 0.5, 1),
            new ZoneLayout.Center(1, false, ZoneLayout.ONCE, 0.5, 1),
            new ZoneLayout.Route(ZoneLayout.Heading.EITHER, ZoneLayout.ONCE, 0, 1, 1, RandomBiomes.WIRE),
            new ZoneLayout.Route(ZoneLayout.Heading.BETWEEN_CENTERS, 4, 0, 1, 2, RandomBiomes.WIRE),
            new ZoneLayout.Drawn(List.of("#.", ".#")));
    private static final List<String> TERMS = List.of("%s", "not %s", "%s * 0", "%s * 1000");

    private final Trials trials = new Trials(Biomeforge.load(Fixtures.extensions()));

    private static Request withZones(Request request, Random random) {
        Biome biome = request.biome();
        List<Zone> zones = new ArrayList<>();
        for (int zone = 0; zone < 3; zone++) {
            String tile =
                    biome.tiles().get(random.nextInt(biome.tiles().size())).name();
            TileOdds odds = TileOdds.parse(
                    List.of(TERMS.get(random.nextInt(TERMS.size())).formatted(tile)), biome);
            zones.add(new Zone("z" + zone, LAYOUTS.get(random.nextInt(LAYOUTS.size())), odds, List.of(), List.of()));
        }
        return request.toBuilder().zones(zones).build();
    }

    @ParameterizedTest
    @EnumSource
    void zonesMakeNoMapImpossibleAndNoneWrong(Topology topology) {
        trials.run(250, random -> {
            RandomBiomes biomes = new RandomBiomes(random, topology);
            Biome biome = biomes.withGlobalRules(biomes.ofPairs(2 + random.nextInt(2), 0.75));
            trials.compareWithReference(withZones(new RandomRequests(random, biome).tiny(9), random));
        });
        trials.expectBothOutcomes(3, List.of("wrapping", "outline", "pins", "connected", "continuous"));
    }

    @Test
    void norDoTheyWithPatterns() {
        trials.run(60, random -> {
            RandomBiomes biomes = new RandomBiomes(random, Topology.SQUARE);
            Biome biome = biomes.withPatterns(biomes.ofEvenTiles(2, 1).build(), 2, 0.6, false)
                    .build();
            Request request = new RandomRequests(random, biome)
                    .of(Extent.square(3, 3)).toBuilder().blank(CellSet.EMPTY).build();
            trials.compareWithReference(withZones(request, random));
        });
        trials.expect(10, Trials.SOLVED);
    }
}
