package org.biomeforge.course;

import java.util.List;
import java.util.Map;

/** A chain of segments, which may still be growing at its end. */
public abstract class Course {
    private final Physics physics;
    private final Site site;

    protected Course(Physics physics, Site site) {
        this.physics = physics;
        this.site = site;
    }

    public final Physics physics() {
        return physics;
    }

    public final Site site() {
        return site;
    }

    /** How many segments it has. */
    public abstract int size();

    /** What users call a segment: its place in the file, counted from 1. */
    public int numberOf(int segment) {
        return segment + 1;
    }

    /** Where a segment ends: a block's top, or the middle of the road. */
    public abstract Point endOf(int segment);

    /** A segment's numbers under their names in the file. */
    public abstract Map<String, Double> describe(int segment);

    /** How each segment is shaped, without signs, for taking means. */
    public abstract List<Map<String, Double>> measures();

    /** Puts a player at the start. */
    public abstract Run newRun();

    /** Puts a player just past a segment, as if it had not failed there. A segment must follow it. */
    public abstract Run newRunAfter(int segment);
}
