package org.biomeforge.api.map;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MeasuresTest {
    @Test
    void measuresAreAsDefined() {
        String cells = "...#." + "...##" + "....." + "####." + ".#...";
        Measures measures = new Measures(new Grid(5, 5, false), cell -> cells.charAt(cell) == '.', cell -> false);
        assertThat(Measures.NAMES).map(measures::get).containsExactly(17 / 25.0, 3.0, 10 / 10.0, 1 / 17.0, 1 / 17.0);
    }

    /** Walls are '#', and 'H' can be climbed. */
    private static Measures of(Topology topology, int width, int height, String cells) {
        Extent extent = new Extent(topology, width, height, cells.length() / (width * height));
        return new Measures(
                new Grid(extent, Wrap.NONE), cell -> cells.charAt(cell) != '#', cell -> cells.charAt(cell) == 'H');
    }

    @Test
    void aHexHasSixNeighbors() {
        Measures flower = of(Topology.HEX, 3, 3, "#.." + "..." + "#..");
        assertThat(flower.get("open")).isEqualTo(1.0 / 7);
        assertThat(flower.get("route")).isEqualTo(2.0 / 6);
        assertThat(flower.get("deadEnds")).isZero();
        assertThat(of(Topology.HEX, 2, 2, "#." + ".#").regions()).isOne();
        assertThat(of(Topology.HEX, 2, 2, ".#" + "#.").regions()).isEqualTo(2);
        assertThat(of(Topology.HEX_FLAT, 2, 2, "#." + ".#").get("deadEnds")).isOne();
    }

    @Test
    void levelsJoinOnlyAboveWhatCanBeClimbed() {
        assertThat(of(Topology.STACKED, 3, 1, "..." + "...").regions()).isEqualTo(2);
        assertThat(of(Topology.STACKED, 3, 1, "..." + "..H").regions()).isEqualTo(2);
        Measures ladder = of(Topology.STACKED, 3, 1, "..H" + "...");
        assertThat(ladder.regions()).isOne();
        assertThat(ladder.get("route")).isEqualTo(5.0 / 4);
        assertThat(ladder.get("deadEnds")).isEqualTo(2.0 / 6);
        assertThat(of(Topology.STACKED, 3, 3, ".".repeat(9) + "#".repeat(9)).get("open"))
                .isEqualTo(1.0 / 9);
    }
}
