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
import org.biomeforge.android.fixture.DesktopDevice;
import org.biomeforge.android.fixture.Mesa;
import org.biomeforge.android.fixture.MesaGl;
import org.biomeforge.android.fixture.SampleMaps;
import org.biomeforge.android.fixture.SimulatedRoom;
import org.biomeforge.android.space.Drag;
import org.biomeforge.android.space.MapBounds;
import org.biomeforge.android.space.Matrix4;
import org.biomeforge.android.space.Viewport;
import org.biomeforge.android.work.AppController;
import org.biomeforge.android.work.ScreenState;
import org.biomeforge.api.look.Art;
import org.biomeforge.api.look.LinearColor;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.look.Material;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.edit.Props;
import org.biomeforge.operations.Choices;
import org.biomeforge.scene.Scene;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The drawing code and shaders that ship, on Mesa. */
class FrameRendererTest {
    private static final int WIDTH = 900;
    private static final int HEIGHT = 1200;

    private final Viewport viewport = new Viewport();
    private final FrameState state = new FrameState();
    private final SimulatedRoom room = new SimulatedRoom(WIDTH, HEIGHT);
    private Mesa mesa;
    private FrameRenderer frameRenderer;

    @BeforeEach
    void open() {
        assumeTrue(Mesa.shouldRun());
        mesa = new Mesa(WIDTH, HEIGHT);
        frameRenderer = new FrameRenderer(new MesaGl());
        viewport.resize(WIDTH, HEIGHT);
    }

    @AfterEach
    void close() {
        Optional.ofNullable(mesa).ifPresent(Mesa::close);
    }

    private BufferedImage draw(TileMap map) {
        state.model = new RenderModel(map, map.extent(), Scene.of(map), DesktopDevice::decode);
        viewport.hold(MapBounds.of(map.extent()));
        return draw();
    }

    private BufferedImage draw() {
        viewport.project(state.mapToClip);
        frameRenderer.draw(state, WIDTH, HEIGHT);
        return mesa.picture();
    }

    private Color color(BufferedImage picture, double x, double y, double z) {
        float[] pixel = SampleMaps.pixel(viewport, WIDTH, HEIGHT, x, y, z);
        return new Color(picture.getRGB((int) pixel[0], (int) pixel[1]));
    }

    private BufferedImage enterRoom() {
        BufferedImage seen = room.picture();
        mesa.feed(frameRenderer.cameraTexture(), seen);
        System.arraycopy(SimulatedRoom.corners(), 0, state.cameraCorners, 0, state.cameraCorners.length);
        state.camera = true;
        state.worldToClip.set(room.worldToClip());
        viewport.useAr(true);
        viewport.track(room.worldToClip());
        return seen;
    }

    @Test
    void drawsEachBiomeOnATableFromAPhonesPose(@TempDir Path folder) {
        BufferedImage bare = enterRoom();
        viewport.pinch(new Drag(WIDTH / 2f, HEIGHT / 2f, WIDTH / 2f, HEIGHT / 2f), 1.3, 0.1);
        try (AppController controller = new AppController(DesktopDevice.device(folder, true))) {
            ScreenState screen = DesktopDevice.settle(controller);
            assertThat(screen.choices().biomes())
                    .extracting(Choices.BiomeChoice::id)
                    .contains("city", "desert", "forest");
            for (Choices.BiomeChoice biome : screen.choices().biomes()) {
                controller.generate(screen.form().withSeed("12").switchTo(biome, screen.choices()));
                TileMap map = DesktopDevice.settle(controller)
                        .displayed()
                        .orElseThrow()
                        .map();
                assertThat(map.biome()).isEqualTo(biome.id());
                BufferedImage picture = draw(map);
                Mesa.keep(picture, "ar-" + biome.id());
                assertThat(Mesa.difference(picture, bare)).isBetween(0.2, 0.7);
            }
        }
    }

    @Test
    void materialsGlowHaveHolesAndCanBeSeenThrough() {
        Material.Builder black = Material.builder().emission(new LinearColor(0, 0, 1));
        assertThat(seenOverLawn(black, 0)).isEqualTo(Color.BLUE);
        Color hole = seenOverLawn(Material.builder().alpha(Material.Alpha.MASK, 0.4, 0.5), 1);
        assertThat(hole.getRed()).isZero();
        assertThat(hole.getGreen()).isCloseTo(0xC0, within(8));
        Color glass = seenOverLawn(Material.builder().alpha(Material.Alpha.BLEND, 0.5, 0.5), 1);
        assertThat(glass.getRed()).isCloseTo(0x80, within(8));
        assertThat(glass.getGreen()).isCloseTo(0x60, within(8));
    }

