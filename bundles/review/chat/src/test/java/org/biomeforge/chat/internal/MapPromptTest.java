package org.biomeforge.chat.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Story;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Turn;
import org.junit.jupiter.api.Test;

class MapPromptTest {
    @Test
    void aModelIsToldHowHexesLie() {
        Piece floor = new Piece("floor", Orientation.UPRIGHT, true, false, Optional.empty());
        TileMap map = TileMap.builder(new Extent(Topology.HEX_FLAT, 3, 2, 1), List.of(floor), cell -> 0)
                .build();
        assertThat(MapPrompt.of(map))
                .contains(
                        "hexes",
                        "north, northeast, southeast",
                        "Odd columns lie half a cell further south",
                        "   1 ...");
    }

    @Test
    void aModelIsShownEachFloorAndWhatJoinsThem() {
        Piece floor = new Piece("floor", Orientation.UPRIGHT, true, false, Optional.empty());
        Piece stairs = new Piece("flight", Turn.NONE, Part.WHOLE, true, false, true, Optional.empty());
        TileMap map = TileMap.builder(
                        new Extent(Topology.STACKED, 3, 1, 2), List.of(floor, stairs), cell -> cell == 1 ? 1 : 0)
                .story(Story.NONE.withObjects(List.of(new MapObject("exit", new Cell(2, 0, 1)))))
                .build();
        assertThat(MapPrompt.of(map))
                .contains(
                        ", passable: 'flight' (can be climbed)",
                        "z = 0, each after its y:\n   0 .,.",
                        "z = 1, each after its y:\n   0 ..>",
                        "exit at 2,0,1");
    }
}
