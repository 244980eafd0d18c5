package org.biomeforge.importer;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Turn;
import org.biomeforge.tiledfile.TileIds;
import org.biomeforge.tiledfile.TiledElement;
import org.biomeforge.tiledfile.TiledTileset;

/** Adds the tiles of terrain sets to a biome, in every way that their tileset lets them be turned and flipped. */
final class WangWriter {
    private static final Turn MIRRORED = new Turn(0, true);
    private static final Turn UPSIDE_DOWN = new Turn(180, true);

    private final TiledTileWriter writer;
    private final ImportRequest request;
    private final Set<Integer> added = new HashSet<>();

    WangWriter(TiledTileWriter writer, ImportRequest request) {
        this.writer = writer;
        this.request = request;
    }

    void add(TiledTileset tileset, WangSet set) {
        TiledElement allowed =
                tileset.element().first("transformations").orElseGet(() -> new TiledElement("transformations"));
        List<Turn> turns = turnsOf(allowed);
        boolean onlyIfLacking = allowed.flag("preferuntransformed", false);
        Set<List<String>> drawn =
                set.tiles().values().stream().map(WangTile::labels).collect(Collectors.toSet());
        set.tiles().forEach((id, tile) -> {
            if (added.add(tileset.firstId() + id)) {
                List<Turn> wanted = turns.stream()
                        .filter(turn -> turn.equals(Turn.NONE)
                                || !onlyIfLacking
                                || !drawn.contains(tile.turned(turn).labels()))
                        .toList();
                addTile(tileset, id, tile, wanted);
            }
        });
    }

    private List<Turn> turnsOf(TiledElement allowed) {
        boolean across = allowed.flag("hflip", false);
        boolean down = allowed.flag("vflip", false);
        boolean rotate = request.rotate().orElse(allowed.flag("rotate", false));
        if (rotate && writer.checkTurning(true)) {
            return Topology.SQUARE.turns(true, across || down);
        }
        if (!(across || down) || !writer.checkTurning(false)) {
            return List.of(Turn.NONE);
        }
        return across && down
                ? List.of(Turn.NONE, MIRRORED, UPSIDE_DOWN, MIRRORED.then(UPSIDE_DOWN))
                : List.of(Turn.NONE, across ? MIRRORED : UPSIDE_DOWN);
    }

    /** Turns that 'rotate' and 'mirror' cannot say each become a tile, whose id has the flags. */
    private void addTile(TiledTileset tileset, int id, WangTile tile, List<Turn> turns) {
        int global = tileset.firstId() + id;
        String type = tileset.tileName(id);
        String name = type.equals("tile" + id) ? String.join("-", tile.terrains()) + "-" + id : type;
        double probability = tile.probability() * WangSet.probabilityOf(tileset.tile(id));
        boolean rotate = turns.containsAll(Topology.SQUARE.turns(true, false));
        boolean mirror = turns.containsAll(Topology.SQUARE.turns(rotate, true));
        List<Turn> byKeys = Topology.SQUARE.turns(rotate, mirror);
        // In Tiled each way has the whole probability, and here they share the weight.
        writer.add(name, global)
                .setUnless(1.0, "weight", weight(probability * byKeys.size()))
                .setUnless(false, "rotate", rotate)
                .setUnless(false, "mirror", mirror)
                .setEdges(tile.edges());
        for (Turn turn : turns) {
            if (!byKeys.contains(turn)) {
                String suffix = (turn.mirrored() ? "-m" : "-r") + turn.degrees();
                writer.add(name + suffix, TileIds.turned(global, turn, false))
                        .setUnless(1.0, "weight", weight(probability))
                        .setEdges(tile.turned(turn).edges());
            }
        }
    }

    private double weight(double probability) {
        double least = 1 / Variant.MOST_WEIGHT;
        double weight = probability == 0 ? 0 : Math.max(least, Math.min(Variant.MOST_WEIGHT, probability));
        if (weight != probability) {
            writer.biome()
                    .doubts()
                    .add("some probabilities multiply to more or less than a weight can be, and are cut to fit");
        }
        return weight;
    }
}
