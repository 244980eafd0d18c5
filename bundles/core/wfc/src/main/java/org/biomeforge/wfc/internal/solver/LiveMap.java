package org.biomeforge.wfc.internal.solver;

import java.util.function.IntConsumer;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.solve.WaveView;
import org.jspecify.annotations.Nullable;

/**
 * A finished map whose search is still at hand, with every rule and weigher, so that its blocks can be drawn again at a
 * cost that goes by their size. After {@link #redraw}, call {@link #keep} or {@link #takeBack}.
 */
public final class LiveMap {
    /** Another block costs less than a long search in this one. */
    private static final int PATIENCE = 4;

    private final BlockRedrawer redrawer;
    private final AreaOpener opener;
    private final WaveView tiles;
    private final Budget budget;
    private final @Nullable WindowGrid windows;
    private Area block = Area.of(0, 0);

    /** @param windows those that the wave's cells stand for, in a map of patterns */
    LiveMap(BlockRedrawer redrawer, AreaOpener opener, WaveView tiles, Budget budget, @Nullable WindowGrid windows) {
        this.redrawer = redrawer;
        this.opener = opener;
        this.tiles = tiles;
        this.budget = budget;
        this.windows = windows;
    }

    /** Says whether a way to fill the area was found. It may reach beyond the rim. */
    public boolean redraw(Area area) {
        block = windows == null
                ? area
                : new Area(area.west() - windows.size + 1, area.north() - windows.size + 1, area.east(), area.south());
        return redrawer.draw(block, PATIENCE);
    }

    /** Acts on each cell that the latest redraw may have changed, perhaps more than once. */
    public void forRedrawnCells(IntConsumer action) {
        WindowGrid owners = windows;
        opener.forCells(block, owners == null ? action : window -> owners.forOwned(window, action));
    }

    public int variantAt(int cell) {
        return tiles.variantAt(cell);
    }

    /** Whether the cell is frozen or blank. */
    public boolean isFixed(int cell) {
        return tiles.isForced(cell);
    }

    public void keep() {
        redrawer.keep(block);
    }

    /** Says whether it can still be used, which it can unless the budget has run out. */
    public boolean takeBack() {
        return redrawer.restore(block);
    }

    /** Charges the budget for work outside the search, and says whether any is left. */
    public boolean spend(long steps) {
        budget.spend(steps);
        return !budget.isSpent();
    }
}
