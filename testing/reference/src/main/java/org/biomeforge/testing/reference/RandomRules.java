package org.biomeforge.testing.reference;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.biomeforge.api.Pin;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Adjacency;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.Side;

/** Requests with random mixtures of every rule. */
public final class RandomRules {
    private RandomRules() {}

    /** @param density the odds that a pair of tiles may touch on a side */
    public static Request.Builder request(Random random, int tiles, double density, int width, int height) {
        List<Variant> variants = new ArrayList<>();
        for (int index = 0; index < tiles; index++) {
            Tile.Builder tile =
                    Tile.builder("t" + index).passable(random.nextInt(5) < 3).frontage(random.nextInt(5) == 0);
            if (random.nextInt(4 * tiles) == 0) {
                int min = random.nextInt(4);
                tile.count(new Range(min, min + random.nextInt(3)));
            }
            Map<Side, List<String>> edges = new EnumMap<>(Side.class);
            Side.ALL.forEach(side -> edges.put(side, List.of(random.nextInt(5) < 2 ? "wire" : "blank")));
            variants.add(Fixtures.variant(tile.build(), random.nextInt(8), edges));
        }
        BitSet pairs = new BitSet();
        IntStream.range(0, tiles * tiles * 2).forEach(pair -> pairs.set(pair, random.nextDouble() < density));
        Adjacency adjacency = (one, side, other) ->
                side == Side.NORTH || side == Side.WEST || pairs.get((one * tiles + other) * 2 + side.ordinal() % 2);
        Biome biome = Biome.builder("random", variants, adjacency)
                .paths(random.nextBoolean() ? "continuous" : "none")
                .connected(random.nextInt(3) == 0 ? List.of("wire") : List.of())
                .border(random.nextInt(6) == 0 ? List.of("t0", "t" + (tiles - 1)) : List.of())
                .build();
        List<Pin> pins = IntStream.range(0, random.nextInt(3))
                .mapToObj(pin -> new Pin(random.nextInt(width), random.nextInt(height), "t" + random.nextInt(tiles)))
                .toList();
        return Request.of(biome)
                .size(width, height)
                .wrap(random.nextInt(3) == 0)
                .pins(pins)
                .seed("" + random.nextInt());
    }
}
