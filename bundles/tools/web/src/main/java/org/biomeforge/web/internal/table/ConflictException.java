package org.biomeforge.web.internal.table;

/** An edit was meant for a map, or for a text, that someone else has since replaced. */
public final class ConflictException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public ConflictException(String message) {
        super(message);
    }
}
