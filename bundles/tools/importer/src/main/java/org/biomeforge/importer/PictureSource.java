package org.biomeforge.importer;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.look.Art;
import org.biomeforge.api.map.Topology;
import org.biomeforge.input.Allowance;
import org.biomeforge.input.Pictures;
import org.biomeforge.input.SheetCut;
import org.biomeforge.input.UserFiles;
import org.biomeforge.pixels.Pixels;
import org.biomeforge.tiledfile.Sprite;
import org.biomeforge.tiledfile.TiledDocument;
import org.biomeforge.tiledfile.TiledElement;

/** Pictures of one tile each, or sheets of many. Their pixels give the edges. */
final class PictureSource implements ArtSource {
    private static final long MOST_PIXELS = 64L << 20;

    /** What shows through a tile's transparent pixels. */
    private static final String BACKDROP = "#d8d4cc";

    private record TilePicture(Path file, Art art) {
        String size() {
            return art.width() + "x" + art.height();
        }
    }

    @Override
    public boolean takes(Path file) {
        return ArtFiles.endsIn(file, "png", "jpg", "jpeg", "gif", "bmp");
    }

    @Override
    public ImportedBiome read(List<Path> files, ImportRequest request) {
        ImportedBiome.newTileAllowance().spend(files.size());
        Allowance pixels = new Allowance("the pictures have", MOST_PIXELS, "pixels");
        List<TilePicture> pictures = new ArrayList<>();
        for (Path file : files) {
            Art art = Pictures.read(file.toString(), UserFiles.read(file));
            pixels.spend((long) art.width() * art.height());
            pictures.add(new TilePicture(file, art));
        }
        Topology topology = PixelEdges.checkFlat(request.grid().orElse(Topology.SQUARE));
        Optional<SheetCut> cut = request.cut().filter(given -> !pictures.stream()
                .allMatch(picture -> picture.size().equals(given.width() + "x" + given.height())));
        if (cut.isPresent()) {
            return readSheets(pictures, cut.get(), topology, request);
        }
        if (pictures.size() == 1 && request.cut().isEmpty()) {
            throw new InputException(
                    files.get(0) + " is one picture of " + pictures.get(0).size()
                            + " pixels; if it is a sheet, give the size of its tiles, as in --tile 16x16");
        }
        return readTiles(pictures, topology, request);
    }

    /** A folder often has a preview or a whole sheet beside its tiles, so only the commonest size is taken. */
    private static ImportedBiome readTiles(List<TilePicture> pictures, Topology topology, ImportRequest request) {
        Map<String, List<TilePicture>> bySize = pictures.stream()
                .collect(Collectors.groupingBy(TilePicture::size, LinkedHashMap::new, Collectors.toList()));
        List<TilePicture> usual = Collections.max(bySize.values(), Comparator.comparingInt(List::size));
        ImportedBiome biome = new ImportedBiome(topology);
        biome.doubts()
                .add(
                        "these pictures are left out, as the others have "
                                + usual.get(0).size() + " pixels",
                        pictures.stream()
                                .filter(picture ->
                                        !picture.size().equals(usual.get(0).size()))
                                .map(picture -> ArtFiles.nameOf(picture.file))
                                .toList());
        List<ImportedTile> tiles = new ArrayList<>();
        List<Sprite> sprites = new ArrayList<>();
        for (TilePicture picture : usual) {
            Sprite sprite = Sprite.of(picture.art);
            ImportedTile tile = biome.addTile(ArtFiles.stemOf(picture.file));
            tile.set(
                    "image",
                    biome.addArt(tile.name(), picture.art.mediaType().replace("image/", ""), picture.art.bytes()));
            if (IntStream.of(sprite.pixels()).anyMatch(Pixels::isClear)) {
                tile.set("color", BACKDROP);
            }
            tiles.add(tile);
            sprites.add(sprite);
        }
        boolean isOblong =
                !topology.isHex() && sprites.get(0).width() != sprites.get(0).height();
        new PixelEdges(biome, tiles, sprites)
                .infer(request.rotate().or(() -> Optional.of(false).filter(no -> isOblong)));
        return biome;
    }

    /** Each sheet becomes a Tiled tileset, so that exports can name the sheet itself. */
    private static ImportedBiome readSheets(
            List<TilePicture> sheets, SheetCut cut, Topology topology, ImportRequest request) {
        TiledElement map = new TiledElement("map")
                .set("version", "1.8")
                .set("orientation", "orthogonal")
                .set("renderorder", "right-down")
                .set("tilewidth", cut.width())
                .set("tileheight", cut.height());
        int firstId = 1;
        for (TilePicture sheet : sheets) {
            map.children().add(tilesetOf(sheet, cut).set("firstgid", firstId));
            firstId += cut.columns(sheet.art) * cut.rows(sheet.art);
        }
        TiledTileWriter writer = new TiledTileWriter(
                TiledDocument.read(sheets.get(0).file, map.toXml().getBytes(StandardCharsets.UTF_8)), topology);
        for (TilePicture sheet : sheets) {
            int spare = Math.max(
                    sheet.art.width() - cut.left(cut.columns(sheet.art)),
                    sheet.art.height() - cut.top(cut.rows(sheet.art)));
            if (spare > cut.margin()) {
                writer.biome()
                        .doubts()
                        .add(
                                sheet.file + " has " + sheet.size()
                                        + " pixels, which the tiles do not fill; it may need another --tile, a --margin or a --spacing");
            }
        }
        writer.addByPixels(request);
        return writer.finish();
    }

    private static TiledElement tilesetOf(TilePicture sheet, SheetCut cut) {
        int count = cut.columns(sheet.art) * cut.rows(sheet.art);
        if (count == 0) {
            throw new InputException(sheet.file + " has " + sheet.size() + " pixels, which is less than one tile");
        }
        TiledElement tileset = new TiledElement("tileset")
                .set("name", ArtFiles.stemOf(sheet.file))
                .set("tilewidth", cut.width())
                .set("tileheight", cut.height())
                .set("margin", cut.margin())
                .set("spacing", cut.spacing())
                .set("tilecount", count)
                .set("columns", cut.columns(sheet.art));
        tileset.add("image")
                .set("source", sheet.file.toAbsolutePath())
                .set("width", sheet.art.width())
                .set("height", sheet.art.height());
        return tileset;
    }
}
