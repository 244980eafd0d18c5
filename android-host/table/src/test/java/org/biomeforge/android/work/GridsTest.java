package org.biomeforge.android.work;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biomeforge.android.fixture.SampleBundles;
import org.biomeforge.android.fixture.SampleMaps;
import org.biomeforge.android.space.Drag;
import org.biomeforge.android.space.Ray;
import org.biomeforge.android.space.Viewport;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Roof;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Showing, picking and editing maps on each grid. */
class GridsTest extends ControllerTestBase {
    private static final int WIDTH = 1080;
    private static final int HEIGHT = 2200;

    private TileMap generateOn(Topology grid) {
        receive("biome.yaml", SampleBundles.biomeOn(grid).getBytes(UTF_8));
        return generate(form(grid.id()));
    }

    private DisplayedMap displayed() {
        return settle().displayed().orElseThrow();
    }

    private Ray fromAbove(Cell cell) {
        Topology grid = map().topology();
        Ray.Point eye =
                new Ray.Point(grid.centerX(cell.x(), cell.y()) + 0.1, 50, grid.centerY(cell.x(), cell.y()) + 0.2);
        return new Ray(eye, new Ray.Point(0, -1, 0));
    }

    /** The highest that is passable. */
    private Cell openCell() {
        TileMap map = map();
        return map.extent()
                .cell(IntStream.range(0, map.extent().size())
                        .filter(cell -> map.at(cell).passable())
                        .max()
                        .orElseThrow());
    }

    @ParameterizedTest
    @EnumSource(names = {"SQUARE", "HEX", "HEX_FLAT"})
    void aTapNearEachCornerOfEachCellFindsThatCell(Topology grid) {
        Extent extent = generateOn(grid).extent();
        Viewport viewport = new Viewport();
        viewport.resize(WIDTH, HEIGHT);
        viewport.hold(displayed().model().bounds);
        viewport.drag(new Drag(0, 0, 300, 2000));
        for (int number = 0; number < extent.size(); number++) {
            Cell cell = extent.cell(number);
            for (int side = 0; side < grid.sides(); side++) {
                double east = grid.centerX(cell.x(), cell.y()) + 0.7 * grid.cornerX(side);
                double south = grid.centerY(cell.x(), cell.y()) + 0.7 * grid.cornerY(side);
                float[] pixel = SampleMaps.pixel(viewport, WIDTH, HEIGHT, east, 0, south);
                assertThat(viewport.ray(pixel[0], pixel[1]).flatMap(displayed().picker()::pick))
                        .contains(cell);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void tapsEditAMapWhichIsThenSavedAndOpenedWhole(Topology grid) {
        generateOn(grid);
        Cell cell = openCell();
        tools.toggle(Tool.PLACE);
        tools.tap(fromAbove(cell));
        assertThat(map().story().objects()).containsExactly(new MapObject("chest", cell));
        tools.toggle(Tool.FOG);
        tools.tap(fromAbove(cell));
        assertThat(map().story().fog().contains(map().extent().number(cell))).isTrue();
        tools.toggle(Tool.FOG);
        perform(CardAction.REMOVE, cell);
        assertThat(map().story().objects()).isEmpty();
        tools.toggle(Tool.BLOCK);
        tools.tap(fromAbove(cell));
        assertThat(map().at(cell).passable()).as(settle().message().text()).isFalse();

        String saved = file();
        start(true);
        assertThat(file()).isEqualTo(saved);
        generate(form("desert"));
        receive("map.json", saved.getBytes(UTF_8));
        controller.undo();
        assertThat(map().topology()).isEqualTo(grid);
        assertThat(map().at(cell).passable()).isTrue();
    }

    @ParameterizedTest
    @EnumSource(names = {"HEX", "HEX_FLAT", "STACKED"})
    void aDragFogsWholeRowsAndColumnsOnEveryLevel(Topology grid) {
        Extent extent = generateOn(grid).extent();
        tools.toggle(Tool.FOG);
        assertThat(tools.beginDrag(fromAbove(Cell.of(3, 1)))).isTrue();
        tools.dragTo(fromAbove(Cell.of(1, 2)));
        tools.endDrag();
        Box area = Box.between(Cell.of(1, 1), new Cell(3, 2, extent.levels() - 1));
        assertThat(map().story().fog()).isEqualTo(CellSet.of(extent.numbers(area)));
    }

    @Test
    void roofsAreLiftedFromWhatIsDrawnButNotFromTheFile() {
        settle();
        Roof roof = generate(form("village")).roofs().get(0);
        String whole = file();
        long covered = displayed().model().triangles();
        controller.moveCutaway(-1);
        assertThat(displayed().model().triangles()).isLessThan(covered);
        assertThat(displayed().map().roofs()).contains(roof);
        assertThat(file()).isEqualTo(whole);
        controller.moveCutaway(1);
        assertThat(displayed().model().triangles()).isEqualTo(covered);
    }

    @Test
    void levelsAreCutAwayFromWhatIsDrawnAndTappedButNotFromTheFile() {
        generateOn(Topology.STACKED);
        Cell high = openCell();
        String whole = file();
        for (int top = high.z(); top >= 0; top--) {
            controller.moveCutaway(top - displayed().topLevel());
            assertThat(displayed().topLevel()).isEqualTo(top);
            tools.tap(fromAbove(high));
            assertThat(tools.subject().map(Subject::cell)).contains(new Cell(high.x(), high.y(), top));
        }
        controller.moveCutaway(-1);
        assertThat(displayed().topLevel()).isZero();
        assertThat(file()).isEqualTo(whole);

        use(Tool.PLACE, high);
        assertThat(displayed().topLevel()).as("after an edit").isZero();
        generate(form("stacked"));
        assertThat(displayed().topLevel()).as("on a new map").isEqualTo(3);
    }

    @Test
    void keysMoveTheSelectionBetweenTheLevelsThatAreShown() {
        generateOn(Topology.STACKED);
        controller.moveCutaway(-1);
        settle();
        assertThat(Stream.of(0, 1, -1, -1, -1).map(up -> tools.step(0, 0, up)))
                .containsExactly(true, false, true, true, false);
        assertThat(settle().message().text()).startsWith("Rock, at 4,3,0");
    }
}
