package org.biomeforge.mapfile.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import org.biomeforge.api.map.DoorState;
import org.biomeforge.api.map.Figure;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Sight;
import org.biomeforge.api.map.TileMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {
    private static TileMap read(int format, String details, String more) {
        String json = "{'format': %d, 'width': 2, 'height': 2, 'palette': [{'tile': 'a'}], 'cells': [0, 0, 0, 0], %s"
                + " 'objects': [{'kind': 'hero', 'x': 0, 'y': 0, %s}]}";
        return read(json.formatted(format, more, details).replace('\'', '"'));
    }

    private static TileMap read(String json) {
        return new MapParser(new MapJson(json)).parse();
    }

    private static String write(TileMap map) throws IOException {
        StringWriter text = new StringWriter();
        new MapWriter(map, text).write();
        return text.toString();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'figure': {'id': 'ada', 'color': '#102030'}, 'leadsTo': 'inn' | \"\" | 1",
                "'figure': {'size': 2} | \"\" | 2",
                "'shut': true | \"\" | 2",
                "'label': 'Ada' | 'sight': {'on': true, 'range': 6}, | 2",
                "'label': 'Ada' | 'undone': [{'action': 'sight', 'area': [0, 0, 1, 1], 'sight': {'after': {'on': false}}}], | 2"
            })
    void onlyWhatWouldBeMisreadNeedsFormatTwo(String details, String more, int format) throws IOException {
        TileMap map = read(2, details, more);

        assertThat(write(map)).contains("\"format\": " + format);
        assertThat(read(write(map)).story()).isEqualTo(map.story());
    }

    @Test
    void anotherToolsKeysOfTheSameNamesAreKeptAndNeverMisread() throws IOException {
        TileMap map = read(1, "'figure': {'id': 7, 'size': 'huge'}, 'shut': true, 'leadsTo': [1]", "'sight': 'dim',");
        MapObject object = map.story().objects().get(0);
        assertThat(object.figure()).isEqualTo(Figure.PLAIN);
        assertThat(object.door()).isEqualTo(DoorState.OPEN);
        assertThat(write(map)).contains("\"figure\":{\"id\":7,\"size\":\"huge\"},\"shut\":true,\"leadsTo\":[1]");

        String played =
                write(map.toBuilder().story(map.story().withSight(Sight.ON)).build());

        assertThat(played).contains("\"x-figure\":{\"id\":7", "\"x-shut\":true", "\"x-sight\": \"dim\"");
        assertThat(read(played).story().objects().get(0).door()).isEqualTo(DoorState.OPEN);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'figure': {'size': 9} | from 1 to 4 cells across",
                "'figure': {'picture': 0} | not an index into 'figurePictures'",
                "'figure': {'id': 'a'}}, {'kind': 'boss', 'x': 1, 'y': 1, 'figure': {'id': 'a'} | two figures have the id 'a'"
            })
    void aFaultIsNamed(String details, String message) {
        assertThatThrownBy(() -> read(2, details, "")).hasMessageContaining(message);
    }
}
