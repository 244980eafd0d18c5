package org.biomeforge.chat.internal;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A try that gave no review. Its message is a clause, such as "the server answered 503". */
final class ChatFailure extends Exception {
    private static final long serialVersionUID = 1;

    /** What might make another try succeed. */
    enum Remedy {
        NONE,
        WAIT,
        DROP_SCHEMA,
        RENAME_TOKEN_LIMIT,
        ASK_FOR_LESS,
        CORRECT;

        /** The rest are hopeless, or change the form of the request, which is done once and is not counted as a retry. */
        boolean isWorthARetry() {
            return this == WAIT || this == ASK_FOR_LESS || this == CORRECT;
        }
    }

    final Remedy remedy;
    /** How long the server asked to be left alone, if it did. */
    final @Nullable Duration pause;

    ChatFailure(Remedy remedy, String message) {
        this(remedy, message, null);
    }

    ChatFailure(Remedy remedy, String message, @Nullable Duration pause) {
        super(message);
        this.remedy = remedy;
        this.pause = pause;
    }

    String cause() {
        return String.valueOf(getMessage());
    }
}
