package org.biomeforge.runner.internal;

import java.util.Arrays;
import java.util.BitSet;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.solve.Game;
import org.biomeforge.api.solve.Verdict;

/** Finds all that the runner can reach. An undecided cell can be neither entered nor stood on. */
final class LodeRunnerReferee implements Game.Referee {
    static final char GOLD = 'G';
    static final char SPAWN = 'M';

    private static final char LADDER = '#';
    private static final char ROPE = '-';
    private static final char SOLID = 'B';
    private static final char BRICK = 'b';
    private static final char UNDECIDED = 0;
    private static final int LEAST_GOLD = 6;

    /** What each piece of gold that is out of reach takes from the score, up to a few. */
    private static final double STRANDED_COST = 0.25;

    private static final int MOST_STRANDED = 8;

    /** Each square of the level with gold in reach adds to the score, or a learner would heap it all by the spawn. */
    private static final int ZONE = 8;

    private static final double SPREAD_WORTH = 1;

    private final char[] glyphs;
    private final int width;

    /** The level within a solid frame. */
    private final char[] level;

    private final int stride;
    private final int[] queue;
    private final boolean[] seen;
    private int found;

    LodeRunnerReferee(char[] glyphs, Grid grid) {
        this.glyphs = glyphs;
        width = grid.width();
        stride = width + 2;
        level = new char[stride * (grid.height() + 2)];
        Arrays.fill(level, SOLID);
        queue = new int[grid.size()];
        seen = new boolean[level.length];
    }

    @Override
    public Verdict judge(int[] cells) {
        Arrays.fill(seen, false);
        found = 0;
        int gold = load(cells);
        int spawns = found;
        int reachable = 0;
        BitSet reached = new BitSet(cells.length);
        BitSet zones = new BitSet();
        for (int next = 0; next < found; next++) {
            int at = queue[next];
            int x = at % stride - 1;
            int y = at / stride - 1;
            reached.set(y * width + x);
            if (level[at] == GOLD) {
                reachable++;
                zones.set(y / ZONE * width + x / ZONE);
            }
            moveFrom(at);
        }
        float enough = Math.min(LEAST_GOLD, reachable) / (float) LEAST_GOLD;
        float spread = Math.min(1, (float) zones.cardinality() * ZONE * ZONE / cells.length);
        int stranded = Math.min(MOST_STRANDED, gold - reachable);
        String summary = (spawns == 1 ? "" : spawns + " spawns, ") + reachable + " of " + gold + " gold can be reached"
                + (gold < LEAST_GOLD ? ", and " + LEAST_GOLD + " are needed" : "");
        return new Verdict(
                        spawns == 1 && enough == 1 && stranded == 0,
                        enough + SPREAD_WORTH * spread - STRANDED_COST * stranded,
                        summary)
                .showing(
                        reached,
                        enough,
                        enough == 1 ? 1 : 0,
                        stranded * (float) STRANDED_COST,
                        Math.min(1, stranded),
                        2f * found / cells.length,
                        spread);
    }

    /** Queues the spawns, and counts the gold. */
    private int load(int[] cells) {
        int gold = 0;
        for (int first = 0, row = stride + 1; first < cells.length; first += width, row += stride) {
            for (int x = 0; x < width; x++) {
                char glyph = cells[first + x] < 0 ? UNDECIDED : glyphs[cells[first + x]];
                level[row + x] = glyph == BRICK ? SOLID : glyph;
                gold += glyph == GOLD ? 1 : 0;
                if (glyph == SPAWN) {
                    enter(row + x);
                }
            }
        }
        return gold;
    }

    private void moveFrom(int at) {
        char below = level[at + stride];
        if (level[at] == LADDER || level[at] == ROPE || below == SOLID || below == LADDER) {
            enter(at - 1);
            enter(at + 1);
        }
        if (level[at] == LADDER) {
            enter(at - stride);
        }
        enter(at + stride);
    }

    private void enter(int at) {
        if (!seen[at] && level[at] != SOLID && level[at] != UNDECIDED) {
            seen[at] = true;
            queue[found++] = at;
        }
    }
}
