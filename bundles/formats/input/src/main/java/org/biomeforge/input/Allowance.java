package org.biomeforge.input;

import java.util.Locale;
import org.biomeforge.api.error.InputException;

/** A limit on what one reading may make, for the things of which a small file can ask for very many. */
public final class Allowance {
    private final String subject;
    private final long most;
    private final String things;
    private long spent;

    /** Its message is like "the biome has more than the limit of 100,000 shapes". */
    public Allowance(String subject, long most, String things) {
        this.subject = subject;
        this.most = most;
        this.things = things;
    }

    /** @throws InputException if that passes the limit */
    public void spend(long amount) {
        spent += amount;
        if (spent > most) {
            throw new InputException(
                    String.format(Locale.ROOT, "%s more than the limit of %,d %s", subject, most, things));
        }
    }
}
