package org.biomeforge.testing.reference;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biomeforge.api.CellPin;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Wrap;

/** Random requests for the biomes of {@link RandomBiomes}, with wrapping, outlines, pins and the designer's rules. */
public final class RandomRequests {
    private final Random random;
    private final Biome biome;
    private final Topology topology;

    public RandomRequests(Random random, Biome biome) {
        this.random = random;
        this.biome = biome;
        topology = biome.topology();
    }

    /** One that is small enough for exhaustive search. */
    public Request tiny(int mostCells) {
        while (true) {
            Extent extent = new Extent(
                    topology,
                    1 + random.nextInt(4),
                    1 + random.nextInt(3),
                    topology.hasLevels() ? 1 + random.nextInt(3) : 1);
            if (extent.size() <= mostCells) {
                return of(extent);
            }
        }
    }

    /** One of up to a thousand cells or so, with a small budget. */
    public Request larger() {
        int spread = topology.hasLevels() ? 16 : 32;
        Extent extent = new Extent(
                topology,
                4 + random.nextInt(spread),
                4 + random.nextInt(spread),
                topology.hasLevels() ? 2 + random.nextInt(4) : 1);
        return of(extent).toBuilder().budget(200_000).explainFailure(false).build();
    }

    public Request of(Extent extent) {
        boolean canWrap = !topology.isShifted(extent.width(), extent.height());
        boolean wraps = canWrap && random.nextInt(topology.isHex() ? 2 : 3) == 0;
        boolean isCut = !wraps && random.nextInt(3) == 0;
        CellSet blank = CellSet.of(IntStream.range(1, extent.size()).filter(cell -> isCut && random.nextInt(6) == 0));
        List<CellPin> pins = Stream.generate(() -> pin(cellWithin(extent, blank)))
                .limit(random.nextInt(3))
                .toList();
        Request.Builder request = Request.of(biome)
                .size(extent.width(), extent.height(), extent.levels())
                .blank(blank)
                .cellPins(pins)
                .seed("" + random.nextInt());
        return (wraps && random.nextInt(4) == 0 ? request.wrap(Wrap.EAST_WEST) : request.wrap(wraps)).build();
    }

    private CellPin pin(Cell cell) {
        Variant variant = biome.variants().get(random.nextInt(biome.variants().size()));
        return new CellPin(
                cell, variant.tile().name(), Optional.of(variant.turn()).filter(turn -> random.nextBoolean()));
    }

    private Cell cellWithin(Extent extent, CellSet blank) {
        return extent.cell(random.ints(0, extent.size())
                .filter(cell -> !blank.contains(cell))
                .findFirst()
                .orElseThrow());
    }

    /** Adds one rule of each of these kinds, with random settings. */
    public Request withRules(Request request, List<String> kinds) {
        return request.toBuilder()
                .rules(kinds.stream().map(kind -> clause(kind, request)).toList())
                .build();
    }

    private Clause clause(String kind, Request request) {
        Clause clause = Clause.of(kind);
        int least = random.nextInt(4);
        return switch (kind) {
            case "count" ->
                clause.with(Clause.UNNAMED, tile()).with("min", least).with("max", least + random.nextInt(3));
            case "distance" ->
                (random.nextBoolean() ? clause : clause.with("from", tile()))
                        .with(Clause.UNNAMED, tile())
                        .with("min", 2 + least);
            case "run" -> clause.with(Clause.UNNAMED, tile(), tile()).with("max", 1 + least);
            case "mirror" ->
                clause.with(
                        Clause.UNNAMED,
                        List.of("east-west", "north-south", "both").get(random.nextInt(3)));
            case "connect" -> clause.with("from", place(request)).with("to", place(request));
            case "landmark" -> clause.with(Clause.UNNAMED, tile());
            case "share" -> clause.with(Clause.UNNAMED, tile()).with("of", least / 4.0);
            case "no-loops", "no-dead-ends" -> clause.with(Clause.UNNAMED, network());
            default -> throw new AssertionError("no random settings are known for the rule " + kind);
        };
    }

    private String tile() {
        return "t" + random.nextInt(biome.tiles().size());
    }

    private String network() {
        boolean isWired = biome.variants().stream().anyMatch(variant -> variant.carries(RandomBiomes.WIRE));
        return isWired && random.nextBoolean() ? RandomBiomes.WIRE : "passable";
    }

    private Object[] place(Request request) {
        Cell cell = cellWithin(request.extent(), request.blank());
        return topology.hasLevels() ? new Object[] {cell.x(), cell.y(), cell.z()} : new Object[] {cell.x(), cell.y()};
    }
}
