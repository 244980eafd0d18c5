package org.biomeforge.importer;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Topology;
import org.biomeforge.input.UserFiles;
import org.biomeforge.tiledfile.TiledDocument;
import org.biomeforge.tiledfile.TiledPainter;
import org.biomeforge.tiledfile.TiledSourceWriter;
import org.biomeforge.tiledfile.TiledTileset;

/** A Tiled tileset, alone or in a map. Its terrain sets give the edges, and its maps export with its own tile ids. */
final class TilesetSource implements ArtSource {
    private record Choice(TiledTileset tileset, WangSet set) {}

    @Override
    public boolean takes(Path file) {
        return ArtFiles.endsIn(ArtFiles.withoutChoice(file), "tsx", "tsj", "tmx", "tmj", "json");
    }

    @Override
    public ImportedBiome read(List<Path> files, ImportRequest request) {
        Path file = ArtFiles.withoutChoice(files.get(0));
        TiledDocument document = TiledDocument.read(file, UserFiles.read(file));
        List<Choice> choices = document.tilesets().stream()
                .flatMap(tileset -> WangSet.allIn(tileset.element()).stream().map(set -> new Choice(tileset, set)))
                .toList();
        Choice choice =
                choices.stream().findFirst().orElseThrow(() -> new InputException(file + " has no terrain set"));
        ImportedBiome biome = new ImportedBiome(Topology.SQUARE);
        biome.addLines(TiledSourceWriter.write(document.toSource(), biome.files()));
        TiledPainter painter = new TiledPainter(document);
        choice.set.tiles().forEach((id, wang) -> {
            int global = choice.tileset.firstId() + id;
            ImportedTile tile = biome.addTile(choice.tileset.tileName(id));
            painter.cellPicture(
                            Map.of(document.tileLayers().get(0), global),
                            document.layout().tileWidth())
                    .ifPresent(picture -> tile.set("image", biome.addArt(tile.name(), "png", picture.toPng())));
            tile.set("tiled", List.of(global))
                    .setUnless(1.0, "weight", wang.probability() * WangSet.probabilityOf(choice.tileset.tile(id)))
                    .setEdges(wang.edges());
        });
        return biome;
    }
}
