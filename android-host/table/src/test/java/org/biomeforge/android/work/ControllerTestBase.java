package org.biomeforge.android.work;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.biomeforge.android.fixture.DesktopDevice;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.operations.Choices;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** The controller on real Felix, through OSGi Connect, with the bundles that the APK holds. */
abstract class ControllerTestBase {
    private static final String JAVA_VERSION = "java.specification.version";

    @TempDir
    Path folder;

    AppController controller;
    ToolController tools;

    @BeforeEach
    void start() {
        start(true);
    }

    /** Starts as a new process would, with Java's version as Android gives it. */
    ScreenState start(boolean allowsCode) {
        stop();
        String real = System.setProperty(JAVA_VERSION, "0.9");
        try {
            controller = new AppController(DesktopDevice.device(folder, allowsCode));
            tools = new ToolController(controller, () -> "3");
            return settle();
        } finally {
            System.setProperty(JAVA_VERSION, real);
        }
    }

    @AfterEach
    void stop() {
        Optional.ofNullable(controller).ifPresent(AppController::close);
    }

    ScreenState settle() {
        return DesktopDevice.settle(controller);
    }

    TileMap map() {
        return settle().displayed().orElseThrow().map();
    }

    ScreenState receive(String name, byte[] bytes) {
        controller.receive(() -> name, () -> new ByteArrayInputStream(bytes));
        return settle();
    }

    ScreenState trust(byte[] jar) {
        controller.answer(receive("picky.jar", jar).pendingBundle().orElseThrow(), true);
        return settle();
    }

    NewMapForm form(String biome) {
        Choices choices = settle().choices();
        return settle().form().withSeed("3").switchTo(choices.findBiome(biome).orElseThrow(), choices);
    }

    /** Takes up the tool, taps the cell and puts the tool down. */
    ScreenState use(Tool tool, Cell cell) {
        settle();
        tools.toggle(tool);
        tools.tap(cell);
        tools.toggle(tool);
        return settle();
    }

    /** Taps the cell, and presses a button of its card. */
    ScreenState perform(CardAction action, Cell cell) {
        settle();
        tools.deselect();
        tools.tap(cell);
        assertThat(tools.card().orElseThrow().actions()).contains(action);
        tools.perform(action);
        return settle();
    }

    TileMap generate(NewMapForm form) {
        controller.generate(form);
        assertThat(settle().message().isError()).as(settle().message().text()).isFalse();
        return map();
    }

    String file() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        controller.export(bytes::write, () -> {});
        settle();
        return bytes.toString(UTF_8);
    }

    static List<String> tiles(TileMap map) {
        return map.piecesInUse().stream().map(Piece::tile).toList();
    }
}
