package org.biomeforge.importer;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.biomeforge.api.Engine;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.importer.models.KitSource;

/** Writes a biome from art alone, tries it, and says what it doubts. */
public final class Importer {
    /** What the picture of the edges is called in the biome's folder. */
    public static final String SHEET_FILE = "edges.png";

    static final int MOST_TILES = 1024;

    private final Engine engine;

    /** Of a folder with several kinds of art, the first of these that takes any file is used. */
    private final List<ArtSource> sources;

    public Importer(Engine engine) {
        this.engine = engine;
        sources = List.of(new KitSource(engine), new TilesetSource(), new PictureSource());
    }

    /**
     * @param store is given the biome's files by their paths, and reads the biome from them
     * @throws InputException if the art cannot be used
     */
    public ImportResult run(ImportRequest request, String id, Function<Map<String, byte[]>, Biome> store)
            throws IOException {
        return run(request, id, EarlierImport.none(), store);
    }

    /** The same into a folder that may hold an earlier import, whose changes are kept. */
    public ImportResult run(
            ImportRequest request, String id, EarlierImport earlier, Function<Map<String, byte[]>, Biome> store)
            throws IOException {
        ImportedBiome imported = readFirstKind(request);
        Biome biome = store.apply(earlier.merge(imported.toFiles(id, earlier.folder()), imported.doubts()));
        new FitCheck(biome, imported.doubts()).run(engine);
        ByteArrayOutputStream sheet = new ByteArrayOutputStream();
        new EdgeSheet(engine, biome, imported.doubts()).draw().writeTo(sheet);
        return new ImportResult(biome, imported.doubts().sentences(), sheet.toByteArray());
    }

    private ImportedBiome readFirstKind(ImportRequest request) {
        for (ArtSource source : sources) {
            List<Path> files = ArtFiles.list(request.paths(), source.searchesSubfolders());
            List<Path> taken = files.stream().filter(source::takes).toList();
            if (!taken.isEmpty()) {
                ImportedBiome imported = source.read(taken, request);
                doubtOtherKinds(files.stream().filter(file -> !source.takes(file)), request, imported.doubts());
                return imported;
            }
        }
        throw new InputException("there is no glTF model, Tiled tileset or picture in " + Doubts.some(request.paths())
                + "; subfolders are searched for models only");
    }

    /** Only files that were named one by one are missed. */
    private static void doubtOtherKinds(Stream<Path> others, ImportRequest request, Doubts doubts) {
        List<Path> named = others.filter(request.paths()::contains).toList();
        if (!named.isEmpty()) {
            doubts.add("one import reads one kind of art, so it leaves out " + Doubts.some(named));
        }
    }
}
