package org.biomeforge.yaml.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.look.Shape;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.api.map.Side;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RulesTest {
    private Folder folder;

    @BeforeEach
    void open(@TempDir Path path) {
        folder = new Folder(path);
    }

    @Test
    void namesStayTextAndTilesHaveDefaults() throws IOException {
        Biome biome = folder.read("id: 007\ntiles:\n  no:\n  007: {avoid: [no, null]}\n  null: {}\n  1.50: {}");
        assertThat(biome.id()).isEqualTo("007");
        assertThat(biome.tiles()).extracting(Tile::name).containsExactly("no", "007", "null", "1.50");
        assertThat(biome.variants())
                .allMatch(variant -> variant.weight() == 1 && variant.tile().isPassable());
        assertThat(Folder.accepted(biome, 0, Side.EAST)).containsExactly("no", "null", "1.50");
    }

    @Test
    void facingEdgesFitWhenOneIsTheOtherReversed() throws IOException {
        Biome biome = folder.read(
                """
                id: coast
                tiles:
                  shore:
                    weight: 2
                    rotate: true
                    edges: {north: land, east: [land, water], south: water, west: [water, land]}
                  water: {edges: water}
                  fog: {}
                """);
        assertThat(biome.variants().get(1).weight()).isEqualTo(0.5);
        assertThat(biome.variants().get(1).edge(Side.WEST)).containsExactly("water");
        assertThat(Folder.accepted(biome, 0, Side.EAST)).containsExactly("shore", "fog");
        assertThat(Folder.accepted(biome, 0, Side.SOUTH)).containsExactly("shore@180", "water", "fog");
    }

    @Test
    void aVariantIsFlippedAndThenTurned() throws IOException {
        Biome biome = folder.read(
                """
                id: a
                tiles:
                  f: {rotate: true, mirror: true, edges: {north: [a, b], east: [c, d], south: s, west: w}}
                """);
        Variant variant = biome.variants().get(5);
        assertThat(variant).hasToString("f@90m");
        assertThat(Side.ALL)
                .map(variant::edge)
                .containsExactly(List.of("d", "c"), List.of("b", "a"), List.of("w"), List.of("s"));
    }

    @Test
    void listsTurnWithTheTileAndBindBothTiles() throws IOException {
        Biome biome =
                folder.read("id: a\ntiles:\n  road: {}\n  lawn: {}\n  house: {rotate: true, neighbors: {south: road}}");
        assertThat(Folder.accepted(biome, 3, Side.WEST)).containsExactly("road");
        assertThat(Folder.accepted(biome, 1, Side.EAST))
                .doesNotContain("house@90")
                .contains("house");
        assertThat(biome.objection(1, Side.EAST, 3)).isEqualTo("house does not have lawn under 'neighbors'");
    }

    @Test
    void groupsPlaceColourAndRepeatTheirShapes() throws IOException {
        Biome biome = folder.read(
                """
                id: a
                tiles:
                  a:
                    shapes:
                      - {group: [{box: [0.2, 0.1], at: [0.1, 0]}], scale: 2, at: [0.1, 0], color: "#f00", repeat: 2, around: 90}
                """);
        assertThat(biome.variants().get(0).look().shapes())
                .allMatch(shape -> shape.color() == 0xFF0000 && shape.size().equals(new Vec3(0.4, 0.4, 0.2)))
                .extracting(Shape::at)
                .containsExactly(new Vec3(0.3, 0, 0), new Vec3(0, 0.3, 0));
    }

    @Test
    void aNewcomersSlipsAreNamedWithTheirCures() throws IOException {
        assertThat(
                        folder.problems(
                                """
                id: a
                tiles:
                  silo: {count: 1-2, share: 5%}
                  weight: 3
                  barn: {size: 3x2, edges: {north: a, east: a, south: [a, b, a], west: a}}
                  rules: [no-loops b]
                pond: {weight: 2}
                tlies: {weight: 2}
                """))
                .containsExactly(
                        "3:17: write a range as {min: 1, max: 3}",
                        "3:29: share is a fraction from 0 to 1, such as 0.05 for 5%",
                        "4:3: 'weight' stands where a tile's name should; indent it further, under its tile",
                        "5:55: warning: each of this side's 3 cells gets all of these labels; for one each, write [[a], [b], [a]]",
                        "6:3: 'rules' stands where a tile's name should; a key of the biome has no indent",
                        "7:1: unknown key 'pond'; if it is a tile, indent it under 'tiles'",
                        "8:1: unknown key 'tlies'; did you mean 'tiles'?");
    }

    @Test
    void everyProblemIsReportedInOnePassWithItsPlace() throws IOException {
        assertThat(
                        folder.problems(
                                """
                id: a
                paths: continous
                tiles:
                  mud:
                    wieght: 2
                    color: #6b5b3e
                    passable: maybe
                    avoid: [hutt]
                  hut: {weight: -1, image: hut.png, glyph: ab}
                  mud: {}
                """))
                .containsExactly(
                        "2:8: unknown path strategy 'continous'; did you mean 'continuous'?",
                        "5:5: unknown tile key 'wieght'; did you mean 'weight'?",
                        "6:12: an unquoted # starts a comment; put the colour in quotes: \"#6b5b3e\"",
                        "7:15: passable must be true or false, not 'maybe'",
                        "8:13: unknown tile 'hutt'; did you mean 'hut'?",
                        "9:17: weight must be from 0 to 1000000000, not -1.0",
                        "9:28: the file 'hut.png' is missing",
                        "9:44: a glyph is one printable character, not 'ab'",
                        "10:3: 'mud' is repeated; it is first on line 4");
    }
}
