package org.biomeforge.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class YamlMergeTest {
    private static final String FIRST =
            """
            id: kit
            tiles:
              grass: {weight: 10, edges: green}
              road: {weight: 2, edges: {north: road, east: [green, road]}}
              gone: {edges: green}
              ugly: {weight: 1, edges: green}
            """;

    private final YamlMerge merge = new YamlMerge();

    @Test
    void theModdersChangesStandAndTheArtsArrive() {
        String second =
                """
                id: kit
                tiles:
                  grass: {weight: 9, edges: green}
                  road: {weight: 3, edges: {north: road, east: [green, road]}}
                  ugly: {weight: 2, edges: green}
                  bend: {edges: {north: green, east: [road, green]}}
                """;
        String edited =
                """
                # My town
                id: kit
                define: &soft {passable: true}
                tiles:
                  grass: {weight: 10, edges: lawn, <<: *soft} # keep it soft
                  # Busy
                  road:
                    weight: 50
                    edges: {north: road, east: [lawn, road]}
                  gone: {edges: lawn}
                  pond: {color: "#0000ff"}
                """;
        assertThat(merge.merge(FIRST, second, edited))
                .isEqualTo(edited.replace("weight: 10", "weight: 9").replace("  gone: {edges: lawn}\n", "")
                        + "  bend: {edges: {north: lawn, east: [road, lawn]}}\n");
        assertThat(merge.conflicts()).containsExactly("tiles.road.weight");
    }

    @Test
    void aFileThatNeedsNoChangeKeepsItsLayout() {
        String edited = FIRST.replace("weight: 2,", "weight:    7 ,").replace("\n", "\r\n");
        assertThat(merge.merge(FIRST, FIRST.replace("weight: 2", "weight: 3"), edited))
                .isEqualTo(edited);
    }

    @Test
    void aBrokenFileIsRefused() {
        assertThatThrownBy(() -> merge.merge(FIRST, FIRST + "size: 3x3\n", "tiles: {"))
                .hasMessageContaining("nothing was changed");
    }
}
