package org.biomeforge.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Turn;
import org.biomeforge.testing.EngineTestBase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TileFitTest extends EngineTestBase {
    private static final int NORTH = 0;
    private static final int EAST = 1;
    private static final int SOUTH = 2;

    private static final String FARM =
            """
            id: farm
            tiles:
              grass: {edges: land}
              road: {rotate: true, edges: {north: road, east: land, south: road, west: land}}
              shore: {rotate: true, edges: {north: land, east: [land, sea], south: sea, west: [sea, land]}}
              pond: {edges: sea, avoid: [well]}
              well: {edges: land, neighbors: [grass]}
              mist: {}
              barn:
                size: [3, 2]
                rotate: true
                edges: {north: land, east: land, south: [[land], [road], [land]], west: land}
            """;

    private static TilePose pose(String tile, int degrees) {
        return new TilePose(tile, new Turn(degrees, false), Cell.of(0, 0));
    }

    private TileFit fit(TilePose first, TilePose second) throws IOException {
        return new TileFit(biome(FARM), first, second);
    }

    @Test
    void everyRuleOfEitherTileIsGiven() throws IOException {
        assertThat(fit(pose("pond", 0), pose("well", 0)).toward(EAST).reasons())
                .containsExactly(
                        "The edges [sea] and [land] do not fit.",
                        "pond has well under 'avoid'.",
                        "well does not have pond under 'neighbors'.");
        assertThat(fit(pose("grass", 0), pose("well", 0)).toward(EAST).reasons())
                .containsExactly("The edges match, and no other rule keeps them apart.");
        assertThat(fit(pose("grass", 0), pose("mist", 0)).toward(EAST).reasons())
                .containsExactly("mist has no edge here, so any edge fits it, and no other rule keeps them apart.");
    }

    @Test
    void edgesThatLookAlikeAreToldWhatTheyNeed() throws IOException {
        assertThat(fit(pose("shore", 0), pose("shore", 180)).toward(EAST).reasons())
                .containsExactly("The edges [land, sea] and [land, sea] do not fit;"
                        + " each is read clockwise, so the first needs [sea, land].");
    }

    @Test
    void theTurnsThatWouldFitAreListed() throws IOException {
        assertThat(fit(pose("grass", 0), pose("road", 0)).alternatives(NORTH))
                .extracting(TileFit.Poses::second)
                .containsExactly(pose("road", 90), pose("road", 270));
        assertThat(fit(pose("shore", 90), pose("road", 0)).alternatives(NORTH))
                .as("neither turn is enough alone")
                .containsExactly(new TileFit.Poses(pose("shore", 0), pose("road", 90)));
        assertThat(fit(pose("pond", 0), pose("road", 0)).alternatives(NORTH)).isEmpty();
    }

    @Test
    void aLargeTileStandsWholeAndSlidesAlong() throws IOException {
        TileFit fit = fit(pose("barn", 0), pose("road", 0));
        assertThat(fit.toward(SOUTH).fits()).isFalse();
        assertThat(fit.toward(SOUTH).map().extent()).hasToString("3x3");
        assertThat(fit.alternatives(SOUTH))
                .contains(new TileFit.Poses(pose("barn", 0).withPart(Cell.of(1, 1)), pose("road", 0)));
        assertThat(fit(pose("barn", 0), pose("barn", 0)).toward(SOUTH).contacts())
                .extracting(contact -> contact.objections().isEmpty())
                .containsExactlyInAnyOrder(true, false, true);
    }

    @Test
    void aTurnThatTheTileLacksIsReplacedWithANote() throws IOException {
        TileFit fit = fit(pose("grass", 90), pose("road", 0).withPart(Cell.of(2, 0)));
        assertThat(fit.poses()).isEqualTo(new TileFit.Poses(pose("grass", 0), pose("road", 0)));
        assertThat(fit.notes()).hasSize(2).first().asString().contains("grass@90");
        assertThatThrownBy(() -> fit(pose("gras", 0), pose("road", 0)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("did you mean 'grass'?");
    }

    /** The solver is the reference: what it put side by side must fit, and be shown as it stands on the map. */
    @ParameterizedTest
    @CsvSource({"square, 8x8, 3x2", "hex, 8x8, 3x2", "hex-flat, 8x8, 2x3", "stacked, 6x6x3, 2x1x2"})
    void neighboursOnAMapFitAsTheyStand(String grid, String size, String large) throws IOException {
        Topology topology = Topology.named(grid);
        Biome biome = biome(
                """
                id: yard
                grid: %s
                size: %s
                tiles:
                  grass: {edges: land}
                  gate: {rotate: true, mirror: true, avoid: {%s: [grass]}, edges: land}
                  hall: {size: %s, weight: 9, rotate: true, mirror: true, edges: land}
                """
                        .formatted(grid, size, topology.name(1), large));
        TileMap map = new Operations(engine, HostLimits.NONE)
                .withBiome("yard", biome)
                .generate(MapSpec.of("yard").withSeed("1"))
                .map();
        assertThat(map.piecesInUse())
                .anyMatch(piece -> !piece.part().isWhole() && piece.turn().degrees() > 0);
        Extent extent = map.extent();
        for (int number = 0; number < extent.size(); number++) {
            for (int direction = 0; direction < topology.directions(); direction++) {
                Cell beside = topology.neighbor(extent.cell(number), direction);
                boolean isOtherTile =
                        extent.contains(beside) && map.tileCells(number).noneMatch(own -> own == extent.number(beside));
                if (isOtherTile) {
                    assertFits(biome, map.at(number), direction, map.at(beside));
                }
            }
        }
    }

    private static void assertFits(Biome biome, Piece first, int direction, Piece second) {
        Topology topology = biome.topology();
        Arrangement pair =
                new TileFit(biome, TilePose.of(first, topology), TilePose.of(second, topology)).toward(direction);
        assertThat(pair.fits())
                .as("%s and %s: %s", first, second, pair.reasons())
                .isTrue();
        TileMap shown = pair.map();
        assertThat(pair.contacts()).anySatisfy(contact -> {
            Piece beside = shown.at(topology.neighbor(contact.cell(), direction));
            assertThat(List.of(shown.at(contact.cell()).toString(), beside.toString()))
                    .containsExactly(first.toString(), second.toString());
        });
    }
}
