package org.biomeforge.importer;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.testing.EngineTestBase;
import org.biomeforge.tiledfile.Sprite;

/** Imports art from the test's folder, and reads the biome back from the files that were written. */
abstract class ImportTestBase extends EngineTestBase {
    ImportResult imported(Path art) throws IOException {
        return imported(ImportRequest.of(art));
    }

    ImportResult imported(ImportRequest request) throws IOException {
        Path target = Files.createTempDirectory(folder, "biome");
        return new Importer(engine).run(request, "imported", files -> {
            files.forEach((name, bytes) -> save(target.resolve(name), bytes));
            return engine.biome(target.toString());
        });
    }

    static Path save(Path file, byte[] bytes) {
        try {
            Files.createDirectories(file.resolveSibling(""));
            return Files.write(file, bytes);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** @param color gives the RGB at a column and a row */
    Path draw(String name, int width, int height, IntBinaryOperator color) {
        int[] pixels = IntStream.range(0, width * height)
                .map(at -> 0xFF000000 | color.applyAsInt(at % width, at / width))
                .toArray();
        return save(folder.resolve(name), new Sprite(width, height, pixels).toPng());
    }

    static List<Variant> variantsOf(Biome biome, String tile) {
        return biome.variants().stream()
                .filter(variant -> variant.tile().name().equals(tile))
                .toList();
    }

    /** Clockwise from the north, with a slash between sides. */
    static String edgesOf(Variant variant) {
        return IntStream.range(0, 4)
                .mapToObj(side -> String.join(" ", variant.edge(side)))
                .collect(Collectors.joining("/"));
    }
}
