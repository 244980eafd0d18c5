package org.biomeforge.chat.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.review.Review;
import org.biomeforge.api.review.Submission;
import org.biomeforge.api.solve.Verdict;
import org.biomeforge.json.Fields;

/** Asks a model for a review, and asks again a bounded number of times where that may help. */
final class Conversation {
    private static final Duration FIRST_PAUSE = Duration.ofMillis(500);
    private static final Duration LONGEST_OWN_PAUSE = Duration.ofSeconds(8);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(60);

    /** Ollama reads only this name. */
    private static final String TOKEN_LIMIT = "max_tokens";

    /** OpenAI's reasoning models take only this one, and refuse a request that has the other even beside it. */
    private static final String NEWER_TOKEN_LIMIT = "max_completion_tokens";

    private final ChatSettings settings;
    private final Submission submission;
    private final ChatEndpoint endpoint;
    private final JsonArray messages = new JsonArray();
    private boolean sendsSchema = true;
    private String tokenLimitName = TOKEN_LIMIT;
    private String lastAnswer = "";

    Conversation(ChatSettings settings, Submission submission) {
        this.settings = settings;
        this.submission = submission;
        endpoint = new ChatEndpoint(settings);
        say("system", ReplyFormat.INSTRUCTIONS);
        say("user", submission.verdict().map(Conversation::ofGame).orElse("") + MapPrompt.of(submission.map()));
    }

    private static String ofGame(Verdict verdict) {
        return "This level belongs to a game with its own rules of movement, and may be seen from the side. By those"
                + " rules it is " + (verdict.isPlayable() ? "" : "not ") + "playable: " + verdict + ".\n\n";
    }

    private void say(String role, String content) {
        JsonObject message = new JsonObject();
        message.addProperty("role", role);
        message.addProperty("content", content);
        messages.add(message);
    }

    Review run() throws InterruptedException {
        int tries = 0;
        while (true) {
            try {
                return ask();
            } catch (ChatFailure failed) {
                if (failed.remedy == ChatFailure.Remedy.DROP_SCHEMA && sendsSchema) {
                    sendsSchema = false;
                    submission.remark("the server takes no JSON schema; asking without one");
                } else if (failed.remedy == ChatFailure.Remedy.RENAME_TOKEN_LIMIT
                        && settings.mostTokens() > 0
                        && tokenLimitName.equals(TOKEN_LIMIT)) {
                    tokenLimitName = NEWER_TOKEN_LIMIT;
                } else {
                    prepareRetry(failed, ++tries);
                }
            }
        }
    }

    private void prepareRetry(ChatFailure failed, int tries) throws InterruptedException {
        if (!failed.remedy.isWorthARetry() || tries > settings.retries()) {
            throw failure(failed.cause(), tries);
        }
        if (failed.remedy == ChatFailure.Remedy.WAIT) {
            Duration doubled = FIRST_PAUSE.multipliedBy(1L << tries - 1);
            Duration pause =
                    Objects.requireNonNullElse(failed.pause, Collections.min(List.of(doubled, LONGEST_OWN_PAUSE)));
            if (pause.compareTo(LONGEST_PAUSE) > 0) {
                throw failure(
                        failed.cause() + ", and asks for a wait of " + ChatEndpoint.seconds(pause) + "; try again then",
                        tries);
            }
            submission.remark(failed.cause() + "; trying again in " + ChatEndpoint.seconds(pause));
            TimeUnit.NANOSECONDS.sleep(pause.toNanos());
            return;
        }
        submission.remark(failed.cause() + "; asking again");
        // Many chat templates insist that the roles take turns.
        boolean tooLong = failed.remedy == ChatFailure.Remedy.ASK_FOR_LESS;
        say("assistant", tooLong || lastAnswer.isBlank() ? "(no usable reply)" : lastAnswer);
        say(
                "user",
                tooLong
                        ? "That ran out of room. Reply again with at most two issues and two improvements, a short sentence each."
                        : "That cannot be used, as " + failed.cause() + ". Reply again with the JSON object alone.");
    }

    private InputException failure(String cause, int tries) {
        return new InputException(settings.apiKey()
                .hideIn("no review from " + settings.shownAddress() + (tries > 1 ? " in " + tries + " tries" : "")
                        + ": " + cause));
    }

    private Review ask() throws ChatFailure, InterruptedException {
        JsonObject request = new JsonObject();
        request.addProperty("model", settings.model());
        request.add("messages", messages);
        if (sendsSchema) {
            request.add("response_format", new ReplyFormat(submission.map(), settings.apiKey()).format());
        }
        if (settings.mostTokens() > 0) {
            request.addProperty(tokenLimitName, settings.mostTokens());
        }
        lastAnswer = contentOf(endpoint.post(request.toString()));
        try {
            return new ReplyFormat(submission.map(), settings.apiKey()).read(lastAnswer);
        } catch (InputException invalid) {
            throw new ChatFailure(
                    ChatFailure.Remedy.CORRECT, "the model's reply is malformed: " + invalid.getMessage());
        }
    }

    private String contentOf(String body) throws ChatFailure {
        try {
            Fields choice = Fields.parse(body).objects("choices").stream()
                    .findFirst()
                    .orElseThrow(() -> new InputException("it has no choices"));
            Fields message = choice.object("message");
            String ending = choice.text("finish_reason", "stop");
            if (!message.text("refusal", "").isBlank()) {
                throw new ChatFailure(
                        ChatFailure.Remedy.NONE, "the model refused: " + endpoint.quote(message.text("refusal")));
            }
            if (ending.equals("content_filter")) {
                throw new ChatFailure(ChatFailure.Remedy.NONE, "the server's content filter withheld the reply");
            }
            if (ending.equals("length")) {
                throw new ChatFailure(
                        ChatFailure.Remedy.ASK_FOR_LESS,
                        "the reply was cut off at its limit of tokens (see the option max-tokens)");
            }
            return message.text("content", "");
        } catch (InputException invalid) {
            throw new ChatFailure(
                    ChatFailure.Remedy.WAIT,
                    "the server sent no chat completion, but " + endpoint.quote(ChatEndpoint.messageIn(body)));
        }
    }
}
