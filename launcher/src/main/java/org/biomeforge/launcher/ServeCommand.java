package org.biomeforge.launcher;

import org.biomeforge.api.error.InputException;
import picocli.CommandLine.Command;

/** {@code biomeforge serve}. */
@Command(description = "Open the table in a browser.")
final class ServeCommand extends Subcommand {
    @Override
    int run(Session session) {
        throw new InputException("this build has no web server");
    }
}
