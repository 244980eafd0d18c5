package org.biomeforge.testing.reference;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.map.Side;

/** Adds a designer's rules, large tiles and outlines to random requests. */
public final class RandomDesigns {
    public static final List<String> RULES =
            List.of("count", "distance", "run", "mirror", "no-loops", "no-dead-ends", "connect", "share");

    public static final List<String> LOCAL_RULES = List.of("distance", "run", "no-dead-ends", "share");

    private RandomDesigns() {}

    public static Request request(Random random, int tiles, double density, int width, int height) {
        List<String> kinds = random.ints(1 + random.nextInt(3), 0, RULES.size())
                .mapToObj(RULES::get)
                .toList();
        Request plain =
                RandomRules.request(random, tiles, density, width, height).build();
        Biome biome = reshaped(plain.biome(), random, kinds.contains("mirror"), true);
        boolean cut = !plain.wraps() && random.nextInt(3) == 0;
        CellSet blank = CellSet.of(IntStream.range(1, width * height).filter(cell -> cut && random.nextInt(8) == 0));
        int[] cells = IntStream.range(0, width * height)
                .filter(cell -> !blank.contains(cell))
                .toArray();
        Supplier<Object[]> place = () -> {
            int cell = cells[random.nextInt(cells.length)];
            return new Object[] {cell % width, cell / width};
        };
        return Request.of(biome)
                .size(width, height)
                .wrap(plain.wraps())
                .seed(plain.seed())
                .blank(blank)
                .pins(plain.pins().stream()
                        .filter(pin -> !blank.contains(pin.y() * width + pin.x()))
                        .toList())
                .rules(kinds.stream()
                        .map(kind -> clause(kind, biome, random, place))
                        .toList())
                .build();
    }

    /**
     * The same tiles, the last of them perhaps large.
     *
     * @param even whether each tile is to have one label all round, and so be its own mirror image
     * @param global whether to keep the rules that speak of the whole map
     */
    public static Biome reshaped(Biome biome, Random random, boolean even, boolean global) {
        int last = biome.variants().size() - 1;
        List<Variant> variants = new ArrayList<>();
        for (Variant variant : biome.variants()) {
            Tile old = variant.tile();
            boolean large = variants.size() == last && last > 0 && random.nextBoolean();
            Tile tile = Tile.builder(old.name())
                    .passable(old.isPassable())
                    .frontage(old.needsFrontage() && !large)
                    .count(global ? old.count() : Range.ANY)
                    .build();
            Map<Side, List<String>> edges = new EnumMap<>(Side.class);
            Side.ALL.forEach(side -> edges.put(side, variant.edge(even || large ? Side.NORTH : side)));
            int columns = large ? 1 + random.nextInt(2) : 1;
            int rows = large ? 3 - columns : 1;
            for (int cell = 0; cell < columns * rows; cell++) {
                Part part = new Part(cell % columns, cell / columns, columns, rows);
                variants.add(new Variant(tile, Orientation.UPRIGHT, part, variant.weight(), variant.look(), edges));
            }
        }
        return Biome.builder(
                        "designed",
                        variants,
                        (one, side, other) -> biome.allows(Math.min(one, last), side, Math.min(other, last)))
                .paths(global && random.nextBoolean() ? biome.paths() : "none")
                .connected(global ? biome.connected() : List.of())
                .border(global ? biome.border() : List.of())
                .build();
    }

    public static Clause clause(String kind, Biome biome, Random random, Supplier<Object[]> place) {
        Supplier<String> tile = () -> "t" + random.nextInt(biome.tiles().size());
        Clause ofTile = Clause.of(kind).with(Clause.UNNAMED, tile.get());
        boolean wired = biome.variants().stream().anyMatch(variant -> variant.carries("wire"));
        int least = random.nextInt(4);
        return switch (kind) {
            case "count" -> ofTile.with("min", least).with("max", least + random.nextInt(3));
            case "distance" -> (random.nextBoolean() ? ofTile : ofTile.with("from", tile.get())).with("min", 2 + least);
            case "run" -> ofTile.with(Clause.UNNAMED, tile.get(), tile.get()).with("max", 1 + least);
            case "mirror" ->
                ofTile.with(
                        Clause.UNNAMED,
                        List.of("east-west", "north-south", "both").get(random.nextInt(3)));
            case "connect" -> Clause.of(kind).with("from", place.get()).with("to", place.get());
            case "share" -> ofTile.with("of", least / 4.0);
            default -> ofTile.with(Clause.UNNAMED, wired && random.nextBoolean() ? "wire" : "passable");
        };
    }
}
