package org.biomeforge.pdf.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.io.Paper;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Room;
import org.biomeforge.api.map.Rooms;
import org.biomeforge.api.map.Story;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.scene.shapes.ArMarker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PdfRendererTest {
    private static final int DOTS_TO_THE_INCH = 40;
    private static final List<Piece> PALETTE = List.of(piece("grass", 0x00C000), piece("brick", 0xE00000));

    private final List<String> warnings = new ArrayList<>();

    private static Piece piece(String name, int color) {
        return new Piece(
                name,
                Orientation.UPRIGHT,
                true,
                false,
                Optional.of(Look.plain(name, true).withColor(color)));
    }

    private static TileMap lawn(Extent extent, Integer... bricks) {
        return TileMap.builder(extent, PALETTE, cell -> Set.of(bricks).contains(cell) ? 1 : 0)
                .build();
    }

    private byte[] bytes(TileMap map, Paper paper) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        new PdfRenderer()
                .render(
                        map,
                        Output.to(file)
                                .withPaper(paper)
                                .withCellPixels(DOTS_TO_THE_INCH)
                                .withWarningsTo(warnings::add));
        return file.toByteArray();
    }

    private static String text(PDDocument pdf, int first, int last) throws IOException {
        PDFTextStripper reader = new PDFTextStripper();
        reader.setStartPage(first + 1);
        reader.setEndPage(last + 1);
        return reader.getText(pdf);
    }

    private static BufferedImage print(PDDocument pdf, int page) throws IOException {
        return new PDFRenderer(pdf).renderImageWithDPI(page, DOTS_TO_THE_INCH);
    }

    /** The bounds of the pixels in which one channel, given by its shift, is far the strongest. */
    private static Rectangle find(BufferedImage page, int shift) {
        Rectangle bounds = new Rectangle(0, 0, -1, -1);
        for (int y = 0; y < page.getHeight(); y++) {
            for (int x = 0; x < page.getWidth(); x++) {
                int rgb = page.getRGB(x, y);
                if (2 * (rgb >> shift & 255) > (rgb >> 16 & 255) + (rgb >> 8 & 255) + (rgb & 255) + 40) {
                    bounds.add(new Rectangle(x, y, 1, 1));
                }
            }
        }
        return bounds;
    }

    private static void assertInches(double dots, double inches) {
        assertThat(dots / DOTS_TO_THE_INCH).isCloseTo(inches, within(0.11));
    }

    @ParameterizedTest
    @EnumSource(Paper.class)
    void aCellIsAnInchAndSheetsOverlap(Paper paper) throws IOException {
        Extent extent = Extent.square(14, 20);
        try (PDDocument pdf = Loader.loadPDF(bytes(lawn(extent, extent.number(7, 12, 0)), paper))) {
            assertThat(pdf.getNumberOfPages()).isEqualTo(1 + 4);
            assertThat(pdf.getPage(1).getMediaBox().getWidth() / 72.0).isCloseTo(paper.width(), within(0.01));
            assertThat(text(pdf, 0, 0)).contains("A1", "B1", "A2", "B2", "100%");

            BufferedImage southWest = print(pdf, 3);
            Rectangle grass = find(southWest, 8);
            assertInches(grass.width, 7.25);
            assertInches(grass.height, 10);
            assertInches(find(southWest, 16).width, 0.25);
            assertThat(text(pdf, 3, 3)).contains("B2").doesNotContain("A3");

            Rectangle brick = find(print(pdf, 4), 16);
            assertInches(brick.width, 1);
            assertInches(brick.height, 1);
            assertInches(brick.x - grass.x, 0);
            assertInches(brick.y - grass.y, 2);
        }
    }

    @ParameterizedTest
    @CsvSource({"SQUARE, 10, 7, 1, 2", "SQUARE, 8, 11, 1, 3", "HEX, 6, 11, 1, 2", "STACKED, 7, 10, 3, 6"})
    void everyFloorHasAGuideAndAsFewSheetsAsFit(Topology grid, int width, int height, int levels, int pages)
            throws IOException {
        try (PDDocument pdf = Loader.loadPDF(bytes(lawn(new Extent(grid, width, height, levels)), Paper.A4))) {
            assertThat(pdf.getNumberOfPages()).isEqualTo(pages);
        }
    }

    @Test
    void secretsAreOnTheKeysPagesAloneAndTheirTextStaysText() throws IOException {
        String name = "Żółć (Крипта) \\ Tj";
        TileMap plain = lawn(Extent.square(5, 5));
        TileMap map = plain.toBuilder()
                .rooms(new Rooms(
                        List.of(new Room(7, IntStream.of(0, 1)).withText(name, "龍 " + "long ".repeat(2000) + "end"))))
                .story(Story.NONE.withObjects(List.of(
                        new MapObject("monster", 1, 0).withText("Ogre", "Sleeps"),
                        new MapObject("chest", 3, 3).withHidden(true))))
                .build();
        try (PDDocument pdf = Loader.loadPDF(bytes(map, Paper.A4));
                PDDocument empty = Loader.loadPDF(bytes(plain, Paper.A4))) {
            for (int page = 0; page < empty.getNumberOfPages(); page++) {
                assertThat(print(pdf, page).getData().getDataElements(0, 0, 330, 460, null))
                        .isEqualTo(print(empty, page).getData().getDataElements(0, 0, 330, 460, null));
            }
            assertThat(text(pdf, 2, 99)).contains("game master", "7. " + name, "□ long", "end");
        }
        assertThat(warnings).singleElement().asString().contains("'龍'");
        assertThat(bytes(map, Paper.A4)).isEqualTo(bytes(map, Paper.A4));
    }

    @Test
    void whateverTheSheetsLeaveOutIsOnTheGameMastersPages() {
        TileMap lawn = lawn(Extent.square(4, 4));
        Function<MapObject, TileMap> with = object ->
                lawn.toBuilder().story(Story.NONE.withObjects(List.of(object))).build();
        MapObject door = new MapObject(MapObject.DOOR, 1, 1);
        assertThat(Stream.of(
                                new MapObject(MapObject.MONSTER, 1, 1),
                                new MapObject(MapObject.TRAP, 1, 1),
                                door.withLock(true, ""),
                                door.withText("Cellar", ""))
                        .map(with))
                .allMatch(KeyPages::areNeeded);
        assertThat(List.of(lawn, with.apply(door))).noneMatch(KeyPages::areNeeded);
    }

    @Test
    void aMapOfTooManySheetsIsRefused() {
        assertThatThrownBy(() -> bytes(lawn(Extent.square(200, 200)), Paper.A4)).hasMessageContaining("580 sheets");
    }

    @Test
    void theMarkerForPhonesIsSevenInchesOfTheAppsOwnPixelsEvenIfTheMapIsTooLargeToPrint() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        Output output =
                Output.to(file).withPaper(Paper.LETTER).withArMarker(true).withWarningsTo(warnings::add);
        new PdfRenderer().render(lawn(Extent.square(200, 200)), output);
        assertThat(warnings).singleElement().asString().startsWith("the PDF has the marker but no sheets");
        try (PDDocument pdf = Loader.loadPDF(file.toByteArray())) {
            PDResources resources = pdf.getPage(0).getResources();
            PDImageXObject image = (PDImageXObject)
                    resources.getXObject(resources.getXObjectNames().iterator().next());
            int[] greys = image.getRawRaster().getSamples(0, 0, image.getWidth(), image.getHeight(), 0, (int[]) null);
            int[] pixels = Arrays.stream(greys)
                    .map(grey -> 0xFF000000 | grey * 0x010101)
                    .toArray();
            assertThat(Arrays.equals(pixels, ArMarker.pixels())).isTrue();
            assertThat(Arrays.hashCode(pixels))
                    .as("markers that are printed already must keep working")
                    .isEqualTo(-1626515476);
            // In points: 7 inches a side, and three quarters of an inch from the left and the top.
            assertThat(new String(pdf.getPage(0).getContents().readAllBytes(), StandardCharsets.ISO_8859_1))
                    .contains("504 0 0 504 54 234 cm");
        }
    }
}
