package org.biomeforge.android.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.biomeforge.android.draw.RenderModel;
import org.biomeforge.android.fixture.SampleMaps;
import org.biomeforge.android.fixture.SimulatedRoom;
import org.biomeforge.api.look.Form;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.look.Shape;
import org.biomeforge.api.look.Solid;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.scene.Scene;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Fingers on the map, on the 3D table and in AR. */
class ViewportTest {
    private static final int WIDTH = 1080;
    private static final int HEIGHT = 2200;

    private final TileMap map = SampleMaps.tower();
    private final CellPicker picker = new CellPicker(map, Scene.of(map));
    private final Viewport viewport = new Viewport();
    private final List<Optional<Cell>> taps = new ArrayList<>();
    private final Gestures gestures =
            new Gestures(viewport, 20, (x, y) -> taps.add(viewport.ray(x, y).flatMap(picker::pick)));

    private void setUp(boolean inAr) {
        viewport.resize(WIDTH, HEIGHT);
        viewport.hold(MapBounds.of(map.extent()));
        viewport.useAr(inAr);
        viewport.track(new SimulatedRoom(WIDTH, HEIGHT).worldToClip().turn(0.7));
    }

    private float[] pixel(double x, double y, double z) {
        return SampleMaps.pixel(viewport, WIDTH, HEIGHT, x, y, z);
    }

    private Optional<Cell> tap(float[] pixel) {
        gestures.changed(pixel);
        gestures.changed();
        return taps.remove(0);
    }

    private void move(float[] from, float[] to) {
        gestures.changed(from[0], from[1]);
        gestures.changed(from);
        gestures.moved(to);
        gestures.changed();
    }

