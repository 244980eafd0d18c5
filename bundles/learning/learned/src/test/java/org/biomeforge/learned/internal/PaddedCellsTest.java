package org.biomeforge.learned.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Topology;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PaddedCellsTest {
    @ParameterizedTest
    @EnumSource(names = {"HEX", "HEX_FLAT"})
    void aHexSeesTheSameShapeWhetherItIsShiftedOrNot(Topology topology) {
        assertThat(shapeRound(Cell.of(3, 5), topology)).hasSize(19).isEqualTo(shapeRound(Cell.of(4, 2), topology));
    }

    private static List<String> shapeRound(Cell middle, Topology topology) {
        return PaddedCells.windowRound(middle, topology).stream()
                .map(cell -> Math.round(
                                100 * (topology.centerX(cell.x(), cell.y()) - topology.centerX(middle.x(), middle.y())))
                        + " "
                        + Math.round(100
                                * (topology.centerY(cell.x(), cell.y()) - topology.centerY(middle.x(), middle.y()))))
                .toList();
    }
}
