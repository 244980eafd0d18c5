package org.biomeforge.samples;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.biomeforge.api.Engine;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Place;
import org.biomeforge.api.look.Art;
import org.biomeforge.input.UserFiles;
import org.biomeforge.samples.internal.BiomeWriter;
import org.biomeforge.samples.internal.MapSample;
import org.biomeforge.samples.internal.PictureSample;
import org.biomeforge.samples.internal.Sample;
import org.biomeforge.samples.internal.Swatches;
import org.biomeforge.samples.internal.TextSample;
import org.biomeforge.samples.internal.TiledFile;
import org.biomeforge.samples.internal.TiledSample;

/** Samples, and how to learn from them. It gives the files of a biome, which finds the patterns whenever it is read. */
public final class Study {

    private final Engine engine;
    private final Consumer<String> notes;
    private final List<Sample> samples = new ArrayList<>();
    private final Map<String, Object> settings = new LinkedHashMap<>();
    private final Swatches swatches = new Swatches();
    private String game = "";

    /** @param notes is told what was assumed or left out */
    public Study(Engine engine, Consumer<String> notes) {
        this.engine = engine;
        this.notes = notes;
    }

    /** Reads a text grid, a picture, a saved map or a Tiled map. */
    public Study add(Path file) {
        byte[] bytes = UserFiles.read(file);
        try {
            samples.add(read(file, bytes));
        } catch (InputException bad) {
            throw bad.at(Place.of(file.toString()));
        }
        return this;
    }

    private Sample read(Path file, byte[] bytes) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        if (Art.isImage(bytes)) {
            return PictureSample.read(file, bytes, swatches);
        }
        if (TiledFile.isMap(name, bytes)) {
            return new TiledSample(file, bytes, swatches, notes).read();
        }
        return name.endsWith(".json") ? MapSample.read(file, engine, swatches) : TextSample.read(file, bytes, swatches);
    }

    /** Sets one of the keys under {@code patterns} in biome.yaml. */
    public Study with(String key, Object value) {
        settings.put(key, value);
        return this;
    }

    public Study forGame(String id) {
        game = id;
        return this;
    }

    /** The biome's files, by their paths in its folder. */
    public Map<String, byte[]> files(String id) {
        return new BiomeWriter(samples, swatches.all(), engine).write(id, game, settings);
    }
}
