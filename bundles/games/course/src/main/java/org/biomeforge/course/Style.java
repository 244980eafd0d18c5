package org.biomeforge.course;

/** What a Generator seeks, besides its difficulty. */
public enum Style implements Named {
    PLAIN,
    /** Roads that throw the car into the air. */
    AIR;

    /** @throws org.biomeforge.api.error.InputException if there is none of that name */
    public static Style of(String id) {
        return Named.find("style", id, values());
    }
}
