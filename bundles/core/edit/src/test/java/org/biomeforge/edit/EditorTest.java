package org.biomeforge.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.biomeforge.api.CellPin;
import org.biomeforge.api.Pin;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Turn;
import org.biomeforge.testing.EngineTestBase;
import org.junit.jupiter.api.Test;

class EditorTest extends EngineTestBase {
    private static final String MOOR =
            """
            id: moor
            tiles:
              heath: {weight: 4, edges: land}
              rock: {edges: land, passable: false}
            """;

    private static final String TERRACES =
            """
            id: terraces
            grid: stacked
            size: 3x1x3
            bottom: [rock, lawn, ladder]
            tiles:
              rock: {passable: false, glyph: "#", weight: 0, edges: {up: solid, down: solid}}
              lawn: {glyph: ., edges: {up: open, down: solid}}
              ladder: {glyph: H, climb: true, weight: 0, edges: {up: solid, down: solid}}
              air: {passable: false, glyph: "-", weight: 100, edges: {up: open, down: open}}
            """;

    private static Editor editor(TileMap map, Biome biome) {
        return new Editor(engine, map, Optional.of(biome), warning -> {
            throw new AssertionError(warning);
        });
    }

    private static Box at(int x, int y, int z) {
        return Box.of(new Cell(x, y, z));
    }

    @Test
    void aKeyLocksADoorUnlessItIsEmptyOrTheDoorIsSaidToBeOpen() throws IOException {
        Biome moor = biome(MOOR);
        Editor editor = editor(engine.generate(Request.of(moor).build()), moor);
        assertThat(List.of(
                        new Details().key("brass"),
                        new Details().key(""),
                        new Details().key("brass").locked(false)))
                .map(details -> editor.place(Area.of(1, 1), MapObject.DOOR, details)
                        .map()
                        .story()
                        .objects()
                        .get(0)
                        .isLocked())
                .containsExactly(true, false, false);
    }

    @Test
    void editsMayPlaceATileThatBarsItselfButNameADesignersBan() throws IOException {
        Biome barred = biome(MOOR + "  breach: {edges: land, count: {max: 0}}\n");
        Request request = Request.of(barred)
                .rules(List.of(Clause.parse("count rock max=0")))
                .build();
        Editor editor = editor(engine.generate(request), barred);
        assertThat(editor.paint(Area.of(1, 1), "breach", Optional.empty()).notes())
                .containsExactly("Changed 1 cell at 1,1.");
        assertThat(editor.paint(Area.of(1, 1), "rock", Optional.empty()).notes())
                .contains("This breaks the rule 'count rock max=0'.");
    }

    @Test
    void editsAndFogTakeALargeTileWhole() throws IOException {
        Biome biome = biome(
                "id: hamlet\ntiles: {grass: {glyph: .}, inn: {size: [2, 3], passable: false, rotate: true, weight: 0, glyph: I}}");
        TileMap map = engine.generate(Request.of(biome)
                .size(7, 7)
                .pins(List.of(Pin.of(3, 3, "inn@0", biome)))
                .build());
        for (Biome rules : List.of(biome, Terrain.biomeSeenIn(map))) {
            TileMap cleared =
                    new Terrain(engine, map, rules).clear(Area.of(3, 3)).map();
            assertThat(cellsOf(cleared, "inn")).isZero();
            assertThat(pieces(History.undo(cleared).map())).isEqualTo(pieces(map));
        }
        TileMap empty = new Terrain(engine, map, biome).clear(Area.of(3, 3)).map();
        TileMap painted = new Terrain(engine, empty, biome)
                .paint(Area.of(6, 0), "inn", Optional.of(new Orientation(90, false)))
                .map();
        assertThat(glyphs(painted)).startsWith("....III\n....III\n.......\n");
        assertThat(cellsOf(
                        new Terrain(engine, map, biome)
                                .reroll(Area.of(3, 3), "1")
                                .map(),
                        "inn"))
                .isZero();

        TileMap fogged = Props.fog(map, Area.of(3, 3), true).map();
        assertThat(fogged.story().fog().size()).isEqualTo(6);
        assertThat(fogged.forPlayers().palette()).map(Piece::tile).doesNotContain("inn");
    }

    @Test
    void aTileThatIsPaintedAloftGetsItsSupportAndALadderLeadsUpToIt() throws IOException {
        Biome biome = biome(TERRACES);
        TileMap map = engine.generate(Request.of(biome).build());
        assertThat(glyphs(map)).isEqualTo("...\n---\n---\n");

        map = editor(map, biome).paint(at(2, 0, 0), "rock", Optional.empty()).map();
        map = editor(map, biome).paint(at(2, 0, 1), "lawn", Optional.empty()).map();
        map = editor(map, biome)
                .place(new Cell(0, 0, 0), MapObject.SPAWN, new Details())
                .map();
        map = editor(map, biome)
                .place(new Cell(2, 0, 1), MapObject.EXIT, new Details())
                .map();
        assertThat(glyphs(map)).isEqualTo("..#\n--.\n---\n");
        assertThat(Reach.report(map))
                .containsExactly("The exit cannot be reached from the spawn at 0,0,0: no way leads there.");

        Edited ladder = editor(map, biome).paint(at(1, 0, 0), "ladder", Optional.empty());
        assertThat(glyphs(ladder.map())).isEqualTo(".H#\n-..\n---\n");
        assertThat(ladder.notes()).containsExactly("Changed 1 cell at 1,0,0, and mended 1 cell nearby.");
        assertThat(Reach.report(ladder.map())).containsExactly("The exit can be reached from the spawn at 0,0,0.");
    }

