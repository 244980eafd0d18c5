package org.biomeforge.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.biomeforge.wfc.Biomeforge;
import org.openjdk.jmh.runner.RunnerException;

/** Time per finished map, ours and a peer's, on the same rules and one straight after the other. */
final class PeerSuite {
    private static final List<String> TILESETS =
            List.of("Knots.xml#Standard", "Circuit.xml#Turnless", "Summer.xml", "Castle.xml");
    private static final int PEER_SECONDS = 5;

    private PeerSuite() {}

    static void run(Path folder, Peer peer) throws IOException, InterruptedException, RunnerException {
        Bench.row("| Tileset | Size | Biomeforge, µs | Peer, µs | Peer's attempts that finished | Ratio |");
        Bench.row("|---|---|--:|--:|--:|--:|");
        for (int side : new int[] {15, 48}) {
            for (String tileset : TILESETS) {
                compare(folder, tileset, side, peer);
            }
        }
        compare(folder, TILESETS.get(0), 128, peer);
    }

    private static void compare(Path folder, String tileset, int side, Peer peer)
            throws IOException, InterruptedException, RunnerException {
        String path = folder.resolve(tileset).toString();
        Jmh.Timing ours = GenerateBenchmark.time(path, side);
        Peer.Outcome theirs = peer.run(Biomeforge.load().biome(path), side, PEER_SECONDS);
        String bound = theirs.finished() == 0 ? "over " : "";
        Bench.row(
                "| %s | %d×%d | %s | %s%,.0f | %,d of %,d | %s%,.1f× |",
                tileset.replace(".xml", ""),
                side,
                side,
                ours,
                bound,
                theirs.microsPerMap(),
                theirs.finished(),
                theirs.attempts(),
                bound,
                theirs.microsPerMap() / ours.micros());
    }
}
