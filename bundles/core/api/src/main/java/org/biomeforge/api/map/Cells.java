package org.biomeforge.api.map;

import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;

/** A map's palette indices, in pages that edited copies share, so that an edit does not cost more on a larger map. */
final class Cells {
    private static final int PAGE_BITS = 10;
    private static final int PAGE = 1 << PAGE_BITS;

    private final int[][] pages;
    private final int size;
    private final int highest;

    private Cells(int[][] pages, int size, int highest) {
        this.pages = pages;
        this.size = size;
        this.highest = highest;
    }

    static Cells of(int size, IntUnaryOperator values) {
        int[][] pages = new int[(size + PAGE - 1) / PAGE][];
        int highest = 0;
        for (int first = 0; first < size; first += PAGE) {
            int[] page = new int[Math.min(PAGE, size - first)];
            for (int i = 0; i < page.length; i++) {
                page[i] = values.applyAsInt(first + i);
                highest = Math.max(highest, page[i] < 0 ? Integer.MAX_VALUE : page[i]);
            }
            pages[first >> PAGE_BITS] = page;
        }
        return new Cells(pages, size, highest);
    }

    Cells with(Map<Integer, Integer> changes) {
        int[][] changed = pages.clone();
        int newHighest = highest;
        for (Map.Entry<Integer, Integer> change : changes.entrySet()) {
            int page = Objects.checkIndex(change.getKey(), size) >> PAGE_BITS;
            changed[page] = changed[page] == pages[page] ? pages[page].clone() : changed[page];
            changed[page][change.getKey() % PAGE] = change.getValue();
            newHighest = Math.max(newHighest, change.getValue() < 0 ? Integer.MAX_VALUE : change.getValue());
        }
        return new Cells(changed, size, newHighest);
    }

    int size() {
        return size;
    }

    int get(int cell) {
        return pages[cell >> PAGE_BITS][cell & PAGE - 1];
    }

    /** The first cell that is no index into a palette of this size, or -1. */
    int firstOutside(int pieces) {
        for (int cell = 0; highest >= pieces && cell < size; cell++) {
            if (get(cell) < 0 || get(cell) >= pieces) {
                return cell;
            }
        }
        return -1;
    }
}
