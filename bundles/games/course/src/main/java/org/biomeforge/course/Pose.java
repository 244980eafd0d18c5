package org.biomeforge.course;

import org.biomeforge.api.look.Vec3;

/**
 * A player at one moment. Angles are in radians.
 *
 * @param pitch above 0 with the nose up
 * @param roll above 0 with the right side down
 */
public record Pose(Vec3 position, double heading, double pitch, double roll, boolean airborne) {}
