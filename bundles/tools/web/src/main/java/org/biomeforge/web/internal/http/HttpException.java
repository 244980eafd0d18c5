package org.biomeforge.web.internal.http;

/** A request that is turned away with a status of its own. */
final class HttpException extends RuntimeException {
    private static final long serialVersionUID = 1;

    final int status;

    HttpException(int status, String message) {
        super(message, null, false, false);
        this.status = status;
    }
}