    @Test
    void aRerollKeepsTheBottomWhenTheGlobalRulesCannotBeMet() throws IOException {
        Biome biome = biome(TERRACES);
        TileMap map = engine.generate(Request.of(biome).build());
        Biome hopeless = biome(TERRACES + "rules: [count ladder min=100]\n");
        assertThat(glyphs(editor(map, hopeless).reroll(map.extent().box(), "1").map()))
                .isEqualTo("...\n---\n---\n");
    }

    @Test
    void messagesNameTheLowestLevelToo() throws IOException {
        Biome biome = biome(TERRACES);
        TileMap map = engine.generate(Request.of(biome).build());
        Edited placed = editor(map, biome).place(at(1, 0, 0), MapObject.CHEST, new Details());
        assertThat(placed.notes()).containsExactly("Placed the chest at 1,0,0.");
        assertThat(History.undo(placed.map()).notes()).containsExactly("Undid place 1,0,0.");
        assertThatThrownBy(() -> editor(map, biome).apply("block", at(5, 0, 0)))
                .hasMessage("5,0,0 is outside the 3x1x3 map; the nearest cell is 2,0,0");
        assertThatThrownBy(() -> engine.generate(Request.of(biome)
                        .cellPins(List.of(new CellPin(new Cell(1, 0, 0), "air")))
                        .build()))
                .hasMessageContaining("the pin 1,0,0=air");
    }

    @Test
    void objectsAndFogStayOnTheirLevel() throws IOException {
        Biome biome = biome(TERRACES);
        TileMap map = engine.generate(Request.of(biome).build());
        map = editor(map, biome)
                .place(new Cell(1, 0, 0), MapObject.CHEST, new Details())
                .map();
        map = editor(map, biome)
                .place(new Cell(1, 0, 2), MapObject.TRAP, new Details())
                .map();
        Editor editor = editor(map, biome);
        assertThat(editor.apply("fog", at(1, 0, 2)).map().forPlayers().story().objects())
                .map(MapObject::kind)
                .containsExactly(MapObject.CHEST);
        assertThat(editor.apply("remove", Area.of(1, 0)).notes()).containsExactly("Removed the chest at 1,0,0.");
        assertThatThrownBy(() -> editor.apply("hide", at(0, 0, 2)))
                .hasMessage("there is no object at 0,0,2; the nearest is the trap at 1,0,2");
        assertThatThrownBy(() -> editor.apply("block", at(0, 0, 3))).hasMessageEndingWith("the nearest cell is 0,0,2");
    }

    @Test
    void thePlayersSeeOneSheetOfFogAtTheFootOfEachFoggedColumn() throws IOException {
        TileMap map = engine.generate(Request.of(biome(TERRACES)).build());
        TileMap seen = Props.fog(map, new Box(Area.of(0, 0), 1, 2), true).map().forPlayers();
        assertThat(glyphs(seen)).isEqualTo("...\n░--\n░--\n");
        assertThat(seen.at(new Cell(0, 0, 1)).lookOrPlain().hasGround()).isTrue();
        assertThat(seen.at(new Cell(0, 0, 2)).lookOrPlain().hasGround()).isFalse();
    }

    @Test
    void aHexIsPaintedAtItsOwnTurns() throws IOException {
        Biome biome = biome("id: signs\ngrid: hex\ntiles: {heath: {}, sign: {rotate: true, weight: 0}}");
        Editor editor = editor(engine.generate(Request.of(biome).build()), biome);
        assertThat(editor.paint(at(1, 1, 0), "sign@120", Optional.empty())
                        .map()
                        .at(1, 1)
                        .turn())
                .isEqualTo(new Turn(120, false));
        assertThatThrownBy(() -> editor.paint(at(1, 1, 0), "sign@90", Optional.empty()))
                .hasMessageContaining("300 on hexes");
    }

    @Test
    void aBiomeOfAnotherGridIsRefused() throws IOException {
        TileMap map = engine.generate(Request.of(biome(MOOR)).build());
        Editor editor = editor(map, biome(MOOR + "grid: hex\n"));
        assertThatThrownBy(() -> editor.apply("block", at(0, 0, 0)))
                .hasMessage("the map has a square grid, and the biome moor a hex one");
    }
}
