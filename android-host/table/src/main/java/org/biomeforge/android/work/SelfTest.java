package org.biomeforge.android.work;

import java.io.FileNotFoundException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.biomeforge.android.draw.Model;
import org.biomeforge.android.space.Cell;
import org.biomeforge.api.Engine;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.runtime.Lease;
import org.biomeforge.runtime.Platform;

/** Tries on this device what a desktop cannot, and times it. It has a framework of its own, and leaves the user's alone. */
public final class SelfTest {
    /** Starts each line that tells of a failure. */
    public static final String FAILED = "FAILED: ";

    private static final String CODE_BUNDLE = "biomeforge-policy-heuristic.jar";
    private static final String CODE_POLICY = "heuristic";
    private static final int LARGE_SIDE = 48;

    private final Device device;
    private final Consumer<String> report;

    /** @param report takes a line at a time */
    public SelfTest(Device device, Consumer<String> report) {
        this.device = device;
        this.report = report;
    }

    /** Runs on the calling thread. It gives the models whose frame rate should be measured, or none if a step failed. */
    public List<Model> run() {
        try {
            List<Path> builtIn = new ArrayList<>(device.builtIn().call());
            Path plugin = builtIn.stream()
                    .filter(jar -> jar.endsWith(CODE_BUNDLE))
                    .findFirst()
                    .orElseThrow(() -> new FileNotFoundException(CODE_BUNDLE));
            builtIn.remove(plugin);
            Disk.empty(device.scratch());
            try (Platform platform = timed(
                    "Start Felix, " + builtIn.size() + " bundles",
                    () -> Platform.connect(builtIn, device.scratch(), device.code(), failure -> {}))) {
                timed("Load a code bundle", () -> platform.addGuest(plugin));
                try (Lease lease = platform.lease()) {
                    return generate(lease.engine());
                }
            }
        } catch (Exception | LinkageError failure) {
            report.accept(failed(failure));
            return List.of();
        }
    }

    /** With the whole trace, for a bug report. */
    public static String failed(Throwable failure) {
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        return FAILED + trace;
    }

    private List<Model> generate(Engine engine) throws Exception {
        Choices choices =
                timed("Read biomes and policies", () -> Choices.of(engine, trouble -> report.accept(FAILED + trouble)));
        Order usual = choices.fit(Order.usual().withSeed("1"));
        for (Choices.BiomeChoice biome : choices.biomes()) {
            make(choices.switchTo(biome, usual), engine);
        }
        List<Model> models = new ArrayList<>();
        for (int side : new int[] {usual.width(), LARGE_SIDE}) {
            TileMap map = make(usual.withPolicy(CODE_POLICY).withSize(side, side), engine);
            Edit edit = new Edit(
                    map.at(side / 2, side / 2).passable() ? Tool.BLOCK : Tool.CLEAR,
                    new Cell(side / 2, side / 2),
                    "",
                    false);
            timed("  edit a cell", () -> tryEdit(edit, map, engine));
            timed("  write its file", () -> Drawer.bytesOf(map, engine));
            models.add(timed("  build its meshes", () -> Shown.of(map, 0, false, device.images())
                    .model()));
        }
        return models;
    }

    /** A refusal is an answer too. */
    private static boolean tryEdit(Edit edit, TileMap map, Engine engine) {
        try {
            return edit.applyTo(map, engine, warning -> {}).map() != map;
        } catch (NoMapException nothingFits) {
            return false;
        }
    }

    private TileMap make(Order order, Engine engine) throws Exception {
        return timed(
                order.biome() + " " + order.width() + "×" + order.height() + ", "
                        + (order.policy().isEmpty() ? order.generator() : order.policy()),
                () -> order.make(engine));
    }

    private <T> T timed(String step, Callable<T> work) throws Exception {
        long start = System.nanoTime();
        T result = work.call();
        report.accept(String.format(
                Locale.ROOT, "%-28s %5d ms", step, TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start)));
        return result;
    }
}
