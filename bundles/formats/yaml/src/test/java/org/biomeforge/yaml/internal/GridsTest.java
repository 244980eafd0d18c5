package org.biomeforge.yaml.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Topology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What a biome's keys mean on hexes and on stacked grids. */
class GridsTest {
    private final Folder folder;

    GridsTest(@TempDir Path path) {
        folder = new Folder(path);
    }

    private Biome read(String grid, String tiles) throws IOException {
        return folder.read("id: a\ngrid: " + grid + "\ntiles:\n" + tiles.indent(2));
    }

    private static Variant variant(Biome biome, String name) {
        return biome.variants().stream()
                .filter(variant -> variant.toString().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> accepted(Biome biome, String name, String direction) {
        int index = biome.variants().indexOf(variant(biome, name));
        return IntStream.range(0, biome.variants().size())
                .filter(other -> biome.allows(index, biome.topology().direction(direction), other))
                .mapToObj(other -> biome.variants().get(other).toString())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "hex, northeast, t@60, east, a b",
        "hex, northeast, t@0m, northwest, b a",
        "hex, east, t@120m, northeast, b a",
        "hex-flat, north, t@300, northwest, a b",
        "hex-flat, north, t@0m, north, b a",
        "Hex_Flat, south-east, t@60m, northwest, b a",
        "stacked, north, t@90, east, a b"
    })
    void aSideIsFlippedAndThenTurned(String grid, String side, String name, String endsUp, String labels)
            throws IOException {
        Biome biome = read(grid, "t: {rotate: true, mirror: true, edges: {" + side + ": [a, b]}}");
        assertThat(biome.variants()).hasSize(2 * biome.topology().sides());
        assertThat(variant(biome, name).edge(biome.topology().direction(endsUp)))
                .containsExactly(labels.split(" "));
    }

    @ParameterizedTest
    @CsvSource({"t, a b c d", "t@90, d a b c", "t@180, c d a b", "t@0m, b a d c", "t@90m, c b a d"})
    void cornersTurnAsSeenFromAboveOnBothFaces(String name, String corners) throws IOException {
        Biome biome = read("stacked", "t: {rotate: true, mirror: true, edges: {up: [a,b,c,d], down: [a,b,c,d]}}");
        assertThat(variant(biome, name).edge(Topology.UP)).containsExactly(corners.split(" "));
        assertThat(variant(biome, name).edge(Topology.DOWN)).containsExactly(corners.split(" "));
        assertThat(accepted(biome, name, "up")).containsExactly(name);
    }

    @Test
    void oneLabelFitsAtAnyTurnAndFourOfItself() throws IOException {
        Biome biome = read(
                "stacked",
                """
                post: {rotate: true, edges: {up: x, down: x}}
                slab: {edges: {up: y, down: [x, x, x, x]}}
                step: {edges: {up: y, down: [x, x, x, y]}}""");
        assertThat(accepted(biome, "post@90", "up")).containsExactly("post", "post@90", "post@180", "post@270", "slab");
    }

    @Test
    void aPlainEntryIsForTheUprightSidesAlone() throws IOException {
        Biome biome = read(
                "stacked",
                """
                a: {edges: one, neighbors: [a], avoid: [b]}
                b: {edges: two}
                c: {neighbors: {up: [a, c]}, avoid: {down: c}}""");
        assertThat(accepted(biome, "a", "east")).containsExactly("a");
        assertThat(accepted(biome, "a", "up")).containsExactly("a", "b", "c");
        assertThat(accepted(biome, "c", "up")).containsExactly("a");
        assertThat(accepted(biome, "b", "down")).containsExactly("a", "b");
    }

    @Test
    void listsOfNeighboursTurnWithAHex() throws IOException {
        Biome biome = read("hex", "a: {rotate: true, avoid: {east: b}}\nb:");
        assertThat(accepted(biome, "a@60", "east")).contains("b");
        assertThat(accepted(biome, "a@60", "southeast")).doesNotContain("b");
    }

    @Test
    void levelsHaveTheirTilesAndAirIsNeitherDrawnNorOpaque() throws IOException {
        Biome biome = folder.read(
                """
                id: a
                tiles: {rock: {passable: false}, air: {passable: false}, stair: {climb: true, ground: false}}
                bottom: rock
                top: [air]
                size: 7x6x3
                grid: stacked""");
        assertThat(biome.extent()).isEqualTo(new Extent(Topology.STACKED, 7, 6, 3));
        assertThat(List.of(biome.bottom(), biome.top())).containsExactly(List.of("rock"), List.of("air"));
        assertThat(biome.variants()).map(one -> one.look().hasGround()).containsExactly(true, false, false);
        assertThat(biome.variants()).map(one -> one.tile().isOpaque()).containsExactly(true, false, false);
        assertThat(biome.variants()).map(one -> one.tile().isClimbable()).containsExactly(false, false, true);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            hex|2x2|northwest|[[a], [b]]|0,0=a 1,0=b
            hex|2x2|southwest|[[a], [b], [c]]|1,1=a 0,1=b 0,0=c
            hex-flat|2x2|south|[[a], [b]]|1,1=a 0,1=b
            stacked|2x1x2|south|[[a], [b]]|1,0=a 0,0=b 1,0,1=a 0,0,1=b
            stacked|2x1x2|south|[[a], [b], [c], [d]]|1,0=a 0,0=b 1,0,1=c 0,0,1=d
            stacked|2x2x2|up|[[a], [b], [c], [d]]|0,0,1=a 1,0,1=b 0,1,1=c 1,1,1=d
            """)
    void aLargeTilesListsRunClockwise(String grid, String size, String side, String lists, String expected)
            throws IOException {
        Biome biome = read(grid, "t: {size: " + size + ", edges: {" + side + ": " + lists + "}}");
        int direction = biome.topology().direction(side);
        assertThat(biome.variants().stream().filter(cell -> !cell.joins(direction)))
                .map(cell -> cell.part().cell() + "=" + cell.edge(direction).get(0))
                .containsExactlyInAnyOrder(expected.split(" "));
    }

    @ParameterizedTest
    @EnumSource
    void aNetworkRunsThroughALargeTileWithNoLoopAtEveryTurn(Topology grid) throws IOException {
        String size = grid.hasLevels() ? "3x2x2" : "3x4";
        Biome biome = read(grid.id(), "t: {size: " + size + ", edges: road, rotate: true, mirror: true}");
        for (Variant first : biome.variants()) {
            Map<?, Cell> cells = first.footprint().cells(first.part(), Cell.of(0, 0));
            long ends = biome.variants().stream()
                    .filter(cell -> cell.turn().equals(first.turn()))
                    .flatMap(cell -> IntStream.range(0, grid.directions())
                            .filter(cell::joins)
                            .mapToObj(cell::edge))
                    .filter(edge -> edge.contains("road"))
                    .count();
            assertThat(ends).isEqualTo(2L * (cells.size() - 1));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            grid: hexx|{}|did you mean 'hex'
            grid: hex|{edges: {north: a}}|on a hex grid the sides are northeast, east
            grid: hex|{edges: {south: a}}|this one needs 'grid: hex-flat'
            name: a|{neighbors: {up: t}}|needs 'grid: stacked'
            grid: hex|{edges: [a, b, c, d, e, f]}|six labels could be one a side
            grid: hex|{edges: {east: a}}|only 1 of the 6 sides
            grid: stacked|{edges: {up: [a, b]}}|'up' has one label, or four
            grid: hex|{size: 2x2x2}|needs 'grid: stacked'
            grid: stacked|{size: 1x1x9}|from 1 to 8 cells a side
            grid: hex|{climb: true}|needs 'grid: stacked'
            grid: stacked|{climb: true, passable: false}|nobody can climb
            top: t|{}|'top' lists the tiles of a level
            size: 3x3x3|{}|needs 'grid: stacked'
            """)
    void whatHasNoMeaningOnAGridIsNamed(String key, String tile, String message) throws IOException {
        assertThat(folder.problems("id: a\n" + key + "\ntiles:\n  t: " + tile))
                .singleElement()
                .asString()
                .contains(message);
    }
}
