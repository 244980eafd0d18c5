package org.biomeforge.yaml.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SavedFilesTest {
    private static final String CLEAN =
            """
            id: marais
            name: Marais d’été
            tiles:
              boue: {weight: 2.5, color: "#6b5b3e"}
              forêt:
                passable: false
                weight: 0.5
                neighbors: [boue]
            """;

    private Folder folder;
    private List<Object> expected;

    @BeforeEach
    void open(@TempDir Path path) throws IOException {
        folder = new Folder(Files.createDirectory(path.resolve("my biome")));
        expected = Folder.meaning(folder.read(CLEAN));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252"})
    void anyEncodingAndLineEnding(String charset) throws IOException {
        for (String mark : charset.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
            for (String ending : List.of("\n", "\r\n", "\r")) {
                byte[] bytes = (mark + CLEAN.replace("\n", ending)).getBytes(charset);
                assertThat(Folder.meaning(folder.inspect(bytes).orThrow())).isEqualTo(expected);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "false|no",
                "false|Off",
                "neighbors|Neighbours",
                "color|COLOUR",
                "tiles|Tiles",
                "0.5|0,5",
                "0.5|.5",
                "[boue]|boue",
                "id: m|id:\u00A0m",
                "passable: false|<<: {passable: false, weight: 9}",
                "passable: false|<<: [{Passable: no}, {passable: yes}]"
            })
    void otherSpellings(String clean, String written) throws IOException {
        assertThat(Folder.meaning(folder.read(CLEAN.replace(clean, written)))).isEqualTo(expected);
    }

    @Test
    void oneStrayByteDoesNotGarbleTheRest() throws IOException {
        byte[] bytes = ("# caf? \n" + CLEAN).getBytes(StandardCharsets.UTF_8);
        bytes[5] = (byte) 0xE9;
        assertThat(Folder.meaning(folder.inspect(bytes).orThrow())).isEqualTo(expected);
    }

    @Test
    void aYmlFileInADecimalCommaOrTurkishLocale() throws IOException {
        Files.delete(folder.path().resolve("biome.yaml"));
        Files.writeString(folder.path().resolve("biome.yml"), CLEAN.replace("id:", "ID:"));
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr"));
        try {
            assertThat(Folder.meaning(folder.engine().biome(folder.path().toString())))
                    .isEqualTo(expected);
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "`    passable`|`\tpassable`|6:1: this line is indented with a tab",
                "\"#6b5b3e\"|#6b5b3e|4:30: an unquoted # starts a comment",
                "2.5|2,5|a comma ends a value inside { }",
                "0.5|1,000|1,000 is ambiguous; write 1000 or 1.000",
                "weight: 2.5|weight:2.5|a colon needs a space",
                "passable: false|glyph: #|needs quotes",
                "passable: false|edges: [a, b, c, d]|name the sides",
                "passable: false|image: ../x.png|leads outside the biome's folder",
                "passable: false|image: /x.png|leads outside the biome's folder",
                "passable: false|image: biome.yaml|is a biome, not a PNG",
                "id: marais|format: 2|reads format 1, not 2",
                "passable: false|shapes: &a [{group: *a}]|an alias refers to the value that holds it"
            })
    void whatIsAmbiguousOrWrongIsNamed(String clean, String written, String message) throws IOException {
        assertThat(folder.problems(CLEAN.replace(clean, written)))
                .singleElement()
                .asString()
                .contains(message);
    }

    @Test
    void aLinkCannotLeadOutOfTheFolder() throws IOException {
        Path outside = Files.writeString(folder.path().resolveSibling("outside.png"), "private");
        Files.createSymbolicLink(folder.path().resolve("link.png"), outside);
        assertThat(folder.problems("id: a\ntiles: {a: {image: link.png}}"))
                .containsExactly("2:20: 'link.png' leads outside the biome's folder");
    }

    @Test
    void filesPastALimitAreRefused() throws IOException {
        StringBuilder laughs = new StringBuilder("id: a\ndefine:\n  - &a0 [x, x]\n");
        IntStream.range(1, 40).forEach(i -> laughs.append("  - &a" + i + " [*a" + (i - 1) + ", *a" + (i - 1) + "]\n"));
        assertThat(folder.problems(laughs.toString()))
                .singleElement()
                .asString()
                .contains("limit of 1,000,000 values");
        assertThat(folder.problems("a: " + "[".repeat(5000)))
                .singleElement()
                .asString()
                .contains("limit of 50");
        assertThat(folder.problems("#".repeat(3 << 20)))
                .singleElement()
                .asString()
                .contains("limit of 2 MB");
        String tiles = IntStream.range(0, 1100)
                .mapToObj(i -> "\n  t" + i + ": {rotate: true}")
                .collect(Collectors.joining());
        assertThat(folder.problems("id: a\ntiles:" + tiles))
                .singleElement()
                .asString()
                .contains("to 4096 tiles", "this has 4400");
    }
}
