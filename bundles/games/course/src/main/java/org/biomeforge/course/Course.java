package org.biomeforge.course;

import java.util.List;
import java.util.Map;
import org.biomeforge.api.look.Vec3;

/** A chain of segments, which may still be growing at its end. */
public interface Course {
    Physics physics();

    Site site();

    /** How many segments it has. */
    int size();

    /** Where a segment ends: a block's top, or the middle of the road. */
    Vec3 endOf(int segment);

    /** A segment's numbers under their names in the file. */
    Map<String, Double> describe(int segment);

    /** How each segment is shaped, without signs, for taking means. */
    List<Map<String, Double>> measures();

    /** Puts a player at the start. */
    Run newRun();
}
