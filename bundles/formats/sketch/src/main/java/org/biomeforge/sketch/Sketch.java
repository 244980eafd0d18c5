package org.biomeforge.sketch;

import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Place;
import org.biomeforge.api.look.Art;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.Grid;
import org.biomeforge.input.Text;
import org.biomeforge.input.UserFiles;
import org.biomeforge.sketch.internal.Drawing;
import org.biomeforge.sketch.internal.Mark;
import org.biomeforge.sketch.internal.OddsSteering;
import org.biomeforge.sketch.internal.SketchPicture;
import org.biomeforge.sketch.internal.SketchText;

/** A grid of marks, read from text or a PNG for one biome. It stretches to any size of map. */
public final class Sketch {

    private final Drawing drawing;

    private Sketch(Drawing drawing) {
        this.drawing = drawing;
    }

    /** @throws InputException naming the line or the pixel at fault */
    public static Sketch read(Path file, Biome biome, Engine engine) {
        byte[] bytes = UserFiles.read(file);
        if (Art.isImage(bytes)) {
            return new Sketch(new SketchPicture(file.toString(), bytes).asOutline());
        }
        SketchText text = new SketchText(file.toString(), Text.lines(file.toString(), bytes), biome);
        if (text.picture().isEmpty()) {
            return new Sketch(text.drawing(engine));
        }
        String name = text.picture().get();
        Path picture = UserFiles.beside(file, name)
                .orElseThrow(() -> new InputException(Place.of(file.toString()), UserFiles.missing(name)));
        return new Sketch(new SketchPicture(picture.toString(), UserFiles.read(picture)).withLegend(text.colors()));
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
                    OddsSteering.addTo(plan, marks);
                });
    }
}
