package org.biomeforge.tiled.internal;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.io.Renderer;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Turn;
import org.biomeforge.png.TiledPicture;
import org.biomeforge.tiledfile.LayerCells;
import org.biomeforge.tiledfile.TileIds;
import org.biomeforge.tiledfile.TiledDocument;
import org.biomeforge.tiledfile.TiledElement;
import org.biomeforge.tiledfile.TiledExport;
import org.biomeforge.tiledfile.TiledTileset;
import org.osgi.service.component.annotations.Component;

/** A table with a value for each cell: the tile's id if the map came from Tiled, and else its name. */
@Component
@ServiceProvider(value = Renderer.class, resolution = Resolution.OPTIONAL)
public final class CsvRenderer implements Renderer {
    private record Table(String name, String text) {}

    @Override
    public String id() {
        return "csv";
    }

    @Override
    public boolean supports(Topology topology) {
        return true;
    }

    @Override
    public void render(TileMap map, Output output) throws IOException {
        List<Table> tables = TiledExport.of(map, new TiledPicture(map))
                .map(export -> layers(export, output))
                .orElseGet(() -> levels(map));
        if (!map.story().objects().isEmpty() || !map.story().fog().isEmpty()) {
            output.warn("a CSV table holds only tiles, so the objects and the fog are left out");
        }
        if (map.topology().isHex()) {
            output.warn("a CSV table does not say that its cells are hexes; the odd "
                    + (map.topology() == Topology.HEX ? "rows" : "columns") + " are the shifted ones");
        }
        output.stream().write(tables.get(0).text.getBytes(StandardCharsets.UTF_8));
        for (int index = 1; index < tables.size(); index++) {
            Table table = tables.get(index);
            String ending =
                    index + "-" + table.name.replaceAll("[^A-Za-z0-9]+", "-").replaceFirst("(?<=.{40}).+", "") + ".csv";
            output.companions().write(ending, table.text.getBytes(StandardCharsets.UTF_8));
        }
    }

    private static List<Table> levels(TileMap map) {
        List<String> values = map.palette().stream().map(CsvRenderer::valueOf).toList();
        return IntStream.range(0, map.extent().levels())
                .mapToObj(z -> new Table(
                        "level",
                        table(
                                map.extent().box().area(),
                                (x, y) ->
                                        values.get(map.paletteIndex(map.extent().number(x, y, z))))))
                .toList();
    }

    /** As a pin names it. A spreadsheet would take some names for formulas, and shows those as text after an apostrophe. */
    private static String valueOf(Piece piece) {
        String name = piece.isBlank() ? "" : piece.tile() + (piece.turn().equals(Turn.NONE) ? "" : "@" + piece.turn());
        String text = name.matches("(?s)[ \t]*[=+@-].*") && !name.matches("-[0-9]+") ? "'" + name : name;
        return text.matches("[^,;\" \t\r\n]*") ? text : '"' + text.replace("\"", "\"\"") + '"';
    }

    /** As Tiled exports them: ids count from 0 and keep their flip flags, and an empty cell is -1. */
    private static List<Table> layers(TiledExport export, Output output) {
        TiledDocument document = export.document();
        List<TiledElement> layers = document.tileLayers().stream()
                .filter(layer -> layer.property("fog").isEmpty()
                        || layer == document.tileLayers().get(0))
                .toList();
        Set<TiledTileset> used = new HashSet<>();
        List<Table> tables = new ArrayList<>();
        for (TiledElement layer : layers) {
            LayerCells cells = layer.cells().orElseThrow();
            tables.add(new Table(layer.get("name"), table(cells.area(), (x, y) -> {
                int id = cells.at(x, y);
                if (id != 0) {
                    used.add(document.tilesetOf(id));
                }
                return Integer.toString(id == 0 ? -1 : TileIds.withTile(id, TileIds.plain(id) - 1));
            })));
        }
        if (used.stream().anyMatch(tileset -> tileset.firstId() > 1)) {
            output.warn("the ids run on through the tilesets: "
                    + document.tilesets().stream()
                            .filter(used::contains)
                            .map(tileset -> Suggestions.quote(tileset.name()) + " starts at " + (tileset.firstId() - 1))
                            .collect(Collectors.joining(", ")));
        }
        if (export.drawnTiles().stream().anyMatch(tile -> !tile.equals("fog"))) {
            output.warn(
                    "some tiles are in none of your tilesets, and get ids beyond them; a .tmx export has their pictures");
        }
        if (document.root().tree().anyMatch(part -> part.is("imagelayer"))
                || document.layers().stream()
                        .anyMatch(style -> !style.layer().all("object").isEmpty()
                                && !style.layer().get("name").equals("objects"))) {
            output.warn("a CSV table holds only tiles, so the Tiled map's image and object layers are left out");
        }
        return tables;
    }

    private static String table(Area area, BiFunction<Integer, Integer, String> values) {
        StringBuilder text = new StringBuilder();
        for (int y = area.north(); y <= area.south(); y++) {
            for (int x = area.west(); x <= area.east(); x++) {
                text.append(values.apply(x, y)).append(x == area.east() ? '\n' : ',');
            }
        }
        return text.toString();
    }
}
