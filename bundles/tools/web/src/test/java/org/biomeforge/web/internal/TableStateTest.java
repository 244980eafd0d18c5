package org.biomeforge.web.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biomeforge.json.Fields;
import org.biomeforge.testing.TestFiles;
import org.biomeforge.web.internal.http.ApiResponse;
import org.biomeforge.web.internal.table.Table;
import org.junit.jupiter.api.Test;

/** What the state folder keeps, and the warnings that stay with a map. */
class TableStateTest extends TableTestBase {
    @Test
    void noMapWithEditsIsEverErased() throws IOException {
        start(MOOR);
        edit("{'edit':'place','area':[1,1],'kind':'boss','label':'First'}");
        edit("{'edit':'undo'}");
        generate("{'biome':'moor'}");
        String first = setAside().get(0);
        for (int map = 0; map < 12; map++) {
            edit("{'edit':'fog','area':[0,0]}");
            generate("{'biome':'moor'}");
        }
        stop();
        start(MOOR);
        assertThat(setAside()).hasSize(13);
        table.restore(first);
        edit("{'edit':'redo'}");
        assertThat(each(described().get("objects"), "label")).containsExactly("First");
    }

    @Test
    void aStateFolderOfTheFirstReleaseOpensWhole() throws IOException {
        try (Stream<Path> files = Files.list(TestFiles.project("bundles/tools/web/src/test/resources/state-1.0"))) {
            for (Path file : files.toList()) {
                write("state/" + file.getFileName(), Files.readString(file));
            }
        }
        start(MOOR);
        assertThat(render(map(), "text")).isEqualTo("#.#..\n..C#.\n.....\n");
        assertThat(each(described().get("objects"), "note")).containsExactly("A mimic");
        assertThat(map().story().fog().stream()).hasSize(6);
        assertThat(map().story().done()).hasSize(2);
        assertThat(table.now().current().outdated()).isFalse();
        assertThat(table.now().current().order()).hasSize(15);

        table.restore(setAside().get(0));
        assertThat(each(described().get("objects"), "label")).containsExactly("Wyrm");
        assertThat(setAside()).hasSize(1);
    }

    @Test
    void aGeneratorsWarningStaysWithItsMapThroughEditsAndARestart() throws IOException {
        String fallingBack = MOOR + "policy: [absent, weights]\n";
        start(fallingBack);
        Table.Changed change = generate("{'biome':'moor'}");
        assertThat(change.warnings()).singleElement().asString().contains("absent");
        assertThat(change.notes())
                .singleElement()
                .asString()
                .contains(change.warnings().get(0));
        assertThat(edit("{'edit':'fog','area':[0,0]}").warnings()).isEmpty();
        stop();
        start(fallingBack);
        assertThat(new Fields(described(), "").texts("warnings")).isEqualTo(change.warnings());
        assertThat(generate("{'biome':'moor','policy':'weights'}")
                        .snapshot()
                        .current()
                        .warnings())
                .isEmpty();
    }

    @Test
    void aGuessedEncodingIsWarnedOfUnderTheFilesOwnName() throws IOException {
        start(MOOR);
        edit("{'edit':'place','area':[1,1],'kind':'key','label':'Ключ'}");
        for (String file : List.of(render(map(), "json"), Files.readString(folder.resolve("state/table.json")))) {
            assertThat(table.open("Mine.json", file.getBytes(Charset.forName("windows-1251")))
                            .warnings())
                    .singleElement()
                    .asString()
                    .startsWith("Mine.json:")
                    .contains("UTF-8");
        }
    }

    @Test
    void aFilesWarningsAreAHeaderInAsciiOfLimitedLength() throws IOException {
        start(MOOR);
        List<String> warnings =
                IntStream.range(0, 200).mapToObj(number -> "лес\r\n\"" + number).toList();
        String header = ApiResponse.empty(200).withWarnings(warnings).headers().get("Biomeforge-Warnings");
        assertThat(header).matches("[ -~]{1000,4200}");
        List<String> read = Fields.parse("{\"all\":" + header + "}").texts("all");
        int kept = read.size() - 1;
        assertThat(read.subList(0, kept)).isEqualTo(warnings.subList(0, kept));
        assertThat(read.get(kept)).startsWith(200 - kept + " more");
    }
}
