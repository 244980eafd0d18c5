package org.biomeforge.samples;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.CellPin;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.error.Place;
import org.biomeforge.api.look.TiledSource;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Wrap;
import org.biomeforge.api.solve.Plan;
import org.biomeforge.input.Allowance;
import org.biomeforge.input.FileType;
import org.biomeforge.input.Text;
import org.biomeforge.input.UserFiles;
import org.biomeforge.samples.internal.DrawnCell;
import org.biomeforge.samples.internal.DrawnCells;
import org.biomeforge.samples.internal.VariantMatcher;
import org.biomeforge.samples.internal.Warnings;
import org.biomeforge.shared.SizeLimit;
import org.biomeforge.tiledfile.TiledDocument;
import org.biomeforge.tiledfile.TiledElement;
import org.biomeforge.tiledfile.TiledExport;

/**
 * A Tiled map to complete with a biome's tiles. What is drawn stays, whether or not the biome could have drawn it, and so do
 * the map's objects and properties. Once it is read, any thread may use it.
 */
public final class HalfDrawnMap {
    private static final String RULE = "what is drawn";
    private static final int MOST_CELLS_IN_WARNING = 5;

    private final Path file;
    private final Biome biome;
    private final Extent extent;
    private final TiledSource source;

    /** By cell. An empty one has no entry. */
    private final Map<Integer, DrawnCell> drawings = new TreeMap<>();

    /** The cells that take no part: those with a tile that the biome lacks, and those that pad the grid. */
    private final BitSet blank = new BitSet();

    /** The drawn cells that new ones must fit. */
    private final BitSet rim = new BitSet();

    private HalfDrawnMap(Path file, TiledDocument document, Biome biome, Optional<Extent> size) {
        this.file = file;
        this.biome = biome;
        TiledElement root = document.root();
        DrawnCells cells = readCells(document, size);
        extent = cells.extent();
        if (extent.topology() != biome.topology()) {
            throw new InputException("it is " + document.layout() + ", which is a " + extent.topology()
                    + " grid, but that of the biome " + biome.id() + " is " + biome.topology());
        }
        VariantMatcher matcher = new VariantMatcher(biome, document);
        root.set(TiledExport.START_X, cells.area().west())
                .set(TiledExport.START_Y, cells.area().north());
        source = document.toSource();
        // The players' view keeps the pieces, so they must not carry the objects.
        root.attributes().keySet().removeAll(Set.of(TiledExport.START_X, TiledExport.START_Y));
        document.removeObjects();
        findDrawings(cells, matcher, document);
        findRim();
    }

    /** Whether a file is a Tiled map, as XML or as JSON. */
    public static boolean isTiledMap(Path file) {
        byte[] bytes;
        try {
            bytes = SizeLimit.MAP.read(file);
        } catch (IOException failure) {
            throw InputException.of("cannot read " + file, failure);
        }
        if (FileType.of(bytes) == FileType.XML) {
            return FileType.xmlRoot(bytes).equals("map");
        }
        // One of our own maps may be too large to parse twice, and has such a key only inside a string.
        return FileType.of(bytes) == FileType.JSON
                && Pattern.compile("\"tilesets\"[ \t\r\n]*+:")
                        .matcher(Text.decode(file.toString(), bytes))
                        .find();
    }

    /** @param size a larger one than the map's own, to which it grows east and south */
    public static HalfDrawnMap read(Path file, Biome biome, Optional<Extent> size) {
        try {
            return new HalfDrawnMap(file, TiledDocument.read(file, UserFiles.read(file)), biome, size);
        } catch (InputException bad) {
            throw bad.at(Place.of(file.toString()));
        }
    }

    private DrawnCells readCells(TiledDocument document, Optional<Extent> size) {
        TiledElement root = document.root();
        int width = root.whole("width", 1);
        int height = root.whole("height", 1);
        if (size.isPresent()) {
            if (!root.flag("infinite", false)
                    && (size.get().width() < width || size.get().height() < height)) {
                throw new InputException(
                        "it is " + width + "x" + height + ", and can grow but not shrink to " + size.get());
            }
            width = size.get().width();
            height = size.get().height();
            root.set("width", width).set("height", height);
        }
        Area least = new Area(0, 0, Math.max(1, width) - 1, Math.max(1, height) - 1);
        return new DrawnCells(document, biome.topology().hasLevels(), Optional.of(least));
    }

    private void findDrawings(DrawnCells cells, VariantMatcher matcher, TiledDocument document) {
        // A map with no empty cell is completed on the layers that are still empty.
        Set<TiledElement> freeLayers = new HashSet<>(document.tileLayers());
        for (int cell = 0; cell < extent.size(); cell++) {
            freeLayers.removeAll(cells.stack(cell).keySet());
            if (cells.stack(cell).isEmpty() && !cells.isPadding(cell)) {
                freeLayers.clear();
            }
        }
        TiledSource bare = document.toSource();
        Map<Map<TiledElement, Integer>, DrawnCell> known = new HashMap<>();
        Allowance kinds = new Allowance("it has", Biome.MOST_VARIANTS, "kinds of tile");
        for (int cell = 0; cell < extent.size(); cell++) {
            blank.set(cell, cells.isPadding(cell));
            if (!cells.stack(cell).isEmpty()) {
                DrawnCell drawing = known.computeIfAbsent(cells.stack(cell), stack -> {
                    kinds.spend(1);
                    return DrawnCell.of(matcher.tiles().pieceOf(stack, bare), biome, matcher.match(stack, freeLayers));
                });
                drawings.put(cell, drawing);
                blank.set(cell, drawing.variants().isEmpty());
            }
        }
        warnOf(
                blank.stream().filter(drawings::containsKey),
                "the biome has no tile for what is drawn at ",
                "; that is kept, but new tiles beside it may not fit it");
    }

