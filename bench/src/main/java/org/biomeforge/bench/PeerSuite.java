package org.biomeforge.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Patterns;
import org.biomeforge.samples.BiomeLearner;
import org.biomeforge.wfc.Biomeforge;

/** Time per finished map, ours and a peer's, on the same rules and in alternating turns. */
final class PeerSuite {
    private static final List<String> TILESETS =
            List.of("Knots.xml#Standard", "Circuit.xml#Turnless", "Summer.xml", "Castle.xml");
    private static final long WARM_UP_NANOS = 1_500_000_000;
    private static final long NANOS_A_TURN = 200_000_000;
    private static final int TURNS = 5;

    private PeerSuite() {}

    static void run(Path folder, Peer peer) throws IOException, InterruptedException, ReflectiveOperationException {
        writeHead();
        for (int side : new int[] {15, 48}) {
            for (String tileset : TILESETS) {
                compare(tileset.replace(".xml", ""), folder.resolve(tileset), side, peer);
            }
        }
        compare("Knots#Standard", folder.resolve(TILESETS.get(0)), 128, peer);
    }

    /** On 3x3 patterns, with the wrapping and the symmetry that the samples' author gives them. */
    static void runOnSamples(Path folder, Peer peer)
            throws IOException, InterruptedException, ReflectiveOperationException {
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
            throws IOException, InterruptedException, ReflectiveOperationException {
        Biome read = Biomeforge.load().biome(biome.toString());
        // For patterns, the peer's grid is that of the map's windows.
        int peerSide = side + 1 - read.patterns().map(Patterns::size).orElse(1);
        Path rules = Files.writeString(Learned.scratch().resolve("rules.txt"), Peer.rulesOf(read));
        double ours = 0;
        Peer.Outcome theirs = new Peer.Outcome(0, 0, 0);
        try (Build build = Build.present()) {
            AlternatingTimer.Turns turns = new AlternatingTimer.Turns(build.job(biome, side, List.of()));
            turns.micros(WARM_UP_NANOS);
            for (int turn = 0; turn < TURNS; turn++) {
                theirs = theirs.plus(peer.run(rules, peerSide, NANOS_A_TURN / 1e9));
                ours += turns.micros(NANOS_A_TURN) / TURNS;
            }
        }
        String bound = theirs.finished() == 0 ? "over " : "";
        Bench.row(
                "| %s | %d×%d | %,.1f | %s%,.0f | %,d of %,d | %s%,.1f× |",
                name,
                side,
                side,
                ours,
                bound,
                theirs.microsPerMap(),
                theirs.finished(),
                theirs.attempts(),
                bound,
                theirs.microsPerMap() / ours);
    }
}
