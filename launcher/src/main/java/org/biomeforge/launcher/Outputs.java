package org.biomeforge.launcher;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Kind;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.runtime.AtomicFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where a map goes and in what format. */
final class Outputs {
    private static final String STANDARD_OUTPUT = "-";
    private static final String SEED = "{seed}";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            order = 50,
            description = "A file to write; its ending picks the format, and {seed} is replaced. May repeat."
                    + " With none, the map is printed as text.")
    private List<String> files = new ArrayList<>();

    @Option(names = "--format", paramLabel = "ID", order = 51, description = "The renderer, whatever the ending.")
    private @Nullable String format;

    @Option(names = "--cell-size", paramLabel = "PIXELS", order = 52, description = "The side of a cell in a picture.")
    private @Nullable Integer cellPixels;

    @Option(names = "--grid", order = 53, description = "Draw lines between the cells of a picture.")
    private boolean grid;

    @Option(names = "--coordinates", order = 54, description = "Number the columns and rows of a PNG.")
    private boolean coordinates;

    @Option(
            names = "--players",
            order = 55,
            description = "The players' view: no hidden objects, notes or fogged cells.")
    private boolean players;

    private List<String> targets() {
        return files.isEmpty() ? List.of(STANDARD_OUTPUT) : files;
    }

    /** Refuses what could not be written, before a map is made for it. */
    void check(Catalog catalog, String seed, boolean manyMaps) {
        for (String target : targets()) {
            renderer(catalog, target);
            if (target.equals(STANDARD_OUTPUT)) {
                continue;
            }
            if (manyMaps && !target.contains(SEED)) {
                throw new InputException("with --count, each map would replace the last in " + target
                        + "; did you mean " + target.replaceFirst("(\\.[^./]*)?$", "-" + SEED + "$1") + "?");
            }
            AtomicFile.checkWritable(path(target, seed));
        }
    }

    private String renderer(Catalog catalog, String target) {
        if (format != null) {
            catalog.get(Kind.RENDERER, format);
            return format;
        }
        return catalog.idForFile(Kind.RENDERER, target.equals(STANDARD_OUTPUT) ? "map.txt" : target);
    }

    /** A seed is any text, and must not be able to name another folder. */
    private static Path path(String target, String seed) {
        return Notation.path(target.replace(SEED, seed.replaceAll("[/\\\\:*?\"<>|\\p{Cc}]|^\\.\\.?$", "_")));
    }

    boolean isFile(Path file, String seed) {
        String wanted = file.toAbsolutePath().normalize().toString();
        return files.stream()
                .map(target -> path(target, seed).toAbsolutePath().normalize().toString())
                .anyMatch(
                        // A companion, such as map.tiles.png, has the main file's stem and two endings.
                        output -> wanted.equals(output)
                                || wanted.replaceFirst("(\\.[^./]*){2}$", "")
                                        .equals(output.replaceFirst("\\.[^./]*$", "")));
    }

    /** Writes all of the files or none of them, and returns what is meant for standard output. */
    byte[] write(Engine engine, TileMap whole) {
        TileMap map = players ? whole.forPlayers() : whole;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        List<AtomicFile> prepared = new ArrayList<>();
        try {
            for (String target : targets()) {
                String renderer = renderer(engine.catalog(), target);
                if (target.equals(STANDARD_OUTPUT)) {
                    engine.render(map, renderer, output(printed));
                } else {
                    Path file = path(target, whole.seed());
                    Output.Companions companions = (ending, bytes) -> {
                        String name = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "") + "." + ending;
                        prepared.add(prepare(file.resolveSibling(name), out -> out.write(bytes)));
                        return name;
                    };
                    prepared.add(prepare(
                            file,
                            out -> engine.render(map, renderer, output(out).withCompanions(companions))));
                }
            }
            prepared.forEach(AtomicFile::commit);
            return printed.toByteArray();
        } catch (IOException failure) {
            throw InputException.of("cannot write the map", failure);
        } finally {
            prepared.forEach(AtomicFile::close);
        }
    }

    /** Only a file that is being replaced has anything to lose in a crash. */
    private static AtomicFile prepare(Path file, AtomicFile.Content content) {
        return AtomicFile.prepare(file, content, Files.exists(file));
    }

    private Output output(OutputStream stream) {
        Output output = Output.to(stream).withMarks(grid, coordinates);
        return cellPixels == null ? output : output.withCellPixels(cellPixels);
    }

    /** Refuses to replace a game master's map with the players' view of it, which would lose its secrets. */
    void checkSpares(Path source, String seed) {
        if (players && isFile(source, seed)) {
            throw new InputException(
                    "the players' view would replace " + source + " and lose its secrets; name another file");
        }
    }
}
