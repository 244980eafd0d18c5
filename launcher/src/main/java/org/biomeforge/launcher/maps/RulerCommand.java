package org.biomeforge.launcher.maps;

import org.biomeforge.api.map.TileMap;
import org.biomeforge.launcher.cli.ExitCode;
import org.biomeforge.launcher.cli.Notation;
import org.biomeforge.launcher.cli.Session;
import org.biomeforge.launcher.cli.Subcommand;
import org.biomeforge.operations.HostLimits;
import org.biomeforge.operations.Operations;
import org.biomeforge.operations.Selection;
import org.biomeforge.runtime.Lease;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code biomeforge ruler}. */
@Command(description = "Say how far it is between two cells of a saved map, in its biome's units.")
public final class RulerCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "MAP.json", description = "The map.")
    private String file = "";

    @Parameters(index = "1", paramLabel = "FROM", description = "A cell: X,Y, or X,Y,Z on a stacked map.")
    private String from = "";

    @Parameters(index = "2", paramLabel = "TO", description = "Another.")
    private String to = "";

    @Override
    public int run(Session session) {
        try (Lease lease = platform(session).lease()) {
            Operations operations = new Operations(lease.engine(), HostLimits.NONE);
            TileMap map = session.show(operations.open(Notation.path(file)));
            session.terminal()
                    .print(operations
                            .measure(map, Selection.parse(from), Selection.parse(to))
                            .toString());
        }
        return ExitCode.DONE;
    }
}
