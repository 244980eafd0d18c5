package org.biomeforge.web.internal.view;

import com.google.gson.JsonObject;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Turn;
import org.biomeforge.json.Fields;
import org.biomeforge.operations.Arrangement;
import org.biomeforge.operations.ExportSpec;
import org.biomeforge.operations.Operations;
import org.biomeforge.operations.TileFit;
import org.biomeforge.operations.TilePose;
import org.biomeforge.operations.TileVariants;
import org.biomeforge.web.internal.table.KnownKeys;

/** Reads the question why two tiles fit or do not, and writes the answer. */
public final class FitJson {
    private static final int PICTURE_PIXELS = 256;
    private static final int MOST_CELL_PIXELS = 96;

    private final Operations operations;
    private final Biome biome;
    private final Topology topology;
    private final TileFit fit;
    private final boolean hasPictures;

    private FitJson(Fields body, TileMap map, Operations operations) {
        KnownKeys.check(body, List.of("biome", "first", "second", "pictures"));
        this.operations = operations;
        biome = operations.biome(body.text("biome", map.biome()));
        topology = biome.topology();
        hasPictures = body.flag("pictures", false);
        fit = new TileFit(
                biome, readPose(body.object("first"), map, topology), readPose(body.object("second"), map, topology));
    }

    /** @param map the table's, on which a tile may be named by its cell */
    public static JsonObject of(Fields body, TileMap map, Operations operations) {
        return new FitJson(body, map, operations).answer();
    }

    private static TilePose readPose(Fields fields, TileMap map, Topology topology) {
        if (fields.has("cell")) {
            KnownKeys.check(fields, List.of("cell"));
            Cell cell = map.extent().check(readCell(fields, "cell"));
            Piece piece = map.at(cell);
            if (piece.isBlank()) {
                throw new InputException("cell " + cell + " is beyond the map's outline, and has no tile");
            }
            return TilePose.of(piece, map.topology());
        }
        KnownKeys.check(fields, List.of("tile", "rotation", "mirrored", "part"));
        return new TilePose(
                fields.text("tile"),
                topology.turn(fields.whole("rotation", 0), fields.flag("mirrored", false)),
                fields.has("part") ? readCell(fields, "part") : Cell.of(0, 0));
    }

    private static Cell readCell(Fields fields, String key) {
        List<Integer> numbers = fields.wholes(key);
        if (numbers.size() != 2 && numbers.size() != 3) {
            throw new InputException("'" + key + "' must be [x, y], or on a stacked grid [x, y, z]");
        }
        return new Cell(numbers.get(0), numbers.get(1), numbers.size() == 3 ? numbers.get(2) : 0);
    }

    private JsonObject answer() {
        return JsonBuilder.of("first", tile(fit.poses().first()))
                .and("second", tile(fit.poses().second()))
                .and("notes", fit.notes())
                .and(
                        "directions",
                        IntStream.range(0, topology.directions())
                                .mapToObj(this::direction)
                                .toList())
                .build();
    }

    private JsonObject tile(TilePose pose) {
        TileVariants variants = new TileVariants(biome, pose.tile());
        JsonBuilder json = pose(pose)
                .and(
                        "turns",
                        variants.turns().stream()
                                .map(turn -> turn(turn).build())
                                .toList())
                .and("parts", variants.parts().stream().map(this::coordinates).toList());
        return withPicture(json, fit.alone(pose));
    }

    private JsonBuilder pose(TilePose pose) {
        return turn(pose.turn()).and("tile", pose.tile()).and("part", coordinates(pose.part()));
    }

    private static JsonBuilder turn(Turn turn) {
        return JsonBuilder.of("rotation", turn.degrees()).and("mirrored", turn.mirrored());
    }

    private List<Integer> coordinates(Cell cell) {
        return topology.hasLevels() ? List.of(cell.x(), cell.y(), cell.z()) : List.of(cell.x(), cell.y());
    }

    private JsonObject direction(int direction) {
        Arrangement pair = fit.toward(direction);
        JsonBuilder json = JsonBuilder.of("direction", topology.name(direction))
                .and("fits", pair.fits())
                .and("reasons", pair.reasons())
                .and("contacts", pair.contacts().stream().map(this::contact).toList())
                .and(
                        "alternatives",
                        fit.alternatives(direction).stream().map(this::changes).toList());
        return withPicture(json, pair);
    }

    private JsonObject contact(Arrangement.Contact contact) {
        return JsonBuilder.of("cell", coordinates(contact.cell()))
                .and("fits", contact.objections().isEmpty())
                .and("side", contact.direction())
                .and("first", face(contact.first(), contact.direction()))
                .and("second", face(contact.second(), topology.opposite(contact.direction())))
                .build();
    }

    private JsonObject face(Variant variant, int direction) {
        return JsonBuilder.of("side", topology.name(direction))
                .and(
                        "uprightSide",
                        topology.name(topology.move(direction, variant.turn().inverse())))
                .and("labels", variant.edge(direction))
                .build();
    }

    private JsonObject changes(TileFit.Poses other) {
        return new JsonBuilder()
                .andIf(
                        !other.first().equals(fit.poses().first()),
                        "first",
                        pose(other.first()).build())
                .andIf(
                        !other.second().equals(fit.poses().second()),
                        "second",
                        pose(other.second()).build())
                .build();
    }

    private JsonObject withPicture(JsonBuilder json, Arrangement shown) {
        return (hasPictures ? json.and("picture", picture(shown)) : json).build();
    }

    private JsonObject picture(Arrangement shown) {
        TileMap map = shown.map();
        Extent extent = map.extent();
        int longestSide = Math.max(extent.levels(), Math.max(extent.width(), extent.height()));
        // A flat map with grid lines is always drawn from above, so that its picture lies on its lattice.
        ExportSpec spec = ExportSpec.of("png")
                .withCellPixels(Math.min(MOST_CELL_PIXELS, PICTURE_PIXELS / longestSide))
                .withGridLines(!topology.hasLevels());
        List<List<List<Integer>>> tiles = shown.tileCells().stream()
                .map(cells -> cells.stream().map(this::coordinates).toList())
                .toList();
        return GeometryJson.size(extent)
                .and("lattice", GeometryJson.lattice(extent))
                .and("tiles", tiles)
                .and(
                        "png",
                        Base64.getEncoder()
                                .encodeToString(operations.export(map, spec).bytes()))
                .build();
    }
}
