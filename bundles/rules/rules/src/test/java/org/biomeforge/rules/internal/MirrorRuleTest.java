package org.biomeforge.rules.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biomeforge.api.CellPin;
import org.biomeforge.api.Pin;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Turn;
import org.biomeforge.testing.EngineTestBase;
import org.biomeforge.testing.reference.Checker;
import org.biomeforge.testing.reference.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class MirrorRuleTest extends EngineTestBase {
    private static final String LANE =
            """
            id: lane
            tiles:
              wood: {passable: false, edges: land, glyph: "#"}
              road: {rotate: true, glyph: r, edges: {north: road, east: land, south: road, west: land}}
              cross: {rotate: true, mirror: true, weight: 0, glyph: x, edges: road}
              end: {rotate: true, weight: 0, glyph: e, edges: {north: road, east: land, south: land, west: land}}
              hall: {size: [3, 4], rotate: true, weight: 0, glyph: H, edges: land}
              hut: {rotate: true, weight: 0, glyph: h, edges: land}
            """;

    /** @param pins such as {@code 0,0=road@90}, with spaces between */
    private static TileMap mirrored(Biome biome, String flip, int width, int height, String pins, int seed) {
        List<Pin> parsed = Stream.of(pins.split(" "))
                .filter(pin -> !pin.isEmpty())
                .map(pin -> pin.split("[,=]"))
                .map(pin -> Pin.of(Integer.parseInt(pin[0]), Integer.parseInt(pin[1]), pin[2], biome))
                .toList();
        return engine.generate(Request.of(biome)
                .size(width, height)
                .seed("" + seed)
                .pins(parsed)
                .rules(List.of(Clause.parse("mirror " + flip)))
                .build());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            east-west   | 5 | 1 | 0,0=road@90                       | rrrrr
            east-west   | 4 | 1 | 0,0=road@90 3,0=road@90           | rrrr
            north-south | 1 | 3 | 0,0=road@0                        | rrr
            both        | 3 | 1 | 0,0=road@90 1,0=cross@90m         | rxr
            both        | 2 | 2 | 0,0=road@90 1,1=road@90           | rrrr
            east-west   | 1 | 1 | 0,0=hut@90                        | h
            east-west   | 4 | 3 | 0,0=hall@90                       | HHHHHHHHHHHH
            both        | 3 | 4 | 0,0=hall@180                      | HHHHHHHHHHHH
            """)
    void aSymmetricTileStandsOnTheAxisAndOppositeItself(String flip, int width, int height, String pins, String cells)
            throws IOException {
        assertThat(glyphs(mirrored(biome(LANE), flip, width, height, pins, 1)).replace("\n", ""))
                .isEqualTo(cells);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"3 | 1,0=end@90", "4 | 0,0=end@90 3,0=end@90", "2 | 0,0=wood 1,0=hut"})
    void whatIsNotSymmetricIsStillImpossible(int width, String pins) throws IOException {
        Biome lane = biome(LANE);
        assertThatThrownBy(() -> mirrored(lane, "east-west", width, 1, pins, 1))
                .isInstanceOf(NoMapException.class)
                .hasMessageContaining("because of: mirror east-west");
    }

    @Test
    void aTileThatIsNotPinnedFacesAlongTheAxisAndItsTwinFacesIt() throws IOException {
        Biome huts = biome("id: huts\ntiles: {hut: {rotate: true}}");
        TileMap map = mirrored(huts, "east-west", 3, 40, "", 1);
        assertThat(IntStream.range(0, 40).mapToObj(y -> IntStream.range(0, 3)
                        .mapToObj(x -> map.at(x, y).orientation().toString())
                        .collect(Collectors.joining(" "))))
                .allMatch(row -> row.matches("0 (0|180) 0|180 (0|180) 180|90 (0|180) 270|270 (0|180) 90"))
                .anyMatch(row -> row.startsWith("90"));
    }

    @Test
    void eachOfSeveralTilesWithOneImageMayStandInEitherHalf() throws IOException {
        Biome banks = biome(
                """
                id: banks
                tiles:
                  reeds: {glyph: r, edges: {west: land, east: water}}
                  sand: {glyph: s, edges: {west: land, east: water}}
                  quay: {glyph: q, edges: {west: water, east: land}}
                """);
        assertThat(glyphs(mirrored(banks, "east-west", 2, 1, "0,0=sand", 1))).isEqualTo("sq\n");
        assertThat(glyphs(mirrored(banks, "east-west", 2, 1, "1,0=sand", 1))).isEqualTo("qs\n");
    }

    @ParameterizedTest
    @CsvSource({"14, ''", "15, '7,7=street@90'"})
    void aCityIsMirroredThoughItsTilesHaveNoFlippedVariants(int width, String pins) {
        Biome city = engine.biome("city");
        for (int seed = 0; seed < 5; seed++) {
            TileMap map = mirrored(city, "east-west", width, 15, pins, seed);
            Request request =
                    Request.of(city).size(width, 15).rules(map.rules()).build();
            assertThat(new Checker(request).violations(map)).isEmpty();
        }
    }

    @Test
    void aHouseThatFacesAcrossTheAxisIsNotSymmetric() {
        assertThatThrownBy(() -> mirrored(engine.biome("city"), "east-west", 15, 15, "7,7=house@90", 1))
                .hasMessageContainingAll("impossible", "because of: mirror east-west");
    }

    @Test
    void aLargeTileFacesItsTwin() throws IOException {
        Biome barns = biome("id: barns\ntiles: {field: {}, barn: {size: [2, 2], rotate: true, weight: 0}}");
        for (int seed = 0; seed < 10; seed++) {
            TileMap map = mirrored(barns, "east-west", 4, 2, "0,0=barn@90", seed);
            assertThat(map.at(3, 0).turn()).isEqualTo(new Turn(270, false));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            hex      | east-west   | 4 | 2 | 0,0=a 0,1=b 3,1=c | a..a/b.bc/
            hex      | north-south | 1 | 4 | 0,0=a 0,1=b 0,3=c | a/b/a/c/
            hex-flat | east-west   | 4 | 1 | 0,0=a 1,0=b 3,0=c | abac/
            hex-flat | north-south | 2 | 3 | 0,0=a 1,0=b 1,2=c | ab/.b/ac/
            """)
    void hexesAreReflectedInSpaceAndTheRaggedRimIsFree(
            String grid, String flip, int width, int height, String pins, String rows) throws IOException {
        Biome marks = biome("id: marks\ngrid: " + grid
                + "\ntiles: {plain: {glyph: .}, a: {weight: 0}, b: {weight: 0}, c: {weight: 0}}");
        assertThat(glyphs(mirrored(marks, flip, width, height, pins, 1)).replace('\n', '/'))
                .isEqualTo(rows);
    }

    @ParameterizedTest
    @CsvSource({"east-west, 2, 1, 90", "north-south, 1, 2, 270"})
    void theCornersOfAStackedTileAreFlipped(String flip, int width, int height, int degrees) throws IOException {
        Biome posts = biome(
                "id: posts\ngrid: stacked\nsize: 1x1x1\ntiles: {post: {rotate: true, edges: {up: [wood, air, air, air]}}}");
        assertThat(mirrored(posts, flip, width, height, "0,0=post@0", 1).at(1).turn())
                .isEqualTo(new Turn(degrees, false));
    }

    /** Each tile looks the same half turned or flipped, so a map stays mirrored when any of its tiles is stood so. */
    @ParameterizedTest
    @EnumSource
    void aMirroredMapIsFoundAgainWithItsTilesPinnedAtEquivalentTurns(Topology topology) throws IOException {
        Biome biome = biome("id: rods\ngrid: " + topology
                + """

                tiles:
                  dot: {edges: land, rotate: true, weight: 0.01}
                  pair: {edges: land, size: [2, 1], rotate: true}
                  rod: {edges: land, size: STRAIGHT, rotate: true, mirror: true}
                """
                        .replace("STRAIGHT", topology == Topology.HEX_FLAT ? "[1, 3]" : "[3, 1]"));
        Trials trials = new Trials(engine);
        trials.run(60, random -> {
            Request request = Request.of(biome)
                    .size(1 + random.nextInt(7), 1 + random.nextInt(7), 1)
                    .seed("" + random.nextInt())
                    .rules(List.of(Clause.parse("mirror "
                            + List.of("east-west", "north-south", "both").get(random.nextInt(3)))))
                    .build();
            TileMap map = engine.generate(request);
            List<CellPin> pins = new ArrayList<>();
            for (int cell = 0; cell < map.extent().size(); cell++) {
                Piece piece = map.at(cell);
                int[] tileCells = map.tileCells(cell).toArray();
                if (piece.part().isFirst() && random.nextBoolean()) {
                    Turn same = new Turn(
                            random.nextBoolean() ? 0 : 180, piece.tile().equals("rod") && random.nextBoolean());
                    pins.add(new CellPin(
                            map.extent().cell(tileCells[random.nextInt(tileCells.length)]),
                            piece.tile(),
                            Optional.of(same.then(piece.turn()))));
                    trials.count(piece.tile());
                }
            }
            TileMap again = engine.generate(request.toBuilder().cellPins(pins).build());
            assertThat(pins).allMatch(pin -> pin.turn()
                    .equals(Optional.of(again.at(pin.cell()).turn())));
        });
        trials.expect(5, "dot", "pair", "rod");
    }
}
