package org.biomeforge.sketch;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Place;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.look.Art;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.Grid;
import org.biomeforge.input.Text;
import org.biomeforge.sketch.internal.Drawing;
import org.biomeforge.sketch.internal.Mark;
import org.biomeforge.sketch.internal.SketchPicture;
import org.biomeforge.sketch.internal.SketchText;

/** A grid of marks, read from text or a PNG for one biome. It stretches to any size of map. */
public final class Sketch {
    private static final int MOST_BYTES = 8 << 20;

    private final Drawing drawing;

    private Sketch(Drawing drawing) {
        this.drawing = drawing;
    }

    /** @throws InputException naming the line or the pixel at fault */
    public static Sketch read(Path file, Biome biome, Engine engine) {
        byte[] bytes = bytesOf(file);
        if (Art.isImage(bytes)) {
            return new Sketch(new SketchPicture(file.toString(), bytes).asOutline());
        }
        SketchText text = new SketchText(file.toString(), Text.decode(bytes), biome);
        Optional<String> picture = text.picture();
        if (picture.isPresent()) {
            Path beside = sibling(file, picture.get());
            return new Sketch(new SketchPicture(beside.toString(), bytesOf(beside)).withLegend(text.colors()));
        }
        return new Sketch(text.drawing(engine));
    }

    private static Path sibling(Path file, String name) {
        try {
            return file.resolveSibling(name.replace('\\', '/'));
        } catch (InvalidPathException unusable) {
            throw new InputException(Suggestions.quote(name) + " cannot be a file's name");
        }
    }

    private static byte[] bytesOf(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new InputException(Place.of(file.toString()), "a sketch has at most 8 MB");
            }
            return bytes;
        } catch (IOException failure) {
            throw InputException.of("cannot read " + file, failure);
        }
    }

    public int width() {
        return drawing.width();
    }

    public int height() {
        return drawing.height();
    }

    /** Sets a request's size, outline and extra rules. */
    public Request.Builder applyTo(Request.Builder request, int width, int height) {
        Grid.checkSize(width, height);
        IntFunction<Mark> marks = cell -> drawing.at(
                (2 * (cell % width) + 1) * drawing.width() / (2 * width),
                (2 * (cell / width) + 1) * drawing.height() / (2 * height));
        return request.size(width, height)
                .blank(CellSet.of(IntStream.range(0, width * height).filter(cell -> marks.apply(cell) == Mark.BLANK)))
                .extraRules(plan -> {
                    for (int cell = 0; cell < width * height; cell++) {
                        marks.apply(cell).limit(plan, cell);
                    }
                    plan.prefer(choice -> marks.apply(choice.cell()).weigh(choice));
                });
    }
}
