package org.biomeforge.chat.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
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
        assertThat(new ChatCritic().supports(Topology.STACKED)).isFalse();
    }
}
