package org.biomeforge.android.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.management.ThreadMXBean;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.biomeforge.android.fixture.Desktop;
import org.biomeforge.android.fixture.Maps;
import org.biomeforge.android.fixture.Mesa;
import org.biomeforge.android.fixture.MesaGl;
import org.biomeforge.android.fixture.Room;
import org.biomeforge.android.space.Cell;
import org.biomeforge.android.space.Matrix;
import org.biomeforge.android.space.Motion;
import org.biomeforge.android.space.Stage;
import org.biomeforge.android.work.Choices;
import org.biomeforge.android.work.Screen;
import org.biomeforge.android.work.Workshop;
import org.biomeforge.api.look.Art;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.edit.Props;
import org.biomeforge.scene.Scene;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The drawing code and shaders that ship, on Mesa. */
class PainterTest {
    private static final int WIDTH = 900;
    private static final int HEIGHT = 1200;

    private final Stage stage = new Stage();
    private final Shot shot = new Shot();
    private final Room room = new Room(WIDTH, HEIGHT);
    private Mesa mesa;
    private Painter painter;

    @BeforeEach
    void open() {
        assumeTrue(Mesa.shouldRun());
        mesa = new Mesa(WIDTH, HEIGHT);
        painter = new Painter(new MesaGl());
        stage.resize(WIDTH, HEIGHT);
    }

    @AfterEach
    void close() {
        Optional.ofNullable(mesa).ifPresent(Mesa::close);
    }

    private BufferedImage draw(TileMap map) {
        shot.model = new Model(map, Scene.of(map), Desktop::decode);
        stage.hold(map.width(), map.height());
        return draw();
    }

    private BufferedImage draw() {
        stage.project(shot.mapToClip);
        painter.draw(shot, WIDTH, HEIGHT);
        return mesa.picture();
    }

    private Color color(BufferedImage picture, double x, double y, double z) {
        float[] pixel = Maps.pixel(stage, WIDTH, HEIGHT, x, y, z);
        return new Color(picture.getRGB((int) pixel[0], (int) pixel[1]));
    }

    private BufferedImage enterRoom() {
        BufferedImage seen = room.picture();
        mesa.feed(painter.cameraTexture(), seen);
        System.arraycopy(Room.corners(), 0, shot.cameraCorners, 0, shot.cameraCorners.length);
        shot.camera = true;
        shot.worldToClip.set(room.worldToClip());
        stage.useAr(true);
        stage.track(room.worldToClip());
        return seen;
    }

    @Test
    void drawsEachBiomeOnATableFromAPhonesPose(@TempDir Path folder) {
        BufferedImage bare = enterRoom();
        stage.pinch(new Motion(WIDTH / 2f, HEIGHT / 2f, WIDTH / 2f, HEIGHT / 2f), 1.3, 0.1);
        try (Workshop workshop = new Workshop(Desktop.device(folder, true))) {
            Screen screen = Desktop.settle(workshop);
            assertThat(screen.choices().biomes())
                    .extracting(Choices.BiomeChoice::id)
                    .contains("city", "desert", "forest");
            for (Choices.BiomeChoice biome : screen.choices().biomes()) {
                workshop.generate(
                        screen.choices().switchTo(biome, screen.order().withSeed("12")));
                TileMap map = Desktop.settle(workshop).shown().orElseThrow().map();
                assertThat(map.biome()).isEqualTo(biome.id());
                BufferedImage picture = draw(map);
                Mesa.keep(picture, "ar-" + biome.id());
                assertThat(Mesa.difference(picture, bare)).isBetween(0.2, 0.7);
            }
        }
    }

    @Test
    void thingsAreDrawnWhereTapsFindThemAndCastShadows() {
        BufferedImage picture = draw(Maps.tower());
        assertThat(color(picture, 4.5, 2, 3.5).getRed()).isGreaterThan(230);
        assertThat(color(picture, 4.5, 2, 3.5).getGreen()).isZero();
        assertThat(color(picture, 0.5, 0, 0.5).getGreen())
                .as("sunlit ground has its own colour")
                .isCloseTo(0xC0, within(8));
        assertThat(color(picture, 5.6, 0, 2.8).getGreen())
                .as("north-east of the tower")
                .isLessThan(0xA0);
    }

