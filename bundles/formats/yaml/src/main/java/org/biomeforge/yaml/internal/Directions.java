package org.biomeforge.yaml.internal;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.biomeforge.api.map.Topology;
import org.biomeforge.yaml.Keys;
import org.biomeforge.yaml.Value;

/** Reads what a tile says about each of its directions, as under {@code edges}, {@code neighbors} and {@code avoid}. */
final class Directions {
    private Directions() {}

    private static Keys<Map<Integer, Value>> keysOf(Topology topology) {
        Keys<Map<Integer, Value>> keys = new Keys<>("side");
        for (String name : topology.directionNames()) {
            keys.with(name, (values, value) -> values.put(topology.direction(name), value));
        }
        return keys.advising(unknown -> adviceOn(unknown.key().text(), topology));
    }

    /** A side of another grid most likely means that the biome's {@code grid} is missing or wrong. */
    private static Optional<String> adviceOn(String side, Topology topology) {
        return Stream.of(Topology.values())
                .filter(other -> other.directionNames().contains(Keys.canonical(side)))
                // One kind of hex is more often mistaken for the other than for a square.
                .min(Comparator.comparing(other -> other.isHex() != topology.isHex()))
                .map(other -> "on a " + topology + " grid the sides are " + String.join(", ", topology.directionNames())
                        + ", and this one needs 'grid: " + other + "'");
    }

    /** Reads an entry for each direction that is named, or else one entry for all the upright sides. */
    static <T> Map<Integer, T> read(Value value, Topology topology, Function<Value, T> reader) {
        Map<Integer, T> entries = new TreeMap<>();
        if (value.isMapping()) {
            keysOf(topology)
                    .read(value, new TreeMap<>())
                    .forEach((direction, entry) -> entry.attempt(() -> entries.put(direction, reader.apply(entry))));
        } else if (!value.isBlank()) {
            T everywhere = reader.apply(value);
            for (int side = 0; side < topology.sides(); side++) {
                entries.put(side, everywhere);
            }
        }
        return entries;
    }
}
