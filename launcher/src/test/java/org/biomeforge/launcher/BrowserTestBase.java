package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.TimeoutError;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.ReducedMotion;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;

/** Real Chromium. Any script error, and any request that leaves the table's own address, fails the test. */
abstract class BrowserTestBase extends CliTestBase {
    static final IntPredicate GREEN = rgb -> (rgb >> 8 & 255) > 90 && (rgb >> 16 & 255) < 40 && (rgb & 255) < 40;
    static final IntPredicate MAGENTA = rgb -> (rgb >> 8 & 255) < 40 && (rgb >> 16 & 255) > 90 && (rgb & 255) > 90;

    private static final int PATIENCE_MILLISECONDS = 60_000;
    private static Playwright playwright;
    private static Browser browser;

    final List<String> faults = new ArrayList<>();
    Served served;

    @BeforeAll
    static void launch() {
        playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        browser = playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(Path.of(System.getProperty("test.chromium", "/usr/bin/chromium")))
                        // Draws WebGL on the processor where there is no graphics card.
                        .setArgs(List.of("--enable-unsafe-swiftshader")));
        PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLISECONDS);
    }

    @AfterAll
    static void quit() {
        playwright.close();
    }

    @AfterEach
    void closePages() {
        browser.contexts().forEach(BrowserContext::close);
        if (served != null) {
            served.close();
        }
        assertThat(faults).isEmpty();
    }

    /** Starts the server with the moor on the table. */
    void serveMoor(String options) throws Exception {
        cli.write("plugins/moor/biome.yaml", Served.MOOR);
        served = new Served(cli, "--biome moor " + options);
    }

    Page open(String path) {
        return open(path, new Browser.NewContextOptions().setViewportSize(1280, 800));
    }

    Page open(String path, Browser.NewContextOptions options) {
        Page page = browser.newContext(options.setReducedMotion(ReducedMotion.REDUCE))
                .newPage();
        page.setDefaultTimeout(PATIENCE_MILLISECONDS);
        page.onPageError(faults::add);
        page.onConsoleMessage(message -> {
            // Tests provoke refusals, which the browser logs too.
            if (message.type().equals("error") && !message.text().startsWith("Failed to load resource")) {
                faults.add(message.text());
            }
        });
        String own = served.url("/");
        page.onRequest(request -> {
            if (!request.url().replaceFirst("^blob:", "").startsWith(own)) {
                faults.add("requested " + request.url());
            }
        });
        page.navigate(served.url(path));
        return page;
    }

    /** Waits until the game master's page has drawn the map that the server now has. */
    Page drawn(Page page) {
        page.waitForSelector("body[data-drawn='" + served.table().get("mapRevision") + "']");
        return page;
    }

    /** Does something that changes the table, and waits until the change is drawn. */
    void changing(Page page, Runnable action) {
        String before = drawn(page).getAttribute("body", "data-drawn");
        action.run();
        try {
            page.waitForSelector("body:not(.busy, [data-drawn='" + before + "'])");
        } catch (TimeoutError unchanged) {
            Path picture = Path.of("target/screenshots/unchanged.png");
            page.screenshot(new Page.ScreenshotOptions().setPath(picture));
            throw new AssertionError("the table did not change; see " + picture, unchanged);
        }
        drawn(page);
    }

    /** Picks a generator or a policy, which are folded away at first. */
    static void pick(Page page, String select, String id) {
        if (!page.isVisible(select)) {
            page.click("#method summary");
        }
        page.selectOption(select, id);
    }

    /** Opens the campaign's dialog, and gives the cards of the maps that are not on the table. */
    static Locator otherMaps(Page page) {
        page.click("#maps");
        return page.locator("#map-list [aria-current=false]");
    }

    /** The bounds of a colour on the stage, found as a user does, by looking. */
    static Rectangle find(Page page, IntPredicate color) throws IOException {
        BoundingBox stage = page.locator("#stage").boundingBox();
        BufferedImage picture = ImageIO.read(new ByteArrayInputStream(page.screenshot()));
        Rectangle bounds = new Rectangle(0, 0, -1, -1);
        // The tray has pictures of the same tiles.
        double bottom = page.isVisible("#tray") ? page.locator("#tray").boundingBox().y : stage.y + stage.height;
        for (int y = (int) stage.y; y < bottom; y++) {
            for (int x = (int) stage.x; x < stage.x + stage.width; x++) {
                if (color.test(picture.getRGB(x, y))) {
                    bounds.add(x, y);
                }
            }
        }
        return bounds;
    }

    /** The share of the stage's pixels that pass a test. The picture is kept in target/screenshots. */
    static double share(Page page, String name, IntPredicate color) throws IOException {
        BoundingBox stage = page.locator("#stage").boundingBox();
        byte[] png =
                page.screenshot(new Page.ScreenshotOptions().setPath(Path.of("target/screenshots", name + ".png")));
        BufferedImage picture = ImageIO.read(new ByteArrayInputStream(png));
        int[] pixels = picture.getRGB(
                (int) stage.x, (int) stage.y, (int) stage.width, (int) stage.height, null, 0, (int) stage.width);
        return (double) Arrays.stream(pixels).filter(color).count() / pixels.length;
    }
}
