package org.biomeforge.launcher;

import org.biomeforge.api.map.TileMap;
import org.biomeforge.runtime.Lease;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code biomeforge render}. */
@Command(description = "Draw a saved map again, or in another format.")
final class RenderCommand extends Subcommand {
    @Parameters(paramLabel = "MAP.json", description = "A map that generate saved.")
    private String file = "";

    @Mixin
    private Outputs outputs = new Outputs();

    @Override
    int run(Session session) {
        try (Lease lease = platform(session).lease()) {
            TileMap map = lease.engine().open(Notation.path(file));
            outputs.check(lease.engine().catalog(), map.seed(), false);
            outputs.checkSpares(Notation.path(file), map.seed());
            session.terminal().write(outputs.write(lease.engine(), map));
            return Main.DONE;
        }
    }
}
