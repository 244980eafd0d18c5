package org.biomeforge.chat.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.Map;
import org.biomeforge.api.Options;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.review.Finding;
import org.biomeforge.api.review.Review;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChatCriticTest extends ChatTestBase {
    @Test
    void sendsTheWholeMapWithALegendAndReadsTheReply() {
        Review review = review(says(GOOD));
        assertThat(lastMessage())
                .contains(". passable: 'moss'", "# impassable: 'wall'", "@ spawn", "+ door", "   0 @.#\n   1 #.+\n")
                .contains("door at 2,1, labelled 'Gate', locked, key name 'brass'")
                .doesNotContain("private");
        assertThat(requests.get(0).toString()).contains("\"model\":\"tiny\"", "\"type\":\"json_schema\"");
        assertThat(keysSent).containsExactly("Bearer " + KEY);
        assertThat(review.scores()).isEqualTo(Map.of("flow", 70, "pacing", 40, "exploration", 5));
        assertThat(review.measures()).isEqualTo(Map.of("playMinutes", 2.5));
        assertThat(review.findings()).extracting(Finding::message).containsExactly("Too direct.", "Add a loop.");
        assertThat(review.findings().get(0).cells()).containsExactly(Area.of(2, 1));
    }

    @Test
    void aLocalServerNeedsNoKeyAndNoOtherProgramsKeyIsSent() {
        environment.clear();
        environment.put("OPENAI_API_KEY", KEY);
        environment.put("BIOMEFORGE_CHAT_URL", options.remove("url") + "chat/completions");
        review(says("<think>{hmm}</think>Here it is:\n```json\n" + GOOD + "\n```"));
        options.put("key-env", "OPENAI_API_KEY");
        assertThat(review(says(GOOD.replace("Short.", KEY))).summary()).isEqualTo("Short.");
        assertThat(review().summary()).isEqualTo("[key]");
        assertThat(keysSent).startsWith("null", "Bearer " + KEY);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            url|''|has no default
            model|''|needs a model's name
            url|localhost:8080|must be written as
            url|ftp://127.0.0.1/v1|must be written as
            url|http://me:sk-test-4f9a1c77@127.0.0.1/v1|cannot hold a name or a password
            key-env|sk-test-4f9a1c77|must name an environment variable
            max-cells|5|3x2 map is too large to send whole
            retries|99|from 0 to 10
            timout|5|did you mean 'timeout'?
            """)
    void badSettingsSendNothing(String name, String value, String message) {
        options.put(name, value);
        assertFails(0, message);
    }

    /** The mapped form reaches this test's own server, and is not among the names that count as loopback. */
    @Test
    void aKeyForPlainHttpBeyondLoopbackDrawsAWarning() {
        review(says(GOOD));
        assertThat(remarks).isEmpty();
        options.put("url", options.get("url").replace("127.0.0.1", "[::ffff:127.0.0.1]"));
        review();
        assertThat(remarks).containsExactly("warning: the url is plain http, so the key is sent unencrypted");
        environment.clear();
        review();
        assertThat(remarks).hasSize(1);
    }

    /** Only the settings are read, so nothing is sent. */
    @ParameterizedTest
    @CsvSource({
        "http://models.invalid/v1, true",
        "HTTP://localhost.invalid/v1, true",
        "http://127.0.0.1.invalid/v1, true",
        "https://models.invalid/v1, false",
        "http://LocalHost:8080/v1, false",
        "http://[::1]:8080/v1, false"
    })
    void onlyPlainHttpToAnotherMachineExposesTheKey(String url, boolean exposed) {
        options.put("url", url);
        assertThat(ChatSettings.of(Options.of("chat", options, options.keySet()), environment::get)
                        .exposesKey())
                .isEqualTo(exposed);
    }

    @Test
    void aDummyKeyIsHiddenOnlyWhereItStandsAlone() {
        environment.put("BIOMEFORGE_CHAT_KEY", "x");
        assertFails(1, "no exit for [key]", status(400, "no exit for x"));
    }

    @Test
    void aKeyThatNoHeaderCanHoldIsNotPrinted() {
        environment.put("BIOMEFORGE_CHAT_KEY", KEY + "\nmore");
        assertFails(0, "a line break");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            401|{"error": {"message": "Incorrect API key provided: sk-test-4f***77"}}|does not accept the key
            400|{"error": {"message": "bad sk-test-4f9a1c77"}}|400 "bad [key]"
            404|{"error": "model 'tiny' not found"}|not found"; check the model
            400|{"error": {"message": "Long.", "code": "context_length_exceeded"}}|too large for this model
            413|<html>Too big</html>|too large for this model
            429|{"error": {"message": "No credit.", "code": "insufficient_quota"}}|429 "No credit."
            307|''|a redirect, which is not followed
            """)
    void whatCannotPassIsNotTriedAgain(int status, String body, String message) {
        assertFails(1, message, status(status, body, "Location", options.get("url") + "chat/completions"));
    }

    @ParameterizedTest
    @ValueSource(ints = {408, 409, 429, 500, 503})
    void whatMayPassIsTriedThreeTimes(int status) {
        assertFails(3, "in 3 tries: the server answered " + status, status(status, "", "retry-after-ms", "5"));
    }

    @Test
    void waitsAsLongAsRetryAfterSays() {
        long start = System.nanoTime();
        review(
                status(429, "", "Retry-After", "1"),
                status(503, "", "Retry-After", "Wed, 21 Oct 2015 07:28:00 GMT"),
                says(GOOD));
        assertThat(System.nanoTime() - start).isGreaterThan(1_000_000_000L);
        assertThat(remarks)
                .containsExactly(
                        "the server answered 429; trying again in 1 s", "the server answered 503; trying again in 0 s");
    }

    @ParameterizedTest
    @ValueSource(strings = {"3600", "99999999999999999999999", "Fri, 01 Jan 2100 00:00:00 GMT"})
    void aLongWaitIsLeftToTheUser(String wait) {
        assertFails(1, "asks for a wait of", status(429, "", "Retry-After", wait));
    }

    @Test
    void silenceAndAStalledBodyBothTimeOut() {
        options.putAll(Map.of("timeout", "1", "retries", "1"));
        assertFails(2, "within the timeout of 1 s", exchange -> {}, exchange -> {
            exchange.sendResponseHeaders(200, 100);
            exchange.getResponseBody().write('{');
            exchange.getResponseBody().flush();
        });
    }

    @Test
    void aBrokenConnectionAndAPageThatIsNoCompletionAreTriedAgain() {
        review(HttpExchange::close, status(200, "<html>Starting</html>"), says(GOOD));
        assertThat(remarks.get(0)).startsWith("the connection broke").endsWith("in 0.5 s");
        assertThat(remarks.get(1))
                .contains("no chat completion, but \"<html>Starting</html>\"")
                .endsWith("in 1 s");
    }

    @Test
    void aServerThatIsNotRunningIsSaidToBeSo() throws IOException {
        try (Socket notListening = new Socket()) {
            notListening.bind(new InetSocketAddress("127.0.0.1", 0));
            options.putAll(
                    Map.of("url", "http://127.0.0.1:" + notListening.getLocalPort(), "retries", "0", "timeout", "5"));
            assertFails(0, "no connection could be made");
        }
    }

    @Test
    void aHugeReplyIsDropped() {
        assertFails(1, "over 4 MB", status(200, " ".repeat(5 << 20)));
    }

    @Test
    void aRefusalIsFinal() {
        assertFails(1, "the model refused: \"I cannot.\"", says("refusal", "I cannot.", "stop"));
    }

    @Test
    void aFilteredReplyIsFinal() {
        assertFails(1, "content filter", says("content", GOOD, "content_filter"));
    }

    @Test
    void aReplyThatIsCutOffIsAskedForAgainShorter() {
        options.put("max-tokens", "50");
        assertFails(3, "cut off", says("content", GOOD.substring(0, 40), "length"));
        assertThat(lastMessage()).contains("at most two issues");
        assertThat(requests.get(0).get("max_tokens").getAsInt()).isEqualTo(50);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            70|101|'scores.flow' must be a number from 0 to 100
            70|NaN|'scores.flow' must be a number
            "pacing"|"pace"|'scores.pacing' must be a number
            2.5|"ten"|'playMinutes' must be a number
            "x": 2|"x": 3|3,1 is outside the 3x2 map
            "issues"|"faults"|'issues' must be a list
            "Short."|""|'summary' must be from 1
            "Short.",|"Short." "|its JSON is damaged
            {|(|it holds no JSON object
            """)
    void aMalformedReplyIsCorrected(String right, String wrong, String message) {
        assertThat(review(says(GOOD.replace(right, wrong)), says(GOOD)).scores())
                .containsEntry("flow", 70);
        assertThat(lastMessage()).contains(message);
    }

    @Test
    void correctionsAreBounded() {
        assertFails(3, "malformed", says("It is a fine level."));
    }

    @Test
    void aServerWithNoSchemasIsAskedWithoutOneOnce() {
        assertFails(
                2, "not supported", status(400, "{\"error\": {\"message\": \"response_format is not supported\"}}"));
        assertThat(requests)
                .extracting(request -> request.has("response_format"))
                .containsExactly(true, false);
    }

    private static final String NEWER_NAME_WANTED =
            "{\"error\": {\"message\": \"Unsupported parameter: 'max_tokens' is not supported with this model. Use 'max_completion_tokens' instead.\"}}";

    @Test
    void theTokenLimitTakesItsNewerNameForAModelThatRefusesTheOlder() {
        options.put("max-tokens", "50");
        options.put("retries", "0");
        assertThat(review(status(400, NEWER_NAME_WANTED), says(GOOD)).summary()).isEqualTo("Short.");
        assertThat(requests.get(0).keySet()).contains("max_tokens").doesNotContain("max_completion_tokens");
        assertThat(requests.get(1).keySet()).doesNotContain("max_tokens");
        assertThat(requests.get(1).get("max_completion_tokens").getAsInt()).isEqualTo(50);
    }

    @Test
    void theTokenLimitIsRenamedOnlyOnce() {
        options.put("max-tokens", "50");
        assertFails(2, "is not supported", status(400, NEWER_NAME_WANTED));
    }
}
