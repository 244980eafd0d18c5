package org.biomeforge.train;

import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Patterns;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.api.map.Topology;

/** The {@link TrainingTask#identity} of learning from a biome's maps. */
final class TrainerIdentity {
    private TrainerIdentity() {}

    static String of(Trainer trainer) {
        Biome biome = trainer.maps().request().biome();
        long hash = Seeds.of(biome.paths()
                + biome.connected()
                + biome.border()
                + biome.goals()
                + biome.rules()
                + biome.game()
                + biome.patterns().map(Patterns::windows)
                + trainer.maps().settings()
                + gridRules(biome));
        for (int index = 0; index < biome.variants().size(); index++) {
            Variant variant = biome.variants().get(index);
            Tile tile = variant.tile();
            hash = Seeds.at(
                    hash,
                    Seeds.of(variant + " " + variant.weight() + tile.isPassable() + tile.needsFrontage() + tile.likes()
                            + tile.count()));
            for (int other = 0; other < biome.variants().size(); other++) {
                hash = Seeds.at(hash, directionsAllowed(biome, index, other));
            }
        }
        return trainer.method().id() + " on " + biome.id() + " (rules " + Integer.toHexString((int) hash) + ") at "
                + trainer.maps().request().extent();
    }

    /** Empty on squares, so that a checkpoint of 1.0 can still be resumed. */
    private static String gridRules(Biome biome) {
        if (biome.topology() == Topology.SQUARE) {
            return "";
        }
        return biome.topology().id()
                + biome.bottom()
                + biome.top()
                + biome.tiles().stream().map(Tile::isClimbable).toList();
    }

    /** A bit for one of each two opposite directions, as the other says the same of the pair reversed. */
    private static int directionsAllowed(Biome biome, int variant, int other) {
        int bits = biome.topology().hasLevels() && biome.allows(variant, Topology.UP, other) ? 1 << Topology.UP : 0;
        for (int side = 1; side <= biome.topology().sides() / 2; side++) {
            bits |= biome.allows(variant, side, other) ? 1 << (side - 1) : 0;
        }
        return bits;
    }
}
