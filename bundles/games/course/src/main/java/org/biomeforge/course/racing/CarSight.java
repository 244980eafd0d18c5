package org.biomeforge.course.racing;

import org.biomeforge.course.Fan;

/** The road before a car, as a fan of rays finds it: how far each goes to the edge, and the hills along the longest. */
final class CarSight {
    static final double REACH = 25;

    private static final Fan RAYS = new Fan(0, -9, 9, -18, 18, -28, 28, -45, 45, -75, 75);
    private static final double[] HEIGHTS_AT = {4, 8, 12, 16, 20, 25};

    static final int INPUTS = RAYS.size() + HEIGHTS_AT.length;

    private static final int MOST_SECTIONS = 64;

    private final Road road;
    private final double halfWidth;
    /** Cuts across the road from the car on: the middle, relative to the car, and the step to the right edge. */
    private final double[] middleXs = new double[MOST_SECTIONS];

    private final double[] middleZs = new double[MOST_SECTIONS];
    private final double[] edgeXs = new double[MOST_SECTIONS];
    private final double[] edgeZs = new double[MOST_SECTIONS];
    private final double[] heights = new double[MOST_SECTIONS];
    private int sections;
    private double carX;
    private double carZ;

    CarSight(Road road) {
        this.road = road;
        halfWidth = road.width() / 2;
    }

    void moveTo(int segment, double along, double offset) {
        Arc arc = road.arc(segment);
        double pieces = along / arc.length() * arc.pieces;
        int piece = Math.max(0, Math.min(arc.pieces - 1, (int) pieces));
        double share = pieces - piece;
        edgeXs[0] = -halfWidth * between(arc.headingZs, piece, share);
        edgeZs[0] = halfWidth * between(arc.headingXs, piece, share);
        middleXs[0] = -edgeXs[0] * offset / halfWidth;
        middleZs[0] = -edgeZs[0] * offset / halfWidth;
        heights[0] = arc.heightAt(along, 0);
        carX = between(arc.xs, piece, share) - middleXs[0];
        carZ = between(arc.zs, piece, share) - middleZs[0];
        sections = 1;
        double farthest = arc.behind + along + REACH;
        for (int index = segment; index < road.size() && road.arc(index).behind < farthest; index++) {
            for (int i = index == segment ? piece + 1 : 1;
                    i <= road.arc(index).pieces && sections < MOST_SECTIONS;
                    i++) {
                addSection(road.arc(index), i);
            }
        }
    }

    private static double between(double[] values, int index, double share) {
        return values[index] + (values[index + 1] - values[index]) * share;
    }

    private void addSection(Arc arc, int index) {
        middleXs[sections] = arc.xs[index] - carX;
        middleZs[sections] = arc.zs[index] - carZ;
        edgeXs[sections] = -halfWidth * arc.headingZs[index];
        edgeZs[sections] = halfWidth * arc.headingXs[index];
        heights[sections++] = arc.heightAt(arc.length() * index / arc.pieces, 0);
    }

    /** Fills the start of an observation. The car's nose points so much along the road, and so much to its right. */
    void look(double noseAhead, double noseRight, double slope, float[] into) {
        double headingX = (edgeZs[0] * noseAhead + edgeXs[0] * noseRight) / halfWidth;
        double headingZ = (edgeZs[0] * noseRight - edgeXs[0] * noseAhead) / halfWidth;
        int longest = 0;
        double longestLength = 0;
        for (int i = 0; i < RAYS.size(); i++) {
            double length = cast(RAYS.x(i, headingX, headingZ), RAYS.z(i, headingX, headingZ));
            into[i] = (float) (4 * Math.sqrt(length / REACH) - 2.5);
            if (length > longestLength) {
                longest = i;
                longestLength = length;
            }
        }
        double alongX = RAYS.x(longest, headingX, headingZ);
        double alongZ = RAYS.z(longest, headingX, headingZ);
        for (int i = 0; i < HEIGHTS_AT.length; i++) {
            double distance = Math.max(1, Math.min(HEIGHTS_AT[i], longestLength));
            into[RAYS.size() + i] =
                    (float) (6 * ((heightAt(alongX, alongZ, distance) - heights[0]) / distance - slope));
        }
    }

    /** How far a ray goes before it crosses an edge. Past the finish there is open ground. */
    private double cast(double alongX, double alongZ) {
        for (int section = 1; section < sections; section++) {
            for (int side = -1; side <= 1; side += 2) {
                double inside = side * rightOfRay(section, side, alongX, alongZ);
                if (inside < 0) {
                    double before = Math.max(0, side * rightOfRay(section - 1, side, alongX, alongZ));
                    double near = ahead(section - 1, side, alongX, alongZ);
                    double far = ahead(section, side, alongX, alongZ);
                    return Math.max(0, Math.min(REACH, near + (far - near) * before / (before - inside)));
                }
            }
        }
        return REACH;
    }

    private double rightOfRay(int section, int side, double alongX, double alongZ) {
        return ahead(section, side, -alongZ, alongX);
    }

    private double ahead(int section, int side, double alongX, double alongZ) {
        return (middleXs[section] + side * edgeXs[section]) * alongX
                + (middleZs[section] + side * edgeZs[section]) * alongZ;
    }

    private double heightAt(double alongX, double alongZ, double distance) {
        double near = 0;
        for (int section = 1; section < sections; section++) {
            double far = ahead(section, 0, alongX, alongZ);
            if (far >= distance) {
                return between(heights, section - 1, (distance - near) / (far - near));
            }
            near = far;
        }
        return heights[sections - 1];
    }
}
