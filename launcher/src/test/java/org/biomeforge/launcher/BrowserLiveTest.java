package org.biomeforge.launcher;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Request;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** What changes on a screen that nobody is touching: a modder's saves, and the players' view. */
class BrowserLiveTest extends BrowserTestBase {
    @Test
    void aSaveIsRedrawnAndAnErrorLeavesTheLastGoodMap() throws Exception {
        serveMoor("");
        Path file = folder.resolve("plugins/moor/biome.yaml");
        Page page = drawn(open("/"));
        String seed = page.inputValue("#seed");
        assertThat(share(page, "reload-before", GREEN)).isGreaterThan(0.1);

        String magenta = Served.MOOR.replace("#00c000", "#c000c0");
        timeSave(page, file, magenta);
        assertThat(share(page, "reload-after", MAGENTA)).isGreaterThan(0.1);
        assertThat(page.locator("#seed")).hasValue(seed);

        Served.save(file, Served.MOOR.replace("passable: false", "pasable: false"));
        assertThat(page.locator("#problem-list code")).containsText("moor/biome.yaml:5:");
        assertThat(page.locator("#problem-list mark")).hasText("pasable");
        assertThat(share(page, "reload-error", MAGENTA)).isGreaterThan(0.1);
        Served.save(file, magenta);
        assertThat(page.locator("#problems")).isHidden();

        served.edit("{'edit':'fog','area':[0,0]}");
        timeSave(drawn(page), file, Served.MOOR.replace("weight: 1", "weight: 9"));
        changing(page, () -> page.click("#redraw"));
        assertThat(page.locator("#outdated")).isHidden();
        assertThat(otherMaps(page)).hasCount(1);
        page.keyboard().press("Escape");

        cli.write("fen/biome.yaml", Served.MOOR.replace("id: moor", "id: fen\nname: <i>Fen</i>"));
        cli.ok("pack @fen -o @plugins/fen.jar");
        assertThat(page.locator("#biomes")).containsText("<i>Fen</i>");
    }

    /** It prints the times for docs/guides/table.md, and does not judge them: they depend on the machine's load. */
    @Test
    void aCopyOfTheCityIsRedrawnAfterEachOfTenSaves() throws Exception {
        String city = Files.readString(Path.of("../biomes/city/biome.yaml"));
        Path file = cli.write("plugins/city/biome.yaml", city);
        served = new Served(cli, "--biome city");
        Page page = drawn(open("/"));
        for (int save = 0; save < 10; save++) {
            page.waitForTimeout(1500);
            System.out.println(
                    timeSave(page, file, city.replaceFirst("&paving \"#\\w+\"", "&paving \"#c000c" + save + "\"")));
        }
        assertThat(share(page, "reload-city", MAGENTA)).isGreaterThan(0.01);
    }

    private static String timeSave(Page page, Path file, String text) throws Exception {
        String before = page.getAttribute("body", "data-drawn");
        long start = System.currentTimeMillis();
        Served.save(file, text);
        page.waitForResponse("**/api/table/scene", () -> {}).finished();
        long arrived = System.currentTimeMillis() - start;
        page.waitForFunction("before => document.body.dataset.drawn !== before", before);
        return "Milliseconds from a save: " + arrived + " to the browser, " + (System.currentTimeMillis() - start)
                + " to the screen";
    }

    @Test
    void playersFollowTheMapThroughAKillAndAreSentNoSecret() throws Exception {
        serveMoor("--lan");
        String masterQuery = "?" + served.links.get(0).getQuery();
        String playersQuery = "?" + served.links.get(1).getQuery();
        Page master = open("/" + masterQuery);
        master.waitForSelector("body[data-drawn]");
        assertThat(master).hasURL(served.url("/"));
        master.click("#share");
        assertThat(master.locator("#master-link canvas")).isHidden();
        assertThat(scan(master.locator("#players-link canvas").screenshot()))
                .isEqualTo(served.links.get(1).toString());
        share(master, "links", GREEN);
        master.keyboard().press("Escape");
        assertThat(open("/" + playersQuery).locator("#curtain")).containsText("does not open");

        Page players = open("/players" + playersQuery);
        List<Request> answered = new ArrayList<>();
        players.onRequestFinished(answered::add);
        players.waitForSelector("body[data-drawn]");
        double whole = share(players, "players-before", GREEN);
        String markup = "<img src=x onerror=alert(1)><b>Inn</b>";
        for (String edit : List.of(
                "'fog','area':[0,0,14,7]",
                "'place','area':[3,3],'kind':'boss','label':'secret in the fog'",
                "'place','area':[3,9],'kind':'trap','label':'secret trap','hidden':true",
                "'place','area':[9,9],'kind':'chest','label':'" + markup + "','note':'secret " + markup + "'")) {
            served.post("/api/table/edit" + masterQuery, "{'edit':" + edit + "}")
                    .ok();
        }
        assertThat(players.locator("#labels span")).hasText(new String[] {markup});
        assertThat(master.locator("#objects b")).hasText(new String[] {"secret in the fog", "secret trap", markup});
        assertThat(master.locator("#labels span >> nth=2")).hasText(markup);
        assertThat(share(players, "players-fog", GREEN) / whole).isBetween(0.3, 0.7);
        String sent = String.join(
                "",
                List.copyOf(answered).stream()
                        .filter(request -> request.url().contains("/api/")
                                && request.response().status() == 200)
                        .map(request -> request.response().text())
                        .toList());
        assertThat(sent).contains("Inn").doesNotContain("secret", "boss", "trap", master.inputValue("#seed"));

        served.close();
        assertThat(players.locator("#offline")).isVisible();
        served = new Served(cli, "--lan --port " + served.port());
        assertThat(master.locator("#offline")).isHidden();
        master.getByText("secret trap").last().click();
        master.uncheck("#object-hidden");
        assertThat(players.locator("#labels span")).hasText(new String[] {"secret trap", markup});
    }

    private static String scan(byte[] png) throws Exception {
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
        int width = image.getWidth();
        int[] pixels = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
        RGBLuminanceSource source = new RGBLuminanceSource(width, image.getHeight(), pixels);
        return new QRCodeReader()
                .decode(new BinaryBitmap(new HybridBinarizer(source)))
                .getText();
    }
}
