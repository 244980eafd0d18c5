package org.biomeforge.importer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;

/** What each side of each tile really is, to hold an import against. A side a>b fits b>a, and any other fits itself. */
record AnswerKey(Map<String, List<String>> sides) {
    /** Of every side of every tile against every side of every tile, each pair once. */
    record Score(int pairs, int fitting, int wronglyAllowed, int wronglyRefused) {}

    private record Side(String truth, List<String> labels) {}

    static AnswerKey parse(String text) {
        Map<String, List<String>> sides = new LinkedHashMap<>();
        text.lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> List.of(line.split(" ")))
                .forEach(words -> sides.put(words.get(0), words.subList(1, words.size())));
        return new AnswerKey(sides);
    }

    static String reversed(String side) {
        return String.join(">", Variant.reversed(List.of(side.split(">"))));
    }

    Score score(Biome biome) {
        List<Side> all = new ArrayList<>();
        sides.forEach((tile, truths) -> {
            Variant upright = ImportTestBase.variantsOf(biome, tile).get(0);
            for (int side = 0; side < truths.size(); side++) {
                all.add(new Side(truths.get(side), upright.edge(side)));
            }
        });
        int fitting = 0;
        int wronglyAllowed = 0;
        int wronglyRefused = 0;
        for (int first = 0; first < all.size(); first++) {
            Side one = all.get(first);
            for (Side other : all.subList(first, all.size())) {
                boolean fits = one.truth.equals(reversed(other.truth));
                boolean allowed = one.labels.equals(Variant.reversed(other.labels));
                fitting += fits ? 1 : 0;
                wronglyAllowed += allowed && !fits ? 1 : 0;
                wronglyRefused += fits && !allowed ? 1 : 0;
            }
        }
        return new Score(all.size() * (all.size() + 1) / 2, fitting, wronglyAllowed, wronglyRefused);
    }

    /** How many times two neighbours in a map have sides that do not fit. */
    int brokenSeams(TileMap map) {
        Topology topology = map.topology();
        int broken = 0;
        for (int y = 0; y < map.height(); y++) {
            for (int x = 0; x < map.width(); x++) {
                for (int side = 0; side < topology.sides(); side++) {
                    Cell beside = topology.neighbor(Cell.of(x, y), side);
                    if (map.extent().contains(beside)) {
                        String own = facing(map.at(Cell.of(x, y)), side, topology);
                        String other = facing(map.at(beside), topology.opposite(side), topology);
                        broken += own.equals(reversed(other)) ? 0 : 1;
                    }
                }
            }
        }
        return broken;
    }

    private String facing(Piece piece, int side, Topology topology) {
        String upright =
                sides.get(piece.tile()).get(topology.move(side, piece.turn().inverse()));
        return piece.turn().mirrored() ? reversed(upright) : upright;
    }
}
