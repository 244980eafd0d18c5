package org.biomeforge.layout;

import java.util.stream.IntStream;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.Topology;

/**
 * The edge labels by which a square tile says where in a layout it goes: {@code stone} between solid cells, {@code wall}
 * between a solid and an open one, and between open cells {@code room} or {@code way}, as the corner is open or not.
 */
final class MasonryEdges {
    private static final Topology SQUARE = Topology.SQUARE;
    private static final String ROOM = "room";
    private static final String WAY = "way";
    private static final String WALL = "wall";
    private static final String STONE = "stone";

    private MasonryEdges() {}

    static boolean areUsedBy(Biome biome) {
        return !biome.topology().isHex() && biome.variants().stream().anyMatch(variant -> variant.carries(ROOM));
    }

    static boolean isRock(Variant variant) {
        return variant.carries(STONE) || variant.carries(WALL);
    }

    /** Whether it has only more rock round it. */
    static boolean isDeepRock(Variant variant) {
        return variant.carries(STONE) && !variant.carries(WALL);
    }

    static boolean hasEdges(Variant variant) {
        return IntStream.range(0, SQUARE.sides())
                .anyMatch(side -> !variant.edge(side).isEmpty());
    }

    /** The {@linkplain Layout#surroundings surroundings} that a variant's edges describe. */
    static int shapeOf(Variant variant, boolean isOpen) {
        int shape = 0;
        for (int side = 0; side < SQUARE.sides(); side++) {
            String first = variant.edge(side).stream().findFirst().orElse(STONE);
            if (first.equals(ROOM)) {
                shape |= sideBit(side) | cornerBit(side);
            } else if (first.equals(isOpen ? WAY : WALL)) {
                shape |= sideBit(side);
            }
        }
        return shape;
    }

    /** The shape that a solid cell needs, to which corners mean nothing. */
    static int solidShape(int surroundings) {
        int shape = 0;
        for (int side = 0; side < SQUARE.sides(); side++) {
            shape |= surroundings & sideBit(side);
        }
        return shape;
    }

    /** The shape that an open cell needs. An open corner counts only between two open sides. */
    static int openShape(int surroundings) {
        int shape = solidShape(surroundings);
        for (int side = 0; side < SQUARE.sides(); side++) {
            int bothSides = sideBit(side) | sideBit(SQUARE.clockwise(side, -1));
            if ((surroundings & bothSides) == bothSides) {
                shape |= surroundings & cornerBit(side);
            }
        }
        return shape;
    }

    /** That of the corner where a side begins. */
    private static int cornerBit(int side) {
        return 1 << (2 * side);
    }

    private static int sideBit(int side) {
        return 1 << (2 * side + 1);
    }
}
