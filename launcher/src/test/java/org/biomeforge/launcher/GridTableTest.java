package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The manual's table of what works on which grid agrees with the program. */
class GridTableTest extends CliTestBase {
    private static final Pattern CODE = Pattern.compile("`([^`]+)`");

    /** The table's first column, for each kind that {@code list --grids} prints. */
    private static final Map<String, String> HEADINGS = Map.of(
            "generator",
            "Generators",
            "policy",
            "Policies",
            "path strategy",
            "Path strategies",
            "rule",
            "Rules",
            "measure",
            "Measures",
            "renderer",
            "Formats",
            "game",
            "Games",
            "critic",
            "Critics");

    /** Whether the table says yes in a column, for each name in the rows with a heading. */
    private static Map<String, Boolean> claims(String heading, int column) throws IOException {
        String page = ManualPage.read(ManualPage.ROOT.resolve("docs/reference/grids.md"))
                .prose();
        Map<String, Boolean> claims = new TreeMap<>();
        page.lines().filter(line -> line.startsWith("| " + heading + " |")).forEach(row -> {
            String[] cells = row.substring(2).split(" \\| ");
            boolean works = cells[column].startsWith("Yes");
            CODE.matcher(cells[1]).results().forEach(name -> claims.put(name.group(1), works));
        });
        assertThat(claims).as(heading).isNotEmpty();
        return claims;
    }

    @Test
    void everyExtensionIsListedAsItWorks() throws IOException {
        List<JsonObject> extensions = new ArrayList<>();
        JsonParser.parseString(cli.ok("list --grids --json"))
                .getAsJsonObject()
                .getAsJsonArray("grids")
                .forEach(extension -> extensions.add(extension.getAsJsonObject()));
        compare(extensions, "square", 2);
        compare(extensions, "hex", 3);
        compare(extensions, "hex-flat", 3);
        compare(extensions, "stacked", 4);
    }

    private static void compare(List<JsonObject> extensions, String grid, int column) throws IOException {
        for (Map.Entry<String, String> kind : HEADINGS.entrySet()) {
            Map<String, Boolean> facts = new TreeMap<>();
            for (JsonObject extension : extensions) {
                if (extension.get("kind").getAsString().equals(kind.getKey()) && !isTrained(extension)) {
                    facts.put(
                            extension.get("id").getAsString(),
                            gridsOf(extension).contains(grid));
                }
            }
            assertThat(claims(kind.getValue(), column))
                    .as("%s on %s", kind.getValue(), grid)
                    .isEqualTo(facts);
        }
    }

    /** A trained policy is named after its method and its biome, and the table lists the methods. */
    private static boolean isTrained(JsonObject extension) {
        return extension.get("kind").getAsString().equals("policy")
                && extension.get("id").getAsString().contains("-");
    }

    private static List<String> gridsOf(JsonObject extension) {
        return extension.getAsJsonArray("grids").asList().stream()
                .map(JsonElement::getAsString)
                .toList();
    }

    /** A refusal names all the methods that do work, so none has to be trained. */
    @ParameterizedTest
    @CsvSource({"hex, 3", "hex-flat, 3", "stacked, 4"})
    void trainingRefusesTheMethodsThatAreMarkedNo(String grid, int column) throws IOException {
        cli.ok("new biome @example --grid " + grid);
        Map<String, Boolean> claims = claims("Training", column);
        List<String> working = claims.keySet().stream().filter(claims::get).toList();
        assertThat(claims).containsValue(false);
        claims.keySet().stream().filter(method -> !claims.get(method)).forEach(method -> {
            String refusal = cli.refused("train --biome @example -o @policy --method " + method);
            String offered = refusal.strip().replaceFirst("(?s).*these do: ", "");
            assertThat(offered.split(", ")).as(refusal).containsExactlyInAnyOrderElementsOf(working);
        });
    }

    @ParameterizedTest
    @CsvSource({"square, 2", "hex, 3", "hex-flat, 3", "stacked, 4"})
    void optionsWorkOrAreRefusedAsListed(String grid, int column) throws IOException {
        cli.ok("new biome @example --grid " + grid);
        String generate = "generate --biome @example --size 8x8 --seed 1 ";
        cli.ok(generate + "-o @map.json");
        claims("`generate`", column).forEach((option, works) -> assertWorks(generate + option, works));
        claims("`learn`", column).forEach((option, works) -> {
            String output = "@learned" + option.replace(" ", "");
            assertWorks("learn @map.json -o " + output + " " + option, works);
        });
    }

    private void assertWorks(String command, boolean works) {
        Cli.Result result = cli.run(command);
        assertThat(result.status()).as("%s: %s", command, result.err()).isEqualTo(works ? 0 : 2);
    }
}
