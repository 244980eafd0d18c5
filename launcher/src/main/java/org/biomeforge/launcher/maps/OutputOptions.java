package org.biomeforge.launcher.maps;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.io.Paper;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.launcher.cli.InputFiles;
import org.biomeforge.launcher.cli.Notation;
import org.biomeforge.launcher.cli.SeedSeries;
import org.biomeforge.operations.ExportSpec;
import org.biomeforge.operations.Operations;
import org.biomeforge.operations.Warning;
import org.biomeforge.runtime.AtomicFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where a map goes and in what format. */
final class OutputOptions {
    /** @param printed what is meant for standard output */
    record Written(byte[] printed, List<Warning> warnings) {}

    private static final String STANDARD_OUTPUT = "-";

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

    @Option(names = "--no-plinth", order = 54, description = "Leave out the slab under a .glb.")
    private boolean noPlinth;

    @Option(
            names = {"--meters", "--metres"},
            order = 54,
            description = "Scale a .glb or a 3D Godot scene to life size; one unit is a cell if not given.")
    private boolean meters;

    @Option(
            names = "--players",
            order = 55,
            description = "The players' view: no hidden objects, notes or fogged cells.")
    private boolean players;

    @Option(names = "--bare", order = 55, description = "A background: no figures, markers or secrets.")
    private boolean bare;

    @Option(
            names = "--paper",
            paramLabel = "a4|letter",
            order = 54,
            description = "The pages of a PDF; a4 if not given.")
    private String paper = Paper.A4.id();

    @Option(
            names = "--ar-marker",
            order = 54,
            description = "Begin a PDF with the marker on which phones align the map.")
    private boolean arMarker;

    @Option(
            names = "--cut-above",
            paramLabel = "LEVEL",
            order = 56,
            description = "Cut away the levels of a stacked map above this one; the lowest is 0.")
    private @Nullable Integer topLevel;

    private List<String> targets() {
        return files.isEmpty() ? List.of(STANDARD_OUTPUT) : files;
    }

    /** Refuses what could not be written, before a map is made for it. */
    void check(Operations operations, Extent extent, String seed, boolean manyMaps, InputFiles inputs) {
        for (String target : targets()) {
            operations.checkExport(spec(target, operations), extent);
            if (target.equals(STANDARD_OUTPUT)) {
                continue;
            }
            if (manyMaps) {
                SeedSeries.checkNamesEach("map", target);
            }
            AtomicFile.checkWritable(SeedSeries.path(target, seed));
            checkSpares(inputs, target, seed, operations);
        }
    }

    private void checkSpares(InputFiles inputs, String target, String seed, Operations operations) {
        if (spec(target, operations).keepsWholeMap(operations.engine().catalog())) {
            inputs.checkNotReplacedByWholeMap(SeedSeries.path(target, seed));
        } else {
            inputs.checkNotReplacedBy(SeedSeries.path(target, seed));
        }
    }

    private ExportSpec spec(String target, Operations operations) {
        String fileName = target.equals(STANDARD_OUTPUT) ? "map.txt" : target;
        ExportSpec spec = format != null
                ? ExportSpec.of(format)
                : ExportSpec.forFile(fileName, operations.engine().catalog());
        spec = spec.withGridLines(grid)
                .withCoordinates(coordinates)
                .withPlinth(!noPlinth)
                .withMeters(meters)
                .withPlayersView(players)
                .withArMarker(arMarker)
                .withBare(bare)
                .withPaper(Paper.named(paper));
        if (cellPixels != null) {
            spec = spec.withCellPixels(cellPixels);
        }
        return topLevel != null ? spec.withCutAbove(topLevel) : spec;
    }

    /** Whether a file is one of these outputs, or a companion of one. */
    boolean includes(Path file, String seed) {
        String wanted = Notation.absolute(file).toString();
        // A companion, such as map.tiles.png, has the main file's stem and two endings.
        String companionStem = withoutEnding(withoutEnding(wanted));
        return files.stream()
                .map(target -> Notation.absolute(SeedSeries.path(target, seed)).toString())
                .anyMatch(output ->
                        wanted.equals(output) || hasTwoEndings(wanted) && companionStem.equals(withoutEnding(output)));
    }

    private static boolean hasTwoEndings(String file) {
        return file.matches("(?s).*(\\.[^./]*){2}");
    }

    private static String withoutEnding(String file) {
        return file.replaceFirst("\\.[^./]*$", "");
    }

    /** Writes all of the files or none of them. */
    Written write(Operations operations, TileMap map, InputFiles inputs) {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        List<AtomicFile> prepared = new ArrayList<>();
        List<Path> written = new ArrayList<>();
        List<Warning> warnings = new ArrayList<>();
        try (InputFiles readByRenderers = inputs.openNested()) {
            for (String target : targets()) {
                ExportSpec spec = spec(target, operations);
                if (target.equals(STANDARD_OUTPUT)) {
                    warnings.addAll(
                            operations.export(map, spec, Output.to(printed).withFolder(Notation.path("."))));
                    continue;
                }
                checkSpares(inputs, target, map.seed(), operations);
                Path file = SeedSeries.path(target, map.seed());
                written.add(file);
                Output.Companions companions = (ending, bytes) -> {
                    String name = withoutEnding(String.valueOf(file.getFileName())) + "." + ending;
                    Path companion = file.resolveSibling(name);
                    inputs.checkNotReplacedBy(companion);
                    written.add(companion);
                    prepared.add(prepare(companion, out -> out.write(bytes)));
                    return name;
                };
                prepared.add(prepare(file, out -> {
                    Output output = Output.to(out)
                            .withCompanions(companions)
                            .withFolder(file.toAbsolutePath().resolveSibling(""));
                    warnings.addAll(operations.export(map, spec, output));
                }));
            }
            // A Tiled map names its owner's tilesets, which are found only while it is being written.
            written.forEach(readByRenderers::checkNotReplacedBy);
            prepared.forEach(AtomicFile::commit);
            return new Written(printed.toByteArray(), warnings);
        } catch (IOException failure) {
            throw InputException.of("cannot write the map", failure);
        } finally {
            prepared.forEach(AtomicFile::close);
        }
    }

    private static AtomicFile prepare(Path file, AtomicFile.Content content) {
        // Only a file that is being replaced has anything to lose in a crash.
        boolean durable = Files.exists(file);
        return AtomicFile.prepare(file, content, durable);
    }
}
