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
}