    private boolean isOpen(int cell) {
        DrawnCell drawing = drawings.get(cell);
        return cell != Grid.OUTSIDE && !blank.get(cell) && (drawing == null || drawing.isOpen());
    }

    private boolean hasOpenCell() {
        return IntStream.range(0, extent.size()).anyMatch(this::isOpen);
    }

    /** Of two cells on the rim that the biome would not put side by side, the second is left off it. */
    private void findRim() {
        Grid grid = new Grid(extent, Wrap.NONE);
        BitSet misfits = new BitSet();
        drawings.forEach((cell, drawing) -> {
            if (!blank.get(cell)
                    && (drawing.isOpen()
                            || IntStream.range(0, grid.directions())
                                    .anyMatch(way -> isOpen(grid.neighbor(cell, way))))) {
                boolean fits = IntStream.range(0, grid.directions())
                        .allMatch(way -> fitsRim(drawing, way, grid.neighbor(cell, way)));
                (fits ? rim : misfits).set(cell);
            }
        });
        warnOf(
                misfits.stream(),
                "the biome would not put what is drawn at ",
                " beside its neighbours; that is kept, but new tiles beside it may not fit it");
        if (!hasOpenCell()) {
            Warnings.about(file, "nothing is left to fill in; erase a part of it, or give a larger --size");
        }
    }

    private boolean fitsRim(DrawnCell drawing, int direction, int neighbor) {
        DrawnCell other = neighbor != Grid.OUTSIDE && rim.get(neighbor) ? drawings.get(neighbor) : null;
        return other == null
                || drawing.members()
                        .anyMatch(own -> other.members().anyMatch(next -> biome.allows(own, direction, next)));
    }

    private void warnOf(IntStream cells, String before, String after) {
        int[] all = cells.toArray();
        if (all.length > 0) {
            String some = IntStream.of(all)
                    .limit(MOST_CELLS_IN_WARNING)
                    .mapToObj(extent::name)
                    .collect(Collectors.joining(" "));
            int more = all.length - MOST_CELLS_IN_WARNING;
            Warnings.about(file, before + some + (more > 0 ? " and " + more + " more" : "") + after);
        }
    }

    /** The size to ask for. */
    public Extent extent() {
        return extent;
    }

    /**
     * Has a map made that fits all that is drawn; or if the biome cannot have that, one that fits its rim. Pass the map to
     * {@link #finish}.
     */
    public <T> T fill(Request request, Function<Request, T> generator) {
        if (blank.cardinality() == extent.size()) {
            throw new InputException(
                    Place.of(file.toString()), "it has no empty cell, and none of its tiles is the biome's");
        }
        if (!rim.isEmpty()) {
            try {
                return generator.apply(
                        constrained(request, cell -> true).explainFailure(false).build());
            } catch (NoMapException unlikeTheSamples) {
                return fillFromRim(request, generator);
            }
        }
        return fillFromRim(request, generator);
    }

    private <T> T fillFromRim(Request request, Function<Request, T> generator) {
        try {
            return generator.apply(constrained(request, rim::get).build());
        } catch (NoMapException failure) {
            throw new NoMapException(
                    failure.isImpossible(),
                    failure.rule(),
                    failure.getMessage()
                            + System.lineSeparator() + "Erase more round the empty cells"
                            + (biome.patterns().isPresent() ? ", or learn the biome with --pattern 1." : "."));
        }
    }

    /** @param binds whether a drawn cell must fit its neighbours, and they it */
    private Request.Builder constrained(Request request, IntPredicate binds) {
        // A pattern must fit even the frozen cells in its window, so there the cells that do not bind are left out.
        boolean leavesOut = biome.patterns().isPresent() && hasOpenCell();
        CellSet outside = CellSet.of(IntStream.range(0, extent.size())
                .filter(cell -> blank.get(cell)
                        || request.blank().contains(cell)
                        || leavesOut && drawings.containsKey(cell) && !binds.test(cell)));
        Consumer<Plan> keep = plan -> drawings.forEach((cell, drawing) -> {
            if (outside.contains(cell)) {
                return;
            }
            if (binds.test(cell)) {
                plan.limit(cell, drawing.variants(), RULE);
            } else {
                plan.freeze(cell, drawing.members().findFirst().orElseThrow());
            }
        });
        for (CellPin pin : request.cellPins()) {
            if (drawings.containsKey(extent.number(pin.cell()))) {
                throw new InputException("pin " + pin + " is on a cell that is drawn already; erase it in " + file);
            }
        }
        return request.toBuilder().blank(outside).extraRules(keep.andThen(request.extraRules()));
    }

    /** Puts back whatever the generator did not keep, and the Tiled map's objects and properties. */
    public TileMap finish(TileMap made) {
        List<Piece> palette = new ArrayList<>(made.palette());
        Map<Piece, Integer> added = new HashMap<>();
        Map<Integer, Integer> changes = new HashMap<>();
        drawings.forEach((cell, drawing) -> {
            Piece kept = drawing.keptIn(made.at(cell), extent.topology());
            if (!kept.equals(made.at(cell))) {
                changes.put(cell, added.computeIfAbsent(kept, unseen -> {
                    palette.add(kept);
                    return palette.size() - 1;
                }));
            }
        });
        return made.toBuilder().palette(palette).change(changes).tiled(source).build();
    }
}
