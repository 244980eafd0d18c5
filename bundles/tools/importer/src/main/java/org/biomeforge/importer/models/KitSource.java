package org.biomeforge.importer.models;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Kind;
import org.biomeforge.api.error.InputException;
import org.biomeforge.importer.ArtFiles;
import org.biomeforge.importer.ArtSource;
import org.biomeforge.importer.ImportRequest;
import org.biomeforge.importer.ImportedBiome;

/** A folder of 3D models, in any format that there is a reader for. */
public final class KitSource implements ArtSource {
    private final Engine engine;
    private final String[] endings;

    public KitSource(Engine engine) {
        this.engine = engine;
        Catalog catalog = engine.catalog();
        endings = catalog.ids(Kind.MODEL_READER).stream()
                .flatMap(id -> catalog.get(Kind.MODEL_READER, id).endings().stream())
                .toArray(String[]::new);
    }

    @Override
    public boolean takes(Path file) {
        return ArtFiles.endsIn(file, endings);
    }

    @Override
    public boolean searchesSubfolders() {
        return true;
    }

    @Override
    public ImportedBiome read(List<Path> files, ImportRequest request) {
        if (request.cut().isPresent()) {
            throw new InputException("--tile cuts pictures, and this is a kit of models");
        }
        KitFiles kitFiles = new KitFiles(engine.catalog(), files);
        KitGrid grid = new KitGrid(kitFiles.models(), request.grid());
        ImportedBiome biome = new ImportedBiome(grid.topology());
        kitFiles.failures().forEach(biome.doubts()::add);
        Kit kit = new Kit(kitFiles.models(), grid, biome.doubts());
        Map<Path, String> paths = kitFiles.copy(kit.usedModels(), biome.files());
        new KitWriter(kit, paths, biome).write(engine, request.rotate().orElse(true));
        return biome;
    }
}
