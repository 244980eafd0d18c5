package org.biomeforge.launcher;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.launcher.cli.ExitCode;
import org.biomeforge.launcher.cli.Home;
import org.biomeforge.launcher.cli.Session;
import org.biomeforge.launcher.cli.Subcommand;
import org.biomeforge.launcher.courses.CourseCommand;
import org.biomeforge.launcher.learning.EvaluateCommand;
import org.biomeforge.launcher.learning.LearnCommand;
import org.biomeforge.launcher.learning.TrainCommand;
import org.biomeforge.launcher.maps.CampaignCommand;
import org.biomeforge.launcher.maps.EditCommand;
import org.biomeforge.launcher.maps.GenerateCommand;
import org.biomeforge.launcher.maps.RenderCommand;
import org.biomeforge.launcher.maps.ReviewCommand;
import org.biomeforge.launcher.maps.RulerCommand;
import org.biomeforge.launcher.mods.CheckCommand;
import org.biomeforge.launcher.mods.ImportCommand;
import org.biomeforge.launcher.mods.InstallCommand;
import org.biomeforge.launcher.mods.ListCommand;
import org.biomeforge.launcher.mods.NewCommand;
import org.biomeforge.launcher.mods.PackCommand;
import org.biomeforge.launcher.mods.UninstallCommand;
import org.biomeforge.launcher.serve.ServeCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** Parses the arguments and runs the command that they name. */
final class Commands {
    private static final Map<String, Supplier<Subcommand>> ALL = new LinkedHashMap<>();

    static {
        ALL.put("generate", GenerateCommand::new);
        ALL.put("render", RenderCommand::new);
        ALL.put("edit", EditCommand::new);
        ALL.put("ruler", RulerCommand::new);
        ALL.put("campaign", CampaignCommand::new);
        ALL.put("review", ReviewCommand::new);
        ALL.put("course", CourseCommand::new);
        ALL.put("serve", ServeCommand::new);
        ALL.put("list", ListCommand::new);
        ALL.put("check", CheckCommand::new);
        ALL.put("new", NewCommand::new);
        ALL.put("pack", PackCommand::new);
        ALL.put("import", ImportCommand::new);
        ALL.put("learn", LearnCommand::new);
        ALL.put("train", TrainCommand::new);
        ALL.put("evaluate", EvaluateCommand::new);
        ALL.put("install", InstallCommand::new);
        ALL.put("uninstall", UninstallCommand::new);
    }

    private Commands() {}

    static int execute(String[] arguments, Session session) {
        int first = 0;
        while (first < arguments.length && arguments[first].equals("--debug")) {
            first++;
        }
        if (first == arguments.length) {
            session.terminal().note(overview());
            return ExitCode.BAD_INPUT;
        }
        String name = arguments[first];
        String[] rest = Arrays.copyOfRange(arguments, first + 1, arguments.length);
        if (name.equals("help") && rest.length > 0) {
            return run(rest[0], new String[] {"--help"}, session);
        }
        if (Set.of("help", "--help", "-h").contains(name)) {
            session.terminal().print(overview());
            return ExitCode.DONE;
        }
        if (name.equals("--version") || name.equals("-V")) {
            session.terminal().print("biomeforge " + Home.version());
            return ExitCode.DONE;
        }
        return run(name, rest, session);
    }

    /** Every command with its options, for what describes the command line and runs none of it. */
    static CommandLine model() {
        CommandLine all =
                new CommandLine(CommandSpec.create().name("biomeforge").mixinStandardHelpOptions(true));
        ALL.forEach((name, factory) -> all.addSubcommand(name, factory.get()));
        return all;
    }

    /** Only the command that is asked for is modelled: picocli's reflection is a good part of the start-up time. */
    private static int run(String name, String[] arguments, Session session) {
        Supplier<Subcommand> factory = ALL.get(name);
        if (factory == null) {
            throw new InputException(
                    name.startsWith("-")
                            ? "the command comes first, and then options such as " + Suggestions.quote(name)
                                    + "; see 'biomeforge --help'"
                            : Suggestions.unknown("command", name, ALL.keySet()));
        }
        Subcommand command = factory.get();
        CommandLine parser = new CommandLine(command)
                .setCommandName("biomeforge " + name)
                .setExpandAtFiles(false)
                // Labels, notes and seeds are any text.
                .setTrimQuotes(false)
                .setAllowOptionsAsOptionParameters(true)
                .setUsageHelpWidth(100);
        try {
            if (parser.parseArgs(arguments).isUsageHelpRequested()) {
                // Help shows a space before each value, though --size=9x9 is understood too.
                parser.setSeparator(" ");
                session.terminal()
                        .print(parser.getUsageMessage(CommandLine.Help.Ansi.OFF).stripTrailing());
                return ExitCode.DONE;
            }
        } catch (ParameterException bad) {
            throw new InputException(UsageErrors.explain(bad));
        }
        return command.run(session);
    }

    private static String overview() {
        StringBuilder text = new StringBuilder("Biomeforge makes tile maps by Wave Function Collapse.\n\n");
        text.append("Usage: biomeforge COMMAND [OPTION]...\n\n");
        ALL.forEach((name, factory) -> text.append(String.format(
                "  %-10s %s\n",
                name, factory.get().getClass().getAnnotation(Command.class).description()[0])));
        return text + "\nTry: biomeforge generate --preset river-city -o city.png\nEach command has its own --help.";
    }
}
