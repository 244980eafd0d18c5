package org.biomeforge.yaml.internal;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.GridAdjacency;
import org.biomeforge.api.biome.Patterns;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Turn;
import org.biomeforge.input.Allowance;
import org.biomeforge.input.Text;
import org.biomeforge.yaml.Keys;
import org.biomeforge.yaml.Value;
import org.jspecify.annotations.Nullable;

/** A biome's {@code patterns} while it is being read: its samples, and how to learn from them. */
final class PatternDraft {
    private static final int MOST_SAMPLES = 1024;
    private static final int MOST_AVOIDED = 64;
    private static final int MOST_SYMMETRY = 12;
    private static final int USUAL_SIZE = 3;

    static final Keys<PatternDraft> KEYS = new Keys<PatternDraft>("pattern key")
            .with("samples", (draft, value) -> draft.samples = value.items())
            .with("avoid", (draft, value) -> draft.avoided = value.items())
            .with("unknown", (draft, value) -> draft.unknown = value)
            .with("legend", (draft, value) -> draft.legend = value.entries(UnaryOperator.identity()))
            .with("size", (draft, value) -> draft.givenSize = value.count(Patterns.MOST_SIZE))
            .with("symmetry", (draft, value) -> draft.symmetry = value.count(MOST_SYMMETRY))
            .with("wrap", (draft, value) -> draft.wrap = value.flag())
            .with("ground", (draft, value) -> draft.ground = value.flag())
            .with("least", (draft, value) -> draft.least = value.count(Integer.MAX_VALUE));

    private @Nullable Value place;
    private List<Value> samples = List.of();
    private List<Value> avoided = List.of();
    private @Nullable Value unknown;
    private Map<String, Value.Entry> legend = Map.of();
    private @Nullable Integer givenSize;
    private int symmetry = 1;
    private boolean wrap;
    private boolean ground;
    private int least = 1;

    void read(Value mapping) {
        place = mapping.isNothing() ? null : mapping;
        KEYS.read(mapping, this);
    }

    /** What is learned, or else just the tiles as they were given. */
    Biome.Builder start(String id, List<Variant> variants, GridAdjacency stated) {
        Value key = place;
        if (key == null) {
            return Biome.gridBuilder(id, variants, stated);
        }
        try {
            return learn(Biome.gridBuilder(id, variants, stated).build());
        } catch (InputException bad) {
            throw bad.at(key.place());
        }
    }

    private Biome.Builder learn(Biome plain) {
        Topology topology = plain.topology();
        int usualSize = topology == Topology.SQUARE ? USUAL_SIZE : 1;
        int size = givenSize != null ? givenSize : usualSize;
        checkSettings(topology, size);
        PatternCounter counter = new PatternCounter(plain, size, wrap, ground);
        SampleReader reader = new SampleReader(plain, legend);
        if (unknown != null) {
            reader.markUnknown(unknown);
        }
        Allowance cells = new Allowance("the samples have", Text.MOST_CELLS, "cells in all");
        for (Value name : samples) {
            SampleGrid sample = reader.read(name);
            cells.spend(sample.extent().size());
            if (!counter.isLargeEnough(sample.extent())) {
                throw name.wrong(name.text() + " is " + sample.extent() + ", which is smaller than a pattern");
            }
            for (int copy = 0; copy < symmetry; copy++) {
                counter.count(sample, turnOf(copy, topology), reader.images(turnOf(copy, topology)));
            }
        }
        for (Value name : avoided) {
            SampleGrid sample = checkAvoidable(name, reader.read(name), size);
            for (int copy = 0; copy < symmetry; copy++) {
                counter.avoid(sample, turnOf(copy, topology), reader.images(turnOf(copy, topology)));
            }
        }
        return counter.toBiome(least);
    }

    /** Each turn comes first as it is and then flipped. */
    private static Turn turnOf(int copy, Topology topology) {
        return new Turn(copy / 2 * topology.turnDegrees(), copy % 2 == 1);
    }

    private void checkSettings(Topology topology, int size) {
        if (samples.isEmpty()) {
            throw new InputException("'patterns' needs 'samples': text files drawn in the tiles' glyphs");
        }
        if (topology != Topology.SQUARE && (size > 1 || ground)) {
            throw new InputException("on a " + topology + " grid only which tiles touch can be learned, so the pattern"
                    + " size is 1 and there is no ground row");
        }
        if (symmetry > 2 * topology.sides()) {
            throw new InputException("on a " + topology + " grid the symmetry is from 1 to " + 2 * topology.sides());
        }
        if (ground && (symmetry > 2 || size == 1)) {
            throw new InputException("a ground row needs a pattern size of 2 or more, and a symmetry of 1 or 2");
        }
        if (samples.size() > MOST_SAMPLES || avoided.size() > MOST_AVOIDED || legend.size() > Biome.MOST_VARIANTS) {
            throw new InputException("'patterns' has more than the limit of 1,024 samples, of 64 to avoid,"
                    + " or of 4,096 marks in its legend");
        }
    }

    /** Only what fits in one window can be ruled out by dropping windows. */
    private static SampleGrid checkAvoidable(Value name, SampleGrid sample, int size) {
        Extent extent = sample.extent();
        if (size == 1 ? extent.size() > 2 : Math.max(extent.width(), extent.height()) > size) {
            throw name.wrong(name.text() + " is " + extent + ", and a sample to avoid "
                    + (size == 1 ? "has one or two cells at a pattern size of 1" : "must fit in a pattern")
                    + "; crop it to what must not appear, or use larger patterns");
        }
        long known = IntStream.of(sample.variants())
                .filter(variant -> variant != SampleGrid.UNKNOWN)
                .count();
        if (known == 0 || size == 1 && known < extent.size()) {
            throw name.wrong(name.text() + " has unknown cells where it must say what to avoid");
        }
        return sample;
    }
}
