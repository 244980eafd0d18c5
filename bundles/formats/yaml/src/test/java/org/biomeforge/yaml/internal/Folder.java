package org.biomeforge.yaml.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Inspection;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.Side;
import org.biomeforge.wfc.Biomeforge;

/** Reads biomes from a real folder through a real engine. */
record Folder(Path path, Engine engine) {
    Folder(Path path) {
        this(path, Biomeforge.load(new YamlBiomeReader()));
    }

    Inspection inspect(byte[] bytes) throws IOException {
        return engine.inspect(Files.write(path.resolve("biome.yaml"), bytes).toString());
    }

    Biome read(String yaml) throws IOException {
        return inspect(yaml.getBytes(StandardCharsets.UTF_8)).orThrow();
    }

    List<String> problems(String yaml) throws IOException {
        return inspect(yaml.getBytes(StandardCharsets.UTF_8)).problems().stream()
                .map(problem -> problem.toString()
                        .replace(path.resolve("biome.yaml") + ":", "")
                        .trim())
                .toList();
    }

    /** All that a biome means, as a value that can be compared. */
    static List<Object> meaning(Biome biome) {
        List<Object> meaning = new ArrayList<>(List.of(biome.id(), biome.name(), biome.paths(), biome.connected()));
        for (Variant variant : biome.variants()) {
            int index = biome.variants().indexOf(variant);
            meaning.add(List.of(variant.toString(), variant.weight(), variant.toPiece(), variant.edges()));
            Side.ALL.forEach(side -> meaning.add(accepted(biome, index, side)));
        }
        return meaning;
    }

    static List<String> accepted(Biome biome, int variant, Side side) {
        return IntStream.range(0, biome.variants().size())
                .filter(other -> biome.allows(variant, side, other))
                .mapToObj(other -> biome.variants().get(other).toString())
                .toList();
    }
}
