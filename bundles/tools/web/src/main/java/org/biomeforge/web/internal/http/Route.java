package org.biomeforge.web.internal.http;

/** One request of the API, who may make it, and the quota that it counts against. */
public record Route(String method, String path, Role role, RequestQuota quota, Handler handler) {
    /** Who is asking. The game master may do all that players may. */
    public enum Role {
        PLAYER,
        MASTER
    }

    /** Answers a request, or throws what {@link TableServlet} turns into an error. */
    public interface Handler {
        ApiResponse answer(ApiRequest call) throws InterruptedException;
    }
}
