package org.biomeforge.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Wrap;
import org.biomeforge.json.Fields;

/**
 * The time from a player's move to the moment when eight players all have the new scene, on a real server on loopback. The
 * game master follows too. Moves alternate between players who take patches and players who ask for the whole scene.
 */
final class TableSuite {
    private record Move(double milliseconds, int bytes, boolean liftedFog) {}

    private static final int PLAYERS = 8;
    private static final int SIDE = 64;
    private static final int WARM_UPS = 20;
    private static final int MOVES = 60;
    /** The most cells that a hero is sent away. */
    private static final int STRIDE = 8;

    private final TableClient master;
    private final List<TableClient> players = new ArrayList<>();
    private final Random random = new Random(1);
    private final Extent extent;
    private final Grid grid;
    private final List<Integer> passable;
    private Fields seen;

    private TableSuite(String address, String biome) {
        master = new TableClient(address, "");
        master.post(
                "table/generate", "{'biome':'" + biome + "','seed':'1','width':" + SIDE + ",'height':" + SIDE + "}");
        Fields scene = master.post("table/scene", "");
        extent = new Extent(Topology.named(scene.text("grid")), SIDE, SIDE, 1);
        grid = new Grid(extent, Wrap.NONE);
        List<Fields> palette = scene.objects("palette");
        List<Integer> cells = scene.wholes("cells");
        passable = IntStream.range(0, cells.size())
                .filter(cell -> palette.get(cells.get(cell)).flag("passable", false))
                .boxed()
                .toList();
        while (players.size() < PLAYERS) {
            String hero = biome + players.size();
            String area = coordinates(passable.get(random.nextInt(passable.size())));
            String edit = "{'edit':'place','kind':'hero','id':'" + hero + "','area':" + area + "}";
            if (master.send("table/edit", edit).statusCode() == 200) {
                Fields links = master.post("links/give", "{'hero':'" + hero + "'}");
                String link = links.object("heroes").object(hero).text("url");
                players.add(new TableClient(address, link.substring(link.indexOf('=') + 1)));
            }
        }
        master.post("table/edit", "{'edit':'explore'}");
        master.take(master.awaitUpdate(true).join());
        seen = players.stream()
                .map(player -> player.take(player.awaitUpdate(true).join()))
                .toList()
                .get(0);
    }

    static void run(List<String> biomes) throws IOException, InterruptedException {
        Path state = Files.createTempDirectory("bench");
        // The collector is the one that the launch script chooses.
        Process server = new ProcessBuilder(
                        "java",
                        "-XX:+UseSerialGC",
                        "-Xmn128m",
                        "-jar",
                        "launcher/target/biomeforge-launcher.jar",
                        "serve",
                        "--port",
                        "0",
                        "--state",
                        state.toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try (BufferedReader printed = server.inputReader()) {
            String address = printed.readLine().replaceFirst(".*http", "http");
            Bench.row("| Biome | Moves that lift fog | Median, ms | 95th percentile | Slowest | kB a player"
                    + " | Whole scene, ms | Whole scene, kB | Ratio of times |%n|---|--:|--:|--:|--:|--:|--:|--:|--:|");
            for (String biome : biomes) {
                new TableSuite(address, biome).measure(biome);
            }
        } finally {
            server.destroy();
            server.waitFor();
            try (Stream<Path> files = Files.walk(state)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }

    private void measure(String biome) throws InterruptedException {
        List<Move> patched = new ArrayList<>();
        List<Move> whole = new ArrayList<>();
        for (int move = 0; move < WARM_UPS + MOVES; move++) {
            patched.add(move(true));
            whole.add(move(false));
        }
        List<Move> counted = patched.subList(WARM_UPS, patched.size());
        double[] times =
                counted.stream().mapToDouble(Move::milliseconds).sorted().toArray();
        double baseline =
                Bench.median(whole.stream().mapToDouble(Move::milliseconds).toArray(), WARM_UPS);
        Bench.row(
                "| %s | %d of %d | %.0f | %.0f | %.0f | %.1f | %.0f | %.0f | %.2f |",
                biome,
                counted.stream().filter(Move::liftedFog).count(),
                MOVES,
                times[MOVES / 2],
                times[MOVES * 95 / 100 - 1],
                times[MOVES - 1],
                kilobytes(patched),
                baseline,
                kilobytes(whole),
                times[MOVES / 2] / baseline);
    }

    private static double kilobytes(List<Move> moves) {
        return Bench.median(moves.stream().mapToDouble(Move::bytes).toArray(), WARM_UPS) / 1000;
    }

    private Move move(boolean takesPatch) throws InterruptedException {
        List<CompletableFuture<TableClient.Update>> waiting =
                players.stream().map(player -> player.awaitUpdate(takesPatch)).toList();
        CompletableFuture<TableClient.Update> masterWaiting = master.awaitUpdate(true);
        // Every screen is waiting before anybody moves, as at a real table.
        Thread.sleep(30);
        long start = sendAMove();
        List<TableClient.Update> updates =
                waiting.stream().map(CompletableFuture::join).toList();
        master.take(masterWaiting.join());
        int fogged = fog().size();
        for (int player = 0; player < PLAYERS; player++) {
            seen = players.get(player).take(updates.get(player));
        }
        long last =
                updates.stream().mapToLong(TableClient.Update::arrived).max().orElseThrow();
        return new Move((last - start) / 1e6, updates.get(0).bytes(), fog().size() < fogged);
    }

    /** Sends heroes towards the fog until the server allows a move, and gives the time at which that one was sent. */
    private long sendAMove() {
        CellSet fog = fog();
        for (int refused = 0; ; refused++) {
            boolean seeksFog = refused < 3 * PLAYERS;
            int player = random.nextInt(PLAYERS);
            int from = seen.objects("objects").stream()
                    .filter(object -> object.text("id", "").endsWith(String.valueOf(player)))
                    .mapToInt(hero -> extent.number(hero.whole("x"), hero.whole("y"), 0))
                    .findFirst()
                    .orElseThrow();

            List<Integer> targets = new ArrayList<>(passable);
            targets.removeIf(cell -> fog.contains(cell) || grid.distance(from, cell) > STRIDE);
            Collections.shuffle(targets, random);
            int target = targets.stream()
                    .filter(cell -> seeksFog && bordersOn(fog, cell))
                    .findFirst()
                    .orElse(targets.get(0));
            long start = System.nanoTime();
            if (players.get(player)
                            .send("play/move", "{'to':" + coordinates(target) + "}")
                            .statusCode()
                    == 200) {
                return start;
            }
        }
    }

    private boolean bordersOn(CellSet fog, int cell) {
        return IntStream.range(0, extent.topology().sides())
                .map(side -> grid.neighbor(cell, side))
                .anyMatch(beside -> beside != Grid.OUTSIDE && fog.contains(beside));
    }

    private CellSet fog() {
        return CellSet.ofRuns(seen.wholes("fog"), extent.size());
    }

    private String coordinates(int number) {
        Cell cell = extent.cell(number);
        return "[" + cell.x() + "," + cell.y() + "]";
    }
}
