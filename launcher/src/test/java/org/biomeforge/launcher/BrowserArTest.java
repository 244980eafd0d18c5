package org.biomeforge.launcher;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import java.awt.Rectangle;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.biomeforge.testing.TestFiles;
import org.junit.jupiter.api.Test;

/** WebXR as IWER emulates it, judged by where the map's pixels are. No phone takes part. */
class BrowserArTest extends BrowserTestBase {
    private static final int WIDTH = 400;
    private static final int HEIGHT = 600;

    /** On the table, seen from half a metre above it with a view of 90 degrees. */
    private static final double PIXELS_TO_THE_METRE = HEIGHT / 2 / 0.5;

    private static final String ALL_HEATH =
            Served.MOOR.replace("weight: 1", "weight: 0").replace("#808080", "#c000c0");

    private Page page;

    private void serveHeath() throws Exception {
        cli.write("plugins/moor/biome.yaml", ALL_HEATH);
        served = new Served(cli, "--biome moor");
        served.generate("{'biome': 'moor', 'width': 40, 'height': 20}");
    }

    /** @return the path of her player's link */
    private String placeHero(int x, int y) {
        served.edit("{'edit': 'place', 'kind': 'hero', 'label': 'Ada', 'area': [" + x + ", " + y + "]}");
        JsonObject links = served.post("/api/links/give", "{'hero': 'ada'}").json();
        return "/players?"
                + URI.create(links.getAsJsonObject("heroes")
                                .getAsJsonObject("ada")
                                .get("url")
                                .getAsString())
                        .getQuery();
    }

    private void awaitHeroAt(int x, int y) throws Exception {
        served.awaitTable("the hero moves", table -> {
            JsonObject hero = table.getAsJsonArray("objects").get(0).getAsJsonObject();
            return hero.get("x").getAsInt() == x && hero.get("y").getAsInt() == y;
        });
    }

    private void enter(String path, String... features) throws Exception {
        page = open(
                path,
                new Browser.NewContextOptions().setViewportSize(WIDTH, HEIGHT).setHasTouch(true));
        page.addInitScript("globalThis.grantedFeatures = ['viewer', 'local', 'hit-test', ..."
                + new Gson().toJson(features) + "];\n"
                + source(".ci/node_modules/iwer/build/iwer.min.js")
                + source(".ci/node_modules/@iwer/sem/build/iwer-sem.min.js")
                + source("launcher/src/test/resources/emulated-room.js"));
        page.reload();
        page.waitForSelector("body[data-drawn]");
        page.evaluate("room.look([0, 1.25, 0.01], 0)");
        page.click("#view-ar");
        page.waitForSelector("body[data-ar=searching]");
    }

    private static String source(String path) throws IOException {
        return Files.readString(TestFiles.project(path)) + "\n;";
    }

    private void inRoom(String script) {
        page.evaluate("async () => { " + script + "; await room.frames(3); }");
    }

    /** From just south of straight above, so that the map's south is down the screen. */
    private void lookDown() {
        inRoom("room.look([0, 1.25, 0.001], 89.9)");
        page.waitForSelector("body[data-ar=aiming]");
    }

    private void putDown() {
        lookDown();
        page.touchscreen().tap(WIDTH / 2, HEIGHT / 2);
        page.waitForSelector("body[data-ar=placed]");
    }

    private Rectangle heath() throws IOException {
        inRoom("");
        return find(page, GREEN);
    }

    private static void assertMetres(double pixels, double metres) {
        assertThat(pixels / PIXELS_TO_THE_METRE).isCloseTo(metres, within(0.005 + 0.02 * Math.abs(metres)));
    }

    private void slideTwoFingers(int[] from, int[] to) {
        CDPSession chromium = page.context().newCDPSession(page);
        touch(chromium, "touchStart", from);
        touch(chromium, "touchMove", to);
        touch(chromium, "touchEnd");
    }

    private static void touch(CDPSession chromium, String type, int... xy) {
        List<Map<String, Integer>> points = IntStream.range(0, xy.length / 2)
                .mapToObj(finger -> Map.of("id", finger, "x", xy[2 * finger], "y", xy[2 * finger + 1]))
                .toList();
        chromium.send("Input.dispatchTouchEvent", (JsonObject)
                new Gson().toJsonTree(Map.of("type", type, "touchPoints", points)));
    }

    @Test
    void theMapIsPutOnTheTableAndThenMovedTurnedAndSized() throws Exception {
        serveHeath();
        enter("/players", "anchors");
        assertThat(heath().isEmpty()).as("on the wall").isTrue();
        putDown();
        assertMetres(heath().width, 0.6);

        inRoom("room.look([0.02, 1.25, 0.1], 90)");
        assertMetres(HEIGHT / 2.0 - heath().getCenterY(), 0.1);
        inRoom("room.look([0, 1.25, 0], 90); room.shiftAnchor(0.02)");
        assertMetres(heath().getCenterX() - WIDTH / 2.0, 0.02);

        slideTwoFingers(new int[] {112, 300, 312, 300}, new int[] {150, 300, 150, 400});
        Rectangle turned = heath();
        assertMetres(turned.height, 0.3);
        assertMetres(turned.width, 0.15);
        assertThat(turned.getCenterY()).isCloseTo(350, within(4.0));

        page.click("#ar-inch");
        assertMetres(heath().width, 20 * 0.0254);
        share(page, "ar-inch", GREEN);
        page.click("#ar-leave");
        page.waitForSelector("body:not([data-ar])");
        assertThat(share(page, "ar-left", GREEN)).isGreaterThan(0.1);
    }

