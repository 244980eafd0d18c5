package org.biomeforge.uvtt.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.biomeforge.api.map.TileMap;

/** Traces the outlines of the cells that block sight, as closed lines with a point only where they turn. */
final class Walls {
    private static final int[] EAST = {0, 1, 0, -1};
    private static final int[] SOUTH = {-1, 0, 1, 0};
    /** The corner at which a side starts, going clockwise round its cell. */
    private static final int[][] START = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};

    private final TileMap map;
    private final BitSet traced = new BitSet();

    private Walls(TileMap map) {
        this.map = map;
    }

    /** Each line is a list of x, y pairs that ends where it began. */
    static List<List<int[]>> of(TileMap map) {
        Walls walls = new Walls(map);
        List<List<int[]>> lines = new ArrayList<>();
        for (int y = 0; y < map.height(); y++) {
            for (int x = 0; x < map.width(); x++) {
                // Every outline, even one round a hole, has a northern side somewhere.
                if (walls.isOpaque(x, y) && !walls.isOpaque(x, y - 1) && !walls.traced.get(y * map.width() + x)) {
                    lines.add(walls.trace(x, y));
                }
            }
        }
        return lines;
    }

    private boolean isOpaque(int x, int y) {
        return x >= 0
                && y >= 0
                && x < map.width()
                && y < map.height()
                && map.at(x, y).opaque();
    }

    /** Walks with the opaque cells on the right. */
    private List<int[]> trace(int startX, int startY) {
        List<int[]> corners = new ArrayList<>();
        int x = startX;
        int y = startY;
        int side = 0;
        do {
            if (side == 0) {
                traced.set(y * map.width() + x);
            }
            int ahead = (side + 1) % 4;
            int[] end = {x + START[ahead][0], y + START[ahead][1]};
            if (!isOpaque(x + EAST[ahead], y + SOUTH[ahead])) {
                corners.add(end);
                side = ahead;
                continue;
            }
            x += EAST[ahead];
            y += SOUTH[ahead];
            if (isOpaque(x + EAST[side], y + SOUTH[side])) {
                corners.add(end);
                x += EAST[side];
                y += SOUTH[side];
                side = (side + 3) % 4;
            }
        } while (x != startX || y != startY || side != 0);
        corners.add(corners.get(0));
        return corners;
    }
}
