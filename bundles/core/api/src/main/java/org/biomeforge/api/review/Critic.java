package org.biomeforge.api.review;

import java.util.Map;
import java.util.concurrent.CancellationException;
import org.biomeforge.api.Extension;
import org.biomeforge.api.error.InputException;
import org.osgi.annotation.versioning.ConsumerType;

/** Judges a level. It may be called from several threads at once. */
@ConsumerType
public interface Critic extends Extension {
    /**
     * It must not keep the submission, whose catalog holds plugins that may be swapped out.
     *
     * @throws InputException for a bad option or a level that it cannot judge, saying why; anything else but
     *     {@link CancellationException} is reported as the plugin's fault
     */
    Review review(Submission submission);

    /** A line of help for each of the {@linkplain Submission#options() options} that it takes, by name. Others are refused. */
    default Map<String, String> options() {
        return Map.of();
    }
}
