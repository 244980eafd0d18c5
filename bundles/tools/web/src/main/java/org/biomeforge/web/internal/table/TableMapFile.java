package org.biomeforge.web.internal.table;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Origin;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.io.ReadLog;
import org.biomeforge.api.io.Renderer;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.input.Text;
import org.biomeforge.json.Fields;
import org.biomeforge.operations.MapResult;
import org.biomeforge.operations.Operations;
import org.biomeforge.operations.Warning;

/** The table's map as one ordinary map file with one more key, so that one step replaces it and any command can open it. */
final class TableMapFile {
    static final String KEY = "biomeforgeTable";
    private static final Set<String> SIZE_KEYS = Set.of("width", "height", "levels");

    private TableMapFile() {}

    static void write(TableMap tableMap, Engine engine, OutputStream out) throws IOException {
        JsonObject table = origin(tableMap);
        table.addProperty("id", tableMap.id());
        table.addProperty("name", tableMap.listing().name());
        table.addProperty("added", tableMap.listing().added());
        table.addProperty("kept", tableMap.listing().kept());
        if (!tableMap.listing().extras().equals(Listing.NONE.extras())) {
            table.add("extras", JsonParser.parseString(tableMap.listing().extras()));
        }
        table.add("summary", MapSummary.of(tableMap.map()));

        ByteArrayOutputStream map = new ByteArrayOutputStream();
        builtInWriter(engine).render(tableMap.map(), Output.to(map));
        out.write(("{\"" + KEY + "\": " + table + ",").getBytes(StandardCharsets.UTF_8));
        // All but its opening brace.
        out.write(map.toByteArray(), 1, map.size() - 1);
    }

    /** What is known of where a map came from. */
    static JsonObject origin(TableMap tableMap) {
        JsonObject origin = new JsonObject();
        origin.addProperty("layout", tableMap.layout());
        origin.addProperty("imported", tableMap.imported());
        JsonArray warnings = new JsonArray();
        tableMap.warnings().forEach(warnings::add);
        origin.add("warnings", warnings);
        tableMap.recipe().ifPresent(recipe -> origin.add("recipe", recipe.json()));
        return origin;
    }

    /** @param warnings from reading it, beside those that it had */
    static TableMap withOrigin(String id, TileMap map, Fields origin, List<String> warnings) {
        return new TableMap(
                id,
                map,
                origin.has("recipe") ? Optional.of(new Recipe(origin.object("recipe"))) : Optional.empty(),
                origin.text("layout", ""),
                List.of(),
                Stream.concat(origin.texts("warnings").stream(), warnings.stream())
                        .distinct()
                        .toList(),
                false,
                origin.flag("imported", false),
                listing(origin));
    }

    /** A plugin that takes over the id must not change how the table is kept. */
    private static Renderer builtInWriter(Engine engine) {
        return engine.catalog().entries().stream()
                .filter(entry -> entry.kind() == Kind.RENDERER && entry.id().equals("json"))
                .filter(entry -> entry.origin().source().equals(Origin.BUILT_IN))
                .map(entry -> (Renderer) entry.extension())
                .findFirst()
                .orElseThrow();
    }

    /**
     * Reads only the head of the file. One that is damaged is listed all the same, and opening it will say what is wrong.
     *
     * @param biome stands in for the summary of a file that has none
     * @param added likewise for the time at which it joined the campaign
     */
    static SetAsideMap head(Path file, String biome, long added) {
        String name = String.valueOf(file.getFileName());
        JsonObject least = new JsonObject();
        least.addProperty("biome", biome);
        SetAsideMap unknown =
                new SetAsideMap(name, Digest.of(name), Listing.NONE.asKept().joined("", added), least);
        try (JsonReader json = new JsonReader(Files.newBufferedReader(file))) {
            json.beginObject();
            if (!json.nextName().equals(KEY)) {
                return unknown;
            }
            Fields table = Fields.of(JsonParser.parseReader(json), KEY);
            return new SetAsideMap(
                    name,
                    table.text("id"),
                    table.has("name") ? listing(table) : unknown.listing(),
                    table.has("summary") ? table.object("summary").json() : least);
        } catch (IOException | IllegalStateException | JsonParseException | InputException damaged) {
            return unknown;
        }
    }

    private static Listing listing(Fields table) {
        return new Listing(
                table.text("name", ""),
                (long) table.number("added", 0),
                table.flag("kept", false),
                table.object("extras").json().toString());
    }

    /**
     * @param name picks the reader by its ending, and is used for nothing else but messages
     * @param scratch a folder that can take a temporary one
     */
    static TableMap read(String name, byte[] bytes, Operations operations, Path scratch) {
        operations.engine().catalog().idForFile(Kind.MAP_READER, name);
        List<String> warnings = new ArrayList<>();
        if (!skimFindsKey(bytes)) {
            TileMap map = open(name, bytes, operations, scratch, warnings::add);
            return TableMap.opened(map, warnings);
        }
        JsonObject file = Fields.parse(decode(name, bytes, warnings::add)).json();
        Fields table = Fields.of(file.remove(KEY), KEY);
        TileMap map = open(name, file.toString().getBytes(StandardCharsets.UTF_8), operations, scratch, warnings::add);
        return withOrigin(table.text("id"), map, table, warnings);
    }

    private static String decode(String name, byte[] bytes, Consumer<String> warn) {
        try (ReadLog log = ReadLog.open()) {
            String text = Text.decode(name, bytes);
            log.warnings().forEach(problem -> warn.accept(Warning.of(problem).message()));
            return text;
        }
    }

    /** Builds nothing, and refuses a map that is too large as soon as it has seen the size. */
    private static boolean skimFindsKey(byte[] bytes) {
        boolean found = false;
        Map<String, Integer> sides = new HashMap<>();
        try (JsonReader json = new JsonReader(new StringReader(Text.decode(bytes)))) {
            json.beginObject();
            while (json.hasNext()) {
                String key = json.nextName();
                found |= key.equals(KEY);
                if (SIZE_KEYS.contains(key)) {
                    sides.put(key, json.nextInt());
                } else {
                    json.skipValue();
                }
                if (sides.containsKey("width") && sides.containsKey("height")) {
                    RequestLimits.SIZE.checkSize(
                            sides.get("width"), sides.get("height"), sides.getOrDefault("levels", 1));
                }
            }
            return found;
        } catch (IOException | IllegalStateException | NumberFormatException notOurs) {
            // The map's reader will say what is wrong, if anything is.
            return false;
        }
    }

    private static TileMap open(String name, byte[] bytes, Operations operations, Path scratch, Consumer<String> warn) {
        return ScratchFile.use(scratch, name, bytes, file -> {
            MapResult opened = operations.open(file);
            TileMap map = opened.map();
            operations
                    .limits()
                    .checkSize(map.width(), map.height(), map.extent().levels());
            opened.warnings().forEach(warning -> warn.accept(warning.message().replace(file.toString(), name)));
            return map;
        });
    }
}
