package org.biomeforge.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.biomeforge.edit.Boards.fogged;
import static org.biomeforge.edit.Boards.seen;
import static org.biomeforge.edit.Boards.squares;

import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.FieldOfView;
import org.biomeforge.api.map.Room;
import org.biomeforge.api.map.Rooms;
import org.biomeforge.api.map.Sight;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Wrap;
import org.biomeforge.api.review.Flood;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SightTest {
    private static final OptionalInt ENDLESS = OptionalInt.empty();

    private static TileMap look(TileMap map, int x, int y) {
        return Exploration.look(fogged(map), Cell.of(x, y), ENDLESS).map();
    }

    @Test
    void sightIsSymmetricOnEveryGrid() {
        Random random = new Random(1);
        for (int trial = 0; trial < 120; trial++) {
            TileMap map = Boards.random(random, "..........~###|/S");
            OptionalInt range = random.nextBoolean() ? ENDLESS : OptionalInt.of(random.nextInt(6));
            List<FieldOfView> views = IntStream.range(0, map.extent().size())
                    .mapToObj(cell -> new FieldOfView(map, range).lookFrom(cell))
                    .toList();
            for (int one = 0; one < views.size(); one++) {
                int from = one;
                assertThat(IntStream.range(0, one)
                                .filter(to -> views.get(from).sees(to)
                                        != views.get(to).sees(from)))
                        .as("trial %d, from %d", trial, one)
                        .isEmpty();
            }
        }
    }

    @Test
    void nothingIsSeenThatWallsAndShutDoorsSealOff() {
        Random random = new Random(2);
        for (int trial = 0; trial < 400; trial++) {
            TileMap map = Boards.random(random, "......####|");
            Occupants occupants = new Occupants(map);
            int eye = Moves.figure(map, "a").cell(map.extent());
            Flood open = new Flood(map.grid());
            boolean[] blocks = new boolean[map.extent().size()];
            for (int cell = 0; cell < blocks.length; cell++) {
                blocks[cell] =
                        map.at(cell).opaque() || occupants.at(cell).stream().anyMatch(door -> door.isDoor());
            }
            open.run(IntStream.of(eye), cell -> !blocks[cell]);
            assertThat(FieldOfView.ofHeroes(map).stream().filter(cell -> !blocks[cell] && !open.reaches(cell)))
                    .as("trial %d", trial)
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"SQUARE", "HEX", "HEX_FLAT"})
    void anOpenFieldIsSeenAsFarAsTheRulerSays(Topology topology) {
        Extent extent = new Extent(topology, 12, 10, 1);
        for (Wrap wrap : Wrap.values()) {
            TileMap map = Boards.of(extent, ".".repeat(extent.size())).toBuilder()
                    .wrap(wrap)
                    .build();
            for (int eye = 0; eye < extent.size(); eye += 7) {
                Cell from = extent.cell(eye);
                assertThat(new FieldOfView(map, ENDLESS)
                                .lookFrom(eye)
                                .withWalls()
                                .size())
                        .isEqualTo(extent.size());
                assertThat(new FieldOfView(map, OptionalInt.of(3))
                                .lookFrom(eye).withWalls().stream().toArray())
                        .containsExactly(IntStream.range(0, extent.size())
                                .filter(cell -> Distance.between(map, from, extent.cell(cell))
                                                .cells()
                                        <= 3)
                                .toArray());
            }
        }
    }

    @Test
    void aLookShowsTheRoomWithItsWallsAndWhatLiesAcrossWater() {
        TileMap map = squares("#########", "#.~.|...#", "#.~.#...#", "##S######", "#.......#");

        assertThat(seen(look(map, 1, 1)))
                .containsExactly("#####????", "#.~.|????", "#.~.#????", "#####????", "?????????");
    }

    @Test
    void wallsThatMeetAtACornerLetNothingThrough() {
        assertThat(seen(look(squares("..#.", ".#..", "#...", "...."), 0, 0)))
                .containsExactly("..#?", ".#??", "#???", "????");
    }

    @Test
    void aFloorHidesTheLevelsBeyondItButStairsDoNot() {
        TileMap tower = Boards.of(new Extent(Topology.STACKED, 4, 1, 3), "...%" + "...." + "....");

        assertThat(seen(look(tower, 0, 0))).containsExactly("...%", "????", "????");
        assertThat(seen(look(tower, 3, 0))).containsExactly("...%", "....", "????");
        assertThat(seen(Exploration.look(fogged(tower), new Cell(0, 0, 1), ENDLESS)
                        .map()))
                .containsExactly("???%", "....", "????");
    }

    @Test
    void aTerraceAndTheYardBelowItSeeEachOther() {
        TileMap keep = Boards.of(new Extent(Topology.STACKED, 5, 1, 2), "a.#.M" + "  M  ");

        assertThat(seen(keep)).containsExactly("a.#..", "  M  ");
    }

    @Test
    void whatWasSeenStaysMappedButMonstersLeaveTheView() {
        TileMap map = Exploration.explore(squares("a..M", ".###", "....")).map();
        assertThat(seen(map)).containsExactly("a..M", ".###", ".???");

        TileMap moved = new PlayerActions(map, "a").walk(Cell.of(0, 2)).map();

        assertThat(seen(moved)).containsExactly("....", ".###", "a...");
        assertThat(seen(Exploration.sight(moved, Sight.OFF).map())).contains("...M");
        assertThat(History.undo(moved).map().story().fog())
                .isEqualTo(map.story().fog());
    }

    @Test
    void exploringShutsTheDoorsAndOpeningOneShowsWhatIsBehindIt() {
        TileMap map = Exploration.explore(squares("a/.M")).map();
        assertThat(seen(map)).containsExactly("a|??");

        assertThat(seen(Doors.open(map, Box.of(Cell.of(1, 0))).map())).containsExactly("a/.M");
    }

    @Test
    void withSightOffAMoveLiftsNoFog() {
        TileMap map = Exploration.sight(fogged(squares("a...")), Sight.OFF).map();

        TileMap moved = Moves.move(map, Moves.figure(map, "a"), Cell.of(2, 0)).map();

        assertThat(moved.story().fog().size()).isEqualTo(4);
    }

    @Test
    void aRoomIsItsNumberedCellsOrElseWhatWallsAndDoorsEnclose() {
        TileMap map = fogged(squares("########", "#.#./..#", "#...#..#", "########"));
        assertThat(seen(Exploration.room(map, Cell.of(1, 1)).map()))
                .containsExactly("#####???", "#.#./???", "#...#???", "#####???");
        assertThatThrownBy(() -> Exploration.room(map, Cell.of(4, 1))).hasMessageContaining("inside the room");

        TileMap numbered = map.toBuilder()
                .rooms(new Rooms(List.of(new Room(7, IntStream.of(14, 22)))))
                .build();
        Edited lifted = Exploration.room(numbered, Cell.of(6, 1));
        assertThat(seen(lifted.map())).containsExactly("?????###", "??????.#", "??????.#", "?????###");
        assertThat(lifted.notes()).contains("Lifted the fog from 10 cells of room 7.");
    }
}
