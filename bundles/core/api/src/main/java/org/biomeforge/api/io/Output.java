package org.biomeforge.api.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.biomeforge.api.error.InputException;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Where a renderer writes, and the user's wishes for it. A renderer ignores those that mean nothing in its format. Each
 * {@code with} method gives a copy. It serves one rendering at a time, as its stream does.
 */
public final class Output {
    /** Writes the further files of a format that needs several. */
    @ProviderType
    public interface Companions {
        /**
         * Puts a file beside the main one, with the main one's name but this ending.
         *
         * @param ending without a leading dot, such as "tiles.png"
         * @return its name, without any folder
         * @throws InputException if the output has no place for further files
         */
        String write(String ending, byte[] bytes) throws IOException;
    }

    private static final Companions NONE = (ending, bytes) -> {
        throw new InputException("this format has several files, so it needs a file's name to write to");
    };

    private final OutputStream stream;
    private Companions companions = NONE;
    private OptionalInt cellPixels = OptionalInt.empty();
    private boolean grid;
    private boolean coordinates;
    private Consumer<String> warnings = warning -> {};
    private Optional<Path> folder = Optional.empty();
    private boolean plinth = true;
    private boolean meters;
    private Paper paper = Paper.A4;
    private boolean arMarker;

    private Output(OutputStream stream) {
        this.stream = stream;
    }

    private Output with(Consumer<Output> change) {
        Output copy = new Output(stream);
        copy.companions = companions;
        copy.cellPixels = cellPixels;
        copy.grid = grid;
        copy.coordinates = coordinates;
        copy.warnings = warnings;
        copy.folder = folder;
        copy.plinth = plinth;
        copy.meters = meters;
        copy.paper = paper;
        copy.arMarker = arMarker;
        change.accept(copy);
        return copy;
    }

    /** With no wishes, and no place for companions. The stream stays the caller's, who flushes and closes it. */
    public static Output to(OutputStream stream) {
        return new Output(stream);
    }

    public Output withCompanions(Companions writer) {
        return with(copy -> copy.companions = writer);
    }

    /** Sets {@link #folder}. */
    public Output withFolder(Path parent) {
        return with(copy -> copy.folder = Optional.of(parent));
    }

    /** The renderer judges the number, and refuses one that it cannot draw at. */
    public Output withCellPixels(int pixels) {
        return with(copy -> copy.cellPixels = OptionalInt.of(pixels));
    }

    /** Sets {@link #hasGrid} and {@link #hasCoordinates}. */
    public Output withMarks(boolean gridLines, boolean numbers) {
        return with(copy -> {
            copy.grid = gridLines;
            copy.coordinates = numbers;
        });
    }

    /** Sets {@link #hasPlinth}. */
    public Output withPlinth(boolean wanted) {
        return with(copy -> copy.plinth = wanted);
    }

    /** Sets {@link #isInMeters}. */
    public Output withMeters(boolean wanted) {
        return with(copy -> copy.meters = wanted);
    }

    /** Sets {@link #paper}. */
    public Output withPaper(Paper size) {
        return with(copy -> copy.paper = size);
    }

    /** Sets {@link #hasArMarker}. */
    public Output withArMarker(boolean wanted) {
        return with(copy -> copy.arMarker = wanted);
    }

    /** Without a listener, warnings are dropped. */
    public Output withWarningsTo(Consumer<String> listener) {
        return with(copy -> copy.warnings = listener);
    }

    /** Tells the user of something that the format could not keep, or of a wish that was not met. */
    public void warn(String warning) {
        warnings.accept(warning);
    }

    /** For the main file. A renderer does not close it. */
    public OutputStream stream() {
        return stream;
    }

    public Companions companions() {
        return companions;
    }

    /** The folder that the main file goes to, from which it can name others. A download has none. */
    public Optional<Path> folder() {
        return folder;
    }

    /** The side of a cell in a picture; empty to let the renderer choose. */
    public OptionalInt cellPixels() {
        return cellPixels;
    }

    /** What pages are printed on, which is A4 unless the user says otherwise. */
    public Paper paper() {
        return paper;
    }

    /** Whether printed pages begin with the marker on which phones align the map. */
    public boolean hasArMarker() {
        return arMarker;
    }

    /** Whether a 3D export stands on a slab, as it does unless the user says otherwise. */
    public boolean hasPlinth() {
        return plinth;
    }

    /** Whether a 3D export is scaled by the map's cell size, so that a unit is a metre and not a cell. */
    public boolean isInMeters() {
        return meters;
    }

    /** Whether to draw lines between cells. */
    public boolean hasGrid() {
        return grid;
    }

    /** Whether to number the columns and rows. */
    public boolean hasCoordinates() {
        return coordinates;
    }
}
