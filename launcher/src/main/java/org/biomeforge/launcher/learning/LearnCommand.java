package org.biomeforge.launcher.learning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Ids;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Patterns;
import org.biomeforge.launcher.cli.ExitCode;
import org.biomeforge.launcher.cli.NewBiome;
import org.biomeforge.launcher.cli.Notation;
import org.biomeforge.launcher.cli.Session;
import org.biomeforge.launcher.cli.Subcommand;
import org.biomeforge.samples.BiomeLearner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code biomeforge learn}. */
@Command(description = "Write a biome whose maps are made of the patterns in some samples.")
public final class LearnCommand extends Subcommand {
    private static final int MOST_SYMMETRY = 12;

    @Parameters(
            arity = "1..*",
            paramLabel = "SAMPLE",
            description = "A text grid, a CSV table, a picture, a saved map, a Tiled map or an LDtk project.")
    private List<String> samples = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DIR",
            description = "The new folder. Its name becomes the id.")
    private String folder = "";

    @Option(
            names = "--pattern",
            paramLabel = "N",
            description = "Cells along a pattern's side, up to 5; 1 learns only which tiles touch."
                    + " If not given, 3, or less if that gives degenerate maps.")
    private @Nullable Integer size;

    @Option(names = "--tile", paramLabel = "WxH", description = "Cut pictures into tiles of so many pixels.")
    private @Nullable String tile;

    @Option(names = "--levels", description = "Take the tile layers of Tiled maps for the levels of a stacked grid.")
    private boolean levels;

    @Option(
            names = "--avoid",
            paramLabel = "SAMPLE",
            description = "A sample, no larger than a pattern, that must appear nowhere. May repeat.")
    private List<String> avoided = new ArrayList<>();

    @Option(
            names = "--symmetry",
            paramLabel = "K",
            description =
                    "Copies of each sample: 1 as drawn (the default), 2 flipped too, up to 8 with every turn, or 12 on hexes.")
    private int symmetry = 1;

    @Option(names = "--wrap-input", description = "Take the samples to repeat, so that patterns cross their rims.")
    private boolean wrap;

    @Option(names = "--ground", description = "Keep the samples' bottom row at the bottom of maps.")
    private boolean ground;

    @Option(
            names = "--drop-rare",
            paramLabel = "N",
            arity = "0..1",
            preprocessor = NumberOrOne.class,
            description = "Drop the patterns that occur N times or fewer; once if N is not given.")
    private int rare;

    @Option(names = "--game", paramLabel = "ID", description = "The game that judges its levels, such as lode-runner.")
    private String game = "";

    @Override
    public int run(Session session) {
        NewBiome target = new NewBiome(folder, session);
        Biome biome = target.write(platform(session), (draft, engine) -> learner(engine)
                .into(target.path())
                .learn(Ids.from(draft.name(), "learned"), files -> draft.writeBiome(files, engine)));
        String learned = biome.patterns()
                .map(patterns -> " in " + patterns.windows().size() + " patterns")
                .orElse(", and which may touch,");
        target.report("Learned " + biome.tiles().size() + " tiles" + learned + " into " + folder, biome);
        return ExitCode.DONE;
    }

    private BiomeLearner learner(Engine engine) {
        Notation.checkRange("--symmetry", symmetry, 1, MOST_SYMMETRY);
        Notation.checkRange("--drop-rare", rare, 0, Integer.MAX_VALUE - 1);
        BiomeLearner learner = new BiomeLearner(engine)
                .with("symmetry", symmetry)
                .with("wrap", wrap)
                .with("ground", ground)
                .with("least", rare + 1)
                .forGame(game);
        if (size != null) {
            Notation.checkRange("--pattern", size, 1, Patterns.MOST_SIZE);
            learner.with("size", size);
        }
        if (tile != null) {
            int[] pixels = Notation.tileSize(tile);
            learner.cutInto(pixels[0], pixels[1]);
        }
        if (levels) {
            learner.takeLayersForLevels();
        }
        samples.forEach(sample -> learner.add(Notation.path(sample)));
        avoided.forEach(sample -> learner.avoid(Notation.path(sample)));
        return learner;
    }

    /** Takes the next argument only if it is a number, so that a sample's name may follow the option. */
    static final class NumberOrOne implements IParameterPreprocessor {
        @Override
        public boolean preprocess(Stack<String> rest, CommandSpec command, ArgSpec option, Map<String, Object> info) {
            boolean attached = "=".equals(info.get("separator"));
            if (!attached && (rest.isEmpty() || !rest.peek().matches("-?\\d+"))) {
                rest.push("1");
            }
            return false;
        }
    }
}
