package org.biomeforge.launcher;

import org.biomeforge.api.error.Suggestions;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Words picocli's complaints as the commands word their own. */
final class Usage {
    private Usage() {}

    static String explain(ParameterException bad) {
        CommandLine parser = bad.getCommandLine();
        String help = "; see '" + parser.getCommandName() + " --help'";
        if (bad instanceof UnmatchedArgumentException unmatched) {
            String first = unmatched.getUnmatched().get(0);
            return unmatched.isUnknownOption()
                    ? unknownOption(first.replaceFirst("=.*", ""), parser)
                    : Suggestions.quote(first) + " is one argument too many" + help;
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

    private static String unknownOption(String option, CommandLine parser) {
        return option.matches("-\\d+,.*")
                ? option + " is outside the map, whose cells count from 0,0"
                : Suggestions.unknown(
                        "option", option, parser.getCommandSpec().optionsMap().keySet());
    }
}
