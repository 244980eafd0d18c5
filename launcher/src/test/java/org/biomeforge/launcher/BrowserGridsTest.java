package org.biomeforge.launcher;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.biomeforge.launcher.Served.each;

import com.google.gson.JsonArray;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.List;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Topology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Hex and stacked maps, on the game master's page and the players'. Cells are found as a user finds them, by looking. */
class BrowserGridsTest extends BrowserTestBase {
    private static final String KEEP =
            """
            id: keep
            grid: stacked
            size: 5x5x3
            tiles:
              air: {edges: any, passable: false}
              lawn: {weight: 0, edges: any, color: "#00c000"}
              roof: {weight: 0, edges: any, passable: false, color: "#c000c0"}
              eaves: {weight: 0, edges: any, passable: false, shapes: [{box: [2.6, 1.4, 2.6], color: "#c000c0"}]}
            """;

    private Page openPlayers() {
        Page players = open("/players", new Browser.NewContextOptions().setViewportSize(640, 480));
        players.waitForSelector("body[data-drawn]");
        return players;
    }

    private static void clickOn(Page page, Rectangle patch) {
        page.mouse().click(patch.getCenterX(), patch.getCenterY());
    }

    private static void drag(Page page, Point from, Point to) {
        page.mouse().move(from.x, from.y);
        page.mouse().down();
        page.mouse().move(to.x, to.y, new Mouse.MoveOptions().setSteps(2));
        page.mouse().up();
    }

    /** The pixel that shows a point of a map from above. */
    private static Point pixel(Rectangle picture, Extent extent, double east, double south) {
        return new Point((int) (picture.x + picture.width * east / extent.spanX()), (int)
                (picture.y + picture.height * south / extent.spanY()));
    }

    private static Point middle(Rectangle picture, Extent extent, int x, int y) {
        Topology topology = extent.topology();
        return pixel(picture, extent, topology.centerX(x, y), topology.centerY(x, y));
    }

    private String lastEdit() {
        JsonArray latest = served.table().getAsJsonObject("done").getAsJsonArray("latest");
        return latest.get(latest.size() - 1).getAsString();
    }

    @ParameterizedTest
    @ValueSource(strings = {"hex", "hex-flat"})
    void picksAndEditsHexes(String grid) throws Exception {
        cli.write(
                "plugins/moor/biome.yaml",
                Served.MOOR + "  mark: {weight: 0, edges: land, rotate: true, color: '#c000c0'}\ngrid: " + grid);
        served = new Served(cli, "--biome moor");
        served.generate("{'biome':'moor','width':5,'height':4}");
        served.edit("{'edit':'paint','tile':'heath','area':[0,0,4,3]}");
        Topology topology = Topology.named(grid);
        Extent extent = new Extent(topology, 5, 4, 1);
        Page page = drawn(open("/"));
        page.click("#view-top");
        Rectangle map = find(page, GREEN);

        // Near its corners a hex lies where a square of another row or column would.
        for (int side = 0; side < topology.sides(); side++) {
            for (double reach : new double[] {0.85, 1.15}) {
                double east = topology.centerX(1, 1) + reach * topology.cornerX(side) + 0.02;
                double south = topology.centerY(1, 1) + reach * topology.cornerY(side) + 0.03;
                Point at = pixel(map, extent, east, south);
                page.mouse().click(at.x, at.y);
                assertThat(page.locator("#cell .hint")).containsText(topology.cellAt(east, south) + " ·");
            }
        }

        page.click("#tool-paint");
        page.check("#choices [value=mark]");
        page.selectOption("#turn", "60");
        Point marked = middle(find(page, GREEN), extent, 3, 3);
        changing(page, () -> drag(page, marked, marked));
        assertThat(each(served.post("/api/table/scene", "").json().get("palette"), "rotation"))
                .contains("60");
        page.click("#tool-select");
        page.click("#view-3d");
        page.press("#canvas", "Escape");
        page.click("#tool-place");
        Rectangle mark = find(page, MAGENTA);
        changing(page, () -> clickOn(page, mark));
        assertThat(lastEdit()).isEqualTo("place 3,3");

        Page players = openPlayers();
        double whole = share(players, grid + "-players", GREEN);
        page.keyboard().type("Pit\n");
        page.click("#tool-fog");
        page.click("#view-top");
        changing(page, () -> drag(page, middle(map, extent, 0, 0), middle(map, extent, 4, 1)));
        assertThat(lastEdit()).isEqualTo("fog 0,0:4,1");
        awaitPlayers(players);
        assertThat(players.locator("#labels span")).hasText("Pit");
        assertThat(share(players, grid + "-fog", GREEN) / whole).isBetween(0.25, 0.7);
    }

    private void awaitPlayers(Page players) {
        players.waitForSelector(
                "body[data-drawn=" + served.get("/api/players").json().get("revision") + "]");
    }

