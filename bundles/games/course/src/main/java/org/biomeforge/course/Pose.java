package org.biomeforge.course;

/**
 * A player at one moment. Angles are in radians.
 *
 * @param pitch above 0 with the nose up
 * @param roll above 0 with the right side down
 */
public record Pose(Point position, double heading, double pitch, double roll, boolean airborne) {}
