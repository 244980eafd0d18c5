package org.biomeforge.wfc.internal.solver;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.GridAdjacency;
import org.biomeforge.api.biome.Patterns;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.Topology;
import org.jspecify.annotations.Nullable;

/**
 * For any set of variants, the variants that some member allows in each direction. A set is cut into chunks of bits, and
 * the answer for every value of every chunk is worked out beforehand, so a lookup is a few ORs.
 */
public final class SupportTable {
    /** Past this, tables of byte-sized chunks would outgrow 16 MB, or 24 MB with six directions. */
    private static final int MOST_VARIANTS_FOR_BYTES = 1024;

    static final int VALUES_OF_A_BYTE = 256;

    final int variants;
    final int words;

    /** Indexed by chunk, then its value, then direction, then word. */
    final long[] unions;

    /** In place of the unions, for more patterns than two words hold. */
    final @Nullable PatternFaces patternFaces;

    final double[] weights;
    final long[] everything;

    /** Whether each variant has some neighbour in each direction, so that an untouched map needs no propagation. */
    final boolean selfSupporting;

    private final int chunkBits;
    private final int rowLength;

    public SupportTable(Biome biome) {
        this(
                biome.topology(),
                biome.variants().stream().mapToDouble(Variant::weight).toArray(),
                biome::allows,
                null);
    }

    SupportTable(Patterns patterns) {
        this(patterns.windows().stream().mapToDouble(Patterns.Window::weight).toArray(), new PatternFaces(patterns));
    }

    private SupportTable(double[] weights, PatternFaces faces) {
        this(Topology.SQUARE, weights, faces::fits, faces.words > 2 ? faces : null);
    }

    private SupportTable(Topology topology, double[] weights, GridAdjacency adjacency, @Nullable PatternFaces faces) {
        this.weights = weights;
        patternFaces = faces;
        variants = weights.length;
        words = Bits.wordsFor(variants);
        rowLength = topology.directions() * words;
        chunkBits = variants <= MOST_VARIANTS_FOR_BYTES ? Byte.SIZE : Byte.SIZE / 2;
        int chunks = faces != null ? 0 : (variants + chunkBits - 1) / chunkBits;
        unions = new long[(chunks << chunkBits) * rowLength];
        everything = new long[words];
        for (int variant = 0; variant < variants; variant++) {
            Bits.add(everything, 0, variant);
        }
        long[] support = faces != null ? faces.fullSupport : tabulate(topology, adjacency, chunks);
        selfSupporting = IntStream.range(0, support.length).allMatch(i -> support[i] == everything[i % words]);
    }

    /** Where the lowest byte that is not zero begins in a word. */
    static int lowestByteShift(long bits) {
        return Long.numberOfTrailingZeros(bits) & -Byte.SIZE;
    }

    /** The number of the table's row for one byte of a set's word, when its chunks are bytes. */
    static int byteEntry(int word, int shift, long bits) {
        int firstVariant = word * Long.SIZE + shift;
        return firstVariant * (VALUES_OF_A_BYTE / Byte.SIZE) + ((int) (bits >>> shift) & 0xFF);
    }

    /** Returns the support of all the variants. */
    private long[] tabulate(Topology topology, GridAdjacency adjacency, int chunks) {
        for (int direction = 0; direction < topology.directions(); direction++) {
            if (direction < topology.opposite(direction)) {
                addPairs(adjacency, direction, topology.opposite(direction));
            }
        }
        for (int chunk = 0; chunk < chunks; chunk++) {
            combine(chunk);
        }
        long[] support = new long[rowLength];
        supportOf(everything, 0, support);
        return support;
    }

    private void addPairs(GridAdjacency adjacency, int direction, int opposite) {
        for (int variant = 0; variant < variants; variant++) {
            for (int other = 0; other < variants; other++) {
                if (adjacency.allows(variant, direction, other)) {
                    Bits.add(unions, rowOf(variant) + direction * words, other);
                    Bits.add(unions, rowOf(other) + opposite * words, variant);
                }
            }
        }
    }

    private void combine(int chunk) {
        for (int value = 1; value < 1 << chunkBits; value++) {
            int lowestBit = Integer.lowestOneBit(value);
            int lowest = row(chunk, lowestBit);
            int rest = row(chunk, value - lowestBit);
            for (int i = 0; i < rowLength; i++) {
                unions[row(chunk, value) + i] = unions[lowest + i] | unions[rest + i];
            }
        }
    }

    private int rowOf(int variant) {
        return row(variant / chunkBits, 1 << (variant % chunkBits));
    }

    private int row(int chunk, int value) {
        return ((chunk << chunkBits) + value) * rowLength;
    }

    /** Fills {@code support}, one direction after another, for the set that starts at {@code sets[start]}. */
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
