package org.biomeforge.chat.internal;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Options;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.review.Critic;
import org.biomeforge.api.review.Review;
import org.biomeforge.api.review.Submission;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** The critic {@code chat}, which asks a language model through an OpenAI-compatible endpoint that the user names. */
@Component
@ServiceProvider(value = Critic.class, resolution = Resolution.OPTIONAL)
public final class ChatCritic implements Critic {
    private final UnaryOperator<@Nullable String> environment;

    public ChatCritic() {
        this(System::getenv);
    }

    ChatCritic(UnaryOperator<@Nullable String> environment) {
        this.environment = environment;
    }

    @Override
    public String id() {
        return "chat";
    }

    @Override
    public boolean supports(Topology topology) {
        return true;
    }

    @Override
    public Map<String, String> options() {
        return ChatSettings.OPTIONS;
    }

    @Override
    public Review review(Submission submission) {
        ChatSettings settings = ChatSettings.of(
                Options.of(
                        Kind.CRITIC.describe(id()),
                        submission.options(),
                        options().keySet()),
                environment);
        TileMap map = submission.map();
        if (map.extent().size() > settings.mostCells()) {
            throw new InputException("this " + map.extent()
                    + " map is too large to send whole: it has " + map.extent().size()
                    + " cells, and the option max-cells allows " + settings.mostCells());
        }
        if (settings.exposesKey()) {
            submission.remark("warning: the url is plain http, so the key is sent unencrypted");
        }
        try {
            return new Conversation(settings, submission).run();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }
}
