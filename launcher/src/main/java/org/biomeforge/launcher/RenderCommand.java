package org.biomeforge.launcher;

import java.nio.file.Path;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.operations.MapResult;
import org.biomeforge.operations.Operations;
import org.biomeforge.operations.SizeLimits;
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
            Operations operations = new Operations(lease.engine(), SizeLimits.NONE);
            Path source = Notation.path(file);
            MapResult opened = operations.open(source);
            if (opened.warnings().isEmpty()) {
                session.inputs().allowResaving(source);
            }
            TileMap map = session.show(opened);
            outputs.check(operations, map.extent(), map.seed(), false, session.inputs());
            session.terminal().write(outputs.write(operations, map, session.inputs()));
            return Main.DONE;
        }
    }
}
