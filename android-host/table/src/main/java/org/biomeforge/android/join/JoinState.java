package org.biomeforge.android.join;

import java.util.List;
import java.util.Optional;

/**
 * How joining stands at one moment.
 *
 * @param table the one that the app is at
 * @param isTrying whether a link that was just given is being tried
 * @param refusal why the last link that was given did not work, as a sentence; empty if it did
 */
public record JoinState(Optional<Table> table, boolean isTrying, String refusal) {
    /** How the connection is. */
    public enum Status {
        CONNECTING,
        LIVE,
        /** The table was lost, and is being tried again. */
        RECONNECTING,
        /** The link no longer works. */
        ENDED
    }

    /**
     * A table that has been joined.
     *
     * @param trouble why it is not live, as a sentence; empty if there is nothing to say
     * @param takesBundles whether its biomes and trained policies are taken as they change
     */
    public record Table(JoinLink link, Status status, String trouble, boolean takesBundles, List<Bundle> bundles) {}

    /**
     * One of a table's bundles.
     *
     * @param refusal why it is not on the phone; empty if it is
     */
    public record Bundle(String name, String refusal) {}
}
