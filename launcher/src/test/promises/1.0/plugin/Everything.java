package example;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.biomeforge.api.*;
import org.biomeforge.api.biome.*;
import org.biomeforge.api.error.*;
import org.biomeforge.api.io.*;
import org.biomeforge.api.look.*;
import org.biomeforge.api.map.*;
import org.biomeforge.api.review.*;
import org.biomeforge.api.solve.*;

/** A plugin as it could be written for release 1.0, with one of each extension. Its manifest declares the biome. */
public final class Everything {
    static String text(Document document) {
        return new String(document.bytes(), StandardCharsets.UTF_8).trim();
    }

    public static class Wish implements Policy, Furnisher {
        private final String tile;

        public Wish() {
            this("post");
        }

        Wish(String tile) {
            this.tile = tile;
        }

        public String id() {
            return "wish-" + tile;
        }

        public Optional<String> misfit(Biome biome) {
            boolean known = biome.tiles().stream().anyMatch(other -> other.name().equals(tile));
            return known ? Optional.empty() : Optional.of("it has no " + tile);
        }

        public List<MapObject> furnish(TileMap map, Request request) {
            return List.of(new MapObject(MapObject.CHEST, 0, 0).withText("Wishes", ""));
        }

        public Weigher begin(Setting setting) {
            VariantSet wanted = setting.biome().selectTiles(List.of(tile));
            setting.watch((wave, cell) -> wave.variantAt(cell));
            return choice -> {
                for (int option = 0; option < choice.options(); option++) {
                    choice.setWeight(option, wanted.contains(choice.variant(option)) ? choice.weight(option) : 0);
                }
            };
        }
    }

    public static class TopRow implements PathStrategy {
        public String id() {
            return "top-row";
        }

        public void apply(Plan plan) {
            VariantSet open = plan.biome().select(variant -> variant.tile().isPassable());
            Grid grid = plan.grid();
            plan.require("the top row is open", (wave, cell) -> {
                if (grid.y(cell) == 0) {
                    wave.restrict(cell, open);
                }
            });
        }
    }

    public static class Last implements Rule {
        public String id() {
            return "last";
        }

        public Demand bind(Clause clause, Biome biome) {
            VariantSet tiles = biome.selectTiles(clause.named("tiles").texts("tiles"));
            return plan -> plan.limit(plan.grid().size() - 1, tiles, clause.toString());
        }
    }

    public static class Stroll implements Game {
        public String id() {
            return "stroll";
        }

        public Referee referee(Biome biome, Grid grid) {
            return cells -> {
                boolean open = cells[0] != WaveView.UNDECIDED && biome.variants().get(cells[0]).tile().isPassable();
                return new Verdict(open, open ? 1 : 0, open ? "the gate is open" : "the gate is shut");
            };
        }
    }

    public static class Stripes implements Generator {
        public String id() {
            return "stripes";
        }

        public Map<String, String> options() {
            return Map.of("width", "Cells across a stripe.");
        }

        public TileMap generate(Request request, Catalog catalog) {
            int width = Options.of(id(), request.options(), options().keySet()).whole("width", 1, 9, 1);
            List<Piece> palette = request.biome().variants().stream().map(Variant::toPiece).toList();
            int[] cells = IntStream.range(0, request.width() * request.height())
                    .map(cell -> cell % request.width() / width % palette.size())
                    .toArray();
            return TileMap.builder(request.width(), request.height(), palette, cells)
                    .biome(request.biome().id())
                    .seed(request.seed())
                    .build();
        }
    }

    public static class Counter implements Critic {
        public String id() {
            return "counter";
        }

        public Review review(Submission submission) {
            TileMap map = submission.map();
            long blocked = IntStream.range(0, map.width() * map.height()).filter(cell -> !map.at(cell).passable()).count();
            Finding finding = new Finding(
                    Finding.Severity.values()[0], "walls", blocked + " cells are blocked", List.of(Area.of(0, 1)), List.of());
            return new Review("Counted.", Map.of("walls", Review.BEST_SCORE), Map.of(), List.of(finding));
        }
    }

    public static class Bits implements Renderer, MapReader {
        public String id() {
            return "bits";
        }

        public void render(TileMap map, Output output) throws IOException {
            for (int y = 0; y < map.height(); y++) {
                for (int x = 0; x < map.width(); x++) {
                    output.stream().write(map.at(x, y).passable() ? '0' : '1');
                }
                output.stream().write('\n');
            }
        }

        public TileMap read(Document document) {
            String[] rows = text(document).split("\n");
            List<Piece> palette = List.of(
                    new Piece("floor", Orientation.UPRIGHT, true, false, Optional.empty()),
                    new Piece("wall", Orientation.UPRIGHT, false, true, Optional.of(Look.plain("wall", false))));
            int[] cells = String.join("", rows).chars().map(bit -> bit - '0').toArray();
            return TileMap.builder(rows[0].length(), rows.length, palette, cells).build();
        }
    }

    public static class Lists implements BiomeReader {
        public String id() {
            return "word-list";
        }

        public List<String> endings() {
            return List.of("list");
        }

        public Biome read(Reading reading) {
            List<Variant> variants = new ArrayList<>();
            for (String name : text(reading.document()).split(" ")) {
                Tile tile = Tile.builder(name).passable(variants.isEmpty()).build();
                variants.add(new Variant(tile, Orientation.UPRIGHT, 1, Look.plain(name, tile.isPassable()), Map.of()));
            }
            if (variants.size() < 2) {
                reading.report(Problem.error(Place.of(reading.document().name()), "it needs two tiles"));
            }
            return Biome.builder("listed", variants, (variant, side, other) -> true).build();
        }
    }

    public static class Wedges implements ModelReader {
        public String id() {
            return "wedge";
        }

        public List<Mesh> read(Document document) {
            float[] vertices = new float[3 * Mesh.STRIDE];
            vertices[Mesh.STRIDE] = 0.5f;
            vertices[2 * Mesh.STRIDE + 1] = Float.parseFloat(text(document));
            return List.of(new Mesh(vertices, null));
        }
    }

    public static class Wishes implements PolicyReader {
        public String id() {
            return "wish";
        }

        public Policy read(Document document) {
            if (text(document).isEmpty()) {
                throw new InputException(document.name() + " names no tile");
            }
            return new Wish(text(document));
        }
    }
}
