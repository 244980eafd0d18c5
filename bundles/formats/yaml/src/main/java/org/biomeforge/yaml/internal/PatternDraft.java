package org.biomeforge.yaml.internal;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.biomeforge.api.biome.Adjacency;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Patterns;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.input.Allowance;
import org.biomeforge.input.Text;
import org.biomeforge.yaml.Keys;
import org.biomeforge.yaml.Value;
import org.jspecify.annotations.Nullable;

/** A biome's {@code patterns} while it is being read: its samples, and how to learn from them. */
final class PatternDraft {
    private static final int MOST_SAMPLES = 1024;

    static final Keys<PatternDraft> KEYS = new Keys<PatternDraft>("pattern key")
            .with("samples", (draft, value) -> draft.samples = value.items())
            .with("legend", (draft, value) -> draft.legend = value.entries(UnaryOperator.identity()))
            .with("size", (draft, value) -> draft.size = value.count(Patterns.MOST_SIZE))
            .with("symmetry", (draft, value) -> draft.symmetry = value.count(8))
            .with("wrap", (draft, value) -> draft.wrap = value.flag())
            .with("ground", (draft, value) -> draft.ground = value.flag())
            .with("least", (draft, value) -> draft.least = value.count(Integer.MAX_VALUE));

    private @Nullable Value place;
    private List<Value> samples = List.of();
    private Map<String, Value.Entry> legend = Map.of();
    private int size = 3;
    private int symmetry = 1;
    private boolean wrap;
    private boolean ground;
    private int least = 1;

    void read(Value mapping) {
        place = mapping.isNothing() ? null : mapping;
        KEYS.read(mapping, this);
    }

    /** What is learned, or else just the tiles as they were given. */
    Biome.Builder start(String id, List<Variant> variants, Adjacency stated) {
        Value key = place;
        if (key == null) {
            return Biome.builder(id, variants, stated);
        }
        if (samples.isEmpty()) {
            throw key.wrong("'patterns' needs 'samples': text files drawn in the tiles' glyphs");
        }
        if (ground && (symmetry > 2 || size == 1)) {
            throw key.wrong("a ground row needs a pattern size of 2 or more, and a symmetry of 1 or 2");
        }
        if (samples.size() > MOST_SAMPLES || legend.size() > Biome.MOST_VARIANTS) {
            throw key.wrong("'patterns' has more than the limit of 1,024 samples, or of 4,096 marks in its legend");
        }
        Biome plain = Biome.builder(id, variants, stated).build();
        Lesson lesson = new Lesson(plain, size, wrap, ground);
        SampleReader reader = new SampleReader(plain, legend);
        Allowance cells = new Allowance("the samples have", Text.MOST_CELLS, "cells in all");
        for (Value name : samples) {
            int[][] sample = reader.read(name);
            cells.spend((long) sample.length * sample[0].length);
            if (!lesson.suits(sample)) {
                throw name.wrong(name.text() + " is " + sample[0].length + "x" + sample.length
                        + ", which is smaller than a pattern");
            }
            for (int copy = 0; copy < symmetry; copy++) {
                lesson.study(reader.moved(sample, new Orientation(copy / 2 * 90, copy % 2 == 1)));
            }
        }
        try {
            return lesson.conclude(least);
        } catch (InputException bad) {
            throw bad.at(key.place());
        }
    }
}
