package org.biomeforge.launcher.mods;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Ids;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Topology;
import org.biomeforge.importer.EarlierImport;
import org.biomeforge.importer.ImportRequest;
import org.biomeforge.importer.ImportResult;
import org.biomeforge.importer.Importer;
import org.biomeforge.input.SheetCut;
import org.biomeforge.launcher.cli.ExitCode;
import org.biomeforge.launcher.cli.NewBiome;
import org.biomeforge.launcher.cli.NewFolder;
import org.biomeforge.launcher.cli.Notation;
import org.biomeforge.launcher.cli.Session;
import org.biomeforge.launcher.cli.Subcommand;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code biomeforge import}. */
@Command(description = "Write a biome from art alone: a 3D kit, a Tiled tileset, a sheet or a folder of tiles.")
public final class ImportCommand extends Subcommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "PATH",
            description =
                    "A Tiled tileset, with #NAME to choose a terrain set; a sheet; or tiles or models, or folders of them.")
    private List<String> paths = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DIR",
            description = "A new folder, or one that was imported before. Its name becomes the id.")
    private String folder = "";

    @Option(names = "--tile", paramLabel = "WxH", description = "Cut sheets into tiles of so many pixels.")
    private @Nullable String tile;

    @Option(names = "--margin", paramLabel = "N", description = "Pixels round a sheet's tiles.")
    private int margin;

    @Option(names = "--spacing", paramLabel = "N", description = "Pixels between a sheet's tiles.")
    private int spacing;

    @Option(names = "--grid", paramLabel = "GRID", description = "square, hex, hex-flat or stacked.")
    private @Nullable String grid;

    @Option(
            names = "--rotate",
            negatable = true,
            description = "Whether tiles may be turned. If not given, the art decides.")
    private @Nullable Boolean rotate;

    @Override
    public int run(Session session) {
        NewBiome target = new NewBiome(folder, session);
        ImportRequest request = new ImportRequest(
                paths.stream().map(Notation::path).toList(),
                cut(),
                Optional.ofNullable(grid).map(Topology::named),
                Optional.ofNullable(rotate));
        ImportResult result = target.write(
                platform(session), (draft, engine) -> write(request, EarlierImport.in(target.path()), draft, engine));
        result.doubts().forEach(doubt -> session.terminal().note("doubt: " + doubt));
        int tiles = result.biome().tiles().size();
        target.report(
                "Imported " + tiles + (tiles == 1 ? " tile" : " tiles") + " into " + folder + "; "
                        + target.path().resolve(Importer.SHEET_FILE) + " shows the edges",
                result.biome());
        return ExitCode.DONE;
    }

    private static ImportResult write(ImportRequest request, EarlierImport earlier, NewFolder draft, Engine engine)
            throws IOException {
        if (earlier.exists()) {
            draft.allowReplacing();
        }
        ImportResult result = new Importer(engine)
                .run(request, Ids.from(draft.name(), "imported"), earlier, files -> draft.writeBiome(files, engine));
        draft.write(Map.of(Importer.SHEET_FILE, result.sheet()));
        return result;
    }

    private Optional<SheetCut> cut() {
        if (tile == null && (margin != 0 || spacing != 0)) {
            throw new InputException("--margin and --spacing are for a sheet, and need --tile");
        }
        return Optional.ofNullable(tile)
                .map(Notation::tileSize)
                .map(pixels -> new SheetCut(pixels[0], pixels[1], margin, spacing));
    }
}
