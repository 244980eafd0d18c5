package org.biomeforge.launcher.maps;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.biomeforge.api.Request;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.launcher.cli.ExitCode;
import org.biomeforge.launcher.cli.Notation;
import org.biomeforge.launcher.cli.SeedSeries;
import org.biomeforge.launcher.cli.Terminal;
import org.biomeforge.launcher.cli.WarningText;
import org.biomeforge.operations.MapResult;
import org.biomeforge.operations.Warning;
import org.jspecify.annotations.Nullable;

/** Makes the maps of one command, on several threads, and reports them in the order of their seeds. */
final class MapBatch {
    private static final int MOST_MAPS = 10_000_000;

    /** Small maps go to a thread in lots of about this many cells, or handing them over would cost more than they do. */
    private static final int CELLS_A_LOT = 50_000;

    private static final int LEAST_LOTS_A_THREAD = 8;
    /** How many lots a thread may make before they are reported, which bounds the memory. */
    private static final int LOTS_AHEAD = 4;

    private record Result(byte[] printed, List<Warning> warnings, @Nullable NoMapException failure) {}

    private final SeedSeries seeds;
    private final int count;
    private final int threads;
    private final Terminal terminal;

    MapBatch(String firstSeed, int count, int threads, Terminal terminal) {
        Notation.checkRange("--count", count, 1, MOST_MAPS);
        Notation.checkThreads(threads);
        seeds = new SeedSeries(firstSeed, count);
        this.count = count;
        this.threads = threads;
        this.terminal = terminal;
    }

    /** A seed that only runs out of budget is reported and passed over; any other failure ends the batch. */
    int run(Request request, Function<Request, MapResult> generator, Function<TileMap, OutputOptions.Written> writer) {
        int threadsEach = Math.max(1, threads / count);
        IntFunction<Result> maker = index -> make(
                request.toBuilder().seed(seeds.at(index)).threads(threadsEach).build(), generator, writer);
        Set<Warning> shown = new HashSet<>();
        if (count == 1) {
            return report(maker.apply(0), 0, shown);
        }
        int lot = Math.max(
                1,
                Math.min(
                        count / (threads * LEAST_LOTS_A_THREAD),
                        CELLS_A_LOT / request.extent().size()));
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            Deque<Future<List<Result>>> pending = new ArrayDeque<>();
            int status = ExitCode.DONE;
            int submitted = 0;
            int reported = 0;
            while (reported < count) {
                while (submitted < count && pending.size() < threads * LOTS_AHEAD) {
                    IntStream indices = IntStream.range(submitted, Math.min(count, submitted + lot));
                    pending.add(pool.submit(() -> indices.mapToObj(maker).toList()));
                    submitted += lot;
                }
                for (Result result : await(pending.remove())) {
                    status = Math.max(status, report(result, reported, shown));
                    reported++;
                }
            }
            return status;
        } finally {
            finish(pool);
        }
    }

    private static Result make(
            Request request, Function<Request, MapResult> generator, Function<TileMap, OutputOptions.Written> writer) {
        try {
            MapResult made = generator.apply(request);
            OutputOptions.Written written = writer.apply(made.map());
            List<Warning> warnings = new ArrayList<>(made.warnings());
            warnings.addAll(written.warnings());
            return new Result(written.printed(), warnings, null);
        } catch (NoMapException failure) {
            if (failure.isImpossible()) {
                throw failure;
            }
            return new Result(new byte[0], List.of(), failure);
        }
    }

    /** @param shown the warnings that concern the request and not one seed, which are given only once */
    private int report(Result result, int index, Set<Warning> shown) {
        if (index > 0 && result.printed.length > 0) {
            terminal.print("");
        }
        terminal.write(result.printed);
        if (result.failure == null && result.warnings.isEmpty()) {
            return ExitCode.DONE;
        }
        String prefix = count > 1 ? "seed " + seeds.at(index) + ": " : "";
        if (result.failure != null) {
            terminal.complain(prefix + result.failure.getMessage());
            return ExitCode.NO_MAP;
        }
        for (Warning warning : result.warnings) {
            if (warning.topic() != Warning.Topic.OTHER || shown.add(warning)) {
                terminal.note(prefix + WarningText.line(warning));
            }
        }
        return ExitCode.DONE;
    }

    private static List<Result> await(Future<List<Result>> results) {
        try {
            return results.get();
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        }
    }

    /** Interrupting cancels the searches; waiting lets each thread remove its unfinished files. */
    private static void finish(ExecutorService pool) {
        pool.shutdownNow();
        try {
            pool.awaitTermination(1, TimeUnit.MINUTES);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
