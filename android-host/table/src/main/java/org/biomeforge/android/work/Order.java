package org.biomeforge.android.work;

import java.util.OptionalInt;
import java.util.concurrent.ThreadLocalRandom;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.map.TileMap;

/** The map that the game master asks for. An empty generator or policy is the biome's own. */
public record Order(
        String biome, String generator, String policy, int width, int height, String seed, double difficulty) {
    public static final int LEAST_SIDE = 5;
    public static final int MOST_SIDE = 128;

    private static final int SEEDS = 1_000_000;

    /** It names no biome yet: {@link Choices#fit} picks one, and takes its size. */
    static Order usual() {
        return new Order("", "", "", LEAST_SIDE, LEAST_SIDE, "", Request.USUAL_DIFFICULTY);
    }

    /** With the biome's own generator and policy. */
    Order withBiome(String id) {
        return new Order(id, "", "", width, height, seed, difficulty);
    }

    public Order withGenerator(String id) {
        return new Order(biome, id, policy, width, height, seed, difficulty);
    }

    public Order withPolicy(String id) {
        return new Order(biome, generator, id, width, height, seed, difficulty);
    }

    public Order withSize(int columns, int rows) {
        return new Order(biome, generator, policy, columns, rows, seed, difficulty);
    }

    /** @param text empty for a new seed each time */
    public Order withSeed(String text) {
        return new Order(biome, generator, policy, width, height, text, difficulty);
    }

    public Order withDifficulty(double dial) {
        return new Order(biome, generator, policy, width, height, seed, dial);
    }

    /** A width or a height as the user typed it; empty unless it is one that the app makes. */
    public static OptionalInt side(String text) {
        int cells = text.trim().matches("\\p{Nd}{1,9}") ? Integer.parseInt(text.trim()) : 0;
        return cells >= LEAST_SIDE && cells <= MOST_SIDE ? OptionalInt.of(cells) : OptionalInt.empty();
    }

    static int nearestSide(int cells) {
        return Math.max(LEAST_SIDE, Math.min(cells, MOST_SIDE));
    }

    public static String randomSeed() {
        return Integer.toString(ThreadLocalRandom.current().nextInt(SEEDS));
    }

    TileMap make(Engine engine) {
        Biome rules = engine.biome(biome);
        return engine.generate(Request.of(rules)
                .generator(generator.isEmpty() ? rules.generator() : generator)
                .policy(policy.isEmpty() ? rules.policy() : policy)
                .size(width, height)
                .seed(seed.isEmpty() ? randomSeed() : seed)
                .difficulty(difficulty)
                .build());
    }
}
