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
import org.biomeforge.yaml.Keys;
import org.biomeforge.yaml.Value;
import org.jspecify.annotations.Nullable;

/** A biome's {@code patterns} while it is being read: its samples, and how to learn from them. */
final class PatternDraft {
    private static final int MOST_CELLS = 1 << 20;

    static final Keys<PatternDraft> KEYS = new Keys<PatternDraft>("pattern key")
            .with("samples", (draft, value) -> draft.samples = value.items())
            .with("legend", (draft, value) -> draft.legend = value.entries(UnaryOperator.identity()))
            .with("size", (draft, value) -> draft.size = within(value, Patterns.MOST_SIZE))
            .with("symmetry", (draft, value) -> draft.symmetry = within(value, 8))
            .with("wrap", (draft, value) -> draft.wrap = value.flag())
            .with("ground", (draft, value) -> draft.ground = value.flag())
            .with("least", (draft, value) -> draft.least = within(value, Integer.MAX_VALUE));

    private @Nullable Value place;
    private List<Value> samples = List.of();
    private Map<String, Value.Entry> legend = Map.of();
    private int size = 3;
    private int symmetry = 1;
    private boolean wrap;
    private boolean ground;
    private int least = 1;

    private static int within(Value value, int most) {
        if (value.wholeNumber() < 1 || value.wholeNumber() > most) {
            throw value.wrong("that must be from 1 to " + most + ", not " + value.text());
        }
        return value.wholeNumber();
    }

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
        Biome plain = Biome.builder(id, variants, stated).build();
        Lesson lesson = new Lesson(plain, size, wrap, ground);
        SampleReader reader = new SampleReader(plain, legend);
        long cells = 0;
        for (Value name : samples) {
            int[][] sample = reader.read(name);
            cells += (long) sample.length * sample[0].length;
            if (cells > MOST_CELLS) {
                throw name.wrong("the samples have more than the limit of " + MOST_CELLS + " cells in all");
            }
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
            throw key.wrong(String.valueOf(bad.getMessage()));
        }
    }
}
