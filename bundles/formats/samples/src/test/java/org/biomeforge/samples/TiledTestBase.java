package org.biomeforge.samples;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.TileMap;
import org.junit.jupiter.api.BeforeEach;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** Writes small Tiled projects, and reads exports back with the JDK's parser and not with ours. */
abstract class TiledTestBase extends LearnTestBase {
    static final String SQUARES = "orientation='orthogonal' tilewidth='8' tileheight='8'";
    static final String MINE = "<tileset firstgid='1' source='../art/mine.tsx'/>";

    private static final String TALL =
            "<tileset firstgid='5' name='tall' tilewidth='8' tileheight='16' tilecount='2' columns='2'>"
                    + "<tileoffset x='-3' y='2'/><image source='../art/t.png' width='16' height='16'/></tileset>";

    final List<String> exportWarnings = new ArrayList<>();

    /** Four tiles of 8x8 pixels with no symmetry, of which the last two have transparent and magenta parts. */
    @BeforeEach
    void drawTileset() throws IOException {
        BufferedImage sheet = new BufferedImage(16, 16, BufferedImage.TYPE_INT_ARGB);
        Random random = new Random(1);
        for (int pixel = 0; pixel < 256; pixel++) {
            int[] kinds = {random.nextInt() | 0xFF000000, 0, 0xFFFF00FF};
            sheet.setRGB(pixel % 16, pixel / 16, kinds[pixel < 128 ? 0 : random.nextInt(kinds.length)]);
        }
        write(
                "game/art/mine.tsx",
                """
                <tileset name="mine" tilewidth="8" tileheight="8" tilecount="4" columns="2">
                <image source="t.png" trans="ff00ff" width="16" height="16"/>
                <tile id="2" type="spike"><properties><property name="hurts" type="int" value="3"/></properties></tile>
                </tileset>""");
        ImageIO.write(sheet, "png", folder.resolve("game/art/t.png").toFile());
    }

    /** @param rows of ids, with a slash between them */
    static String layer(String attributes, String rows) {
        return "<layer " + attributes + " width='" + rows.split("/")[0].split(",").length + "' height='"
                + rows.split("/").length + "'><data encoding='csv'>" + rows.replace('/', ',') + "</data></layer>";
    }

    Path tiledMap(String name, String attributes, String... content) throws IOException {
        String body = String.join("\n", content);
        Matcher size = Pattern.compile("(width='[0-9]+' height='[0-9]+')><data").matcher(body);
        return write(
                "game/maps/" + name,
                "<map version='1.8' " + attributes + " " + (size.find() ? size.group(1) : "") + ">" + body + "</map>");
    }

    /** Grass and dirt, with spikes on some of the grass. */
    Path meadow() throws IOException {
        return tiledMap(
                "in.tmx",
                SQUARES,
                MINE,
                layer("name='Ground'", "1,1,1,2/1,1,1,2/1,1,1,2/2,2,2,2"),
                "<group name='Upper' offsetx='2'>",
                layer("name='Props' opacity='0.5' offsety='-3'", "0,0,0,0/0,3,0,0/0,0,0,0/0,0,0,0"),
                "</group>",
                layer("name='Collision' visible='0'", "0,0,0,0/0,4,0,0/0,0,0,0/0,0,0,0"));
    }

    /** With flips, offsets, an image layer and an object too. */
    Path withTallTilesAndTints(String layout) throws IOException {
        // Tiled rounds the pixels of a tile that is turned by 60 degrees in a way of its own.
        long turned = layout.contains("hexagonal") ? 0xC0000005L : 0xA0000005L;
        return tiledMap(
                "in.tmx",
                layout,
                MINE,
                TALL,
                "<imagelayer name='Sky' offsetx='1' offsety='2' opacity='0.8'><image source='../art/t.png'/></imagelayer>",
                layer("name='Ground'", "1,2147483650,1,3/2,1,1073741825,1/1,4,1,2/2,1,1,1"),
                "<group name='Upper' offsetx='3' offsety='-2' tintcolor='#80ffc0' opacity='0.9'>",
                layer("name='Trees' opacity='0.7' offsety='5'", "5,6,0,6/6," + turned + ",5,0/0,5,6,5/5,0,5,6"),
                "</group>",
                layer("name='Hidden' visible='0'", "1,1,1,1/1,1,1,1/1,1,1,1/1,1,1,1"),
                "<objectgroup name='Things'><object id='1' gid='2147483651' x='8' y='12' width='8' height='8'/></objectgroup>");
    }

    Biome learnPairs(Path... samples) {
        return learn(Map.of("size", 1), samples);
    }

    static TileMap generate(Biome biome) {
        return engine.generate(Request.of(biome).size(12, 9).seed("1").build());
    }

    TileMap complete(Path file, Biome biome) {
        HalfDrawnMap drawn = HalfDrawnMap.read(file, biome, Optional.empty());
        Extent size = drawn.extent();
        Request request = Request.of(biome)
                .size(size.width(), size.height(), size.levels())
                .build();
        return drawn.finish(drawn.fill(request, engine::generate));
    }

    /** As the command line does, in the format of the name's ending. */
    Path export(TileMap map, String name) throws IOException {
        Path file = write(name, "");
        String stem = String.valueOf(file.getFileName()).replaceFirst("[^.]*$", "");
        try (OutputStream out = Files.newOutputStream(file)) {
            engine.render(
                    map,
                    name.substring(name.lastIndexOf('.') + 1),
                    Output.to(out)
                            .withFolder(file.getParent())
                            .withWarningsTo(exportWarnings::add)
                            .withCompanions((ending, bytes) -> Files.write(file.resolveSibling(stem + ending), bytes)
                                    .getFileName()
                                    .toString()));
        }
        return file;
    }

    /** The text of each node that an XPath finds. */
    static List<String> find(Path xml, String path) throws Exception {
        NodeList nodes = (NodeList) XPathFactory.newInstance()
                .newXPath()
                .evaluate(path, new InputSource(xml.toUri().toString()), XPathConstants.NODESET);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(index -> nodes.item(index).getTextContent())
                .toList();
    }

    static List<Long> ids(Path tmx, String layer) throws Exception {
        return Stream.of(find(tmx, "//layer[@name='" + layer + "']/data").get(0).split(","))
                .map(id -> Long.valueOf(id.strip()))
                .toList();
    }
}
