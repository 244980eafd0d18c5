package org.biomeforge.samples.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.biomeforge.api.Engine;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Place;
import org.biomeforge.input.FileType;
import org.biomeforge.input.Text;
import org.biomeforge.input.UserFiles;
import org.biomeforge.json.Fields;

/** Reads sample files, each as what its content shows it to be, and gathers their tiles. */
public final class SampleFiles {
    private static final String WANTED =
            "a sample; that is a text grid, a CSV table, a picture, a saved map, a Tiled map or an LDtk project";
    private static final String TILESET_ADVICE = "draw a map with it and learn from that, or use 'biomeforge import'";

    private final Engine engine;
    private final SampleTiles tiles = new SampleTiles();
    private final TiledSamples tiledSamples = new TiledSamples(tiles);
    private boolean layersAreLevels;
    private Optional<TileSize> tileSize = Optional.empty();

    public SampleFiles(Engine engine) {
        this.engine = engine;
    }

    public void cutInto(int tileWidth, int tileHeight) {
        tileSize = Optional.of(new TileSize(tileWidth, tileHeight));
    }

    public void takeLayersForLevels() {
        layersAreLevels = true;
    }

    /** @param symmetry how many flipped and turned copies of the samples will be made */
    public List<SampleTile> tiles(int symmetry) {
        tiledSamples.checkSymmetry(symmetry);
        return tiledSamples.withIds(tiles.all());
    }

    /** One sample, or one for each level of a file that has several. */
    public List<Sample> read(Path file) {
        byte[] bytes = UserFiles.read(file);
        FileType type = FileType.of(bytes);
        try {
            if (type.isReadablePicture()) {
                return List.of(PictureSample.read(file, bytes, tileSize, tiles));
            }
            if (tileSize.isPresent()) {
                Warnings.about(file, "--tile cuts only pictures, and this is " + FileType.describe(bytes));
            }
            return switch (type) {
                case TEXT -> List.of(readText(file, bytes));
                case XML -> List.of(readXml(file, bytes));
                case JSON -> readJson(file, bytes);
                default -> throw FileType.refusal(file.toString(), bytes, WANTED);
            };
        } catch (InputException bad) {
            throw bad.at(Place.of(file.toString()));
        }
    }

    private Sample readText(Path file, byte[] bytes) {
        String name = String.valueOf(file.getFileName());
        if (name.toLowerCase(Locale.ROOT).matches(".*\\.(tmx|tmj|json|ldtk)")) {
            // Such a file that has lost its beginning must not pass for a grid of letters.
            throw new InputException(
                    "it is named as XML or JSON is, but is neither; if it is a grid of letters, name it .txt");
        }
        return CsvSample.read(file, bytes, tiles).orElseGet(() -> TextSample.read(file, bytes, tiles));
    }

    private Sample readXml(Path file, byte[] bytes) {
        return switch (FileType.xmlRoot(bytes)) {
            case "map" -> tiledSamples.read(file, bytes, layersAreLevels);
            case "tileset" -> throw FileType.refusal(file.toString(), bytes, "a sample; " + TILESET_ADVICE);
            default -> throw FileType.refusal(file.toString(), bytes, WANTED);
        };
    }

    private List<Sample> readJson(Path file, byte[] bytes) {
        String text = Text.decode(file.toString(), bytes);
        if (!text.stripLeading().startsWith("{")) {
            throw FileType.refusal(file.toString(), bytes, WANTED);
        }
        Fields root = Fields.parse(text);
        Set<String> keys = root.json().keySet();
        if (keys.contains("palette") || keys.containsAll(Set.of("format", "cells"))) {
            return List.of(MapSample.read(file, engine.open(file), tiles));
        }
        if (keys.containsAll(Set.of("layers", "tilesets"))) {
            return List.of(tiledSamples.read(file, bytes, layersAreLevels));
        }
        if (keys.contains("jsonVersion") || keys.contains("layerInstances")) {
            return new LdtkSample(file, root, tiles).read();
        }
        if (keys.contains("tilewidth")) {
            throw new InputException("this is a Tiled tileset, not a sample; " + TILESET_ADVICE);
        }
        throw FileType.refusal(file.toString(), bytes, WANTED);
    }
}
