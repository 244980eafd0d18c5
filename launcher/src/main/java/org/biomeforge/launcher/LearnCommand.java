package org.biomeforge.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Ids;
import org.biomeforge.api.Inspection;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Patterns;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.error.Problem;
import org.biomeforge.runtime.Lease;
import org.biomeforge.samples.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code biomeforge learn}. */
@Command(description = "Write a biome whose maps are made of the patterns in some samples.")
final class LearnCommand extends Subcommand {
    private static final int MOST_SYMMETRY = 8;
    private static final long STEPS_FOR_A_TRIAL = 5_000_000;

    @Parameters(
            arity = "1..*",
            paramLabel = "SAMPLE",
            description = "A text grid, a PNG, a saved map, or a Tiled .tmx or .tmj.")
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
            description = "Cells along a pattern's side, up to 5; 3 if not given. 1 learns only which tiles touch.")
    private int size = 3;

    @Option(
            names = "--symmetry",
            paramLabel = "K",
            description = "Copies of each sample: 1 as drawn (the default), 2 flipped too, up to 8 with every turn.")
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
    int run(Session session) {
        Notation.checkRange("--pattern", size, 1, Patterns.MOST_SIZE);
        Notation.checkRange("--symmetry", symmetry, 1, MOST_SYMMETRY);
        Notation.checkRange("--drop-rare", rare, 0, Integer.MAX_VALUE - 1);
        Path target = Notation.path(folder);
        Terminal terminal = session.terminal();
        try (Lease lease = platform(session).lease();
                NewFolder draft = new NewFolder(target)) {
            Engine engine = lease.engine();
            Study study = new Study(engine, terminal::note)
                    .with("size", size)
                    .with("symmetry", symmetry)
                    .with("wrap", wrap)
                    .with("ground", ground)
                    .with("least", rare + 1)
                    .forGame(game);
            samples.forEach(sample -> study.add(Notation.path(sample)));
            Path written = draft.write(study.files(Ids.from(draft.name(), "learned")));
            Biome biome = read(engine, written);
            draft.commit();
            terminal.print("Learned " + biome.tiles().size() + " tiles"
                    + biome.patterns()
                            .map(patterns -> " in " + patterns.windows().size() + " patterns")
                            .orElse(", and which may touch,")
                    + " into " + folder + ". Next:");
            terminal.print("  biomeforge generate --biome " + Notation.asFolder(target) + " -o " + biome.id() + ".png");
            tryOut(engine, biome, terminal);
            return Main.DONE;
        } catch (IOException failure) {
            throw InputException.of("cannot write " + folder, failure);
        }
    }

    /** The user has not seen the draft, so its lines would mean nothing. */
    private static Biome read(Engine engine, Path draft) {
        Inspection inspection = engine.inspect(draft.toString());
        inspection.problems().stream().filter(Problem::isError).findFirst().ifPresent(problem -> {
            throw new InputException(problem.message());
        });
        return inspection.orThrow();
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

    private static void tryOut(Engine engine, Biome biome, Terminal terminal) {
        try {
            engine.generate(Request.of(biome).budget(STEPS_FOR_A_TRIAL).build());
        } catch (NoMapException failure) {
            terminal.note("warning: "
                    + (failure.isImpossible() ? "no 15x15 map fits its patterns" : "a 15x15 map is hard to find")
                    + "; try --wrap-input, smaller patterns, or more samples");
        }
    }
}
