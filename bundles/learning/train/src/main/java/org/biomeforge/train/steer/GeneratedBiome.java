package org.biomeforge.train.steer;

import static org.biomeforge.train.steer.GeneratedTiles.PLAIN;
import static org.biomeforge.train.steer.GeneratedTiles.SKY;
import static org.biomeforge.train.steer.GeneratedTiles.SOLID;
import static org.biomeforge.train.steer.GeneratedTiles.where;

import java.util.ArrayList;
import java.util.List;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Topology;

/**
 * Makes up a biome from the parts that tilesets are built of: a ground, things scattered on it, lines such as trails and walls,
 * patches such as lakes and rooms, and on a stacked grid terraces with stairs. Weights, passability and rules are drawn at random.
 */
public final class GeneratedBiome {
    private static final List<Topology> GRIDS = List.of(
            Topology.SQUARE,
            Topology.SQUARE,
            Topology.SQUARE,
            Topology.SQUARE,
            Topology.SQUARE,
            Topology.SQUARE,
            Topology.SQUARE,
            Topology.HEX,
            Topology.HEX_FLAT,
            Topology.HEX,
            Topology.STACKED);
    private static final String WAY = "way";
    private static final String GROUND = "ground";

    private final Dice dice;
    private final Topology topology;
    private final GeneratedTiles tiles;
    private final int sides;
    private final boolean isGroundPassable;
    private final boolean hasWays;
    private final List<String> lines = new ArrayList<>();
    /** The tiles that a map may be built round, and those that may form a sea round it. */
    private final List<String> sights = new ArrayList<>();

    private final List<String> seas = new ArrayList<>();

    private GeneratedBiome(String id) {
        dice = new Dice(id);
        topology = GRIDS.get(dice.below(GRIDS.size()));
        tiles = new GeneratedTiles(topology);
        sides = topology.sides();
        isGroundPassable = dice.chance(topology.hasLevels() ? 0.8 : 0.45);
        hasWays = dice.chance(isGroundPassable ? 0.25 : 0.85);
    }

    /** The same id always gives the same biome. */
    public static Biome of(String id) {
        return new GeneratedBiome(id).build(id);
    }

    private static Tile.Builder tile(String name, boolean passable) {
        return Tile.builder(name).passable(passable);
    }

    private Biome build(String id) {
        boolean isTown = hasWays && !isGroundPassable && !topology.hasLevels() && dice.chance(0.2);
        tiles.addPlain(tile(GROUND, isGroundPassable).frontage(isTown), 1);
        if (isTown) {
            tiles.addPlain(tile("yard", false), dice.between(0.02, 0.2));
        }
        addScatter();
        if (hasWays) {
            addLine(
                    WAY,
                    true,
                    isTown ? dice.between(0.7, 3) : dice.between(0.08, 1.5),
                    isTown ? 1 : dice.between(0.03, 0.6));
        }
        if (dice.chance(0.35)) {
            addLine("wall", false, dice.between(0.01, isGroundPassable ? 0.6 : 0.1), dice.between(0.01, 0.4));
        }
        for (int patch = dice.below(3); patch > 0; patch--) {
            addPatch("patch" + patch);
        }
        if (topology.hasLevels()) {
            addTerraces();
        }
        Biome.Builder biome = withRules(tiles.toBiome(id), isTown);
        if (!topology.hasLevels() && dice.chance(0.45)) {
            biome.zones(GeneratedZones.of(biome.build(), lines, dice));
        }
        return biome.build();
    }

    private Biome.Builder withRules(Biome.Builder biome, boolean isTown) {
        boolean canJoin = hasWays || isGroundPassable;
        if (canJoin && dice.chance(isTown || topology.hasLevels() ? 0.7 : 0.4)) {
            biome.paths("continuous");
            biome.border(
                    !isGroundPassable && !isTown && !topology.hasLevels() && dice.chance(0.7)
                            ? List.of(GROUND)
                            : List.of());
        } else {
            biome.paths(dice.chance(0.45) ? "sparse" : "none");
            biome.connected(hasWays && dice.chance(0.15) ? List.of(WAY) : List.of());
            biome.border(!topology.hasLevels() && dice.chance(0.6) ? seas : List.of());
        }
        if (!sights.isEmpty() && dice.chance(0.25)) {
            String sight = sights.get(dice.below(sights.size()));
            biome.rules(List.of(
                    Clause.of("landmark").with("tiles", sight),
                    Clause.of("distance").with("tiles", sight).with("min", 6 + dice.below(7))));
        }
        if (topology.hasLevels()) {
            List<String> bottom = tiles.without(SKY, Topology.DOWN);
            biome.bottom(bottom.stream().filter(name -> !name.equals("landing")).toList());
            List<String> top = tiles.without(SOLID, Topology.UP);
            biome.top(top.stream().filter(name -> !name.equals("stairs")).toList());
            biome.size(12, 12, 2 + dice.below(4));
        }
        return biome;
    }

