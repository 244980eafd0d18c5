package org.biomeforge.train.steer;

import java.util.Random;
import org.biomeforge.api.map.Seeds;

/** The chance that a generated biome is made from. */
final class Dice {
    private final Random random;

    Dice(String seed) {
        random = new Random(Seeds.of(seed));
    }

    boolean chance(double odds) {
        return random.nextDouble() < odds;
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    /** Evenly on a logarithmic scale. */
    double between(double least, double most) {
        return least * StrictMath.pow(most / least, random.nextDouble());
    }
}
