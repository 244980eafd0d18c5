package org.biomeforge.launcher;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.biomeforge.launcher.Served.each;

import com.google.gson.JsonObject;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A game in the browser, on a green field of 8x5 that is seen from above. */
class BrowserPlayTest extends BrowserTestBase {
    private static final int WIDTH = 8;
    private static final int HEIGHT = 5;

    /** A page, and where the field lies on it. */
    private record Screen(Page page, Rectangle field) {
        double x(int column) {
            return field.x + field.width * (column + 0.5) / WIDTH;
        }

        double y(int row) {
            return field.y + field.height * (row + 0.5) / HEIGHT;
        }

        void click(int column, int row) {
            page.mouse().click(x(column), y(row));
        }

        void drag(int... cells) {
            page.mouse().move(x(cells[0]), y(cells[1]));
            page.mouse().down();
            page.mouse().move(x(cells[2]), y(cells[3]), new Mouse.MoveOptions().setSteps(2));
            page.mouse().up();
        }
    }

    @BeforeEach
    void layTheField() throws Exception {
        serveMoor("");
        served.generate("{'biome':'moor','width':" + WIDTH + ",'height':" + HEIGHT + "}");
        served.edit("{'edit':'clear','area':[0,0,7,4]}");
        served.edit("{'edit':'place','kind':'hero','id':'ada','label':'Ada','area':[1,1]}");
        served.edit("{'edit':'place','kind':'hero','id':'brom','label':'Brom','area':[1,3]}");
    }

    private Screen master() throws Exception {
        Page page = drawn(open("/"));
        page.click("#view-top");
        return new Screen(page, find(page, GREEN));
    }

    private Screen player(String link) throws Exception {
        URI address = URI.create(link);
        Page page = open(
                address.getPath() + "?" + address.getQuery(),
                new Browser.NewContextOptions().setViewportSize(375, 600).setHasTouch(true));
        assertThat(page.locator("#hero-name")).hasText("Ada");
        page.click("#view-top");
        page.click("#view-fit");
        return new Screen(page, find(page, GREEN));
    }

    private void awaitPlace(String label, int x, int y) throws Exception {
        served.awaitTable(label + " is at " + x + "," + y, table -> table.getAsJsonArray("objects").asList().stream()
                .anyMatch(
                        object -> object.toString().contains("\"x\":" + x + ",\"y\":" + y + ",\"label\":\"" + label)));
    }

    /** Until the screen has the players' latest scene. */
    private void caughtUp(Screen player) {
        player.page.waitForSelector(
                "body[data-drawn=" + served.get("/api/players").json().get("revision") + "]");
    }

    @Test
    void aPlayerMovesTheirHeroByDragTapAndKeyAndNoOther() throws Exception {
        served.edit("{'edit':'place','kind':'trap','label':'Pit','hidden':true,'area':[2,1]}");
        served.edit("{'edit':'place','kind':'door','door':'locked','area':[6,2]}");
        Screen master = master();
        master.click(1, 1);
        master.page.click("#give");
        assertThat(master.page.locator("#hero-link input")).isVisible();
        Screen ada = player(master.page.inputValue("#hero-link input"));
        master.page.keyboard().press("Escape");

        ada.drag(1, 1, 3, 1);
        awaitPlace("Ada", 3, 1);
        assertThat(master.page.locator("#reports")).containsText("Pit");
        caughtUp(ada);
        ada.page.touchscreen().tap(ada.x(3), ada.y(1));
        ada.page.touchscreen().tap(ada.x(4), ada.y(1));
        awaitPlace("Ada", 4, 1);
        List.of("ArrowDown", "ArrowRight", "ArrowRight").forEach(ada.page.keyboard()::press);
        assertThat(ada.page.locator("#toasts")).hasText("The door is locked");
        awaitPlace("Ada", 5, 2);

        master.page.click("#tool-door");
        master.page.check("#door-locks");
        changing(master.page, () -> master.click(6, 2));
        caughtUp(ada);
        ada.page.click("#hero-actions button");
        assertThat(ada.page.locator("#hero-actions")).hasText("Shut");

        ada.page.click("#ping");
        ada.click(6, 0);
        assertThat(master.page.locator("body")).hasAttribute("data-ping", "6,0");
        ada.page.click("#ruler");
        ada.drag(0, 0, 4, 3);
        assertThat(ada.page.locator("#labels output")).hasText("5 cells");
        ada.page.click("#ruler");
        ada.drag(1, 3, 3, 3);
        awaitPlace("Brom", 1, 3);
    }

