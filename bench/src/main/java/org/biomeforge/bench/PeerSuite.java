package org.biomeforge.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.biomeforge.samples.BiomeLearner;
import org.biomeforge.wfc.Biomeforge;
import org.openjdk.jmh.runner.RunnerException;

/** Time per finished map, ours and a peer's, on the same rules and one straight after the other. */
final class PeerSuite {
    private static final List<String> TILESETS =
            List.of("Knots.xml#Standard", "Circuit.xml#Turnless", "Summer.xml", "Castle.xml");
    private static final int PEER_SECONDS = 5;

    private PeerSuite() {}

    static void run(Path folder, Peer peer) throws IOException, InterruptedException, RunnerException {
        writeHead();
        for (int side : new int[] {15, 48}) {
            for (String tileset : TILESETS) {
                compare(tileset.replace(".xml", ""), folder.resolve(tileset), side, peer);
            }
        }
        compare("Knots#Standard", folder.resolve(TILESETS.get(0)), 128, peer);
    }

    /** On 3x3 patterns, with the wrapping and the symmetry that the samples' author gives them. */
    static void runOnSamples(Path folder, Peer peer) throws IOException, InterruptedException, RunnerException {
        writeHead();
        for (String name : List.of("Dungeon", "Office", "Village", "Lake")) {
            BiomeLearner learner = new BiomeLearner(Biomeforge.load())
                    .with("wrap", true)
                    .with("symmetry", name.equals("Village") ? 2 : 8);
            compare(name, Learned.folder(learner.add(folder.resolve(name + ".png"))), 48, peer);
        }
    }

    private static void writeHead() {
        Bench.row("| Biome | Size | Biomeforge, µs | Peer, µs | Peer's attempts that finished | Ratio |");
        Bench.row("|---|---|--:|--:|--:|--:|");
    }

    private static void compare(String name, Path biome, int side, Peer peer)
            throws IOException, InterruptedException, RunnerException {
        String path = biome.toString();
        Jmh.Timing ours = GenerateBenchmark.time(path, side);
        Peer.Outcome theirs = peer.run(Biomeforge.load().biome(path), side, PEER_SECONDS);
        String bound = theirs.finished() == 0 ? "over " : "";
        Bench.row(
                "| %s | %d×%d | %s | %s%,.0f | %,d of %,d | %s%,.1f× |",
                name,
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