    @Test
    void aTapEditsItsCellAndEditsArriveLive() throws Exception {
        serveHeath();
        enter("/");
        putDown();
        page.click("#tool-block");
        inRoom("");
        // A cell is 15 mm, or 9 pixels.
        changing(page, () -> page.touchscreen().tap(WIDTH / 2 + 5 * 9 + 4, HEIGHT / 2 - 3 * 9 + 4));
        assertThat(served.export("format=text").lines().toList().get(7).indexOf('#'))
                .isEqualTo(25);

        changing(page, () -> served.edit("{'edit': 'block', 'area': [0, 7]}"));
        inRoom("");
        assertMetres(WIDTH / 2.0 - find(page, MAGENTA).x, 0.3);
    }

    @Test
    void aPlayerDragsTheirHero() throws Exception {
        serveHeath();
        enter(placeHero(20, 10));
        putDown();
        inRoom("");
        CDPSession chromium = page.context().newCDPSession(page);
        touch(chromium, "touchStart", WIDTH / 2 + 4, HEIGHT / 2 + 4);
        touch(chromium, "touchMove", WIDTH / 2 - 10 * 9 + 4, HEIGHT / 2 + 2 * 9 + 4);
        touch(chromium, "touchEnd");
        awaitHeroAt(10, 12);
    }

    @Test
    void realThingsHideTheMapAndTheRoomLightsIt() throws Exception {
        serveHeath();
        enter("/players", "depth-sensing", "light-estimation");
        putDown();
        assertMetres(heath().width, 0.6);
        inRoom("room.addBox([0, 0.9, -0.1], [1, 0.02, 0.2])");
        Rectangle southernHalf = heath();
        assertThat(southernHalf.y).isCloseTo(HEIGHT / 2, within(6));
        assertMetres(southernHalf.getMaxY() - HEIGHT / 2.0, 0.15);
        page.click("#ar-depth");
        assertMetres(heath().height, 0.3);

        double bright = share(page, "ar-bright", GREEN.and(rgb -> (rgb >> 8 & 255) > 150));
        inRoom(
                "room.light = {primaryLightDirection: {x: 0, y: 1, z: 0}, primaryLightIntensity: {x: 0.1, y: 0.1, z: 0.1},"
                        + " sphericalHarmonicsCoefficients: new Float32Array(27).fill(0.1)}");
        assertThat(share(page, "ar-dim", GREEN.and(rgb -> (rgb >> 8 & 255) > 150)))
                .isLessThan(bright / 10);
        assertMetres(heath().height, 0.3);
    }

    @Test
    void aHeadsetsControllerPutsDownTapsAndSizes() throws Exception {
        serveHeath();
        enter(placeHero(20, 10), "anchors");
        lookDown();
        press("trigger");
        page.waitForSelector("body[data-ar=placed]");
        inRoom("room.point([0.0075, 1, 0.0075], 90)");
        press("trigger");
        inRoom("room.point([0.0825, 1, -0.0375], 90)");
        press("trigger");
        awaitHeroAt(25, 7);
        press("a-button");
        assertMetres(heath().height, 20 * 0.0254);
        press("squeeze");
        page.waitForSelector("body[data-ar=aiming]");
    }

    private void press(String button) {
        inRoom("room.device.controllers.right.updateButtonValue('" + button + "', 1)");
        inRoom("room.device.controllers.right.updateButtonValue('" + button + "', 0)");
    }

    @Test
    void aBrowserWithoutArSaysSo() throws Exception {
        serveMoor("");
        page = open("/players");
        page.click("#view-ar");
        assertThat(page.locator("#ar-dialog")).containsText("This browser has no AR");
        page.close();
        faults.removeIf(fault -> fault.startsWith("Could not create a session"));
    }

    /** Loopback is always secure, so the page is told that it is not. */
    @Test
    void anInsecurePageLeadsToItsSecureCopyOrToTheApp() throws Exception {
        serveMoor("--lan");
        String token = "?" + served.links.get(0).getQuery();
        String secure =
                "https://127.0.0.1:" + served.get("/api/https" + token).json().get("port") + "/";
        page = open(
                "/" + token + "#" + served.links.get(0).getFragment(),
                new Browser.NewContextOptions().setIgnoreHTTPSErrors(true).setUserAgent("Android"));
        page.waitForSelector("body[data-drawn]");
        page.evaluate("Object.defineProperty(window, 'isSecureContext', {value: false})");
        page.click("#view-ar");
        assertThat(page.locator("#ar-dialog")).containsText("will warn");
        assertThat(page.locator("#ar-app")).isVisible();
        page.click("#ar-secure");
        page.waitForURL(secure + "**");
        page.waitForSelector("body[data-drawn]");
        page.close();
        faults.removeIf(fault -> fault.replace("blob:", "").startsWith("requested " + secure));
    }
}
