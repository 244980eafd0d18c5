package org.biomeforge.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.AutoComplete;
import picocli.CommandLine;

/** A step of the build: writes the completion script for Bash and Zsh. */
final class BuildCompletion {
    private BuildCompletion() {}

    /** @param arguments the file to write */
    public static void main(String[] arguments) throws IOException {
        CommandLine model = Commands.model();
        Files.writeString(Path.of(arguments[0]), AutoComplete.bash(model.getCommandName(), model));
    }
}
