package org.biomeforge.launcher;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What is typed is never lost, and never acts as shortcuts. */
class BrowserTypingTest extends BrowserTestBase {
    @BeforeEach
    void layASmallMap() throws Exception {

        serveMoor("");
        served.generate("{'biome':'moor','width':3,'height':3}");
    }

    private Page openSmall(int width) {
        return drawn(open("/", new Browser.NewContextOptions().setViewportSize(width, 560)));
    }

    private void awaitText(String field, String text) throws Exception {
        served.awaitTable("the " + field + " is saved", table -> table.getAsJsonArray("objects").asList().stream()
                .map(object -> object.getAsJsonObject().get(field))
                .anyMatch(saved -> saved != null && saved.getAsString().equals(text)));
    }

    private static void startNote(Page page, String text) {
        page.click("#objects button");
        page.click("#note");
        page.keyboard().type(text);
    }

    @Test
    void aNameTypedAfterPlacingBecomesTheLabelEvenIfTheServerIsSlow() throws Exception {
        Page page = openSmall(1240);
        String map = served.table().get("map").getAsString();
        page.click("#tool-place");
        page.check("#choices [value=monster]");
        changing(page, () -> page.click("#canvas"));
        assertThat(page.locator("#label")).isFocused();
        changing(page, () -> page.keyboard().press("Control+z"));

        // The label's panel is closed at this width, and the name is typed before the monster is there.
        page.setViewportSize(700, 560);
        List<Route> held = new ArrayList<>();
        page.route("**/api/table/edit", held::add, new Page.RouteOptions().setTimes(1));
        page.click("#canvas");
        page.keyboard().type("gob");
        page.waitForCondition(() -> !held.isEmpty());
        held.get(0).resume();
        assertThat(page.locator("#label")).isFocused();
        page.keyboard().type("lin king\n");
        awaitText("label", "goblin king");
        assertThat(served.table().get("map").getAsString()).isEqualTo(map);
        assertThat(page.locator("#tool-place")).hasAttribute("aria-pressed", "true");
    }

    @Test
    void strayKeysChangeNothing() throws Exception {
        served.edit("{'edit':'place','area':[1,1],'kind':'monster','label':'Ogre','hidden':true}");
        JsonObject before = served.edit("{'edit':'fog','area':[0,0,2,2]}");
        Page page = openSmall(1240);
        for (String words : List.of("n", "Goblin\n", "ogre\n", "he is up", "ox\n", "my cur\n")) {
            page.click("#objects button");
            page.focus("#canvas");
            page.keyboard().type(words);
            page.keyboard().press("Backspace");
            assertThat(page.locator("#tool-select")).hasAttribute("aria-pressed", "true");
            assertThat(page.locator("#label")).hasValue("Ogre");
        }
        // Playwright's keyboard has only the American layout.
        for (String key : List.of("у", " ", "д", "Backspace", "Enter")) {
            page.dispatchEvent("#canvas", "keydown", Map.of("key", key));
        }
        assertThat(page.locator("#canvas")).isFocused();
        page.keyboard().press("Control+g");
        assertThat(page.locator("#toasts")).containsText("part of your campaign");
        page.press("#seed", "Enter");
        page.press("#biomes :checked", "Enter");
        assertThat(page.locator("#generate")).containsClass("due");
        page.waitForSelector("body:not(.busy)");
        assertThat(served.table().get("revision")).isEqualTo(before.get("revision"));

        changing(page, () -> page.click("#new-seed"));
        assertThat(page.locator("#canvas")).isFocused();
        assertThat(otherMaps(page)).containsText("3×3 · 2 edits · Ogre");
        page.keyboard().press("Escape");
        changing(page, () -> page.keyboard().press("Control+g"));
    }

    @Test
    void aNoteSurvivesAReloadALostConnectionAndItsMapBeingSetAside() throws Exception {
        served.edit("{'edit':'place','area':[1,1],'kind':'chest'}");
        Page page = openSmall(1240);
        startNote(page, "A mimic");
        page.reload();
        assertThat(page.locator("#note")).hasValue("A mimic");
        assertThat(page.locator("#note")).isFocused();

        served.close();
        page.keyboard().type(", asleep");
        page.keyboard().press("Escape");
        page.keyboard().press("Escape");
        assertThat(page.locator("#unsaved")).containsText("will be saved");
        served = new Served(cli, "--port " + served.port());
        awaitText("note", "A mimic, asleep");
        assertThat(page.locator("#unsaved")).isHidden();

        page.click("#objects button");
        page.fill("#note", "Awake");
        served.generate("{'biome':'moor','width':3,'height':3}");
        assertThat(page.locator("#unsaved blockquote")).hasText("Awake");
        otherMaps(page).locator(".thumbnail").click();
        awaitText("note", "Awake");
    }

    @Test
    void twoTabsDoNotOverwriteEachOther() throws Exception {
        served.edit("{'edit':'place','area':[1,1],'kind':'chest'}");
        Page first = openSmall(1240);
        Page second = first.context().newPage();
        second.navigate(served.url("/"));
        startNote(first, "Locked");
        startNote(drawn(second), "Trapped");
        second.keyboard().press("Tab");
        awaitText("note", "Trapped");

        first.keyboard().press("Tab");
        assertThat(first.locator("#unsaved blockquote")).hasText(new String[] {"Locked", "Trapped"});
        share(first, "conflict", GREEN);
        first.getByText("Keep both").click();
        awaitText("note", "Trapped\nLocked");
        assertThat(second.locator("#note")).hasValue("Trapped\nLocked");

        // What a closed tab was typing is offered by the next page.
        second.fill("#label", "Coffer");
        second.close();
        first.reload();
        first.locator("#unsaved")
                .getByText("Save", new Locator.GetByTextOptions().setExact(true))
                .click();
        awaitText("label", "Coffer");
    }
}
