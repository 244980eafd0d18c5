package org.biomeforge.api.map;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.look.TiledSource;
import org.jspecify.annotations.Nullable;

/**
 * A finished map. It is immutable, so any thread may read it, and it needs no biome to be drawn. Cells are numbered
 * as its {@link Extent} says; one outside the map is an {@link IndexOutOfBoundsException}. Change a map through
 * {@link #toBuilder}, which keeps all that is not set anew. Two maps are equal only if they are the same object.
 */
public final class TileMap {
    private final MapParts parts;
    private final Extent extent;
    private final List<Piece> palette;
    private final Cells cells;

    /** Made when it is first needed. It is immutable, so threads that race to make it do no harm. */
    private @Nullable Grid grid;

    /** Likewise. A move is checked against the view that its host has just shown. */
    private volatile @Nullable TileMap playersView;

    private TileMap(MapParts parts, @Nullable Grid earlier) {
        this.parts = parts;
        extent = parts.extent;
        palette = parts.palette;
        cells = parts.cells;
        MapValidator.check(this, cells);
        // Edited copies share it, so that an edit does not cost more on a larger map.
        grid = earlier != null && earlier.wrap() == parts.wrap && !hasOutline() ? earlier : null;
    }

    /** @param cells palette indices, row by row from the north-west */
    public static Builder builder(int width, int height, List<Piece> palette, int[] cells) {
        return new Builder(
                new MapParts(Extent.square(width, height), palette, Cells.of(cells.length, cell -> cells[cell])), null);
    }

    /** @param cells gives the palette index of each cell, by its number */
    public static Builder builder(int width, int height, List<Piece> palette, IntUnaryOperator cells) {
        return builder(Extent.square(width, height), palette, cells);
    }

    /** A map on any kind of grid. */
    public static Builder builder(Extent extent, List<Piece> palette, IntUnaryOperator cells) {
        return new Builder(new MapParts(extent, palette, Cells.of(extent.size(), cells)), null);
    }

    public Builder toBuilder() {
        return new Builder(new MapParts(parts), hasOutline() ? null : grid);
    }

    /** The id of the biome that it was made from. */
    public String biome() {
        return parts.biome;
    }

    public String seed() {
        return parts.seed;
    }

    /**
     * The bits by which its props vary and its models are picked. They come from its seed, but the players' view keeps
     * them without one, so that it looks the same. Never write them to a file or send them to a player.
     */
    public long lookSeed() {
        return parts.lookSeed.orElseGet(() -> Seeds.of(parts.seed));
    }

    /** Those that stand in for the seed; empty if none do. */
    List<Integer> picks() {
        return parts.picks;
    }

    /** The id of the policy that it was made with; empty if that is not known. */
    public String policy() {
        return parts.policy;
    }

    /** Its size, and the numbering of its cells. */
    public Extent extent() {
        return extent;
    }

    /** Its kind of grid. */
    public Topology topology() {
        return extent.topology();
    }

    public int width() {
        return extent.width();
    }

    public int height() {
        return extent.height();
    }

    /** How far it is across a cell, if its biome said when it was made. */
    public Optional<CellSize> cellSize() {
        return parts.cellSize;
    }

    /** Whether both pairs of opposite rims fit each other. */
    public boolean wraps() {
        return parts.wrap == Wrap.BOTH;
    }

    /** Which of its opposite rims fit each other. */
    public Wrap wrap() {
        return parts.wrap;
    }

    /** What the cells index. Some entries may be in no cell: see {@link #piecesInUse}. */
    public List<Piece> palette() {
        return palette;
    }

