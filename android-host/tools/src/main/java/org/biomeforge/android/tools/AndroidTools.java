package org.biomeforge.android.tools;

import org.biomeforge.api.error.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The command line of the build's steps, and of {@code android-host/dex}. */
@Command(
        name = "android-host",
        subcommands = {DexCommand.class, ShelveCommand.class, ApkCommand.class})
public final class AndroidTools {
    private static final int BAD_INPUT = 2;

    private AndroidTools() {}

    public static void main(String[] arguments) {
        System.exit(commands().execute(arguments));
    }

    static CommandLine commands() {
        return new CommandLine(new AndroidTools()).setExecutionExceptionHandler((failure, command, parsed) -> {
            if (!(failure instanceof InputException)) {
                throw failure;
            }
            command.getErr().println(failure.getMessage());
            return BAD_INPUT;
        });
    }
}
