package org.biomeforge.android.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.biomeforge.android.fixture.DesktopDevice;
import org.biomeforge.android.fixture.Mesa;
import org.biomeforge.android.fixture.MesaGl;
import org.biomeforge.android.fixture.SampleMaps;
import org.biomeforge.android.fixture.SimulatedRoom;
import org.biomeforge.android.space.Drag;
import org.biomeforge.android.space.Viewport;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.scene.Scene;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A map in a made-up room, with the phone held sideways: its depth, its light, its size and its marks. */
class RoomTest {
    private static final int WIDTH = 800;
    private static final int HEIGHT = 480;
    private static final Drag STILL = new Drag(WIDTH / 2f, HEIGHT / 2f, WIDTH / 2f, HEIGHT / 2f);

    private final Viewport viewport = new Viewport();
    private final FrameState state = new FrameState();
    private final SimulatedRoom room = new SimulatedRoom(WIDTH, HEIGHT);
    private Mesa mesa;
    private FrameRenderer renderer;

    @BeforeEach
    void open() {
        assumeTrue(Mesa.shouldRun());
        mesa = new Mesa(WIDTH, HEIGHT);
        renderer = new FrameRenderer(new MesaGl());
        mesa.feed(renderer.cameraTexture(), room.picture());
        System.arraycopy(SimulatedRoom.corners(), 0, state.cameraCorners, 0, state.cameraCorners.length);
        state.camera = true;
        state.worldToClip.set(room.worldToClip());
        viewport.resize(WIDTH, HEIGHT);
        viewport.useAr(true);
        viewport.track(room.worldToClip());
        show(SampleMaps.tower());
    }

    @AfterEach
    void close() {
        Optional.ofNullable(mesa).ifPresent(Mesa::close);
    }

    private void show(TileMap map) {
        state.model = new RenderModel(map, map.extent(), Scene.of(map), DesktopDevice::decode);
        viewport.hold(state.model.bounds);
    }

    private BufferedImage draw() {
        viewport.project(state.mapToClip);
        renderer.draw(state, WIDTH, HEIGHT);
        return mesa.picture();
    }

    private Color color(BufferedImage picture, double x, double y, double z) {
        float[] pixel = SampleMaps.pixel(viewport, WIDTH, HEIGHT, x, y, z);
        return new Color(picture.getRGB((int) pixel[0], (int) pixel[1]));
    }

    @Test
    void aHandHidesTheGroundButNeitherTheTowerThatRisesPastItNorDoesTheTable() {
        BufferedImage plain = draw();
        state.depth = new RoomDepth();
        state.depth.copy(
                room.depthWithHand(),
                SimulatedRoom.DEPTH_COLUMNS,
                SimulatedRoom.DEPTH_ROWS,
                SimulatedRoom.DEPTH_BYTES_A_ROW);
        BufferedImage picture = draw();
        Mesa.keep(picture, "occlusion");
        assertThat(Mesa.distance(
                        color(picture, 4.5, 0, 5).getRGB(),
                        color(room.picture(), 4.5, 0, 5).getRGB()))
                .isLessThan(3);
        assertThat(color(picture, 4.5, 2, 3.5)).isEqualTo(color(plain, 4.5, 2, 3.5));
        assertThat(color(picture, 0.5, 0, 0.5)).isEqualTo(color(plain, 0.5, 0, 0.5));
        assertThat(color(picture, -0.2, -0.3, 3))
                .as("the map's shade on the table")
                .isEqualTo(color(plain, -0.2, -0.3, 3));
    }

    @Test
    void shadowsFallAwayFromTheRoomsLampHoweverTheMapIsTurned() {
        float[] ambient = new float[27];
        ambient[0] = ambient[1] = ambient[2] = 1;
        state.light.estimate(new float[] {0.7f, 0.7f, 0}, new float[] {3, 3, 3}, ambient);
        BufferedImage picture = draw();
        assertThat(color(picture, 3, 0, 3.5).getGreen())
                .isLessThan(color(picture, 6, 0, 3.5).getGreen() - 40);
        // The map's north now points east, at the lamp.
        viewport.pinch(STILL, 1, Math.PI / 2);
        picture = draw();
        assertThat(color(picture, 4.5, 0, 5).getGreen())
                .isLessThan(color(picture, 4.5, 0, 2).getGreen() - 40);
        assertThat(color(picture, 6, 0, 3.5)).isEqualTo(color(picture, 4.5, 0, 2));
    }

