package org.biomeforge.course;

import java.util.List;
import java.util.Map;

/** A chain of segments, which may still be growing at its end. */
public interface Course {
    Physics physics();

    Site site();

    /** How many segments it has. */
    int size();

    /** What users call a segment: its place in the file, counted from 1. */
    default int numberOf(int segment) {
        return segment + 1;
    }

    /** Where a segment ends: a block's top, or the middle of the road. */
    Point endOf(int segment);

    /** A segment's numbers under their names in the file. */
    Map<String, Double> describe(int segment);

    /** How each segment is shaped, without signs, for taking means. */
    List<Map<String, Double>> measures();

    /** Puts a player at the start. */
    Run newRun();

    /** Puts a player just past a segment, as if it had not failed there. A segment must follow it. */
    Run newRunAfter(int segment);
}
