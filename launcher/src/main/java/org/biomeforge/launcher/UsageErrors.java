package org.biomeforge.launcher;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.Topology;
import org.biomeforge.launcher.maps.GenerateCommand;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Words picocli's complaints as the commands word their own. */
final class UsageErrors {
    private UsageErrors() {}

    static String explain(ParameterException bad) {
        CommandLine parser = bad.getCommandLine();
        String help = "; see '" + parser.getCommandName() + " --help'";
        // An unknown option comes first, as it may be why a required one is missing.
        List<String> unmatched = parser.getUnmatchedArguments();
        Optional<String> unknown =
                unmatched.stream().filter(argument -> argument.matches("-.+")).findFirst();
        if (unknown.isPresent()) {
            return unknownOption(unknown.get().replaceFirst("=.*", ""), parser);
        }
        if (bad instanceof UnmatchedArgumentException extra) {
            String first = extra.getUnmatched().get(0);
            if (lacksBiome(parser)) {
                return GenerateCommand.NO_BIOME;
            }
            boolean namesGrid = Stream.of(Topology.values()).map(Topology::id).anyMatch(first::equals);
            return Suggestions.quote(first) + " is one argument too many"
                    + (namesGrid ? "; a map's kind of grid is the 'grid' of its biome" : help);
        }
        String message = String.valueOf(bad.getMessage())
                .replaceAll("\\R", " ")
                .replaceFirst(
                        "^Invalid value for option '(\\S+)': (.*) is not an? (int|long)$",
                        "$1 must be a whole number, not $2")
                .replaceFirst(
                        "^Invalid value for option '(\\S+)': (.*) is not a (double|float)$",
                        "$1 must be a number, not $2")
                .replaceFirst("^Missing required parameter for option '(\\S+)' .*", "$1 needs a value")
                .replaceFirst("^option '(\\S+)' .*should be specified only once$", "$1 may be given only once");
        return Character.toLowerCase(message.charAt(0)) + message.substring(1) + help;
    }

    /** The parser cannot require either of two options, so a stray word would hide that the biome is missing. */
    private static boolean lacksBiome(CommandLine parser) {
        ParseResult given = parser.getParseResult();
        return parser.getCommandSpec().findOption("--preset") != null
                && given != null
                && !given.hasMatchedOption("--preset")
                && !given.hasMatchedOption("--biome");
    }

    private static String unknownOption(String option, CommandLine parser) {
        return option.matches("-\\d+,.*")
                ? option + " is outside the map, whose cells count from 0,0"
                : Suggestions.unknown(
                        "option", option, parser.getCommandSpec().optionsMap().keySet());
    }
}
