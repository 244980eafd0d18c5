package org.biomeforge.train.steer;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.TileOdds;
import org.biomeforge.api.biome.Zone;
import org.biomeforge.api.biome.ZoneLayout;
import org.biomeforge.api.biome.ZoneLayout.Heading;

/** The zones of a generated biome: a backdrop that holds some tiles back, patches and discs with odds of their own, and routes. */
final class GeneratedZones {
    private final Biome biome;
    private final Dice dice;
    private final List<Zone> zones = new ArrayList<>();

    private GeneratedZones(Biome biome, Dice dice) {
        this.biome = biome;
        this.dice = dice;
    }

    /** @param lines the families of tiles that form lines, each of which has an edge label of its name */
    static List<Zone> of(Biome biome, List<String> lines, Dice dice) {
        return new GeneratedZones(biome, dice).build(lines);
    }

    private List<Zone> build(List<String> lines) {
        List<String> routed = lines.stream().filter(line -> dice.chance(0.55)).toList();
        Map<String, Double> backdrop = drawFactors(0.3, 0.005, 1);
        // Some authors want a line only where its route lies.
        routed.forEach(line -> backdrop.put(line, dice.chance(0.5) ? dice.between(1e-6, 1e-3) : 1));
        add(ZoneLayout.EVERYWHERE, backdrop);
        for (int patch = dice.below(3); patch > 0; patch--) {
            add(new ZoneLayout.Noise(dice.between(6, 16), dice.between(0.45, 0.9), 1), drawFactors(0.5, 0.03, 15));
        }
        if (dice.chance(0.3)) {
            add(
                    new ZoneLayout.Center(dice.between(0.15, 0.4), true, ZoneLayout.ONCE, 0.3, 1),
                    drawFactors(0.5, 0.03, 15));
        }
        for (String line : routed) {
            Heading heading = dice.chance(0.5) ? Heading.BETWEEN_CENTERS : Heading.EITHER;
            double every = heading == Heading.EITHER ? dice.between(10, 36) : dice.between(8, 13);
            add(new ZoneLayout.Route(heading, every, 0.2, dice.between(0.2, 1), 2, line), Map.of());
        }
        return zones;
    }

    /** A factor for some of the families of tiles. */
    private Map<String, Double> drawFactors(double odds, double least, double most) {
        Map<String, Double> factors = new TreeMap<>();
        biome.tiles().stream()
                .map(GeneratedTiles::familyOf)
                .distinct()
                .filter(family -> dice.chance(odds))
                .forEach(family -> factors.put(family, dice.between(least, most)));
        return factors;
    }

    private void add(ZoneLayout layout, Map<String, Double> factors) {
        List<String> terms = new ArrayList<>();
        for (Tile tile : biome.tiles()) {
            Double factor = factors.get(GeneratedTiles.familyOf(tile));
            if (factor != null) {
                terms.add(tile.name() + " * " + new BigDecimal(factor).toPlainString());
            }
        }
        zones.add(new Zone("zone" + zones.size(), layout, TileOdds.parse(terms, biome), List.of(), List.of()));
    }
}
