package org.biomeforge.android.work;

import java.io.FileNotFoundException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.biomeforge.android.draw.RenderModel;
import org.biomeforge.api.Request;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.operations.Choices;
import org.biomeforge.operations.EditSpec;
import org.biomeforge.operations.EditType;
import org.biomeforge.operations.HostLimits;
import org.biomeforge.operations.MapSize;
import org.biomeforge.operations.Operations;
import org.biomeforge.operations.Selection;
import org.biomeforge.runtime.Lease;
import org.biomeforge.runtime.Platform;
import org.biomeforge.scene.Scene;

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
    public List<RenderModel> run() {
        try {
            List<Path> builtIn = new ArrayList<>(device.builtIn().call());
            Path plugin = builtIn.stream()
                    .filter(jar -> jar.endsWith(CODE_BUNDLE))
                    .findFirst()
                    .orElseThrow(() -> new FileNotFoundException(CODE_BUNDLE));
            builtIn.remove(plugin);
            LocalFiles.empty(device.scratch());
            try (Platform platform = timed(
                    "Start Felix, " + builtIn.size() + " bundles",
                    () -> Platform.connect(builtIn, device.scratch(), device.code(), failure -> {}))) {
                timed("Load a code bundle", () -> platform.addGuest(plugin));
                try (Lease lease = platform.lease()) {
                    return generate(new Operations(lease.engine(), HostLimits.TABLE));
                }
            }
        } catch (Exception | LinkageError failure) {
            report.accept(failed(failure));
            return List.of();
        } finally {
            LocalFiles.delete(device.scratch());
        }
    }

    /** With the whole trace, for a bug report. */
    public static String failed(Throwable failure) {
        return FAILED + FailureLog.traceOf(failure);
    }

    private List<RenderModel> generate(Operations operations) throws Exception {
        Choices choices = timed("Read biomes and policies", operations::choices);
        choices.problems().forEach(problem -> report.accept(FAILED + problem));
        NewMapForm usual = NewMapForm.BLANK.withSeed("1").fitTo(choices);
        for (Choices.BiomeChoice biome : choices.biomes()) {
            make(usual.switchTo(biome, choices), choices, operations);
        }
        NewMapForm steered = usual.withPolicy(CODE_POLICY);
        TileMap small = make(steered, choices, operations);
        RenderModel smallModel = editAndBuild(small, operations);
        TileMap large = make(steered.withSize(new MapSize(LARGE_SIDE, LARGE_SIDE)), choices, operations);
        return List.of(smallModel, editAndBuild(large, operations));
    }

    private RenderModel editAndBuild(TileMap map, Operations operations) throws Exception {
        Cell middle = Cell.of(map.width() / 2, map.height() / 2);
        EditSpec edit = EditSpec.of(map.at(middle).passable() ? EditType.BLOCK : EditType.CLEAR, Selection.of(middle));
        timed("  edit a cell", () -> tryEdit(edit, map, operations));
        timed("  write its file", () -> CurrentMap.fileOf(map, false, operations));
        return timed("  build its meshes", () -> new RenderModel(map, map.extent(), Scene.of(map), device.images()));
    }

    /** A refusal is an answer too. */
    private static TileMap tryEdit(EditSpec edit, TileMap map, Operations operations) {
        try {
            return operations.edit(map, edit).map();
        } catch (NoMapException nothingFits) {
            return map;
        }
    }

    private TileMap make(NewMapForm form, Choices choices, Operations operations) throws Exception {
        Request request = operations.request(form.toSpec(choices));
        String maker = form.policy().isEmpty() ? form.generator() : form.policy();
        return timed(
                form.biome() + " " + request.extent() + ", " + maker,
                () -> operations.generate(request).map());
    }

    private <T> T timed(String step, Callable<T> work) throws Exception {
        long start = System.nanoTime();
        T result = work.call();
        report.accept(String.format(
                Locale.ROOT, "%-33s %5d ms", step, TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start)));
        return result;
    }
}
