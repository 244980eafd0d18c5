package org.biomeforge.android.join;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.biomeforge.android.fixture.SampleCodes;
import org.biomeforge.api.error.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Links as people pass them on, and as a camera sees them. */
class JoinLinkTest {
    private static final String PLAIN = "http://192.168.1.5:8420/players?token=Zk3-aQ_9xLm0PqRsTuVw1A";
    private static final String PIN = "47DEQpj8HBSa-_TImW-5JCeuQeRkm5NMpJWZG3hSuFU";
    private static final String LINK = PLAIN + "#pin=9420." + PIN;

    @Test
    void aLinkIsFoundInWhateverCameWithIt() {
        JoinLink expected = new JoinLink("192.168.1.5", 8420, true, "Zk3-aQ_9xLm0PqRsTuVw1A", 9420, PIN);
        String wrapped = "Players:     " + LINK.substring(0, 67) + "\r\n" + LINK.substring(67) + "\r\nThe pages' AR";

        for (String text : List.of(LINK, "Come at 8! (" + LINK + ").", "\uFEFF <" + LINK + ">\n", wrapped)) {
            assertThat(JoinLink.parse(text)).isEqualTo(expected);
        }
        assertThat(expected.text()).isEqualTo(LINK);
        assertThat(expected).hasToString("192.168.1.5:8420");
        assertThat(JoinLink.parse(LINK.replace("players", "")).forPlayers()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "'', not a link",
        "https://example.org/players, not a link",
        "http://127.0.0.1:8420/players, --lan",
        PLAIN + ", lacks the table's fingerprint",
        PLAIN + "#pin=9420.47DEQpj8, lacks the table's fingerprint",
        PLAIN + "#pin=99999." + PIN + ", damaged"
    })
    void anyOtherTextIsRefusedWithItsCause(String text, String cause) {
        assertThatThrownBy(() -> JoinLink.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource({"0, false", "100, false", "205, true"})
    void aCodeIsReadAtAnyTurnAndInEitherInk(int degrees, boolean isInverted) throws Exception {
        byte[] image = SampleCodes.filmed(SampleCodes.rowsOf(LINK), degrees, isInverted);

        assertThat(QrReader.read(image, SampleCodes.STRIDE, SampleCodes.WIDTH, SampleCodes.HEIGHT))
                .contains(LINK);
        assertThat(QrReader.read(image, SampleCodes.STRIDE, SampleCodes.WIDTH / 2, SampleCodes.HEIGHT))
                .isEmpty();
    }
}
