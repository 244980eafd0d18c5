package org.biomeforge.sketch;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Place;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.Extent;
import org.biomeforge.input.FileType;
import org.biomeforge.input.Text;
import org.biomeforge.input.UserFiles;
import org.biomeforge.sketch.internal.Drawing;
import org.biomeforge.sketch.internal.Mark;
import org.biomeforge.sketch.internal.OddsSteering;
import org.biomeforge.sketch.internal.SketchPicture;
import org.biomeforge.sketch.internal.SketchText;

/** A grid of marks, read from text or a picture for one biome. It stretches to any size of map. */
public final class Sketch {

    private final Drawing drawing;
    private final Extent usual;

    private Sketch(Drawing drawing, Biome biome) {
        usual = biome.extent();
        this.drawing = drawing;
    }

    /** @throws InputException naming the line or the pixel at fault */
    public static Sketch read(Path file, Biome biome, Engine engine) {
        byte[] bytes = UserFiles.read(file);
        FileType type = FileType.of(bytes);
        if (type.isReadablePicture()) {
            return new Sketch(new SketchPicture(file.toString(), bytes).asOutline(), biome);
        }
        if (type != FileType.TEXT) {
            throw FileType.refusal(file.toString(), bytes, "a sketch, which is plain text or a picture");
        }
        SketchText text = new SketchText(file.toString(), Text.lines(file.toString(), bytes), biome);
        if (text.picture().isEmpty()) {
            return new Sketch(text.drawing(engine), biome);
        }
        String name = text.picture().get();
        Path picture = UserFiles.beside(file, name)
                .orElseThrow(() -> new InputException(Place.of(file.toString()), UserFiles.missing(file, name)));
        return new Sketch(
                new SketchPicture(picture.toString(), UserFiles.read(picture)).withLegend(text.colors()), biome);
    }

    public int width() {
        return drawing.extent().width();
    }

    public int height() {
        return drawing.extent().height();
    }

    /** Those that it draws; but a sketch of one level is a plan for as many as its biome usually has. */
    public int levels() {
        return drawing.extent().levels() > 1 ? drawing.extent().levels() : usual.levels();
    }

    /** Sets a request's size, outline and extra rules. */
    public Request.Builder applyTo(Request.Builder request, int width, int height) {
        return applyTo(request, new Extent(usual.topology(), width, height, levels()));
    }

    /** @throws InputException if the sketch has more levels than that */
    public Request.Builder applyTo(Request.Builder request, Extent extent) {
        Mark[] marks = drawing.stretchedTo(extent);
        if (Arrays.stream(marks).anyMatch(Mark::favorsAny)) {
            // Leaving out only the marked cells is not enough, as the routes that end there would run on through them.
            request.zones(List.of());
        }
        return request.size(extent.width(), extent.height(), extent.levels())
                .blank(CellSet.of(IntStream.range(0, marks.length).filter(cell -> marks[cell] == Mark.BLANK)))
                .extraRules(plan -> {
                    for (int cell = 0; cell < marks.length; cell++) {
                        marks[cell].limit(plan, cell);
                    }
                    OddsSteering.addTo(plan, cell -> marks[cell]);
                });
    }
}
