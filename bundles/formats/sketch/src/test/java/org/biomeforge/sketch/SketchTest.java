package org.biomeforge.sketch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.testing.EngineTestBase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SketchTest extends EngineTestBase {
    private static final String ISLE =
            """
            id: isle
            border: [sand]
            tiles:
              sand: {glyph: .}
              palm: {glyph: T, passable: false}
              rock: {glyph: "#", passable: false}
            """;

    private TileMap draw(Biome biome, Path file, int width, int height, int seed) {
        return engine.generate(Sketch.read(file, biome, engine)
                .applyTo(Request.of(biome), width, height)
                .seed("" + seed)
                .build());
    }

    @Test
    void marksPinLimitAndMaskAndTheBorderFollowsTheOutline() throws IOException {
        Biome biome = biome(ISLE);
        Path file = write(
                "s.txt",
                "# an isle\r\nP = palm\r\nx = impassable, not palm\r\n---\r\n ???\r\n??P??\r\n?xT??\r\n??? ?\r\n\r\n");
        TileMap map = draw(biome, file, 5, 4, 1);
        assertThat(render(map, "text")).matches(" \\.{3} \n\\.[.T#]T[.T#]\\.\n\\.#T\\.\\.\n\\.{3} \\.\n");
        assertThat(List.of(map.at(2, 1).tile(), map.at(1, 2).tile())).containsExactly("palm", "rock");
        assertThat(map.grid().area()).isEqualTo(17);
    }

    @ParameterizedTest
    @CsvSource({
        "square,│,7,6",
        "hex,╱,7,6",
        "hex,╱,1,6",
        "hex,╱,7,1",
        "hex-flat,│,7,6",
        "hex-flat,│,6,1",
        "hex-flat,│,1,6",
        "hex-flat,│,2,3",
        "stacked,│,7,6"
    })
    void aMapsOwnTextIsASketchOfIt(String grid, String glyph, int width, int height) throws IOException {
        Biome biome =
                biome("id: a\ngrid: " + grid + "\ntiles: {a: {}, b: {}, road: {rotate: true, glyph: " + glyph + "}}");
        TileMap map = engine.generate(Request.of(biome).size(width, height).build());
        assertThat(redrawn(biome, render(map, "text"))).isEqualTo(render(map, "text"));
    }

    private String redrawn(Biome biome, String text) throws IOException {
        Sketch sketch = Sketch.read(write("s.txt", text), biome, engine);
        return render(
                engine.generate(sketch.applyTo(Request.of(biome), sketch.width(), sketch.height())
                        .seed("9")
                        .build()),
                "text");
    }

    @Test
    void hexesMayBeSpacedOutFromEitherRowOrWrittenClose() throws IOException {
        Biome hex = biome("id: a\ngrid: hex\ntiles: {a: {rotate: true}, b: {}}");
        assertThat(redrawn(hex, "T = a@60\n---\nTb\nbT")).isEqualTo("a b\n b a\n");
        assertThat(redrawn(hex, " a a\nb b b\n a a")).isEqualTo("  a a\n b b b\n  a a\n");
        assertThatThrownBy(() -> redrawn(hex, "a a\nb b")).hasMessageContainingAll("s.txt:2:1", "out of step");
    }

    @Test
    void levelsAreNotStretchedAndAPlanOutlinesThemAll() throws IOException {
        Biome stacked = biome("id: a\ngrid: stacked\nsize: 2x1x3\ntiles: {a: {}, b: {weight: 0}, c: {weight: 0.0001}}");
        assertThat(redrawn(stacked, "b b")).isEqualTo("b b\n\na a\n\na a\n");
        assertThat(redrawn(stacked, "x = c * 1000000\n---\nxb")).isEqualTo("cb\n\nca\n\nca\n");
        assertThat(redrawn(stacked, "bb\n\n\nb\n")).isEqualTo("bb\n\nb \n");
        assertThatThrownBy(() -> redrawn(stacked, "a\na\n\na"))
                .hasMessageContainingAll("s.txt:4:1", "the lowest has 2");
        Sketch tall = Sketch.read(write("s.txt", "a\n\na"), stacked, engine);
        assertThatThrownBy(() -> tall.applyTo(Request.of(stacked), new Extent(Topology.STACKED, 1, 1, 1)))
                .hasMessage("the sketch has 2 levels, and the map only 1");
    }

    @Test
    void airThatIsPrintedAsASpaceIsNotBeyondTheOutline() throws IOException {
        Biome stacked = biome("id: a\ngrid: stacked\ntiles: {a: {}, air: {glyph: ' '}}");
        Sketch sketch = Sketch.read(write("s.txt", "aa\naa\n\n  \na\n\n  \n  \n"), stacked, engine);
        TileMap map = engine.generate(sketch.applyTo(Request.of(stacked), 2, 2).build());
        assertThat(List.of(cellsOf(map, "a"), cellsOf(map, "air"))).containsExactly(5L, 7L);
    }

    @ParameterizedTest
    @ValueSource(ints = {BufferedImage.TYPE_BYTE_GRAY, BufferedImage.TYPE_BYTE_INDEXED, BufferedImage.TYPE_INT_ARGB})
    void aPictureAloneIsAnOutline(int type) throws IOException {
        BufferedImage image = new BufferedImage(2, 1, type);
        image.setRGB(0, 0, 2, 1, new int[] {0xFF101010, type == BufferedImage.TYPE_INT_ARGB ? 0 : 0xFFFFFFFF}, 0, 2);
        ImageIO.write(image, "png", folder.resolve("p.png").toFile());
        assertThat(render(draw(biome(ISLE), folder.resolve("p.png"), 4, 1, 1), "text"))
                .isEqualTo("..  \n");
    }

    @Test
    void faultsAreNamedWithTheirPlace() throws IOException {
        Biome isle = biome(ISLE);
        assertThatThrownBy(() -> redrawn(isle, "P = plam\n---\nP"))
                .hasMessageContainingAll("s.txt:1:1", "did you mean 'palm'?");
        assertThatThrownBy(() -> redrawn(isle, "...\n.Z."))
                .hasMessageContainingAll("s.txt:2:2", "'Z' is not in the legend");
        assertThatThrownBy(() -> redrawn(isle, "P = palm\n---\n?P?\n???"))
                .hasMessageContainingAll("impossible", "because of: border", "because of: the sketch's P = palm");
        assertThatThrownBy(() -> redrawn(isle, "<tileset name='a'/>"))
                .hasMessageContaining("a Tiled tileset, not a sketch");
        assertThatThrownBy(() -> redrawn(isle, "{\"a\": 1}")).hasMessageContaining("a JSON file, not a sketch");
    }
}
