package org.biomeforge.course.platform;

import org.biomeforge.course.Fan;
import org.biomeforge.course.Ray;

/** The ground round a runner, as rays find it: where its own block ends, and where and how high the next ground is. */
final class RunnerSight {
    static final double REACH = 13;

    private static final Fan AROUND =
            new Fan(0, -8, 8, -18, 18, -32, 32, -50, 50, -70, 70, -90, 90, -112, 112, -135, 135, -157, 157, 180);
    private static final Fan TO_EDGE = new Fan(0, -35, 35, -90, 90);
    /** The first rays also tell how deep the ground is that they meet. */
    private static final int DEEP_RAYS = 3;

    static final int INPUTS = 2 * AROUND.size() + DEEP_RAYS + TO_EDGE.size();

    private final Ray ray = new Ray();
    private double x;
    private double y;
    private double z;
    private double headingX;
    private double headingZ;

    void moveTo(double newX, double newY, double newZ, double newHeadingX, double newHeadingZ) {
        x = newX;
        y = newY;
        z = newZ;
        headingX = newHeadingX;
        headingZ = newHeadingZ;
    }

    /** Fills the start of an observation. */
    void look(Block own, Block[] others, int count, float[] into) {
        int next = 0;
        for (int i = 0; i < TO_EDGE.size(); i++) {
            aim(TO_EDGE, i);
            double half = own.size() / 2 + Runner.RADIUS;
            double edge = own.covers(x, z, Runner.RADIUS) ? ray.exit(own.x(), own.z(), half, half) : 0;
            into[next++] = (float) (2 - Math.min(4, edge) / 2);
        }
        for (int i = 0; i < AROUND.size(); i++) {
            aim(AROUND, i);
            Block met = own;
            double nearest = REACH;
            for (int index = 0; index < count; index++) {
                Block block = others[index];
                double entry = ray.entry(block.x(), block.z(), block.size() / 2, block.size() / 2);
                if (entry < nearest) {
                    nearest = entry;
                    met = block;
                }
            }
            boolean meets = nearest < REACH;
            into[next++] = (float) (2 * (1 - nearest / REACH));
            into[next++] = meets ? (float) ((met.y() - y) / 3) : 0;
            if (i < DEEP_RAYS) {
                double exit = ray.exit(met.x(), met.z(), met.size() / 2, met.size() / 2);
                into[next++] = meets ? (float) (Math.min(8, exit - nearest) / 4) : 0;
            }
        }
    }

    private void aim(Fan fan, int index) {
        ray.aim(x, z, fan.x(index, headingX, headingZ), fan.z(index, headingX, headingZ));
    }
}
