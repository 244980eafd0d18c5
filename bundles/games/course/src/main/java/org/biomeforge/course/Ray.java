package org.biomeforge.course;

/** A level ray, seen from above. It is aimed again and again, so that casting allocates nothing. */
public final class Ray {
    private double fromX;
    private double fromZ;
    private double inverseX;
    private double inverseZ;

    /** @param alongX with {@code alongZ}, a direction of length 1 */
    public void aim(double x, double z, double alongX, double alongZ) {
        fromX = x;
        fromZ = z;
        inverseX = inverse(alongX);
        inverseZ = inverse(alongZ);
    }

    private static double inverse(double along) {
        return Math.abs(along) < 1e-9 ? 1e9 : 1 / along;
    }

    /** How far it goes before it is in a rectangle: 0 if it starts there, and infinity if it misses. */
    public double entry(double x, double z, double halfWidth, double halfDepth) {
        double acrossX = (x - fromX) * inverseX - halfWidth * Math.abs(inverseX);
        double acrossZ = (z - fromZ) * inverseZ - halfDepth * Math.abs(inverseZ);
        double entry = acrossX > acrossZ ? acrossX : acrossZ;
        double ahead = entry > 0 ? entry : 0;
        return ahead <= exit(x, z, halfWidth, halfDepth) ? ahead : Double.POSITIVE_INFINITY;
    }

    /** How far it goes before it leaves a rectangle that it does not miss. */
    public double exit(double x, double z, double halfWidth, double halfDepth) {
        double acrossX = (x - fromX) * inverseX + halfWidth * Math.abs(inverseX);
        double acrossZ = (z - fromZ) * inverseZ + halfDepth * Math.abs(inverseZ);
        return acrossX < acrossZ ? acrossX : acrossZ;
    }
}
