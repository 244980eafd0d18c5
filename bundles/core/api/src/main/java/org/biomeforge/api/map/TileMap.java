package org.biomeforge.api.map;

import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.error.InputException;

/**
 * A finished map. It is immutable, so any thread may read it, and it needs no biome to be drawn. Cells are numbered
 * {@code y * width + x}; one outside the map is an {@link IndexOutOfBoundsException}. Change a map through
 * {@link #toBuilder}, which keeps all that is not set anew. Two maps are equal only if they are the same object.
 */
public final class TileMap {
    private final String biome;
    private final String seed;
    private final String policy;
    private final int width;
    private final int height;
    private final boolean wrap;
    private final List<Piece> palette;
    private final Cells cells;
    private final List<Clause> rules;
    private final int originX;
    private final int originY;
    private final Story story;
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
        cells = builder.cells;
        rules = List.copyOf(builder.rules);
        originX = builder.originX;
        originY = builder.originY;
        story = builder.story;
        fallbacks = List.copyOf(builder.fallbacks);
        extras = Collections.unmodifiableMap(new LinkedHashMap<>(builder.extras));
        validate();
    }

    private void validate() {
        Grid.checkSize(width, height);
        if (cells.size() != width * height) {
            throw new InputException(
                    "a " + width + "x" + height + " map has " + width * height + " cells, not " + cells.size());
        }
        int stray = cells.firstOutside(palette.size());
        if (stray >= 0) {
            throw new InputException("cell " + stray % width + "," + stray / width + " is " + cells.get(stray)
                    + ", but the palette has " + palette.size() + " entries");
        }
        for (int cell : fallbacks) {
            if (cell < 0 || cell >= cells.size()) {
                throw new InputException("fallback cell " + cell + " is outside the map");
            }
        }
        for (MapObject object : story.objects()) {
            if (object.x() < 0 || object.y() < 0 || object.x() >= width || object.y() >= height) {
                throw new InputException(object + " is outside the map");
            }
        }
    }

    /** @param cells palette indices, row by row from the north-west */
    public static Builder builder(int width, int height, List<Piece> palette, int[] cells) {
        return new Builder(width, height, palette, Cells.of(cells.length, cell -> cells[cell]));
    }

    /** @param cells gives the palette index of each cell, by its number */
    public static Builder builder(int width, int height, List<Piece> palette, IntUnaryOperator cells) {
        Grid.checkSize(width, height);
        return new Builder(width, height, palette, Cells.of(width * height, cells));
    }

    public Builder toBuilder() {
        return new Builder(width, height, palette, cells)
                .story(story)
                .rules(rules)
                .origin(originX, originY)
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

    /** The id of the policy that it was made with; empty if that is not known. */
    public String policy() {
        return policy;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** Whether opposite rims fit each other. */
    public boolean wraps() {
        return wrap;
    }

    /** What the cells index. Some entries may be in no cell: see {@link #piecesInUse}. */
    public List<Piece> palette() {
        return palette;
    }

    public int paletteIndex(int x, int y) {
        return cells.get(Objects.checkIndex(y, height) * width + Objects.checkIndex(x, width));
    }

    /** By the cell's number, row by row. */
    public int paletteIndex(int cell) {
        return cells.get(cell);
    }

    /** By the cell's number, row by row. */
    public Piece at(int cell) {
        return palette.get(cells.get(cell));
    }

    public Piece at(int x, int y) {
        return palette.get(paletteIndex(x, y));
    }

    /** The palette without the entries that only the history of edits still needs. */
    public List<Piece> piecesInUse() {
        BitSet used = new BitSet();
        for (int cell = 0; cell < cells.size(); cell++) {
            used.set(cells.get(cell));
        }
        return used.stream().mapToObj(palette::get).collect(Collectors.toList());
    }

    /** A new grid of its size, outline and wrapping. */
    public Grid grid() {
        return wrap || !hasOutline()
                ? new Grid(width, height, wrap)
                : new Grid(
                        width,
                        height,
                        CellSet.of(IntStream.range(0, cells.size()).filter(cell -> at(cell).isBlank())));
    }

    /** Whether it may have {@linkplain Piece#isBlank blank} cells. */
    public boolean hasOutline() {
        return palette.stream().anyMatch(Piece::isBlank);
    }

    /** The cells of the tile that covers a cell. */
    public Area footprint(int cell) {
        return at(cell).part().footprint(cell % width, cell / width).within(new Area(0, 0, width - 1, height - 1));
    }

    /** The rules that it was made under beyond its biome's, which edits try to keep. */
    public List<Clause> rules() {
        return rules;
    }

    /** Where its north-west cell lies in the endless world that it was cut from; else 0. */
    public int originX() {
        return originX;
    }

    public int originY() {
        return originY;
    }

    /** Its objects, fog and edits. */
    public Story story() {
        return story;
    }

    /**
     * A copy with no hidden objects, notes, key ties or history, and with a tile named "fog" in each fogged cell. Nor has it the
     * seed, from which those cells could be made again; so its props {@linkplain org.biomeforge.api.look.Vary vary} otherwise.
     */
    public TileMap forPlayers() {
        return PlayersView.of(this);
    }

    /** The cells, numbered row by row, where the fallback tile was forced. */
    public List<Integer> fallbacks() {
        return fallbacks;
    }

    /** What its file held beyond this class, kept so that a rewrite loses nothing. Pass it on unchanged. */
    public Map<String, String> extras() {
        return extras;
    }

    /** Collects a map's parts, on one thread. */
    public static final class Builder {
        private final int width;
        private final int height;
        private Cells cells;
        private Story story = Story.NONE;
        private List<Piece> palette;
        private String biome = "";
        private String seed = "";
        private String policy = "";
        private boolean wrap;
        private List<Clause> rules = List.of();
        private int originX;
        private int originY;
        private List<Integer> fallbacks = List.of();
        private Map<String, String> extras = Map.of();

        private Builder(int width, int height, List<Piece> palette, Cells cells) {
            this.width = width;
            this.height = height;
            this.palette = palette;
            this.cells = cells;
        }

        /** Entries may be restyled or added, but not moved: the cells and the story's steps index them. */
        public Builder palette(List<Piece> pieces) {
            palette = pieces;
            return this;
        }

        /** Sets the palette indices of some cells, by their numbers. */
        public Builder change(Map<Integer, Integer> changes) {
            cells = cells.with(changes);
            return this;
        }

        public Builder story(Story additions) {
            story = additions;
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

        public Builder rules(List<Clause> clauses) {
            rules = clauses;
            return this;
        }

        public Builder origin(int x, int y) {
            originX = x;
            originY = y;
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

        /** @throws InputException if the size is past the limit, or a cell, object or fallback is out of range */
        public TileMap build() {
            return new TileMap(this);
        }
    }
}
