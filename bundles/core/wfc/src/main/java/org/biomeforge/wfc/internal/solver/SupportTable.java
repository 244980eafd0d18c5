package org.biomeforge.wfc.internal.solver;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.biomeforge.api.biome.Adjacency;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Patterns;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.Side;
import org.jspecify.annotations.Nullable;

/**
 * For any set of variants, the variants that some member allows on each side. A set is cut into chunks of bits, and
 * the answer for every value of every chunk is worked out beforehand, so a lookup is a few ORs.
 */
public final class SupportTable {
    static final int SIDES = 4;
    /** Past this, tables of byte-sized chunks would outgrow 16 MB. */
    private static final int MOST_VARIANTS_FOR_BYTES = 1024;

    final int variants;
    final int words;
    final int chunkBits;
    /** Indexed by chunk, then its value, then side, then word. */
    final long[] unions;

    /** In place of the unions, for more patterns than two words hold. */
    final @Nullable PatternFaces patternFaces;

    final double[] weights;
    final long[] everything;
    /** Whether each variant has some neighbour on each side, so that an untouched map needs no propagation. */
    final boolean selfSupporting;

    public SupportTable(Biome biome) {
        this(biome.variants().stream().mapToDouble(Variant::weight).toArray(), biome::allows, null);
    }

    SupportTable(Patterns patterns) {
        this(patterns.windows().stream().mapToDouble(Patterns.Window::weight).toArray(), new PatternFaces(patterns));
    }

    private SupportTable(double[] weights, PatternFaces patternFaces) {
        this(weights, patternFaces::fits, patternFaces.words > 2 ? patternFaces : null);
    }

    private SupportTable(double[] weights, Adjacency adjacency, @Nullable PatternFaces patternFaces) {
        this.weights = weights;
        this.patternFaces = patternFaces;
        variants = weights.length;
        words = (variants + Long.SIZE - 1) / Long.SIZE;
        chunkBits = variants <= MOST_VARIANTS_FOR_BYTES ? 8 : 4;
        int chunks = patternFaces != null ? 0 : (variants + chunkBits - 1) / chunkBits;
        unions = new long[(chunks << chunkBits) * SIDES * words];
        everything = new long[words];
        for (int variant = 0; variant < variants; variant++) {
            everything[variant >> 6] |= 1L << variant;
        }
        long[] support = patternFaces != null ? patternFaces.fullSupport : tabulate(adjacency, chunks);
        selfSupporting = IntStream.range(0, support.length).allMatch(i -> support[i] == everything[i % words]);
    }

    /** Returns the support of all the variants. */
    private long[] tabulate(Adjacency adjacency, int chunks) {
        for (int variant = 0; variant < variants; variant++) {
            addPairs(adjacency, variant, Side.EAST);
            addPairs(adjacency, variant, Side.SOUTH);
        }
        for (int chunk = 0; chunk < chunks; chunk++) {
            combine(chunk);
        }
        long[] support = new long[SIDES * words];
        supportOf(everything, 0, support);
        return support;
    }

    private void addPairs(Adjacency adjacency, int variant, Side side) {
        for (int other = 0; other < variants; other++) {
            if (adjacency.allows(variant, side, other)) {
                unions[rowOf(variant) + side.ordinal() * words + (other >> 6)] |= 1L << other;
                unions[rowOf(other) + side.opposite().ordinal() * words + (variant >> 6)] |= 1L << variant;
            }
        }
    }

    private void combine(int chunk) {
        for (int value = 1; value < 1 << chunkBits; value++) {
            int lowest = row(chunk, value & -value);
            int rest = row(chunk, value & value - 1);
            for (int i = 0; i < SIDES * words; i++) {
                unions[row(chunk, value) + i] = unions[lowest + i] | unions[rest + i];
            }
        }
    }

    private int rowOf(int variant) {
        return row(variant / chunkBits, 1 << variant % chunkBits);
    }

    private int row(int chunk, int value) {
        return ((chunk << chunkBits) + value) * SIDES * words;
    }

    /** Fills {@code support}, side by side, for the set that starts at {@code sets[start]}. */
    void supportOf(long[] sets, int start, long[] support) {
        Arrays.fill(support, 0);
        int valueMask = (1 << chunkBits) - 1;
        int chunkShift = Integer.numberOfTrailingZeros(chunkBits);
        for (int word = 0; word < words; word++) {
            long left = sets[start + word];
            while (left != 0) {
                int shift = Long.numberOfTrailingZeros(left) & -chunkBits;
                int row = row((word * Long.SIZE + shift) >> chunkShift, (int) (left >>> shift) & valueMask);
                left &= ~((long) valueMask << shift);
                for (int i = 0; i < support.length; i++) {
                    support[i] |= unions[row + i];
                }
            }
        }
    }
}
