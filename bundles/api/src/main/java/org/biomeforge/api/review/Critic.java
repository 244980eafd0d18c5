package org.biomeforge.api.review;

import java.util.Map;
import org.biomeforge.api.Extension;
import org.osgi.annotation.versioning.ConsumerType;

/** Judges a level. It may be called from several threads at once. */
@ConsumerType
public interface Critic extends Extension {
    Review review(Submission submission);

    /** A line of help for each of the {@linkplain Submission#options() options} that it takes, by name. */
    default Map<String, String> options() {
        return Map.of();
    }
}
