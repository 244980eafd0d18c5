package org.biomeforge.android.join;

import java.io.IOException;
import org.biomeforge.api.error.InputException;

/** A request to a table that came to nothing. Its message is for the user. */
final class TableException extends IOException {
    private static final long serialVersionUID = 1;

    /** Why, as far as that decides what is done next. */
    enum Reason {
        UNREACHABLE,
        /** Something answered, but not with the link's certificate. It was sent nothing. */
        WRONG_CERTIFICATE,
        /** The table no longer takes the token, so trying again is of no use. */
        STALE_LINK,
        /** The request was meant for a state that has passed. */
        CONFLICT,
        REFUSED
    }

    final Reason reason;

    TableException(Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    static TableException unreadable(InputException damaged) {
        return new TableException(Reason.REFUSED, "the table's answer cannot be read: " + damaged.getMessage());
    }

    InputException asRefusal() {
        return new InputException(String.valueOf(getMessage()));
    }
}