    /** The colour of a level triangle that floats over green ground. */
    private Color seenOverLawn(Material.Builder material, float red) {
        FloatBuffer vertices = FloatBuffer.allocate(3 * Mesh.STRIDE);
        for (float[] corner : new float[][] {{-0.5f, -0.5f}, {0, 0.5f}, {0.5f, -0.5f}}) {
            vertices.put(new float[] {corner[0], 0.05f, corner[1], 0, 1, 0, red, 0, 0, 0, 0});
        }
        Look look = Look.plain("a", true)
                .withColor(0x00C000)
                .withModel(List.of(Mesh.of(vertices.array(), material.build())));
        TileMap map = TileMap.builder(1, 1, List.of(SampleMaps.piece("a", true, look)), new int[1])
                .build();
        return color(draw(map), 0.5, 0.05, 0.4);
    }

    @Test
    void thingsAreDrawnWhereTapsFindThemAndCastShadows() {
        BufferedImage picture = draw(SampleMaps.tower());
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
        state.marks = Marks.selecting(Cell.of(7, 5));
        BufferedImage picture =
                draw(Props.fog(SampleMaps.tower(), Area.of(1, 5), true).map());
        assertThat(color(picture, 7.5, 0, 5.97).getRed()).isGreaterThan(200);
        assertThat(color(picture, 1.5, 0, 5.5).getGreen()).isLessThan(100);
        assertThat(color(picture, 2.2, 0, 5.5))
                .isEqualTo(color(picture, 6.8, 0, 5.5))
                .isEqualTo(color(picture, 0.5, 0, 0.5));
    }

    @ParameterizedTest
    @EnumSource(names = {"SQUARE", "HEX", "HEX_FLAT"})
    void theSelectionAndTheGridLinesFollowTheRimsOfCells(Topology grid) {
        Piece lawn = SampleMaps.tower().at(0, 0);
        state.marks = Marks.selecting(Cell.of(1, 1));
        state.grid = true;
        BufferedImage picture = draw(TileMap.builder(new Extent(grid, 5, 5, 1), List.of(lawn), cell -> 0)
                .build());
        Mesa.keep(picture, "rims-" + grid);
        for (int side = 0; side < grid.sides(); side++) {
            assertThat(towardSide(picture, grid, Cell.of(1, 1), side, 0.47).getRed())
                    .isGreaterThan(200);
            assertThat(towardSide(picture, grid, Cell.of(1, 1), side, 0.56).getRed())
                    .isZero();
            assertThat(towardSide(picture, grid, Cell.of(3, 3), side, 0.5).getGreen())
                    .isLessThan(
                            towardSide(picture, grid, Cell.of(3, 3), side, 0.4).getGreen() - 15);
        }
    }

    private Color towardSide(BufferedImage picture, Topology grid, Cell cell, int side, double distance) {
        double bearing = Math.toRadians(grid.bearing(side));
        double east = grid.centerX(cell.x(), cell.y()) + distance * Math.sin(bearing);
        double south = grid.centerY(cell.x(), cell.y()) - distance * Math.cos(bearing);
        return color(picture, east, 0, south);
    }

    @Test
    void showsTheCamerasImageAndHighlightsOnlyThePlane() {
        BufferedImage bare = enterRoom();
        assertThat(Mesa.difference(draw(), bare)).isLessThan(0.01);
        state.planes.add(new Matrix4(), SimulatedRoom.polygon());
        BufferedImage picture = draw();
        assertThat(picture.getRGB(WIDTH / 2, HEIGHT / 2)).isNotEqualTo(bare.getRGB(WIDTH / 2, HEIGHT / 2));
        assertThat(picture.getRGB(20, HEIGHT - 20)).isEqualTo(bare.getRGB(20, HEIGHT - 20));
    }

    @Test
    void theRoomsLightShadesAndTintsTheMap() {
        enterRoom();
        BufferedImage plain = draw(SampleMaps.tower());
        state.light.tintBy(new float[] {0.8f, 1, 1, 0.466f * 0.75f});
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
        BufferedImage before = draw(SampleMaps.tower());
        mesa.close();
        mesa = new Mesa(WIDTH, HEIGHT);
        frameRenderer = new FrameRenderer(new MesaGl());
        assertThat(Mesa.difference(draw(), before)).isZero();
    }

    @Test
    void aFrameAllocatesNothing() {
        enterRoom();
        draw(SampleMaps.tower());
        Matrix4 anchor = room.worldToClip();
        Matrix4 plane = new Matrix4();
        FloatBuffer polygon = SimulatedRoom.polygon();
        float[] light = {1, 1, 1, 0.4f};
        state.marks = Marks.selecting(Cell.of(1, 1));
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long allocated = 0;
        // The first frames link methods, which allocates.
        for (int frame = -4; frame < 20; frame++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            state.clear();
            state.camera = frame % 2 == 0;
            viewport.useAr(state.camera);
            viewport.track(anchor);
            state.light.tintBy(light);
            state.planes.add(plane, polygon);
            viewport.project(state.mapToClip);
            frameRenderer.draw(state, 64, 64);
            allocated += frame < 0 ? 0 : threads.getCurrentThreadAllocatedBytes() - before;
        }
        assertThat(allocated).isZero();
    }
}
