package org.biomeforge.launcher;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The page offers what works together, and its dial drives what has one. */
class BrowserPickersTest extends BrowserTestBase {
    @Test
    void theDialDrivesTheAdversarialPolicyAndIsIdleElsewhere() throws Exception {
        served = new Served(cli, "--biome dungeon");
        served.generate("{'biome':'dungeon','generator':'wfc','seed':'7'}");
        Page page = drawn(open("/"));
        assertThat(page.locator("#difficulty")).isDisabled();
        assertThat(page.locator("#difficulty-hint"))
                .hasText("For the policy adversarial-dungeon or the generator bsp.");

        changing(page, () -> pick(page, "#policy", "adversarial-dungeon"));
        long easy = hazardsAt(page, "0");
        long hard = hazardsAt(page, "1");
        assertThat(hard).isGreaterThan(easy);
        assertThat(page.locator("#reach")).containsText("The exit can be reached");
        assertThat(served.export("format=text"))
                .isEqualTo(cli.ok("generate --biome dungeon --seed 7 --policy adversarial --difficulty 1"));

        changing(page, () -> page.check("#biomes [value=city]"));
        assertThat(page.locator("#policy option")).not().containsText(new String[] {"adversarial"});
        assertThat(page.locator("#difficulty")).isDisabled();
    }

    @Test
    void aPresetGivesTheMapThatTheCommandDoesUntilAnotherBiomeIsChosen() throws Exception {
        served = new Served(cli, "--biome dungeon");
        served.generate("{'biome':'dungeon','seed':'7'}");
        Page page = drawn(open("/"));
        assertThat(page.locator("#generator")).isHidden();
        changing(page, () -> page.check("#presets [value=caves]"));
        assertThat(page.locator("#preset-about")).containsText("Grottoes");
        assertThat(served.export("format=text")).isEqualTo(cli.ok("generate --preset caves --seed 7"));

        page.reload();
        assertThat(drawn(page).locator("#presets [value=caves]")).isChecked();
        changing(page, () -> page.check("#biomes [value=desert]"));
        assertThat(page.locator("#title")).containsText("15×15");
        changing(page, () -> page.check("#presets [value=oasis]"));
        assertThat(served.export("format=text")).isEqualTo(cli.ok("generate --preset oasis --seed 7"));
        page.screenshot(new Page.ScreenshotOptions().setPath(Path.of("target/screenshots/preset.png")));
    }

    private long hazardsAt(Page page, String difficulty) {
        changing(page, () -> page.fill("#difficulty", difficulty));
        List<String> kinds = Served.each(served.table().get("objects"), "kind");
        long monsters = kinds.stream().filter("monster"::equals).count();
        long traps = kinds.stream().filter("trap"::equals).count();
        assertThat(page.locator("#hazards")).isVisible();
        assertThat(page.locator("#hazards").textContent())
                .matches("This map has " + monsters + " monsters? and " + traps + " traps?.");
        assertThat(page.locator("#objects li")).hasCount(kinds.size());
        return monsters + traps;
    }

    @Test
    void aBiomeStartsFromItsOwnSizeAndGeneratorAndOffersOnlyWhatFits() throws Exception {
        served = new Served(cli, "");
        Page page = drawn(open("/"));
        assertThat(page.locator("#maps")).containsText("City");
        assertThat(page.locator("#generator option"))
                .hasText(new String[] {"wfc (default)", "bsp", "cellular", "perlin"});
        changing(page, () -> pick(page, "#generator", "perlin"));
        assertThat(page.locator("#policy")).isDisabled();
        assertThat(page.locator("#compare")).isDisabled();

        changing(page, () -> page.check("#biomes [value=zelda]"));
        assertThat(page.locator("#title")).containsText("11×7 · pcgrl-wide-zelda");
        assertThat(page.locator("#generator option"))
                .hasText(new String[] {"pcgrl-wide (default)", "pcgrl-narrow", "pcgrl-turtle", "wfc"});
        assertThat(page.locator("#policy option")).hasText(new String[] {"pcgrl-wide-zelda"});
        assertThat(page.locator("#reach")).containsText("The level is");
        assertThat(page.locator("#difficulty")).isHidden();
        changing(page, () -> pick(page, "#generator", "wfc"));
        assertThat(page.locator("#policy option")).not().containsText(new String[] {"pcgrl"});

        changing(page, () -> page.check("#biomes [value=forest]"));
        assertThat(page.locator("#title")).containsText("15×15 · heuristic");
    }
}
