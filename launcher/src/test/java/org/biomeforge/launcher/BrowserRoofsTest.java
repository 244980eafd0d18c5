package org.biomeforge.launcher;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Roofs on the game master's page and the players', judged by the colours on the screen. */
class BrowserRoofsTest extends BrowserTestBase {
    private static final String SHED =
            """
            id: shed
            size: 7x7
            generator: settlement
            tiles:
              mud: {color: "#706050", edges: land}
              carpet: {weight: 0, color: "#00c000", edges: land}
            settlement:
              ground: land
              prefabs:
                shed:
                  legend: {c: carpet}
                  plans: "cccc\\ncccc\\ncccc\\ncccc"
                  roof: {color: "#c000c0", base: 0, storey: 0.4}
            """;

    private static void expectRoof(Page page, boolean isOn) throws IOException {
        page.evaluate("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");
        assertThat(share(page, "roof", MAGENTA) > 0.01).as("the roof shows").isEqualTo(isOn);
    }

    @Test
    void roofsLiftByTheButtonAndFromAbove() throws Exception {
        cli.write("plugins/shed/biome.yaml", SHED);
        served = new Served(cli, "--biome shed");
        for (String path : new String[] {"/", "/players"}) {
            Page page = open(path);
            page.waitForSelector("body[data-drawn]");
            page.click("#view-3d");
            expectRoof(page, true);
            page.click("#view-roofs");
            assertThat(page.locator("#view-roofs")).hasAttribute("aria-pressed", "true");
            expectRoof(page, false);
            assertThat(share(page, "floor", GREEN)).isGreaterThan(0.01);
            page.click("#view-roofs");
            expectRoof(page, true);
            page.click("#view-top");
            expectRoof(page, false);
        }
    }
}
