package org.biomeforge.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Story;
import org.biomeforge.api.map.TileMap;
import org.junit.jupiter.api.Test;

class TableAndSceneExportTest extends TiledTestBase {
    @Test
    void eachTiledLayerIsATableOfIdsFromZero() throws IOException {
        Path sample = meadow();
        assertThat(export(complete(sample, learnPairs(sample)), "m.csv"))
                .hasContent("0,0,0,1\n0,0,0,1\n0,0,0,1\n1,1,1,1");
        assertThat(folder.resolve("m.1-Props.csv")).content().startsWith("-1,-1,-1,-1\n-1,2,-1,-1\n");
        assertThat(exportWarnings).isEmpty();
    }

    @Test
    void otherTilesAreNamedAndStayText() throws IOException {
        List<Piece> pieces = Stream.of("=sum", "a \"b\", c", "-1")
                .map(name -> new Piece(name, Orientation.UPRIGHT, true, false, Optional.empty()))
                .toList();
        Story story = new Story(
                List.of(new MapObject("chest", 0, 0)), Map.of(), CellSet.of(IntStream.empty()), List.of(), List.of());
        TileMap map =
                TileMap.builder(3, 1, pieces, new int[] {0, 1, 2}).story(story).build();
        assertThat(export(map, "m.csv")).hasContent("'=sum,\"a \"\"b\"\", c\",-1");
        assertThat(exportWarnings).singleElement().asString().contains("objects");
    }

    @Test
    void aSceneNamesTheOwnersSheetWhereGodotCanReachIt() throws IOException {
        Path tileset = folder.resolve("game/art/mine.tsx");
        Files.writeString(tileset, Files.readString(tileset).replace("trans=\"ff00ff\"", ""));
        TileMap map = generate(learnPairs(meadow()));
        assertThat(export(map, "game/maps/m.tscn")).content().contains("path=\"../art/t.png\"");
        write("game/project.godot", "");
        assertThat(export(map, "game/maps/m.tscn")).content().contains("path=\"res://art/t.png\"");
        assertThat(exportWarnings).noneMatch(warning -> warning.contains("copy"));
        write("other/project.godot", "");
        assertThat(export(map, "other/m.tscn")).content().contains("path=\"res://m.t.png\"");
        assertThat(exportWarnings).anyMatch(warning -> warning.contains("outside the Godot project"));
    }
}
