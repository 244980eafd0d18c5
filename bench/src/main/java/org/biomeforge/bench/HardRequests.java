package org.biomeforge.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.biomeforge.api.CellPin;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Wrap;

/** Reads a list of requests, in the form that the head of {@code bench/hard-requests.txt} explains. */
final class HardRequests {
    private static final Pattern SIDE = Pattern.compile("\\b(northeast|east|southwest|west):");

    /** What a side of a pointed hex is called when the hex is turned to lie flat. */
    private static final Map<String, String> FLAT_SIDES =
            Map.of("northeast", "north", "east", "northeast", "southwest", "south", "west", "southwest");

    private final Engine engine;
    private final Path data;
    private final Map<String, Biome> biomes = new HashMap<>();
    private final Map<String, String[]> fieldsByName = new LinkedHashMap<>();

    /** @param data the folder in which the list's tilesets and examples lie */
    HardRequests(Engine engine, Path list, Path data) throws IOException {
        this.engine = engine;
        this.data = data;
        for (String line : Files.readAllLines(list)) {
            if (!line.isBlank() && !line.startsWith("#")) {
                String[] fields = line.split(" *\\| *", -1);
                fieldsByName.put(fields[0], fields);
            }
        }
    }

    List<String> names() {
        return List.copyOf(fieldsByName.keySet());
    }

    Request.Builder request(String name) throws IOException {
        String[] fields = fieldsByName.get(name);
        if (fields == null) {
            throw new IllegalArgumentException("no request is named " + name + "; there are " + names());
        }
        Biome biome = biome(fields[1]);
        Cell size = cell(fields[2], "x");
        Request.Builder request = Request.of(biome).generator("wfc").size(size.x(), size.y(), Math.max(1, size.z()));
        List<Clause> rules = new ArrayList<>();
        List<CellPin> pins = new ArrayList<>();
        for (String demand : fields[3].isEmpty() ? new String[0] : fields[3].split("; *")) {
            String[] words = demand.split("[ =]");
            switch (words[0]) {
                case "wrap" -> request.wrap(words.length == 1 ? Wrap.BOTH : Wrap.EAST_WEST);
                case "pin" -> pins.add(CellPin.of(cell(words[1], ","), words[2], biome));
                default -> rules.add(Clause.parse(demand));
            }
        }
        return request.rules(rules).cellPins(pins);
    }

    private static Cell cell(String text, String separator) {
        int[] numbers = Pattern.compile(separator)
                .splitAsStream(text)
                .mapToInt(Integer::parseInt)
                .toArray();
        return new Cell(numbers[0], numbers[1], numbers.length > 2 ? numbers[2] : 0);
    }

    Biome biome(String source) throws IOException {
        if (!biomes.containsKey(source)) {
            biomes.put(source, engine.biome(path(source.split(" ")).toString()));
        }
        return biomes.get(source);
    }

    private Path path(String[] words) throws IOException {
        return switch (words[0]) {
            case "shipped" -> Path.of("biomes", words[1]);
            case "flat" -> turnedFlat(Path.of("biomes", words[1], "biome.yaml"));
            case "tileset" -> data.resolve(words[1]);
            case "example" ->
                new ExampleModel(data.resolve(words[1]))
                        .writeBiome(Learned.scratch().resolve("biome.yaml"));
            default -> throw new IllegalArgumentException("no kind of biome is named " + words[0]);
        };
    }

    private static Path turnedFlat(Path file) throws IOException {
        String yaml = SIDE.matcher(Files.readString(file))
                .replaceAll(side -> FLAT_SIDES.get(side.group(1)) + ":")
                .replace("grid: " + Topology.HEX, "grid: " + Topology.HEX_FLAT);
        return Files.writeString(Learned.scratch().resolve("biome.yaml"), yaml);
    }
}
