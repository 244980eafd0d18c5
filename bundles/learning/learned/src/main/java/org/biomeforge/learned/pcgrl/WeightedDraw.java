package org.biomeforge.learned.pcgrl;

/** Draws by weight. */
final class WeightedDraw {
    private WeightedDraw() {}

    /** @param fraction from 0 to below 1. If all the odds are 0, they count as even. */
    static int draw(double[] odds, double fraction) {
        double total = 0;
        for (double each : odds) {
            total += each;
        }
        double left = fraction * total;
        int drawn = (int) (fraction * odds.length);
        for (int index = 0; index < odds.length && left >= 0; index++) {
            if (odds[index] > 0) {
                drawn = index;
                left -= odds[index];
            }
        }
        return drawn;
    }
}
