package org.biomeforge.launcher;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.biomeforge.testing.TestFiles;
import org.junit.jupiter.api.Test;

/** What the page shows of the maps that are kept, and of their warnings. */
class BrowserStateTest extends BrowserTestBase {
    @Test
    void aMapThatTheFirstReleaseSetAsideOutlastsElevenMore() throws Exception {
        try (Stream<Path> files = Files.list(TestFiles.project("bundles/tools/web/src/test/resources/state-1.0"))) {
            for (Path file : files.toList()) {
                cli.write("state/" + file.getFileName(), Files.readString(file));
            }
        }
        serveMoor("");
        Page page = drawn(open("/"));
        page.click("#objects button");
        assertThat(page.locator("#note")).hasValue("A mimic");
        for (int map = 0; map < 11; map++) {
            served.edit("{'edit':'place','area':[0,1],'kind':'boss'}");
            served.generate("{'biome':'moor','width':3,'height':3}");
        }
        assertThat(otherMaps(page)).hasCount(12);
        // 1.0 wrote no summary of a map.
        changing(page, () -> page.locator("#map-list li:has-text('earlier version') .thumbnail")
                .click());
        assertThat(page.locator("#objects b")).hasText("Wyrm");
    }

    @Test
    void theWarningsOfAMapAndOfAnExportAreShown() throws Exception {
        cli.write("plugins/fell/biome.yaml", Served.FELL);
        serveMoor("");
        Page page = drawn(open("/"));
        assertThat(page.locator("#warnings")).isHidden();
        page.check("#biomes [value=fell]");
        assertThat(page.locator("#toasts")).containsText("absent");
        page.reload();
        assertThat(page.locator("#warning-list")).containsText("absent");
        share(drawn(page), "warning", GREEN);

        page.click("#export");
        page.check("#formats [value=glb]");
        page.check("#export-meters");
        page.waitForRequest(request -> request.url().contains("meters=true"), () -> page.click("#download"));
        assertThat(page.locator("#export-dialog")).isHidden();
        page.click("#export");
        page.check("#formats [value=uvtt]");
        assertThat(page.locator("#export-meters")).isHidden();
        page.fill("#export-size", "10");
        page.click("#download");
        assertThat(page.locator("#toasts")).containsText("no grid under 20 pixels");
    }
}
