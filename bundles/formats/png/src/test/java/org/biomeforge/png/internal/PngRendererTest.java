package org.biomeforge.png.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.look.Art;
import org.biomeforge.api.look.Form;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.look.Shape;
import org.biomeforge.api.look.Solid;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Story;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Turn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PngRendererTest {
    private static final int RED = 0xFFE00000;
    private static final int BLUE = 0xFF0000E0;
    private static final Look PLAIN = Look.plain("tile", true).withColor(BLUE);

    private static Piece piece(Look look, Turn turn, boolean opaque) {
        return new Piece("tile", turn, Part.WHOLE, !opaque, opaque, false, Optional.of(look));
    }

    private static BufferedImage draw(TileMap map, UnaryOperator<Output> wishes) throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        new PngRenderer().render(map, wishes.apply(Output.to(png).withCellPixels(60)));
        return ImageIO.read(new ByteArrayInputStream(png.toByteArray()));
    }

    private static int at(BufferedImage picture, Extent extent, double east, double south) {
        return picture.getRGB((int) (east / extent.spanX() * picture.getWidth()), (int)
                (south / extent.spanY() * picture.getHeight()));
    }

    private static boolean isRed(int argb) {
        return (argb >> 16 & 0xFF) > (argb & 0xFF);
    }

    private static long count(BufferedImage picture, boolean red) {
        return IntStream.of(picture.getRGB(0, 0, picture.getWidth(), picture.getHeight(), null, 0, picture.getWidth()))
                .filter(argb -> argb >>> 24 == 0xFF && isRed(argb) == red)
                .count();
    }

    @ParameterizedTest
    @EnumSource(names = {"SQUARE", "HEX", "HEX_FLAT"})
    void eachCellIsFilledToItsCornersAndFogStaysWithinItsOwn(Topology topology) throws IOException {
        Extent extent = new Extent(topology, 5, 4, 1);
        List<Piece> palette = IntStream.range(0, extent.size())
                .mapToObj(cell -> piece(PLAIN.withColor(0x80FF00 + cell), Turn.NONE, false))
                .toList();
        Story fog = new Story(List.of(), Map.of(), CellSet.of(IntStream.of(8)), List.of(), List.of());
        BufferedImage picture =
                draw(TileMap.builder(extent, palette, cell -> cell).story(fog).build(), output -> output);
        for (int cell = 0; cell < extent.size(); cell++) {
            for (int side = 0; side < topology.sides(); side++) {
                double east = topology.centerX(extent.x(cell), extent.y(cell)) + 0.85 * topology.cornerX(side);
                double south = topology.centerY(extent.x(cell), extent.y(cell)) + 0.85 * topology.cornerY(side);
                assertThat(at(picture, extent, east, south) == 0xFF80FF00 + cell)
                        .isEqualTo(cell != 8);
            }
        }
        assertThat(picture.getRGB(0, 0) >>> 24).isEqualTo(topology.isHex() ? 0 : 0xFF);
    }

    @ParameterizedTest
    @EnumSource(names = {"SQUARE", "HEX", "HEX_FLAT"})
    void shapesAndImagesTurnWithTheirTile(Topology topology) throws IOException {
        Extent extent = new Extent(topology, 1, 1, 1);
        BufferedImage image = new BufferedImage(2, 2, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(1, 0, RED);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ImageIO.write(image, "png", file);
        Form box = new Form(Solid.BOX, 4, 1, 0, 360, List.of());
        Shape mark = new Shape(box, new Vec3(0.2, -0.2, 0), new Vec3(0.2, 0.2, 0), 0, RED, true);
        for (Look look : List.of(
                PLAIN.withShapes(List.of(mark)), PLAIN.withImage(Art.image("a.png", file.toByteArray()), false))) {
            for (Turn turn : topology.turns(true, true)) {
                BufferedImage picture = draw(
                        TileMap.builder(extent, List.of(piece(look, turn, false)), cell -> 0)
                                .build(),
                        output -> output);
                for (int quarter = 0; quarter < 4; quarter++) {
                    Vec3 spot = new Vec3(turn.mirrored() ? -0.2 : 0.2, -0.2, 0).turned(turn.degrees() + 90 * quarter);
                    int color = at(picture, extent, extent.spanX() / 2 + spot.x(), extent.spanY() / 2 + spot.y());
                    assertThat(isRed(color)).as("turned " + turn).isEqualTo(quarter == 0);
                }
            }
        }
    }

    @Test
    void aStackedMapShowsItsWallsUnlessItIsMarkedForPlay() throws IOException {
        List<Piece> palette = List.of(
                piece(PLAIN, Turn.NONE, true),
                piece(PLAIN.withColor(RED), Turn.NONE, false),
                piece(PLAIN.withGround(false), Turn.NONE, false));
        TileMap tower = TileMap.builder(new Extent(Topology.STACKED, 1, 1, 3), palette, cell -> cell)
                .build();
        BufferedImage oblique = draw(tower, output -> output);
        assertThat(count(oblique, false)).as("two walls").isBetween(3600L, 4400L);
        assertThat(oblique.getRGB(0, 0)).isZero();
        assertThat(count(draw(tower, output -> output.withMarks(true, false)), true))
                .isEqualTo(3600);
        assertThat(count(draw(tower.cutAbove(0), output -> output.withMarks(true, false)), true))
                .isZero();
    }

    @Test
    void theGridAndCoordinatesAreOptional() throws IOException {
        TileMap map = TileMap.builder(8, 6, List.of(piece(PLAIN, Turn.NONE, false)), cell -> 0)
                .build();
        BufferedImage grid = draw(map, output -> output.withMarks(true, false));
        assertThat(grid.getRGB(60, 290)).isNotEqualTo(BLUE);
        assertThat(grid.getRGB(70, 290)).isEqualTo(BLUE);
        BufferedImage numbers = draw(map, output -> output.withMarks(false, true));
        int left = numbers.getWidth() - 480;
        assertThat(numbers.getRGB(left, numbers.getHeight() - 360, 480, 360, null, 0, 480))
                .containsOnly(BLUE);
        assertThat(numbers.getRGB(left, 0, 60, 30, null, 0, 60))
                .isNotEqualTo(numbers.getRGB(left + 60, 0, 60, 30, null, 0, 60));
    }
}
