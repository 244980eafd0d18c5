package org.biomeforge.operations;

import java.util.OptionalInt;
import java.util.function.Consumer;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Kind;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.io.Paper;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.TileMap;

/** How a user wants a map written. It is immutable: each {@code with} method gives a copy. */
public final class ExportSpec implements Cloneable {
    private final String format;
    private boolean forPlayers;
    private boolean bare;
    private Paper paper = Paper.A4;
    private boolean arMarker;
    private boolean gridLines;
    private boolean coordinates;
    private boolean plinth = true;
    private boolean meters;
    private OptionalInt cellPixels = OptionalInt.empty();
    private OptionalInt topLevel = OptionalInt.empty();

    private ExportSpec(String format) {
        this.format = format;
    }

    /** @param format a renderer's id */
    public static ExportSpec of(String format) {
        return new ExportSpec(format);
    }

    /** In the format that the ending of a file's name stands for. */
    public static ExportSpec forFile(String fileName, Catalog catalog) {
        return of(catalog.idForFile(Kind.RENDERER, fileName));
    }

    /** As a saved map, which can be opened again. */
    public static ExportSpec mapFile(Catalog catalog) {
        return forFile("map.json", catalog);
    }

    /** To rewrite a saved map: in the format of its ending, but only if that could be opened again. */
    public static ExportSpec mapFile(String fileName, Catalog catalog) {
        try {
            catalog.idForFile(Kind.MAP_READER, fileName);
        } catch (InputException misnamed) {
            return mapFile(catalog);
        }
        return forFile(fileName, catalog);
    }

    private ExportSpec with(Consumer<ExportSpec> change) {
        try {
            ExportSpec copy = (ExportSpec) super.clone();
            change.accept(copy);
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** The players' view has no hidden objects, notes or fogged cells. */
    public ExportSpec withPlayersView(boolean wanted) {
        return with(copy -> copy.forPlayers = wanted);
    }

    /** A bare map is a background, with no figures, markers or secrets. */
    public ExportSpec withBare(boolean wanted) {
        return with(copy -> copy.bare = wanted);
    }

    public ExportSpec withPaper(Paper size) {
        return with(copy -> copy.paper = size);
    }

    /** Printed pages then begin with the marker on which phones align the map. */
    public ExportSpec withArMarker(boolean wanted) {
        return with(copy -> copy.arMarker = wanted);
    }

    public ExportSpec withGridLines(boolean wanted) {
        return with(copy -> copy.gridLines = wanted);
    }

    public ExportSpec withCoordinates(boolean wanted) {
        return with(copy -> copy.coordinates = wanted);
    }

    public ExportSpec withPlinth(boolean wanted) {
        return with(copy -> copy.plinth = wanted);
    }

    public ExportSpec withMeters(boolean wanted) {
        return with(copy -> copy.meters = wanted);
    }

    public ExportSpec withCellPixels(int pixels) {
        return with(copy -> copy.cellPixels = OptionalInt.of(pixels));
    }

    /** Leaves out the levels of a stacked map above this one. The lowest is 0. */
    public ExportSpec withCutAbove(int level) {
        return with(copy -> copy.topLevel = OptionalInt.of(level));
    }

    public String format() {
        return format;
    }

    public boolean forPlayers() {
        return forPlayers;
    }

    /** Whether it writes a saved map with nothing left out. */
    public boolean keepsWholeMap(Catalog catalog) {
        return !forPlayers && !bare && !topLevel.isPresent() && format.equals(mapFile(catalog).format);
    }

    /** @throws InputException if a map of this size cannot be written so */
    void check(Extent extent, Catalog catalog, HostLimits limits) {
        catalog.get(Kind.RENDERER, format, extent.topology());
        cellPixels.ifPresent(pixels -> limits.checkCellPixels(pixels, extent));
        topLevel.ifPresent(level -> checkLevel(level, extent));
    }

    private static void checkLevel(int level, Extent extent) {
        if (!extent.topology().hasLevels()) {
            throw new InputException("only a stacked map can be cut away; this one's grid is " + extent.topology());
        }
        if (level < 0 || level >= extent.levels()) {
            throw new InputException("the map has no level " + level + "; they run from 0 to " + (extent.levels() - 1));
        }
    }

    /** The part of a map that is written. */
    TileMap view(TileMap map) {
        TileMap known = forPlayers ? map.forPlayers() : map;
        TileMap seen = bare ? known.bare() : known;
        return topLevel.isPresent() ? seen.cutAbove(topLevel.getAsInt()) : seen;
    }

    Output applyTo(Output output) {
        Output marked = output.withMarks(gridLines, coordinates)
                .withPlinth(plinth)
                .withMeters(meters)
                .withPaper(paper)
                .withArMarker(arMarker);
        return cellPixels.isPresent() ? marked.withCellPixels(cellPixels.getAsInt()) : marked;
    }
}