    @ParameterizedTest
    @CsvSource({"0,false,0.25,0.25", "90,false,0.75,0.25", "0,true,0.75,0.25", "90,true,0.75,0.75"})
    void imagesTurnWithTheirTilesAndShowTheGroundThroughTheirHoles(int turn, boolean mirrored, double x, double z)
            throws IOException {
        BufferedImage image = new BufferedImage(2, 2, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, 0xFF0000FF);
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(image, "png", png);
        Look look =
                Look.plain("sign", true).withColor(0x00C000).withImage(Art.image("sign.png", png.toByteArray()), false);
        Piece piece = new Piece("sign", new Orientation(turn, mirrored), true, false, Optional.of(look));
        BufferedImage picture =
                draw(TileMap.builder(1, 1, List.of(piece), new int[1]).build());
        assertThat(color(picture, x, 0, z).getBlue()).isGreaterThan(230);
        assertThat(color(picture, 1 - x, 0, z).getBlue()).isZero();
        assertThat(color(picture, 1 - x, 0, z).getGreen()).isGreaterThan(0xB0);
    }

    @Test
    void fogAndTheSelectionMarkOnlyTheirCells() {
        shot.selected = new Cell(7, 5);
        BufferedImage picture =
                draw(Props.fog(Maps.tower(), Area.of(1, 5), true).map());
        assertThat(color(picture, 7.5, 0, 5.97).getRed()).isGreaterThan(200);
        assertThat(color(picture, 1.5, 0, 5.5).getGreen()).isLessThan(100);
        assertThat(color(picture, 2.2, 0, 5.5))
                .isEqualTo(color(picture, 6.8, 0, 5.5))
                .isEqualTo(color(picture, 0.5, 0, 0.5));
    }

    @Test
    void showsTheCamerasImageAndHighlightsOnlyThePlane() {
        BufferedImage bare = enterRoom();
        assertThat(Mesa.difference(draw(), bare)).isLessThan(0.01);
        shot.surfaces.add(new Matrix(), Room.polygon());
        BufferedImage picture = draw();
        assertThat(picture.getRGB(WIDTH / 2, HEIGHT / 2)).isNotEqualTo(bare.getRGB(WIDTH / 2, HEIGHT / 2));
        assertThat(picture.getRGB(20, HEIGHT - 20)).isEqualTo(bare.getRGB(20, HEIGHT - 20));
    }

    @Test
    void theRoomsLightShadesAndTintsTheMap() {
        enterRoom();
        BufferedImage plain = draw(Maps.tower());
        shot.lightBy(new float[] {0.8f, 1, 1, 0.466f * 0.75f});
        BufferedImage dim = draw();
        assertThat(color(dim, 1, 0, 6).getGreen()
                        / (double) color(plain, 1, 0, 6).getGreen())
                .isCloseTo(0.75, within(0.02));
        assertThat(color(dim, 4.5, 2, 3.5).getRed()
                        / (double) color(plain, 4.5, 2, 3.5).getRed())
                .isCloseTo(0.6, within(0.02));
    }

    @Test
    void aNewContextGetsTheSamePictureFromTheSameModel() {
        BufferedImage before = draw(Maps.tower());
        mesa.close();
        mesa = new Mesa(WIDTH, HEIGHT);
        painter = new Painter(new MesaGl());
        assertThat(Mesa.difference(draw(), before)).isZero();
    }

    @Test
    void aFrameAllocatesNothing() {
        enterRoom();
        draw(Maps.tower());
        Matrix anchor = room.worldToClip();
        Matrix plane = new Matrix();
        FloatBuffer polygon = Room.polygon();
        float[] light = {1, 1, 1, 0.4f};
        shot.selected = new Cell(1, 1);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long allocated = 0;
        // The first frames link methods, which allocates.
        for (int frame = -4; frame < 20; frame++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            shot.clear();
            shot.camera = frame % 2 == 0;
            stage.useAr(shot.camera);
            stage.track(anchor);
            shot.lightBy(light);
            shot.surfaces.add(plane, polygon);
            stage.project(shot.mapToClip);
            painter.draw(shot, 64, 64);
            allocated += frame < 0 ? 0 : threads.getCurrentThreadAllocatedBytes() - before;
        }
        assertThat(allocated).isZero();
    }
}
