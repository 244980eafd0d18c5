package org.biomeforge.web.internal.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.biomeforge.api.solve.Setting;
import org.biomeforge.api.solve.WaveView;

/** Notes when each cell took the tile that it kept. */
final class CollapseOrder implements Consumer<Setting> {
    private long[] decidedAt = new long[0];
    private long clock;

    /** A generator that searches more than once is followed through its last search. */
    @Override
    public void accept(Setting setting) {
        long[] times = new long[setting.grid().size()];
        int[] variants = new int[times.length];
        Arrays.fill(variants, WaveView.UNDECIDED);
        decidedAt = times;
        setting.watch((wave, cell) -> {
            if (wave.variantAt(cell) != variants[cell]) {
                variants[cell] = wave.variantAt(cell);
                times[cell] = ++clock;
            }
        });
    }

    /** The cells from first to last; empty if no search of the whole map was seen. */
    List<Integer> cells(int cellsInMap) {
        return IntStream.range(0, decidedAt.length == cellsInMap ? cellsInMap : 0)
                .boxed()
                .sorted(Comparator.comparingLong(cell -> decidedAt[cell]))
                .toList();
    }
}
