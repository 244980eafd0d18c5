package org.biomeforge.tiledfile;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TiledJsonTest {
    private static TiledElement parse(String text) {
        return TiledElement.parse("test", text.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void aMapComesBackFromJsonWithEveryValue() throws IOException {
        TiledElement map = parse(
                """
                <map width="2" height="1" class="level"><properties>
                  <property name="note">two
                lines</property>
                  <property name="boss" type="class" propertytype="Enemy"><properties>
                    <property name="speed" type="float" value="1.5"/><property name="flies" type="bool" value="true"/>
                  </properties></property></properties>
                <tileset firstgid="1" name="007"><tileoffset x="1" y="-2"/><image source="a.png" trans="ff00ff"/>
                  <terraintypes><terrain name="grass" tile="0"/></terraintypes>
                  <tile id="0" terrain="0,,0,0"><objectgroup><object id="1"><ellipse/></object></objectgroup>
                    <animation><frame tileid="1" duration="90"/></animation></tile>
                  <wangsets><wangset name="w" type="corner"><wangcolor name="c"/><wangtile tileid="0" wangid="0,1,0,1,0,1,0,1"/></wangset></wangsets>
                </tileset>
                <group name="g"><objectgroup name="o"><object id="2" gid="2147483649"/><object id="3" template="t.tx"/>
                  <object id="4"><text wrap="1">Hello</text></object><object id="5"><polyline points="0,0 1.5,-2"/></object>
                </objectgroup></group></map>""");
        StringWriter json = new StringWriter();
        new TiledJsonWriter(json).write(map);
        assertThat(json.toString().replaceAll("[ \n]", ""))
                .contains(
                        "\"name\":\"007\"",
                        "\"terrain\":[0,-1,0,0]",
                        "{\"speed\":1.5,\"flies\":true}",
                        "{\"id\":3,\"template\":\"t.tx\"}");
        TiledElement back = parse(json.toString());
        assertThat(back.property("note")).contains("two\nlines");
        assertThat(facts(back)).containsAll(facts(map));
    }

    private static List<String> facts(TiledElement root) {
        return root.tree()
                .flatMap(element -> Stream.concat(
                                Stream.of(element.is("text") ? element.text() : ""),
                                element.attributes().entrySet().stream().map(Object::toString))
                        .map(fact -> element.name() + " " + fact))
                .toList();
    }

    @Test
    void theJsonOfOldVersionsIsRead() {
        TiledElement tileset = parse(
                """
                {"name": "old", "properties": {"era": 1}, "tiles": {"3": {"terrain": [0, 0, -1, 0]}},
                 "tileproperties": {"3": {"passable": false}}}""");
        assertThat(tileset.property("era")).contains("1");
        assertThat(tileset.all("tile")).singleElement().satisfies(tile -> {
            assertThat(tile.attributes()).isEqualTo(Map.of("id", "3", "terrain", "0,0,,0"));
            assertThat(tile.property("passable")).contains("false");
        });
    }
}
