package org.biomeforge.api.map;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.biomeforge.api.error.InputException;

/** A finished map. It is immutable, and needs no biome to be drawn. */
public final class TileMap {
    private final String biome;
    private final String seed;
    private final String policy;
    private final int width;
    private final int height;
    private final boolean wrap;
    private final List<Piece> palette;
    private final int[] cells;
    private final List<Integer> fallbacks;
    private final Map<String, String> extras;

    private TileMap(Builder builder) {
        biome = builder.biome;
        seed = builder.seed;
        policy = builder.policy;
        width = builder.width;
        height = builder.height;
        wrap = builder.wrap;
        palette = List.copyOf(builder.palette);
        cells = builder.cells.clone();
        fallbacks = List.copyOf(builder.fallbacks);
        extras = Collections.unmodifiableMap(new LinkedHashMap<>(builder.extras));
        validate();
    }

    private void validate() {
        Grid.checkSize(width, height);
        if (cells.length != width * height) {
            throw new InputException(
                    "a " + width + "x" + height + " map has " + width * height + " cells, not " + cells.length);
        }
        int pieces = palette.size();
        for (int cell = 0; cell < cells.length; cell++) {
            if (cells[cell] < 0 || cells[cell] >= pieces) {
                throw new InputException("cell " + cell % width + "," + cell / width + " is " + cells[cell]
                        + ", but the palette has " + pieces + " entries");
            }
        }
        for (int cell : fallbacks) {
            if (cell < 0 || cell >= cells.length) {
                throw new InputException("fallback cell " + cell + " is outside the map");
            }
        }
    }

    /** @param cells palette indices, row by row from the north-west */
    public static Builder builder(int width, int height, List<Piece> palette, int[] cells) {
        return new Builder(width, height, palette, cells);
    }

    public Builder toBuilder() {
        return builder(width, height, palette, cells)
                .biome(biome)
                .seed(seed)
                .policy(policy)
                .wrap(wrap)
                .fallbacks(fallbacks)
                .extras(extras);
    }

    /** The id of the biome that it was made from. */
    public String biome() {
        return biome;
    }

    public String seed() {
        return seed;
    }

    public String policy() {
        return policy;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public boolean wraps() {
        return wrap;
    }

    public List<Piece> palette() {
        return palette;
    }

    public int paletteIndex(int x, int y) {
        return cells[Objects.checkIndex(y, height) * width + Objects.checkIndex(x, width)];
    }

    public Piece at(int x, int y) {
        return palette.get(paletteIndex(x, y));
    }

    /** The cells, numbered row by row, where the fallback tile was forced. */
    public List<Integer> fallbacks() {
        return fallbacks;
    }

    /** What its file held beyond this class, kept so that a rewrite loses nothing. Only the file's bundle reads it. */
    public Map<String, String> extras() {
        return extras;
    }

    /** Collects a map's parts. */
    public static final class Builder {
        private final int width;
        private final int height;
        private final int[] cells;
        private List<Piece> palette;
        private String biome = "";
        private String seed = "";
        private String policy = "";
        private boolean wrap;
        private List<Integer> fallbacks = List.of();
        private Map<String, String> extras = Map.of();

        private Builder(int width, int height, List<Piece> palette, int[] cells) {
            this.width = width;
            this.height = height;
            this.palette = palette;
            this.cells = cells;
        }

        public Builder palette(List<Piece> pieces) {
            palette = pieces;
            return this;
        }

        public Builder biome(String id) {
            biome = id;
            return this;
        }

        public Builder seed(String text) {
            seed = text;
            return this;
        }

        public Builder policy(String id) {
            policy = id;
            return this;
        }

        public Builder wrap(boolean wraps) {
            wrap = wraps;
            return this;
        }

        public Builder fallbacks(List<Integer> forcedCells) {
            fallbacks = forcedCells;
            return this;
        }

        public Builder extras(Map<String, String> kept) {
            extras = kept;
            return this;
        }

        /** @throws InputException if the parts do not agree */
        public TileMap build() {
            return new TileMap(this);
        }
    }
}
