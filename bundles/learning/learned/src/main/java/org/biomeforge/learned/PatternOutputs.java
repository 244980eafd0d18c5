package org.biomeforge.learned;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.solve.Choice;

/**
 * How a network's outputs bias a biome's patterns. There is one for each tile at each place in the window, so that what
 * is learned of gold in a corner serves every pattern that has it there; and one for each pattern that the policy knows.
 */
public final class PatternOutputs {
    private final int[][] terms;

    public PatternOutputs(TileVocabulary vocabulary, Biome biome) {
        int tiles = vocabulary.names().size();
        int shared = vocabulary.patternCells() * tiles;
        Map<List<Integer>, Integer> known = new HashMap<>();
        for (int index = 0; index < vocabulary.patterns().size(); index++) {
            known.put(vocabulary.patterns().get(index), shared + index);
        }
        terms = vocabulary.patternsOf(biome).stream()
                .map(pattern -> IntStream.concat(
                                IntStream.range(0, pattern.size()).map(place -> place * tiles + pattern.get(place)),
                                known.containsKey(pattern) ? IntStream.of(known.get(pattern)) : IntStream.empty())
                        .toArray())
                .toArray(int[][]::new);
    }

    public static int count(TileVocabulary vocabulary) {
        return vocabulary.patternCells() * vocabulary.names().size()
                + vocabulary.patterns().size();
    }

    /** For each of the biome's patterns, the outputs whose sum is its bias. */
    public int[][] terms() {
        return terms;
    }

    /** Multiplies each option's weight by e to the power of its bias. */
    void apply(Choice choice, float[] outputs) {
        double highest = Double.NEGATIVE_INFINITY;
        for (int option = 0; option < choice.options(); option++) {
            highest = choice.weight(option) > 0 ? Math.max(highest, biasOf(choice.variant(option), outputs)) : highest;
        }
        for (int option = 0; option < choice.options(); option++) {
            if (choice.weight(option) > 0) {
                choice.setWeight(
                        option,
                        choice.weight(option) * Exponential.of(biasOf(choice.variant(option), outputs) - highest));
            }
        }
    }

    private double biasOf(int pattern, float[] outputs) {
        double bias = 0;
        for (int term : terms[pattern]) {
            bias += outputs[term];
        }
        return bias;
    }
}