    public int paletteIndex(int x, int y) {
        return cells.get(extent.number(Objects.checkIndex(x, width()), Objects.checkIndex(y, height()), 0));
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

    /** What stands in a cell, on any kind of grid. */
    public Piece at(Cell cell) {
        return at(Objects.checkIndex(extent.contains(cell) ? extent.number(cell) : -1, cells.size()));
    }

    /** The palette without the entries that only the history of edits still needs. */
    public List<Piece> piecesInUse() {
        BitSet used = new BitSet();
        for (int cell = 0; cell < cells.size(); cell++) {
            used.set(cells.get(cell));
        }
        return used.stream().mapToObj(palette::get).collect(Collectors.toList());
    }

    /** The grid of its size, outline and wrapping. */
    public Grid grid() {
        Grid made = grid;
        if (made == null) {
            made = wrap() != Wrap.NONE || !hasOutline()
                    ? new Grid(extent, wrap())
                    : new Grid(
                            extent, CellSet.of(IntStream.range(0, cells.size()).filter(cell -> at(cell).isBlank())));
            grid = made;
        }
        return made;
    }

    /** Whether it may have {@linkplain Piece#isBlank blank} cells. */
    public boolean hasOutline() {
        return palette.stream().anyMatch(Piece::isBlank);
    }

    /** The cells of the tile that covers a cell of a square map. */
    public Area footprint(int cell) {
        return at(cell).part()
                .footprint(extent.x(cell), extent.y(cell))
                .within(extent.box().area());
    }

    /** The cells of the tile that covers a cell, on any kind of grid and across a rim that wraps, in rising order. */
    public IntStream tileCells(int cell) {
        Piece piece = at(cell);
        if (piece.part().isWhole()) {
            return IntStream.of(cell);
        }
        return new Footprint(topology(), piece.turn())
                .cells(piece.part(), extent.cell(cell)).values().stream()
                        .mapToInt(grid()::find)
                        .filter(found -> found != Grid.OUTSIDE)
                        .distinct()
                        .sorted();
    }

    /**
     * A copy for drawing, without the levels above this one, its roofs or its history.
     *
     * @throws InputException if it has no such level
     */
    public TileMap cutAbove(int level) {
        return Cutaway.of(this, level);
    }

    /** The rules that it was made under beyond its biome's, which edits try to keep. */
    public List<Clause> rules() {
        return parts.rules;
    }

    /** How its zones were laid out; empty if it was made with none. */
    public Optional<Zoning> zoning() {
        return parts.zoning;
    }

    /** The binding goals that it was made under. Edits may since have broken them. */
    public Map<String, Range> goals() {
        return parts.goals;
    }

    /** Where its north-west cell lies in the endless world that it was cut from; else 0. */
    public int originX() {
        return parts.originX;
    }

    public int originY() {
        return parts.originY;
    }

    /** Its roofs, with any that edits have {@linkplain Roof#standsOn brought down}. */
    public List<Roof> roofs() {
        return parts.roofs;
    }

    /** A copy with every roof lifted off. */
    public TileMap withoutRoofs() {
        return toBuilder().roofs(List.of()).build();
    }

    /** Its numbered rooms. They are the game master's, so the players' view has none. */
    public Rooms rooms() {
        return parts.rooms;
    }

    /** Its objects, fog and edits. */
    public Story story() {
        return parts.story;
    }

    /**
     * A copy with no hidden objects, monsters out of sight, notes, key ties, rooms or history. It has a wall for each secret door,
     * and a tile named "fog" in each fogged cell. Nor has it the seed, from which those cells could be made again.
     */
    public TileMap forPlayers() {
        TileMap made = playersView;
        if (made == null) {
            made = PlayersView.of(this);
            playersView = made;
        }
        return made;
    }

    /** The place alone, as a background: the players' view with no fog, figures, markers or labels. */
    public TileMap bare() {
        return BareView.of(this);
    }

    /** The cells, numbered row by row, where the fallback tile was forced. */
    public List<Integer> fallbacks() {
        return parts.fallbacks;
    }

    /** What its file held beyond this class, kept so that a rewrite loses nothing. Pass it on unchanged. */
    public Map<String, String> extras() {
        return parts.extras;
    }

    /** The Tiled map that it completes, with that map's own objects and properties. The players' view has none. */
    public Optional<TiledSource> tiled() {
        return parts.tiled;
    }

    /** Collects a map's parts, on one thread. */
    public static final class Builder {
        private final MapParts parts;
        private final @Nullable Grid grid;

        private Builder(MapParts parts, @Nullable Grid grid) {
            this.parts = parts;
            this.grid = grid;
        }

        /** Entries may be restyled or added, but not moved: the cells and the story's steps index them. */
        public Builder palette(List<Piece> pieces) {
            parts.palette = pieces;
            return this;
        }

        /** Sets the palette indices of some cells, by their numbers. */
        public Builder change(Map<Integer, Integer> changes) {
            parts.cells = parts.cells.with(changes);
            return this;
        }

        public Builder story(Story additions) {
            parts.story = additions;
            return this;
        }

        /** Sets {@link TileMap#roofs}. */
        public Builder roofs(List<Roof> built) {
            parts.roofs = List.copyOf(built);
            return this;
        }

        /** Sets {@link TileMap#rooms}. */
        public Builder rooms(Rooms numbered) {
            parts.rooms = numbered;
            return this;
        }

        public Builder biome(String id) {
            parts.biome = id;
            return this;
        }

        public Builder seed(String text) {
            parts.seed = text;
            return this;
        }

        /** Gives it the props and models of another map, whatever its own seed. */
        Builder lookLike(TileMap other) {
            parts.lookSeed = OptionalLong.of(other.lookSeed());
            return picks(other.picks());
        }

        /** For a map that has lost its seed: each cell's {@linkplain ModelPicker#picks picks}, by its number. */
        public Builder picks(List<Integer> byCell) {
            parts.picks = byCell;
            return this;
        }

        public Builder policy(String id) {
            parts.policy = id;
            return this;
        }

        /** Sets {@link TileMap#cellSize}. */
        public Builder cellSize(@Nullable CellSize size) {
            parts.cellSize = Optional.ofNullable(size);
            return this;
        }

        public Builder wrap(boolean wraps) {
            return wrap(Wrap.of(wraps));
        }

        /** Sets {@link TileMap#wrap}. */
        public Builder wrap(Wrap rims) {
            parts.wrap = rims;
            return this;
        }

        public Builder rules(List<Clause> clauses) {
            parts.rules = clauses;
            return this;
        }

        /** Sets {@link TileMap#zoning}. */
        public Builder zoning(@Nullable Zoning layout) {
            parts.zoning = Optional.ofNullable(layout);
            return this;
        }

        /** Sets {@link TileMap#goals}. */
        public Builder goals(Map<String, Range> byMeasure) {
            parts.goals = byMeasure;
            return this;
        }

        public Builder origin(int x, int y) {
            parts.originX = x;
            parts.originY = y;
            return this;
        }

        public Builder fallbacks(List<Integer> forcedCells) {
            parts.fallbacks = forcedCells;
            return this;
        }

        /** Sets {@link TileMap#tiled}. */
        public Builder tiled(@Nullable TiledSource source) {
            parts.tiled = Optional.ofNullable(source);
            return this;
        }

        public Builder extras(Map<String, String> kept) {
            parts.extras = kept;
            return this;
        }

        /** @throws InputException if the size is past the limit, or a cell, object or fallback is out of range */
        public TileMap build() {
            return new TileMap(new MapParts(parts), grid);
        }
    }
}