    @Test
    void theGameMasterMovesAndDressesFiguresAndLeadsThePlayers() throws Exception {
        Screen master = master();
        Page page = master.page;
        changing(page, () -> master.drag(1, 1, 2, 3));
        master.click(1, 3);
        changing(page, () -> page.keyboard().press("Control+ArrowUp"));
        awaitPlace("Ada", 2, 3);
        awaitPlace("Brom", 1, 2);

        Page players = open("/players", new Browser.NewContextOptions().setViewportSize(480, 360));
        players.waitForSelector("body[data-drawn]");
        assertThat(share(players, "play-plain", MAGENTA)).isZero();
        changing(page, () -> page.setInputFiles("#picture-file", magentaPhoto()));
        caughtUp(new Screen(players, master.field));
        double afar = share(players, "play-picture", MAGENTA);
        assertThat(afar).isPositive();
        page.setInputFiles("#picture-file", cli.write("notes.png", "no picture"));
        assertThat(page.locator("#toasts .failure")).containsText("notes.png");

        page.mouse().move(master.x(1), master.y(2));
        page.mouse().wheel(0, -1500);
        page.click("#tool-lead");
        assertThat(players.locator("#view-top")).hasAttribute("aria-pressed", "true");
        assertThat(share(players, "play-led", MAGENTA)).isGreaterThan(2 * afar);
    }

    private Path magentaPhoto() {
        BufferedImage photo = new BufferedImage(900, 600, BufferedImage.TYPE_INT_RGB);
        int[] pixels = new int[900 * 600];
        Arrays.fill(pixels, 0xC000C0);
        photo.setRGB(0, 0, 900, 600, pixels, 0, 900);
        Path file = folder.resolve("photo.jpg");
        try {
            ImageIO.write(photo, "jpg", file.toFile());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return file;
    }

    @Test
    void theLabelsOfACrowdDoNotCoverEachOther() {
        for (int monster = 0; monster < 6; monster++) {
            served.edit("{'edit':'place','kind':'monster','label':'Goblin archer " + monster + "','area':["
                    + (2 + monster % 3) + "," + (3 + monster / 3) + "]}");
        }
        Page page = open("/players", new Browser.NewContextOptions().setViewportSize(375, 600));
        page.waitForSelector("body[data-drawn]");
        List<Rectangle2D> boxes = page.locator("#labels span:visible").all().stream()
                .map(Locator::boundingBox)
                .<Rectangle2D>map(box -> new Rectangle2D.Double(box.x, box.y, box.width, box.height))
                .toList();
        assertThat(boxes)
                .hasSize(8)
                .allMatch(box -> boxes.stream().filter(box::intersects).count() == 1);
    }

    @Test
    void anExitTakesTheHeroesToAMapThatWasPreparedInPrivate() throws Exception {
        Screen master = master();
        Page page = master.page;
        Page players = open("/players", new Browser.NewContextOptions().setViewportSize(480, 360));
        players.waitForSelector("body[data-drawn]");
        String seen = players.getAttribute("body", "data-drawn");
        page.click("#maps");
        changing(page, () -> page.click("#new-map"));
        assertThat(page.locator("#shown")).containsText("Private");
        page.click("#maps");
        page.fill("#map-list [aria-current=true] input", "<i>Crypt</i>");
        page.keyboard().press("Enter");
        assertThat(page.locator("#map-name")).hasText("<i>Crypt</i>");
        changing(page, () -> page.click("#map-list li:has(.badge) .thumbnail"));

        served.edit("{'edit':'place','kind':'exit','area':[1,1]}");
        drawn(page).click("#objects [value='exit 1,1']");
        changing(page, () -> page.selectOption("#leads-to", "<i>Crypt</i>"));
        page.click("#actions button");
        assertThat(players.locator("#labels span")).hasCount(2);
        changing(page, () -> page.click("#show-now"));
        JsonObject table = served.table();
        assertThat(table.get("shown")).isEqualTo(table.get("map"));
        assertThat(each(table.get("maps"), "heroes")).containsExactly("0", "2");
        assertThat(players.locator("body")).not().hasAttribute("data-drawn", seen);

        page.click("#maps");
        Path file = folder.resolve("campaign.zip");
        page.waitForDownload(() -> page.click("#export-campaign")).saveAs(file);
        page.waitForFileChooser(() -> page.click("#import-campaign")).setFiles(file);
        assertThat(page.locator("#map-list li")).hasCount(4);
        page.click("#map-list li:has(.badge) .delete");
        page.click("#delete-now");
        assertThat(page.locator("#map-list li")).hasCount(3);
        assertThat(players.locator("#curtain")).containsText("preparing");
    }
}
