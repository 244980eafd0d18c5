package org.biomeforge.course;

/** What a Generator seeks, besides its difficulty. */
public enum Style {
    PLAIN,
    /** Roads that throw the car into the air. */
    AIR
}
