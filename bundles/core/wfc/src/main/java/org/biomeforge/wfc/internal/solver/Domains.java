package org.biomeforge.wfc.internal.solver;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.solve.WaveView;

/** Each cell's options as a bit set, all in one flat array. */
final class Domains implements WaveView {
    final int words;
    final long[] bits;
    /** The cells that the search leaves alone: frozen, blank, unknown, or given the fallback tile. */
    private final BitSet forced = new BitSet();

    Domains(SupportTable table, int cells) {
        words = table.words;
        bits = new long[cells * words];
        System.arraycopy(table.everything, 0, bits, 0, words);
        for (int filled = words; filled < bits.length; filled *= 2) {
            System.arraycopy(bits, 0, bits, filled, Math.min(filled, bits.length - filled));
        }
    }

    int count(int cell) {
        if (words == 1) {
            return Long.bitCount(bits[cell]);
        }
        int count = 0;
        for (int word = 0; word < words; word++) {
            count += Long.bitCount(bits[cell * words + word]);
        }
        return count;
    }

    /** Writes the cell's options in order and returns how many there are. */
    int list(int cell, int[] options) {
        int count = 0;
        for (int word = 0; word < words; word++) {
            for (long left = bits[cell * words + word]; left != 0; left = Bits.withoutLowest(left)) {
                options[count++] = Bits.lowest(word, left);
            }
        }
        return count;
    }

    @Override
    public int variantAt(int cell) {
        int found = UNDECIDED;
        for (int word = 0; word < words; word++) {
            long options = bits[cell * words + word];
            if (options != 0) {
                if (found != UNDECIDED || Bits.withoutLowest(options) != 0) {
                    return UNDECIDED;
                }
                found = Bits.lowest(word, options);
            }
        }
        return found;
    }

    @Override
    public boolean mayBe(int cell, int variant) {
        return Bits.contains(bits, cell * words, variant);
    }

    @Override
    public boolean mayBe(int cell, VariantSet variants) {
        if (words == 1) {
            return (bits[cell] & variants.word(0)) != 0;
        }
        for (int word = 0; word < words; word++) {
            if ((bits[cell * words + word] & variants.word(word)) != 0) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean mustBe(int cell, VariantSet variants) {
        if (words == 1) {
            return (bits[cell] & ~variants.word(0)) == 0 && bits[cell] != 0;
        }
        long options = 0;
        for (int word = 0; word < words; word++) {
            if ((bits[cell * words + word] & ~variants.word(word)) != 0) {
                return false;
            }
            options |= bits[cell * words + word];
        }
        return options != 0;
    }

    @Override
    public boolean isForced(int cell) {
        return forced.get(cell);
    }

    void force(int cell, int variant) {
        blank(cell);
        Bits.add(bits, cell * words, variant);
    }

    void blank(int cell) {
        Arrays.fill(bits, cell * words, (cell + 1) * words, 0);
        exempt(cell);
    }

    void exempt(int cell) {
        forced.set(cell);
    }

    boolean anyForced() {
        return !forced.isEmpty();
    }

    IntStream forcedCells() {
        return forced.stream();
    }
}
