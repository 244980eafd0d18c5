package org.biomeforge.puzzles.internal;

import java.util.List;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.solve.Game;
import org.biomeforge.api.solve.Verdict;

/** A game whose tiles play roles, known by their glyphs. Any other tile is a floor or, if impassable, a wall. */
abstract class PuzzleGame implements Game {
    static final int WALL = 0;
    static final int FLOOR = 1;

    /** @param glyphs a tile with any of these plays it */
    record Role(String name, String glyphs) {}

    private final String id;
    private final List<Role> roles;

    /** @param roles those beyond wall and floor, in the order of their numbers */
    PuzzleGame(String id, Role... roles) {
        this.id = id;
        this.roles = List.of(roles);
    }

    abstract Referee referee(RoleLayers level);

    @Override
    public String id() {
        return id;
    }

    @Override
    public Referee referee(Biome biome, Grid grid) {
        int[] roleOf = biome.variants().stream().mapToInt(this::roleOf).toArray();
        roles.forEach(role -> tilesOf(role, biome));
        if (Math.max(grid.width(), grid.height()) > Bitboard.MOST_SIDE) {
            Verdict tooLarge =
                    new Verdict(false, 0, id + " is played on up to " + Bitboard.MOST_SIDE + " cells a side");
            return cells -> tooLarge;
        }
        return referee(new RoleLayers(grid, roleOf, FLOOR + 1 + roles.size()));
    }

    private int roleOf(Variant variant) {
        for (int index = 0; index < roles.size(); index++) {
            if (roles.get(index).glyphs.contains(variant.look().glyph())) {
                return FLOOR + 1 + index;
            }
        }
        return variant.tile().isPassable() ? FLOOR : WALL;
    }

    /** The rule that a role is played so many times. */
    Clause count(int role, int least, int most, Biome biome) {
        return Clause.of("count")
                .with(Clause.UNNAMED, tilesOf(roles.get(role - FLOOR - 1), biome))
                .with("min", least)
                .with("max", most);
    }

    private Object[] tilesOf(Role role, Biome biome) {
        Object[] names = biome.variants().stream()
                .filter(variant -> role.glyphs.contains(variant.look().glyph()))
                .map(variant -> variant.tile().name())
                .distinct()
                .toArray();
        if (names.length == 0) {
            throw new InputException("the game " + id + " needs " + role.name + ": a tile with the glyph "
                    + String.join(" or ", role.glyphs.split("")));
        }
        return names;
    }

    /** How far a value lies outside a range. */
    static int miss(int value, int least, int most) {
        return Math.max(0, Math.max(least - value, value - most));
    }

    /** For what a learner sees: from 0, up to 1 at a full value. */
    static float part(int value, double full) {
        return (float) Math.min(1, value / full);
    }

    /** Such as "2 keys", for a summary. */
    static String some(int count, String thing) {
        return (count == 0 ? "no" : count) + " " + thing + (count == 1 ? "" : "s");
    }
}
