package org.biomeforge.launcher;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.biomeforge.launcher.Served.each;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import java.awt.Rectangle;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.biomeforge.testing.Jars;
import org.junit.jupiter.api.Test;

/** The game master's page. */
class BrowserTableTest extends BrowserTestBase {
    @Test
    void picksAMapAndExportsSavesAndOpensIt() throws Exception {
        served = new Served(cli, "");
        Page page = open("/");
        changing(page, () -> page.check("#biomes [value=desert]"));
        // The answer to the width arrives while the height is being typed.
        page.fill("#width", "9");
        changing(page, () -> List.of("Tab", "8").forEach(page.keyboard()::press));
        changing(page, () -> page.keyboard().press("Enter"));
        changing(page, () -> pick(page, "#policy", "weights"));
        changing(page, () -> type(page, "#seed", "dune sea"));
        page.getByText("More options").click();
        page.fill("#pins", "2;3=camp");
        page.press("#pins", "Tab");
        assertThat(page.locator("#pins:invalid")).hasCount(1);
        page.fill("#pins", "2, 3 = camp");
        changing(page, () -> page.press("#pins", "Tab"));
        assertThat(page.locator("#measures li"))
                .hasCount(served.table().getAsJsonArray("measures").size());
        assertThat(share(page, "desert", rgb -> (rgb >> 16 & 255) > 150)).isGreaterThan(0.1);

        cli.ok(
                "generate --biome desert --size 9x8 --policy weights --pin 2,3=camp -o @m.png -o @m.json --seed",
                "dune sea");
        List<String> names = new ArrayList<>();
        for (String format : List.of("png", "uvtt", "glb", "tmx", "json", "text")) {
            page.click("#export");
            page.check("#formats [value=" + format + "]");
            Download file = page.waitForDownload(() -> page.click("#download"));
            file.saveAs(folder.resolve(file.suggestedFilename()));
            names.add(file.suggestedFilename().replace("desert-dune_sea.", ""));
        }
        assertThat(names).containsExactly("png", "dd2vtt", "glb", "zip", "json", "txt");
        assertThat(folder.resolve("desert-dune_sea.png")).hasSameBinaryContentAs(folder.resolve("m.png"));
        assertThat(page.waitForDownload(() -> page.keyboard().press("Control+s"))
                        .path())
                .hasSameBinaryContentAs(folder.resolve("m.json"));

        changing(page, () -> page.click("#new-seed"));
        assertThat(page.locator("#seed")).not().hasValue("dune sea");
        page.setInputFiles("#file", cli.write("notes.json", "{\"format\": 1,"));
        assertThat(page.locator("#toasts .failure")).containsText("notes.json");
        changing(page, () -> page.waitForFileChooser(() -> page.click("#open")).setFiles(folder.resolve("m.json")));
        assertThat(page.locator("#seed")).hasValue("dune sea");
    }

    private static void type(Page page, String field, String text) {
        page.fill(field, text);
        page.press(field, "Enter");
    }

    @Test
    void editsByKeyboard() throws Exception {
        serveMoor("");
        served.generate("{'biome':'moor','width':5,'height':3}");
        Page page = drawn(open("/"));
        for (String keys : List.of(
                "Control+a r Enter",
                "c Enter",
                "b ArrowUp Shift+ArrowUp Enter",
                "p . ArrowDown ArrowDown ArrowLeft Space",
                "o . ArrowLeft Enter",
                "h Enter",
                "e Enter",
                "ArrowLeft o Enter",
                "x Enter",
                "f Control+a Enter",
                "u ArrowUp Enter",
                "Control+z",
                "Control+y")) {
            changing(page, () -> List.of(keys.split(" ")).forEach(page.keyboard()::press));
        }
        assertThat(served.export("format=text")).isEqualTo("....#\n....#\n..C#.\n");
        assertThat(page.locator("#history li").first()).hasText("unfog 4,1");
        assertThat(each(cli.json("state/table.json").get("done"), "action"))
                .containsExactly(
                        "reroll", "clear", "block", "paint", "place", "hide", "reveal", "place", "remove", "fog",
                        "unfog");

        List.of("v", "ArrowDown", "ArrowLeft", "ArrowLeft", "Enter").forEach(page.keyboard()::press);
        page.keyboard().type("Box of pegs");
        changing(page, () -> page.keyboard().press("Tab"));
        assertThat(each(served.table().get("objects"), "label")).containsExactly("Box of pegs");
    }

