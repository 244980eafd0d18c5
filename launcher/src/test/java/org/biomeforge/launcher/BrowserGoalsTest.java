package org.biomeforge.launcher;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The dials bind a new map, or the area of a reroll. */
@Tag("slow")
class BrowserGoalsTest extends BrowserTestBase {
    private static Locator thumb(Page page, String panel, String label) {
        return page.locator(panel).getByLabel(label);
    }

    @Test
    void theDialsBindANewMapAndThenAReroll() throws Exception {
        served = new Served(cli, "--biome forest");
        served.generate("{'biome':'forest','seed':'7','width':24,'height':24,'goals':['open=..0.3']}");
        Page page = drawn(open("/"));
        page.click("#map-goals summary");
        assertThat(page.locator("#map-goals .dial.set")).hasText("Openat most 30%");

        changing(page, () -> thumb(page, "#map-goals", "Route, at least").fill("1.6"));
        assertThat(page.locator("#goals-met")).hasText("2 of 2 met");
        assertThat(served.export("format=text"))
                .isEqualTo(
                        cli.ok("generate --biome forest --seed 7 --size 24x24 --goal open=..0.3 --goal route=1.6.."));
        page.screenshot(new Page.ScreenshotOptions().setPath(Path.of("target/screenshots/goals.png")));

        page.click("#tool-reroll");
        page.click("#reroll-goals summary");
        thumb(page, "#reroll-goals", "Passable, at least").fill("0.7");
        BoundingBox stage = page.locator("#stage").boundingBox();
        changing(page, () -> {
            page.mouse().move(stage.x + stage.width * 0.4, stage.y + stage.height * 0.25);
            page.mouse().down();
            page.mouse().move(stage.x + stage.width * 0.6, stage.y + stage.height * 0.4);
            String sent = page.waitForRequest(
                            "**/table/edit*", () -> page.mouse().up())
                    .postData();
            assertThat(sent).contains("\"reroll\"", "[\"passable=0.7..\"]");
        });
        page.screenshot(new Page.ScreenshotOptions().setPath(Path.of("target/screenshots/goals-reroll.png")));

        changing(page, () -> page.click("#undo"));
        page.check("#biomes [value=realm]");
        assertThat(page.locator("#map-goals .dial.set")).hasCount(0);
    }
}