    @Test
    void ambientLightComesFromItsOwnSideAndADarkRoomLeavesTheMapReadable() {
        float[] fromTheSouth = new float[27];
        fromTheSouth[0] = fromTheSouth[1] = fromTheSouth[2] = 0.01f;
        fromTheSouth[6] = 0.008f;
        state.light.estimate(new float[] {0, 1, 0}, new float[3], fromTheSouth);
        BufferedImage picture = draw();
        assertThat(color(picture, 0.5, 0, 0.5).getGreen()).isCloseTo((int) (0xC0 * 0.55), within(3));
        assertThat(color(picture, 4.5, 1, 3.9).getRed())
                .isGreaterThan(color(picture, 4.5, 2, 3.5).getRed() + 30);
    }

    @Test
    void theRingFillsAsPointsAreFoundAndIsWholeOnlyWithAPlane() {
        state.model = null;
        state.scan = new ScanProgress();
        state.scan.update(true, false);
        long early = greenPixels(draw());
        state.scan.addPoints(FloatBuffer.allocate(4 * 5000));
        long later = greenPixels(draw());
        state.scan.update(true, true);
        assertThat(List.of(0L, early, later, greenPixels(draw()))).isSorted().doesNotHaveDuplicates();
    }

    private static long greenPixels(BufferedImage picture) {
        return IntStream.of(Mesa.pixels(picture))
                .filter(rgb -> new Color(rgb).getGreen() > new Color(rgb).getRed() + 80)
                .count();
    }

    @Test
    void aPinchHoldsAtAnInchACellAndThenLetsGo() {
        viewport.pinch(STILL, 0.0254 * 9 / 0.5 * 1.2, 0);
        assertThat(viewport.isAnInchACell()).isFalse();
        viewport.pinch(STILL, 0.9, 0);
        BufferedImage snapped = draw();
        viewport.pinch(STILL, 0.9, 0);
        assertThat(viewport.isAnInchACell()).isTrue();
        assertThat(Mesa.difference(draw(), snapped)).isLessThan(1e-4);
        viewport.pinch(STILL, 0.9, 0);
        assertThat(viewport.isAnInchACell()).isFalse();
    }

    @ParameterizedTest
    @EnumSource(Topology.class)
    void anAreaATintAndARouteMarkTheirOwnCells(Topology grid) {
        Extent extent = new Extent(grid, 7, 6, 1);
        show(TileMap.builder(extent, List.of(SampleMaps.tower().at(0, 0)), cell -> 0)
                .build());
        Box area = Box.between(Cell.of(1, 1), Cell.of(3, 2));
        state.marks = new Marks(
                Optional.of(area), CellSet.of(IntStream.of(5, 12, 13, 999)), List.of(Cell.of(0, 5), Cell.of(9, 9)));
        BufferedImage picture = draw();
        Mesa.keep(picture, "marks-" + grid);
        for (int number = 0; number < extent.size(); number++) {
            Cell cell = extent.cell(number);
            Color middle = color(picture, grid.centerX(cell.x(), cell.y()), 0, grid.centerY(cell.x(), cell.y()));
            boolean isOnRoute = cell.equals(Cell.of(0, 5));
            assertThat(middle.getRed() > 200).as("%s", cell).isEqualTo(isOnRoute);
            assertThat(middle.getBlue() > 60)
                    .as("%s", cell)
                    .isEqualTo(isOnRoute || state.marks.tinted().contains(number));
            assertThat(middle.getRed() > 30).as("%s", cell).isEqualTo(isOnRoute || area.contains(cell));
        }
    }
}
