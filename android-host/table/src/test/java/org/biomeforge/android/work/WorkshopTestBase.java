package org.biomeforge.android.work;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.biomeforge.android.fixture.Desktop;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A workshop on real Felix, through OSGi Connect, with the bundles that the APK holds. */
abstract class WorkshopTestBase {
    private static final String JAVA_VERSION = "java.specification.version";

    @TempDir
    Path folder;

    Workshop workshop;

    @BeforeEach
    void start() {
        start(true);
    }

    /** Starts as a new process would, with Java's version as Android gives it. */
    Screen start(boolean allowsCode) {
        stop();
        String real = System.setProperty(JAVA_VERSION, "0.9");
        try {
            workshop = new Workshop(Desktop.device(folder, allowsCode));
            return settle();
        } finally {
            System.setProperty(JAVA_VERSION, real);
        }
    }

    @AfterEach
    void stop() {
        Optional.ofNullable(workshop).ifPresent(Workshop::close);
    }

    Screen settle() {
        return Desktop.settle(workshop);
    }

    TileMap map() {
        return settle().shown().orElseThrow().map();
    }

    Screen receive(String name, byte[] bytes) {
        workshop.receive(() -> name, () -> new ByteArrayInputStream(bytes));
        return settle();
    }

    Screen trust(byte[] jar) {
        workshop.answer(receive("picky.jar", jar).offer().orElseThrow(), true);
        return settle();
    }

    Order order(String biome) {
        Choices choices = settle().choices();
        return choices.switchTo(
                choices.biome(biome).orElseThrow(), settle().order().withSeed("3"));
    }

    TileMap generate(Order order) {
        workshop.generate(order);
        assertThat(settle().notice().isError()).as(settle().notice().text()).isFalse();
        return map();
    }

    String file() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        workshop.export(() -> bytes, () -> {});
        settle();
        return bytes.toString(UTF_8);
    }

    static List<String> tiles(TileMap map) {
        return map.piecesInUse().stream().map(Piece::tile).toList();
    }
}
