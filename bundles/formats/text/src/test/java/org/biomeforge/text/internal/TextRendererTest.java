package org.biomeforge.text.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Turn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextRendererTest {
    /** A map whose cells are a, b, c and so on, in the order of their numbers. */
    private static String lettered(Topology topology, int width, int height, int levels) throws IOException {
        List<Piece> letters = "abcdefgh"
                .chars()
                .mapToObj(Character::toString)
                .map(name ->
                        new Piece(name, Turn.NONE, Part.WHOLE, true, false, false, Optional.of(Look.plain(name, true))))
                .toList();
        Extent extent = new Extent(topology, width, height, levels);
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        new TextRenderer().render(TileMap.builder(extent, letters, cell -> cell).build(), Output.to(text));
        return text.toString(StandardCharsets.UTF_8);
    }

    @Test
    void cellsStandAsTheyDoOnTheirGrid() throws IOException {
        assertThat(lettered(Topology.SQUARE, 3, 2, 1)).isEqualTo("abc\ndef\n");
        assertThat(lettered(Topology.HEX, 3, 2, 1)).isEqualTo("a b c\n d e f\n");
        assertThat(lettered(Topology.HEX_FLAT, 3, 2, 1)).isEqualTo("a   c\n  b\nd   f\n  e\n");
        assertThat(lettered(Topology.HEX_FLAT, 1, 2, 1)).isEqualTo("a\nb\n");
        assertThat(lettered(Topology.STACKED, 2, 2, 2)).isEqualTo("ab\ncd\n\nef\ngh\n");
    }

    @ParameterizedTest
    @CsvSource({
        "square, └, 90, false, ┌",
        "stacked, →, 0, true, ←",
        "hex, ─, 60, false, ╲",
        "hex, -, 120, false, /",
        "hex, ↗, 0, true, ↖",
        "hex-flat, ↑, 120, false, ↘",
        "hex, └, 60, false, └"
    })
    void glyphsTurnWithTheirTile(String grid, String glyph, int degrees, boolean mirrored, String turned) {
        assertThat(Glyphs.turn(glyph, new Turn(degrees, mirrored), Topology.named(grid)))
                .isEqualTo(turned);
    }
}
