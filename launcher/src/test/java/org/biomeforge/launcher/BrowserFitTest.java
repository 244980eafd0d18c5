package org.biomeforge.launcher;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.awt.Rectangle;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** A modder picks two tiles, and is told why they fit or do not. */
class BrowserFitTest extends BrowserTestBase {
    private static final String LANES =
            """
            id: lanes
            tiles:
              heath: {edges: land, color: "#00c000"}
              "<i>lane</i>":
                weight: 0
                rotate: true
                mirror: true
                edges: {north: "<b>way</b>", east: land, south: "<b>way</b>", west: land}
              well: {weight: 0, edges: land, color: "#c000c0"}
            """;

    @Test
    void tilesArePickedAndTurnedAndTheAnswerFollowsEachSave() throws Exception {
        Path file = cli.write("lanes/biome.yaml", LANES);
        served = new Served(cli, "--biome @lanes");
        served.generate("{'biome':'lanes','width':5,'height':5,'pins':[{'x':2,'y':2,'tile':'well'}]}");
        Page page = drawn(open("/"));
        page.click("#fit");
        assertThat(page.locator("#fit-north h3")).hasText("<i>lane</i> north of heath");
        assertThat(page.locator("#fit-north code")).hasText(new String[] {"land", "<b>way</b>"});
        assertThat(page.locator("#fit-north .reasons")).hasText("The edges [land] and [<b>way</b>] do not fit.");
        assertThat(page.locator("#fit-first .turn")).isDisabled();
        assertThat(page.locator("#fit-north button"))
                .hasText(new String[] {"90°", "270°", "90° flipped", "270° flipped"});
        page.click("#fit-north button");
        assertThat(page.locator("#fit-summary")).containsText("north, south");
        page.click("#fit-second .turn");
        assertThat(page.locator("#fit-summary")).containsText("east, west");
        page.click("#fit-second .flip");
        assertThat(page.locator("#fit-second .flip")).hasAttribute("aria-pressed", "true");
        assertThat(page.locator("#fit-east dt.second")).hasText("west");

        Rectangle well = find(page, MAGENTA);
        page.mouse().click(well.getCenterX(), well.getCenterY());
        page.mouse().click(well.getCenterX() + well.width, well.getCenterY());
        assertThat(page.locator("#fit-directions .title").first()).hasText("heath east of wellOn the mapFits");

        Served.save(file, LANES.replace("well: {", "well: {avoid: {east: [heath]}, "));
        assertThat(page.locator("#fit-east .reasons")).hasText("well has heath under 'avoid'.");
        assertThat(page.locator("#fit-summary")).containsText("north, south, west");

        page.keyboard().press("Escape");
        assertThat(page.locator("#fit-panel")).isHidden();
        assertThat(served.post("/api/fit", "{'first':{'cell':[9,9]},'second':{'tile':'well'}}")
                        .error(400))
                .contains("9,9");
        assertThat(served.post("/api/fit", "{'first':{'tile':'wel'},'second':{'tile':'well'}}")
                        .error(400))
                .contains("did you mean 'well'?");
    }
}
