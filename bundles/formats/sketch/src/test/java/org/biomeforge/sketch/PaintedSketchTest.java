package org.biomeforge.sketch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RadialGradientPaint;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.Problem;
import org.biomeforge.api.io.ReadLog;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.testing.EngineTestBase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Pictures as paint programs make them. */
class PaintedSketchTest extends EngineTestBase {
    private static final Color GREY = new Color(0x888888);
    private static final Color GREEN = new Color(0x22aa22);
    private static final String LEGEND =
            "#000000 = black\n#888888 = grey\n#22aa22 = green\n#ffffff = white\npicture: p";

    private String grid = "square";
    private List<Problem> warnings = List.of();

    private Path paint(String format, int width, int height, Consumer<Graphics2D> painter) throws IOException {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = image.createGraphics();
        pen.fillRect(0, 0, width, height);
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setColor(Color.BLACK);
        painter.accept(pen);
        ImageIO.write(image, format, folder.resolve("p").toFile());
        return folder.resolve("p");
    }

    private TileMap draw(Path sketch, int width, int height) throws IOException {
        Biome biome = biome("id: a\ngrid: " + grid + "\ntiles: {black: {}, grey: {}, green: {}, white: {}}");
        try (ReadLog log = ReadLog.open()) {
            Request.Builder request = Sketch.read(sketch, biome, engine).applyTo(Request.of(biome), width, height);
            warnings = log.warnings();
            return engine.generate(request.build());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "bmp", "gif", "jpg"})
    void softEdgesTakeOnlyColoursThatWerePainted(String format) throws IOException {
        paint(format, 64, 48, pen -> {
            pen.fill(new Ellipse2D.Double(3.3, 4.5, 30, 25));
            pen.setStroke(new BasicStroke(1.5f));
            pen.drawLine(2, 44, 60, 36);
            pen.setColor(GREEN);
            pen.fill(new Ellipse2D.Double(25.5, 3, 28, 24));
        });
        TileMap map = draw(write("s.txt", LEGEND), 64, 48);
        assertThat(cellsOf(map, "grey")).isZero();
        assertThat(cellsOf(map, "green")).isBetween(500L, 560L);
        assertThat(warnings).isEmpty();
    }

    @Test
    void aWideSoftBrushLeavesNoRing() throws IOException {
        paint("png", 100, 100, pen -> {
            pen.setPaint(
                    new RadialGradientPaint(50, 50, 45, new float[] {0.2f, 1}, new Color[] {Color.BLACK, Color.WHITE}));
            pen.fillRect(0, 0, 100, 100);
        });
        assertThat(cellsOf(draw(write("s.txt", LEGEND), 100, 100), "grey")).isZero();
    }

    @Test
    void greyThatWasPaintedStaysEvenAsOneLineBetweenBlackAndWhite() throws IOException {
        paint("png", 40, 20, pen -> {
            pen.fillRect(0, 0, 5, 20);
            pen.setColor(GREY);
            pen.fillRect(5, 0, 1, 20);
            pen.fill(new Ellipse2D.Double(20, 4, 12, 12));
        });
        TileMap map = draw(write("s.txt", LEGEND), 40, 20);
        assertThat(map.at(5, 10).tile()).isEqualTo("grey");
        assertThat(cellsOf(map, "grey")).isBetween(20L + 105, 20L + 120);
    }

    @Test
    void aColourThatTheLegendLacksIsWarnedOf() throws IOException {
        paint("png", 8, 8, pen -> {
            pen.setColor(Color.RED);
            pen.fillRect(2, 3, 4, 4);
        });
        draw(write("s.txt", LEGEND), 8, 8);
        assertThat(warnings).singleElement().asString().contains("#ff0000 at 2,3 is not in the legend");
    }

    @ParameterizedTest
    @CsvSource({"square,24,8", "square,240,120", "hex,24,12", "hex-flat,24,12"})
    void aLineRoundAShapeIsFilled(String kind, int width, int height) throws IOException {
        grid = kind;
        Path line = paint("png", 240, 120, pen -> {
            pen.setStroke(new BasicStroke(3));
            pen.drawOval(3, 3, 234, 114);
        });
        assertThat((double) draw(line, width, height).grid().area() / (width * height))
                .isBetween(0.7, 0.85);
        assertThat(warnings).singleElement().asString().contains("line drawing");
    }

    @ParameterizedTest
    @CsvSource({"240,40,24", "24,1,24"})
    void aRingThatCellsCanFollowStaysARing(int pixels, int stroke, int cells) throws IOException {
        Path ring = paint("png", pixels, pixels, pen -> {
            pen.setStroke(new BasicStroke(stroke));
            pen.drawRect(stroke, stroke, pixels - 2 * stroke - 1, pixels - 2 * stroke - 1);
        });
        assertThat(draw(ring, cells, cells).at(cells / 2, cells / 2).isBlank()).isTrue();
        assertThat(warnings).isEmpty();
    }

    @Test
    void anOpenLineIsWarnedOfAndAnEmptyPictureRefused() throws IOException {
        draw(paint("png", 100, 100, pen -> pen.fillRect(10, 54, 80, 3)), 10, 10);
        assertThat(warnings).singleElement().asString().contains("enclose nothing");
        assertThatThrownBy(() -> draw(paint("png", 9, 9, pen -> {}), 9, 9)).hasMessageContaining("nothing in this one");
    }
}
