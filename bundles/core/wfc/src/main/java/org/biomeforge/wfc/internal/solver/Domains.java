package org.biomeforge.wfc.internal.solver;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.solve.WaveView;

/** Each cell's options as a bit set, all in one flat array. After the last cell comes a spare one, with no options. */
final class Domains implements WaveView {
    final int words;
    final long[] bits;
    /** The cells that the search leaves alone: frozen, blank, unknown, or given the fallback tile. */
    private final BitSet forced = new BitSet();

    Domains(SupportTable table, int cells) {
        words = table.words;
        int length = cells * words;
        bits = new long[length + words];
        System.arraycopy(table.everything, 0, bits, 0, words);
        for (int filled = words; filled < length; filled *= 2) {
            System.arraycopy(bits, 0, bits, filled, Math.min(filled, length - filled));
        }
    }

    int count(int cell) {
        if (words == 1) {
            return Long.bitCount(bits[cell]);
        }
        if (words == 2) {
            return Long.bitCount(bits[cell * 2]) + Long.bitCount(bits[cell * 2 + 1]);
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
        if (count(cell) != 1) {
            return UNDECIDED;
        }
        int word = 0;
        while (bits[cell * words + word] == 0) {
            word++;
        }
        return Bits.lowest(word, bits[cell * words + word]);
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
        if (words == 2) {
            return ((bits[cell * 2] & variants.word(0)) | (bits[cell * 2 + 1] & variants.word(1))) != 0;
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
        if (words == 2) {
            long low = bits[cell * 2];
            long high = bits[cell * 2 + 1];
            return ((low & ~variants.word(0)) | (high & ~variants.word(1))) == 0 && (low | high) != 0;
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
