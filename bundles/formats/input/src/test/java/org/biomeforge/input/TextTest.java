package org.biomeforge.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import org.biomeforge.api.error.Place;
import org.biomeforge.api.io.ReadLog;
import org.junit.jupiter.api.Test;

class TextTest {
    @Test
    void unicodeIsReadInSilence() {
        try (ReadLog log = ReadLog.open()) {
            for (String form : List.of("UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
                assertThat(Text.decode("a.txt", "a: лес".getBytes(Charset.forName(form))))
                        .isEqualTo("a: лес");
            }
            assertThat(log.warnings()).isEmpty();
        }
    }

    @Test
    void aGuessedEncodingIsWarnedOfOnceAtItsFirstPlace() {
        try (ReadLog log = ReadLog.open()) {
            assertThat(Text.decode("a.txt", "a\ncafé é".getBytes(Charset.forName("windows-1252"))))
                    .isEqualTo("a\ncafé é");
            assertThat(log.warnings()).singleElement().satisfies(warning -> {
                assertThat(warning.place()).isEqualTo(new Place("a.txt", 2, 4));
                assertThat(warning.message()).contains("not UTF-8");
            });
        }
    }
}
