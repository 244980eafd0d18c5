package org.biomeforge.android.work;

import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.error.PluginException;

/**
 * Something that the user is told.
 *
 * @param text empty for nothing
 * @param trace a stack trace to report; empty unless the app, a plugin or the device is at fault
 */
public record StatusMessage(String text, boolean isError, String trace) {
    static final StatusMessage NONE = news("");

    static StatusMessage news(String text) {
        return new StatusMessage(text, false, "");
    }

    /** News that must not be missed. Like a refusal, it stays until it is dismissed. */
    static StatusMessage alert(String text) {
        return new StatusMessage(text, !text.isEmpty(), "");
    }

    static StatusMessage refusal(String reason) {
        return new StatusMessage(Captions.sentence(reason), true, "");
    }

    static StatusMessage fault(String text, Throwable failure) {
        return new StatusMessage(Captions.sentence(text), true, FailureLog.traceOf(failure));
    }

    /** The engine words its own refusals. Anything else is a fault, and is named as one. */
    static StatusMessage of(Throwable failure) {
        if (failure instanceof InputException || failure instanceof NoMapException) {
            return refusal(String.valueOf(failure.getMessage()));
        }
        if (failure instanceof PluginException) {
            return fault(String.valueOf(failure.getMessage()), failure);
        }
        if (failure instanceof OutOfMemoryError) {
            return fault("there is not enough memory for that", failure);
        }
        return fault("something went wrong: " + failure, failure);
    }
}
