package org.biomeforge.critic.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Story;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Turn;
import org.biomeforge.api.review.Review;
import org.biomeforge.api.review.Submission;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GridReviewTest {
    private static final List<Piece> PALETTE =
            List.of(piece("floor", true, false), piece("rock", false, false), piece("stairs", true, true));

    private static Piece piece(String tile, boolean passable, boolean climbs) {
        return new Piece(tile, Turn.NONE, Part.WHOLE, passable, !passable, climbs, Optional.empty());
    }

    private static Review review(Extent extent, IntUnaryOperator cells, Cell spawn, Cell exit) {
        TileMap map = TileMap.builder(extent, PALETTE, cells)
                .story(Story.NONE.withObjects(
                        List.of(new MapObject(MapObject.SPAWN, spawn), new MapObject(MapObject.EXIT, exit))))
                .build();
        return new MeasuresCritic().review(new Submission(map, new Catalog(List.of())));
    }

    @ParameterizedTest
    @EnumSource(names = {"HEX", "HEX_FLAT"})
    void aLakeOfHexesMakesALoopAndAPillarDoesNot(Topology topology) {
        Extent extent = new Extent(topology, 9, 9, 1);
        Cell middle = Cell.of(4, 4);
        for (int radius = 0; radius <= 1; radius++) {
            int reach = radius;
            Review review = review(
                    extent,
                    cell -> topology.distance(extent.cell(cell), middle) <= reach ? 1 : 0,
                    Cell.of(0, 0),
                    Cell.of(8, 8));
            assertThat(review.measures()).containsEntry("loops", (double) radius);
        }
        assertThat(review(extent, cell -> 0, Cell.of(0, 0), Cell.of(8, 8)).measures())
                .containsEntry("routeSteps", 12.0);
    }

    @Test
    void levelsJoinOnlyByStairsAndFindingsNameTheirLevel() {
        Extent extent = new Extent(Topology.STACKED, 4, 1, 2);
        Cell exit = new Cell(0, 0, 1);
        assertThat(review(extent, cell -> cell == 3 ? 2 : 0, Cell.of(0, 0), exit)
                        .measures())
                .containsEntry("routeSteps", 7.0);
        Review walled = review(extent, cell -> cell == 3 ? 2 : cell == 5 || cell == 6 ? 1 : 0, Cell.of(0, 0), exit);
        assertThat(walled.findings()).anySatisfy(finding -> {
            assertThat(finding.boxes()).containsExactly(Box.of(exit));
            assertThat(finding.edits()).containsExactly("clear 1,0,1:2,0,1");
        });
        assertThat(review(extent, cell -> 0, Cell.of(0, 0), exit).summary()).startsWith("The level cannot be finished");
    }
}