    @Test
    void editsByPointer() throws Exception {
        Page page = openClearMoor(new Browser.NewContextOptions().setViewportSize(1280, 800));
        page.click("#tool-block");
        Rectangle map = find(page, GREEN);
        changing(page, () -> drag(page, map, 1, 1, 3, 2));
        assertThat(served.export("format=text")).isEqualTo("......\n.###..\n.###..\n......\n");
        changing(page, () -> page.click("#undo"));
        assertThat(served.export("format=text")).doesNotContain("#");
        changing(page, () -> page.click("#redo"));

        page.click("#tool-place");
        page.check("#choices [value=door]");
        Rectangle overTray = find(page, GREEN);
        changing(page, () -> drag(page, overTray, 5, 3, 5, 3));
        changing(page, () -> page.check("#locked"));
        assertThat(served.export("format=text")).endsWith(".....+\n");

        // Changing a picker must not take an edited map away by itself.
        page.click("#sizes [value='24×24']");
        assertThat(page.locator("#generate")).containsClass("due");
        changing(page, () -> page.click("#generate"));
        changing(page, () -> otherMaps(page).locator(".thumbnail").click());
        assertThat(page.locator("#objects li")).hasCount(1);

        page.click("#view-3d");
        page.click("#tool-select");
        Rectangle before = find(page, GREEN);
        drag(page, before, 1, 1, 3, 2);
        assertThat(find(page, GREEN)).isNotEqualTo(before);
        assertThat(served.table().getAsJsonObject("done").get("count").getAsInt())
                .isEqualTo(4);
    }

    @Test
    void suitsAPhone() throws Exception {
        Page page = openClearMoor(new Browser.NewContextOptions()
                .setViewportSize(360, 700)
                .setIsMobile(true)
                .setHasTouch(true));
        for (var control :
                page.locator(":is(header, .views, #dock, #tabs) button:visible").all()) {
            BoundingBox box = control.boundingBox();
            assertThat(new Rectangle(360, 700).contains(box.x, box.y, box.width, box.height))
                    .as(control.toString())
                    .isTrue();
            assertThat(Math.min(box.width, box.height)).isGreaterThanOrEqualTo(40);
        }
        page.tap("#tool-block");
        Rectangle map = find(page, GREEN);
        changing(page, () -> page.touchscreen().tap(x(map, 4), y(map, 0)));
        assertThat(served.export("format=text")).startsWith("....#.\n");
        page.tap("#tabs [value=goals]");
        assertThat(page.locator("#measures .met")).containsText("95.8%");
        assertThat(share(page, "phone", GREEN)).isGreaterThan(0.2);
    }

    @Test
    void replaysTheCollapseAndComparesPolicies() throws Exception {
        Files.write(
                Files.createDirectories(folder.resolve("plugins")).resolve("rocks.jar"),
                Jars.policy("rocks", "1.0.0", Jars.choosing("1")).bytes());
        serveMoor("");
        Page page = drawn(open("/"));
        page.click("#replay");
        assertThat(page.locator("#replay-count")).hasText("225 / 225");
        double whole = share(page, "replay-end", GREEN);
        page.fill("#replay-position", "0.5");
        assertThat(share(page, "replay-half", GREEN) / whole).isBetween(0.3, 0.7);
        page.fill("#replay-position", "0");
        assertThat(share(page, "replay-start", GREEN)).isZero();

        String seed = served.table().get("seed").getAsString();
        page.click("#compare");
        page.getByLabel("Second policy").selectOption("rocks");
        assertThat(page.locator(".pane >> nth=0").locator(".badge.met")).hasCount(1);
        assertThat(page.locator(".pane >> nth=1").locator(".badge.missed")).containsText("Passable 0%");
        assertThat(share(page, "compare", GREEN)).isGreaterThan(0.05);
        changing(
                page, () -> page.locator(".pane >> nth=1").getByText("Use this").click());
        assertThat(page.locator("#policy")).hasValue("rocks");
        assertThat(page.locator("#seed")).hasValue(seed);
        assertThat(share(page, "compare-chosen", GREEN)).isZero();
    }

    /** A 6x4 map that is all green, from above. */
    private Page openClearMoor(Browser.NewContextOptions screen) throws Exception {
        serveMoor("");
        served.generate("{'biome':'moor','width':6,'height':4}");
        served.edit("{'edit':'clear','area':[0,0,5,3]}");
        Page page = drawn(open("/", screen));
        page.click("#view-top");
        return page;
    }

    private static void drag(Page page, Rectangle map, int... cells) {
        page.mouse().move(x(map, cells[0]), y(map, cells[1]));
        page.mouse().down();
        page.mouse().move(x(map, cells[2]), y(map, cells[3]), new Mouse.MoveOptions().setSteps(3));
        page.mouse().up();
    }

    private static double x(Rectangle map, int column) {
        return map.x + map.width * (column + 0.5) / 6;
    }

    private static double y(Rectangle map, int row) {
        return map.y + map.height * (row + 0.5) / 4;
    }
}