    /** A lawn, wholly under a roof, with a level of air between. */
    private Page openKeep() throws Exception {
        cli.write("plugins/keep/biome.yaml", KEEP);
        served = new Served(cli, "--biome keep");
        served.edit("{'edit':'paint','tile':'lawn','area':[0,0,0,4,4,0]}");
        served.edit("{'edit':'paint','tile':'roof','area':[0,0,2,4,4,2]}");
        return drawn(open("/"));
    }

    private static void awaitLevel(Page page, int level) {
        page.waitForSelector("body[data-level='" + level + "']");
    }

    @Test
    void cutsAStackedMapAwayAndEditsWhatIsUnderTheRoof() throws Exception {
        Page page = openKeep();
        Extent extent = new Extent(Topology.STACKED, 5, 5, 3);
        assertThat(page.locator("#title")).containsText("5×5×3");
        clickOn(page, find(page, MAGENTA));
        assertThat(page.locator("#cell")).containsText(",2 · impassable");
        page.press("#canvas", "Escape");
        page.click("#view-top");
        assertThat(share(page, "keep-whole", GREEN)).isZero();

        page.click("#level-down");
        awaitLevel(page, 1);
        assertThat(share(page, "keep-cut", MAGENTA)).isZero();
        Rectangle map = find(page, GREEN);
        page.click("#tool-fog");
        changing(page, () -> drag(page, middle(map, extent, 0, 0), middle(map, extent, 1, 4)));
        assertThat(lastEdit()).isEqualTo("fog 0,0,0:1,4,1");
        changing(page, () -> page.click("#undo"));
        // The selection would tint the map.
        List.of("Escape", "Escape").forEach(page.keyboard()::press);
        page.click("#tool-place");
        Point spot = middle(find(page, GREEN), extent, 3, 1);
        changing(page, () -> drag(page, spot, spot));
        page.keyboard().type("Pit\n");
        served.awaitTable(
                "the label is saved",
                table -> table.get("objects").toString().contains("\"x\":3,\"y\":1,\"z\":0,\"label\":\"Pit\""));

        // Empty cells are picked by holding to their level.
        page.click("#level-hold");
        page.click("#tool-paint");
        page.check("#choices [value=roof]");
        Rectangle overTray = find(page, GREEN);
        changing(page, () -> drag(page, middle(overTray, extent, 0, 3), middle(overTray, extent, 2, 3)));
        assertThat(lastEdit()).isEqualTo("paint 0,3,1:2,3,1");
        assertThat(share(page, "keep-wall", MAGENTA)).isPositive();

        page.click("#export");
        assertThat(page.locator("#formats [value=uvtt]")).hasCount(1);
        page.check("#formats [value=json]");
        page.check("#export-cut");
        assertThat(page.waitForDownload(() -> page.click("#download")).path())
                .content()
                .contains("\"levels\": 2");
    }

    @Test
    void aClickOnWhatOverhangsPicksItsTileAndNotTheAir() throws Exception {
        cli.write("plugins/keep/biome.yaml", KEEP);
        served = new Served(cli, "--biome keep");
        served.edit("{'edit':'paint','tile':'eaves','area':[2,2,1]}");
        Page page = drawn(open("/"));
        page.click("#view-top");
        Rectangle eaves = find(page, MAGENTA);
        page.mouse().click(eaves.x + 10, eaves.y + 10);
        assertThat(page.locator("#cell")).containsText("eaves2,2,1");
    }

    @Test
    void theKeyboardReachesEveryLevelAndPlayersCutForThemselves() throws Exception {
        Page page = openKeep();
        List.of("ArrowUp", "PageDown", "Shift+PageDown", "Shift+ArrowRight").forEach(key -> page.press("#canvas", key));
        awaitLevel(page, 0);
        assertThat(page.locator("#cell b")).hasText("2×1×2 area");
        changing(page, () -> List.of("f", "Enter").forEach(page.keyboard()::press));
        assertThat(lastEdit()).isEqualTo("fog 2,2,0:3,2,1");

        Page players = openPlayers();
        players.keyboard().press("t");
        assertThat(share(players, "keep-players", GREEN)).isZero();
        players.keyboard().press("PageDown");
        awaitLevel(players, 1);
        assertThat(share(players, "keep-players-cut", GREEN)).isGreaterThan(0.3);

        page.fill("#levels", "5");
        changing(page, () -> page.click("#generate"));
        assertThat(page.locator("#level")).hasAttribute("max", "4");
        assertThat(otherMaps(page).last()).containsText("5×5×3");
        page.keyboard().press("Escape");
        changing(page, () -> page.check("#biomes [value=desert]"));
        assertThat(page.locator("#cutaway")).isHidden();
        assertThat(page.locator("#levels")).isHidden();
        assertThat(players.locator("#cutaway")).isVisible();
        page.click("#show");
        page.click("#show-now");
        assertThat(players.locator("#cutaway")).isHidden();
    }
}