    /** Boulders on open ground, or gaps in a thicket. */
    private void addScatter() {
        double weight = hasWays && !isGroundPassable ? dice.between(0.003, 0.15) : dice.between(0.1, 1.2);
        tiles.addPlain(tile("scatter", !isGroundPassable), weight);
        if (dice.chance(0.35)) {
            tiles.keepApart("scatter", "scatter");
        }
        if (dice.chance(0.3)) {
            // A tile of two cells, such as a fallen tree.
            tiles.add(
                    tile("pair", dice.chance(0.3)),
                    dice.between(0.01, 0.3),
                    corner -> PLAIN,
                    where(side -> side == 0, "pair"));
        }
        if (dice.chance(0.3)) {
            // A tile that is built round one corner, such as a house of four squares.
            tiles.add(
                    tile("block", dice.chance(0.2)),
                    dice.between(0.01, 0.5),
                    where(at -> at == 0, "block"),
                    side -> PLAIN);
        }
    }

    private void addLine(String name, boolean passable, double weight, double forks) {
        lines.add(name);
        int half = sides / 2;
        addLinePiece(name, "straight", passable, weight, 0, half);
        addLinePiece(name, "bend", passable, weight * dice.between(0.05, 1.5), 0, half - 1);
        addLinePiece(name, "fork", passable, weight * forks, 0, half - 1, half + half / 3);
        addLinePiece(name, "end", passable, weight * dice.between(0.002, 0.3), 0);
        if (dice.chance(0.5)) {
            addLinePiece(name, "crossing", passable, weight * forks * dice.between(0.1, 1), 0, 1, half, half + 1);
        }
        if (!passable && dice.chance(0.6)) {
            addLinePiece(name, "gate", true, weight * dice.between(0.03, 0.4), 0, half);
        }
        if (!passable && hasWays) {
            tiles.add(tile(name + "-bridge", true), weight * dice.between(0.1, 1), corner -> PLAIN, side -> {
                int axis = side % half;
                return axis == 0 ? name : axis == 1 ? WAY : PLAIN;
            });
        }
        if (dice.chance(0.6)) {
            tiles.keepApart(name, name);
        }
    }

    private void addLinePiece(String line, String shape, boolean passable, double weight, Integer... crossed) {
        tiles.add(tile(line + "-" + shape, passable), weight, corner -> PLAIN, where(List.of(crossed)::contains, line));
    }

    /** A rim tile has a run of its corners inside the patch. Without inner corners, patches of squares are rectangles. */
    private void addPatch(String name) {
        boolean passable = dice.chance(isGroundPassable ? 0.2 : 0.7);
        boolean isRimPassable = dice.chance(0.75) == passable;
        double weight = dice.between(0.01, 1);
        tiles.add(tile(name + "-middle", passable), weight * dice.between(0.3, 3), corner -> name, side -> PLAIN);
        if (dice.chance(0.6)) {
            tiles.add(
                    tile(name + "-feature", !passable),
                    weight * dice.between(0.02, 0.4),
                    corner -> name,
                    side -> PLAIN);
            sights.add(name + "-feature");
        }
        if (!passable && isGroundPassable && seas.isEmpty()) {
            seas.add(name + "-middle");
        }
        int longestRun = dice.chance(0.7) ? sides - 1 : sides / 2 + sides / 6;
        for (int run = sides / 3; run <= longestRun; run++) {
            int inside = run;
            double share = 2 * run == sides
                    ? dice.between(0.7, 3)
                    : 2 * run < sides ? dice.between(0.2, 1.5) : dice.between(0.03, 0.5);
            tiles.add(
                    tile(name + "-rim" + run, isRimPassable),
                    weight * share,
                    where(at -> at < inside, name),
                    side -> PLAIN);
        }
        if (hasWays && passable) {
            int outer = sides / 2;
            tiles.add(
                    tile(name + "-door", true),
                    weight * dice.between(0.1, 1),
                    where(corner -> corner < outer, name),
                    where(side -> side == outer, WAY));
        }
        if (dice.chance(0.5)) {
            tiles.keepApart(name, name);
            tiles.keepApart(name, WAY);
        }
    }

    /** Rock never meets air at a side, so terraces rise a level at a time. */
    private void addTerraces() {
        tiles.addBlock(tile("air", false), dice.between(0.3, 10), SKY, SKY);
        tiles.addBlock(tile("rock", false), dice.between(0.1, 3), SOLID, SOLID);
        tiles.addBlock(tile("stairs", true).climbable(true), dice.between(0.03, 0.5), "stairs", SOLID);
        tiles.addBlock(tile("landing", true), dice.between(0.03, 0.5), SKY, "stairs");
        tiles.keepApart("air", "rock");
    }
}
