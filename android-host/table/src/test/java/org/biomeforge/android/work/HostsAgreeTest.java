package org.biomeforge.android.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.biomeforge.android.fixture.DesktopHosts;
import org.biomeforge.api.map.Cell;
import org.biomeforge.operations.GoalSpec;
import org.biomeforge.operations.MapSize;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command line, the table and the app answer the same requests with the same map files, warnings and refusals. */
@Timeout(300)
class HostsAgreeTest extends ControllerTestBase {
    private static final String LAND = "{heath: {edges: land}, rock: {edges: land, passable: false}}";

    /** What follows each one's id. */
    private static final Map<String, String> BIOMES = Map.of(
            "hexes", "grid: hex\ntiles: " + LAND,
            "levels", "grid: stacked\nsize: 5x5x3\ntiles: " + LAND,
            "apart", "tiles: {heath: {edges: land}, sea: {edges: water}}");

    @TempDir
    static Path desk;

    private static DesktopHosts desktop;

    /** One request, as each host takes it. An empty field is left to the host. */
    private record Wish(String biome, String generator, String policy, Optional<MapSize> size) {
        static Wish of(String biome, String generator, String policy, String size) {
            return new Wish(
                    biome, generator, policy, size.isEmpty() ? Optional.empty() : Optional.of(MapSize.parse(size)));
        }

        String arguments() {
            return "generate -o map.json --seed 3 --biome " + biome
                    + (generator.isEmpty() ? "" : " --generator " + generator)
                    + (policy.isEmpty() ? "" : " --policy " + policy)
                    + size.map(cells -> " --size " + cells).orElse("");
        }

        String recipe() {
            return "{'seed': '3', 'biome': '" + biome + "'"
                    + (generator.isEmpty() ? "" : ", 'generator': '" + generator + "'")
                    + (policy.isEmpty() ? "" : ", 'policy': '" + policy + "'")
                    + size.map(Wish::sizeKeys).orElse("") + "}";
        }

        private static String sizeKeys(MapSize size) {
            return ", 'width': " + size.width() + ", 'height': " + size.height()
                    + (size.levels().isPresent()
                            ? ", 'levels': " + size.levels().getAsInt()
                            : "");
        }

        NewMapForm form() {
            return new NewMapForm(biome, generator, policy, size, "3", NewMapForm.BLANK.difficulty());
        }
    }

    @BeforeAll
    static void startDesktop() throws Exception {
        for (Map.Entry<String, String> biome : BIOMES.entrySet()) {
            Path plugin = Files.createDirectories(desk.resolve("plugins").resolve(biome.getKey()));
            Files.writeString(plugin.resolve("biome.yaml"), "id: " + biome.getKey() + "\n" + biome.getValue());
        }
        desktop = new DesktopHosts(desk);
    }

    @AfterAll
    static void stopDesktop() {
        desktop.close();
    }

    private void addToApp(String biome) throws Exception {
        if (BIOMES.containsKey(biome)) {
            receive("biome.yaml", Files.readAllBytes(desk.resolve("plugins/" + biome + "/biome.yaml")));
        }
    }

    private void generateEverywhere(Wish wish) throws Exception {
        addToApp(wish.biome());
        desktop.command(0, wish.arguments());
        desktop.post(200, "/api/table/generate", wish.recipe());
        generate(wish.form());
    }

    private void assertSameFiles() throws Exception {
        String saved = Files.readString(desk.resolve("map.json"));
        assertThat(desktop.get("/api/table/export?format=json"))
                .as("the table's")
                .isEqualTo(saved);
        assertThat(file()).as("the app's").isEqualTo(saved);
    }

    @ParameterizedTest
    @CsvSource({
        "city, '', '', ''",
        "forest, '', rl, 12x9",
        "dungeon, bsp, '', 24x18",
        "zelda, '', pcgrl-turtle-zelda, ''",
        "levels, '', '', 4x3x5",
    })
    void aRequestGivesOneMap(String biome, String generator, String policy, String size) throws Exception {
        generateEverywhere(Wish.of(biome, generator, policy, size));
        assertSameFiles();
    }

    @Test
    void goalsGiveOneMap() throws Exception {
        desktop.command(0, "generate -o map.json --seed 3 --biome forest --goal all --goal route=1.5..");
        desktop.post(200, "/api/table/generate", "{'seed': '3', 'biome': 'forest', 'goals': ['all', 'route=1.5..']}");
        generate(form("forest").withGoals(GoalSpec.parse(List.of("all", "route=1.5.."))));
        assertSameFiles();
    }

    @ParameterizedTest
    @CsvSource({"forest, 0", "hexes, 0", "levels, 2"})
    void editsGiveOneMap(String biome, int level) throws Exception {
        generateEverywhere(Wish.of(biome, "", "", ""));
        Cell cell = new Cell(2, 3, level);
        for (Tool tool : new Tool[] {Tool.BLOCK, Tool.CLEAR, Tool.PLACE}) {
            String edit = tool.name().toLowerCase(Locale.ROOT);
            boolean places = tool == Tool.PLACE;
            desktop.command(0, "edit map.json " + edit + (places ? " chest " : " ") + cell);
            String kind = places ? ", 'kind': 'chest'" : "";
            desktop.post(200, "/api/table/edit", "{'edit': '" + edit + "', 'area': [" + cell + "]" + kind + "}");
            use(tool, cell);
        }
        assertThat(map().story().objects()).anyMatch(object -> object.position().equals(cell));
        assertSameFiles();
    }

    @Test
    void aWarningIsShownByEach() throws Exception {
        Wish wish = Wish.of("apart", "", "", "");
        addToApp(wish.biome());
        generate(wish.form());
        String warning = "fills the whole map";
        assertThat(settle().message().text()).contains(warning);
        assertThat(desktop.command(0, wish.arguments())).contains(warning);
        assertThat(desktop.post(200, "/api/table/generate", wish.recipe())).contains(warning);
    }

    @Test
    void aRefusalHasOneReason() throws Exception {
        Wish wish = Wish.of("city", "", "pcgrl-turtle-zelda", "");
        String reason =
                desktop.command(2, wish.arguments()).replace("biomeforge: ", "").strip();
        assertThat(reason).contains("does not fit the biome city");
        assertThat(desktop.post(400, "/api/table/generate", wish.recipe())).contains(reason);
        controller.generate(wish.form());
        assertThat(settle().message().text()).containsIgnoringCase(reason);
    }
}
