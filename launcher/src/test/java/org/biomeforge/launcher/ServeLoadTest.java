package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.biomeforge.launcher.Served.each;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Phaser;
import org.biomeforge.runtime.AtomicFile;
import org.biomeforge.testing.Jars;
import org.biomeforge.testing.Tools;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Fifty clients on loopback, for a fixed number of rounds. */
@Tag("slow")
class ServeLoadTest extends CliTestBase {
    private static final int CLIENTS = 50;
    private static final int ROUNDS = 6;

    private final Set<String> labels = ConcurrentHashMap.newKeySet();
    private final Set<String> versionsSeen = ConcurrentHashMap.newKeySet();
    /** Each round begins with a swap, and ends only once the swap has been seen. */
    private final Phaser rounds = new Phaser(CLIENTS + 1);

    @Test
    void clientsThatGenerateAndEditDuringSwapsLoseNoEditAndGetNoError() throws Exception {
        Jars policy = Jars.policy(
                "mine",
                "1.0.0",
                "static String v = \"version-0\"; public Weigher begin(Setting s) { return c -> Late.go(); } static class Late { static void go() {} }");
        swap(policy, 0);
        ExecutorService pool = Executors.newFixedThreadPool(CLIENTS);
        try (Served served = new Served(cli, "")) {
            served.generate(
                    "{'biome':'moor','policy':'mine','seed':'1','width':" + CLIENTS + ",'height':" + 2 * ROUNDS + "}");
            List<Future<?>> clients = new ArrayList<>();
            for (int client = 0; client < CLIENTS; client++) {
                int column = client;
                clients.add(pool.submit(() -> work(served, column)));
            }
            for (int round = 1; round <= ROUNDS && rounds.arriveAndAwaitAdvance() >= 0; round++) {
                swap(policy, round);
                String color = color(round);
                Tools.await("the swap is seen", () -> served.export("").contains(color));
            }
            for (Future<?> client : clients) {
                client.get();
            }
            assertThat(versionsSeen).hasSizeGreaterThanOrEqualTo(ROUNDS);
            assertThat(served.printed()).doesNotContain("biomeforge: ", "Exception");
        } finally {
            rounds.forceTermination();
            pool.shutdownNow();
        }

        JsonObject kept = cli.json("state/table.json");
        assertThat(labels).hasSize(CLIENTS * ROUNDS);
        assertThat(each(kept.get("objects"), "label")).containsExactlyInAnyOrderElementsOf(labels);
        assertThat(kept.getAsJsonArray("done")).hasSize(2 * CLIENTS * ROUNDS);
        assertThat(cli.ok("render @state/table.json"))
                .isEqualTo(("C".repeat(CLIENTS) + "\n" + "#".repeat(CLIENTS) + "\n").repeat(ROUNDS));
    }

    private void work(Served served, int column) {
        try {
            for (int round = 0; round < ROUNDS && rounds.arriveAndAwaitAdvance() >= 0; round++) {
                String label = column + "/" + round;
                served.edit("{'edit':'place','kind':'chest','area':[" + column + "," + 2 * round + "],'label':'" + label
                        + "'}");
                labels.add(label);
                JsonObject map = served.post("/api/generate", "{'biome':'moor','policy':'mine','seed':'" + label + "'}")
                        .json();
                assertThat(map.get("seed").getAsString()).isEqualTo(label);
                each(map.get("looks"), "color").stream()
                        .filter(color -> color.startsWith("#00c0"))
                        .forEach(versionsSeen::add);
                served.edit("{'edit':'block','area':[" + column + "," + (2 * round + 1) + "]}");
                served.post("/api/players/scene", "").ok();
            }
        } catch (RuntimeException | AssertionError failure) {
            rounds.forceTermination();
            throw failure;
        }
    }

    private void swap(Jars policy, int version) throws Exception {
        Path plugins = folder.resolve("plugins");
        Served.save(plugins.resolve("moor/biome.yaml"), Served.MOOR.replace("#00c000", color(version)));
        byte[] jar = policy.bytesWith("version-0", "version-" + version);
        AtomicFile.write(plugins.resolve("mine.jar"), out -> out.write(jar));
    }

    private static String color(int version) {
        return "#00c00" + version;
    }
}
