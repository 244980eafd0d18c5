package org.biomeforge.shared.rooms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Room;
import org.biomeforge.api.map.TileMap;

/**
 * Furnishes rooms of squares and their walls by Wave Function Collapse, on one thread. Whatever of a room is left passable
 * stays one region with all of its ways out.
 */
public final class RoomFurnisher {
    /** What may be done to a cell. */
    public enum Freedom {
        ANY,
        /** It may get only flat things, such as a carpet. */
        STAY_CLEAR,
        STAY_AS_IT_IS
    }

    /** The map whose rooms are furnished. */
    public interface Site {
        Grid grid();

        /** The index of a cell's variant in the biome, or of the one that its furniture stands on; negative for none. */
        int variantAt(int cell);

        /** What stands there now, furniture included. It is asked only of cells that stay as they are. */
        Piece pieceAt(int cell);

        Freedom freedomAt(int cell);
    }

    private final Biome biome;
    private final Function<Request, TileMap> solver;
    private final Map<String, FurnishingTiles> tilesByKind = new HashMap<>();

    /** For each variant, what it is with its decoration taken away. */
    private final int[] stripped;

    /** For each variant, the first that could stand in its place by its edges and its theme. */
    private final int[] shapes;

    /** @param solver the generator {@value Biome#USUAL_GENERATOR} */
    public RoomFurnisher(Biome biome, Function<Request, TileMap> solver) {
        this.biome = biome;
        this.solver = solver;
        List<Variant> variants = biome.variants();
        Map<List<Object>, Integer> firsts = new HashMap<>();
        shapes = new int[variants.size()];
        Arrays.setAll(shapes, index -> firsts.computeIfAbsent(shapeOf(variants.get(index)), unseen -> index));
        Set<String> listed = listedBy(biome);
        Map<Integer, Integer> plainest = new HashMap<>();
        IntStream.range(0, variants.size())
                .filter(index -> !listed.contains(variants.get(index).tile().name()))
                .forEach(index -> plainest.merge(
                        shapes[index],
                        index,
                        (one, other) ->
                                variants.get(other).weight() > variants.get(one).weight() ? other : one));
        stripped = new int[variants.size()];
        Arrays.setAll(
                stripped,
                index -> listed.contains(variants.get(index).tile().name())
                        ? plainest.getOrDefault(shapes[index], index)
                        : index);
    }

    /** The names of all that a biome's kinds of room are furnished with. */
    public static Set<String> listedBy(Biome biome) {
        Set<String> names = new HashSet<>();
        RoomTables.of(biome).kinds().forEach(kind -> kind.furniture().forEach(wish -> names.add(wish.name())));
        return names;
    }

    private static List<Object> shapeOf(Variant variant) {
        List<Object> shape = new ArrayList<>(List.of(variant.tile().theme(), variant.part()));
        for (int side = 0; side < variant.footprint().topology().sides(); side++) {
            shape.add(variant.edge(side));
        }
        // Without edges to go by, only this tells a wall from a floor.
        shape.add(variant.edge(0).isEmpty() && variant.tile().isOpaque());
        return shape;
    }

    /** Whether a kind lists nothing, or something that can stand in the place of one of these variants. */
    public boolean suits(RoomKind kind, Set<Integer> variants) {
        return kind.furniture().isEmpty()
                || tilesOf(kind).options.stream().anyMatch(option -> variants.stream()
                        .anyMatch(variant ->
                                shapes[variant] == shapes[option.furniture().base()]));
    }

    private FurnishingTiles tilesOf(RoomKind kind) {
        return tilesByKind.computeIfAbsent(kind.id(), unseen -> new FurnishingTiles(biome, kind));
    }

    /**
     * @return what now stands in each cell of the room and its walls that was free to change: a variant of the biome, or
     *     of its furniture
     */
    public Map<Integer, Variant> furnish(Room room, RoomKind kind, Site site, String seed) {
        IntUnaryOperator bare = cell -> {
            int variant = site.variantAt(cell);
            return variant < 0 || site.freedomAt(cell) == Freedom.STAY_AS_IT_IS ? variant : stripped[variant];
        };
        return new RoomProblem(biome, tilesOf(kind), room, site, bare)
                .solve(variant -> shapes[variant], solver, seed + "/" + room.number());
    }
}