    private static float[] both(float[] one, float[] other) {
        return new float[] {one[0], one[1], other[0], other[1]};
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aTapFindsTheCellThatShowsThereHoweverTheMapIsHeld(boolean inAr) {
        setUp(inAr);
        Random random = new Random(1);
        for (int pose = 0; pose < 50; pose++) {
            viewport.pinch(
                    new Drag(540, 1100, 500 + random.nextInt(80), 1100),
                    0.8 + 0.45 * random.nextDouble(),
                    random.nextDouble() * 6);
            assertThat(tap(pixel(0.5, 0, 0.5))).contains(Cell.of(0, 0));
            assertThat(tap(pixel(8.9, 0, 6.1))).contains(Cell.of(8, 6));
            assertThat(tap(pixel(4.5, 2, 3.5)))
                    .as("the roof, not the lawn behind it")
                    .contains(Cell.of(4, 3));
        }
    }

    @Test
    void eachCellOfALargeTileIsItsOwnAndABlankOneIsNone() {
        Look look = Look.plain("hall", true);
        List<Piece> pieces = new ArrayList<>(List.of(Piece.BLANK));
        for (int column = 0; column < 2; column++) {
            pieces.add(
                    new Piece("hall", Orientation.UPRIGHT, new Part(column, 0, 2, 1), true, false, Optional.of(look)));
        }
        TileMap hall = TileMap.builder(3, 1, pieces, new int[] {0, 1, 2}).build();
        CellPicker halls = new CellPicker(hall, Scene.of(hall));
        assertThat(Stream.of(0.5, 1.9, 2.1)
                        .map(x -> halls.pick(new Ray(new Ray.Point(x, 5, 0.4), new Ray.Point(0, -1, 0)))))
                .containsExactly(Optional.empty(), Optional.of(Cell.of(1, 0)), Optional.of(Cell.of(2, 0)));
    }

    @Test
    void onAStackedMapEavesBelongToTheirTileAndNotToTheAirRoundIt() {
        Shape eaves = new Shape(
                new Form(Solid.BOX, 4, 1, 0, 360, List.of()), Vec3.ZERO, new Vec3(2, 2, 0.2), 0, 0xFF0000, true);
        Piece roof = SampleMaps.piece("roof", false, Look.plain("roof", false).withShapes(List.of(eaves)));
        Extent extent = new Extent(Topology.STACKED, 3, 3, 2);
        Cell high = new Cell(1, 1, 1);
        TileMap house = TileMap.builder(extent, List.of(Piece.BLANK, roof), cell -> cell == extent.number(high) ? 1 : 0)
                .build();
        Ray down = new Ray(new Ray.Point(2.4, 5, 1.4), new Ray.Point(0, -1, 0));
        assertThat(new CellPicker(house, Scene.of(house)).pick(down)).contains(high);
    }

    @Test
    void aLargeTileThatAChunksRimCutsThroughCanBeDrawn() {
        Piece corner = new Piece(
                "hall",
                Orientation.UPRIGHT,
                new Part(1, 1, 2, 2),
                true,
                false,
                Optional.of(SampleMaps.tower().at(4, 3).lookOrPlain()));
        TileMap chunk = TileMap.builder(1, 1, List.of(corner), new int[1]).build();
        Scene scene = Scene.of(chunk);
        assertThat(scene.batches()).flatMap(Scene.Batch::instances).anyMatch(instance -> instance.y() < 0);
        assertThat(new RenderModel(chunk, chunk.extent(), scene, art -> null).triangles())
                .isPositive();
    }

    @Test
    void aTapBesideTheMapFindsNothing() {
        setUp(false);
        assertThat(tap(pixel(4, 0, -1))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1080,2200,15,15", "2200,1080,15,15", "1080,2200,128,5", "2200,1080,5,128"})
    void theWholeMapIsInViewAtFirst(int width, int height, int columns, int rows) {
        viewport.resize(width, height);
        viewport.hold(new MapBounds(columns, rows, 0));
        for (int corner = 0; corner < 4; corner++) {
            float[] pixel = SampleMaps.pixel(viewport, width, height, corner % 2 * columns, 0, corner / 2 * rows);
            assertThat(pixel[0]).isBetween(0f, (float) width);
            assertThat(pixel[1]).isBetween(0f, (float) height);
        }
    }

    @Test
    void inArADraggedCellStaysUnderTheFinger() {
        setUp(true);
        viewport.pinch(new Drag(540, 1100, 540, 1100), 1.3, 1);
        float[] to = {300, 1500};
        gestures.changed(pixel(2, 0, 5));
        gestures.moved(to);
        gestures.changed();
        assertThat(pixel(2, 0, 5)).containsExactly(to, within(0.5f));
        assertThat(taps).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void spreadingTwoFingersEnlargesTheMapAboutTheirMiddle(boolean inAr) {
        setUp(inAr);
        float[] middle = pixel(3, 0, 3);
        double before = Math.abs(pixel(3.01, 0, 3)[0] - middle[0]);
        move(
                new float[] {middle[0] - 100, middle[1], middle[0] + 100, middle[1]},
                new float[] {middle[0] - 150, middle[1], middle[0] + 150, middle[1]});
        assertThat(pixel(3, 0, 3)).containsExactly(middle, within(0.5f));
        assertThat(Math.abs(pixel(3.01, 0, 3)[0] - middle[0]) / before).isCloseTo(1.5, within(0.03));
        assertThat(taps).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aClockwiseQuarterTwistPutsEastWhereSouthWas(boolean inAr) {
        setUp(inAr);
        float[] middle = pixel(4.5, 0, 3.5);
        float[] south = pixel(4.5, 0, 5.5);
        move(
                both(new float[] {middle[0] - 99, middle[1]}, new float[] {middle[0] + 99, middle[1]}),
                both(new float[] {middle[0], middle[1] - 99}, new float[] {middle[0], middle[1] + 99}));
        assertThat(pixel(6.5, 0, 3.5)).containsExactly(south, within(0.5f));
    }

    @Test
    void onTheTableTheNearEdgeFollowsOneFingerAndTheCameraStaysAbove() {
        setUp(false);
        float before = pixel(4.5, 0, 7)[0];
        viewport.drag(new Drag(500, 1500, 600, 1500));
        assertThat(pixel(4.5, 0, 7)[0]).isGreaterThan(before);
        viewport.drag(new Drag(500, 9000, 500, 0));
        assertThat(viewport.ray(540, 1100).orElseThrow().from().y()).isPositive();
    }

    @Test
    void aWobbleIsStillATapButACancelledTouchIsNot() {
        setUp(false);
        float[] cell = pixel(1.5, 0, 5.5);
        gestures.changed(cell);
        gestures.moved(cell[0] + 10, cell[1] - 10);
        gestures.changed();
        gestures.changed(cell);
        gestures.cancel();
        gestures.changed();
        assertThat(taps).containsExactly(Optional.of(Cell.of(1, 5)));
    }

    @Test
    void aMapWhoseAnchorIsLostCanBeNeitherTappedNorMoved() {
        setUp(true);
        float[] cell = pixel(1.5, 0, 5.5);
        viewport.loseTrack();
        assertThat(tap(cell)).isEmpty();
        viewport.pinch(new Drag(540, 1100, 100, 1500), 2, 1);
        viewport.track(new SimulatedRoom(WIDTH, HEIGHT).worldToClip().turn(0.7));
        assertThat(pixel(1.5, 0, 5.5)).containsExactly(cell);
    }
}
