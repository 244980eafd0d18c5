package org.biomeforge.launcher.maps;

import java.nio.file.Path;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.launcher.cli.ExitCode;
import org.biomeforge.launcher.cli.Notation;
import org.biomeforge.launcher.cli.Session;
import org.biomeforge.launcher.cli.Subcommand;
import org.biomeforge.operations.HostLimits;
import org.biomeforge.operations.MapResult;
import org.biomeforge.operations.Operations;
import org.biomeforge.runtime.Lease;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code biomeforge render}. */
@Command(description = "Draw a saved map again, or in another format.")
public final class RenderCommand extends Subcommand {
    @Parameters(paramLabel = "MAP.json", description = "A map that generate saved.")
    private String file = "";

    @Mixin
    private OutputOptions outputs = new OutputOptions();

    @Override
    public int run(Session session) {
        try (Lease lease = platform(session).lease()) {
            Operations operations = new Operations(lease.engine(), HostLimits.NONE);
            Path source = Notation.path(file);
            MapResult opened = operations.open(source);
            if (opened.warnings().isEmpty()) {
                session.inputs().allowResaving(source);
            }
            TileMap map = session.show(opened);
            outputs.check(operations, map.extent(), map.seed(), false, session.inputs());
            OutputOptions.Written written = outputs.write(operations, map, session.inputs());
            session.terminal().write(written.printed());
            written.warnings().forEach(session::warn);
            return ExitCode.DONE;
        }
    }
}
