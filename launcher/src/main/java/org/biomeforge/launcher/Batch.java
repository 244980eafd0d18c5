package org.biomeforge.launcher;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.Request;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.TileMap;
import org.jspecify.annotations.Nullable;

/** Makes the maps of one command, on several threads, and reports them in the order of their seeds. */
final class Batch {
    private static final int MOST_MAPS = 10_000_000;
    static final int MOST_THREADS = 256;
    /** Small maps go to a thread in lots of about this many cells, or handing them over would cost more than they do. */
    private static final int CELLS_A_LOT = 50_000;

    private record Result(byte[] printed, String note, @Nullable NoMapException failure) {}

    private final String firstSeed;
    private final int count;
    private final int threads;
    private final Terminal terminal;

    Batch(String firstSeed, int count, int threads, Terminal terminal) {
        Notation.checkRange("--count", count, 1, MOST_MAPS);
        Notation.checkRange("--threads", threads, 1, MOST_THREADS);
        if (count > 1 && !firstSeed.matches("-?\\d+")) {
            throw new InputException(
                    "--count needs a whole number as its seed, such as 1, not " + Suggestions.quote(firstSeed));
        }
        this.firstSeed = firstSeed;
        this.count = count;
        this.threads = threads;
        this.terminal = terminal;
    }

    /** A seed that only runs out of budget is reported and passed over; any other failure ends the batch. */
    int run(
            Request request,
            Function<Request, TileMap> generator,
            Function<TileMap, byte[]> writer,
            Function<TileMap, Optional<String>> critic) {
        IntFunction<Result> maker = index -> make(
                request.toBuilder()
                        .seed(seed(index))
                        .threads(Math.max(1, threads / count))
                        .build(),
                generator,
                map -> new Result(writer.apply(map), critic.apply(map).orElseGet(() -> describeFallbacks(map)), null));
        if (count == 1) {
            return report(maker.apply(0), 0);
        }
        int lot = Math.max(1, Math.min(count / (threads * 8), CELLS_A_LOT / (request.width() * request.height())));
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            Deque<Future<List<Result>>> pending = new ArrayDeque<>();
            int status = Main.DONE;
            for (int submitted = 0, reported = 0; reported < count; ) {
                for (; submitted < count && pending.size() < threads * 4; submitted += lot) {
                    IntStream indices = IntStream.range(submitted, Math.min(count, submitted + lot));
                    pending.add(pool.submit(() -> indices.mapToObj(maker).toList()));
                }
                for (Result result : await(pending.remove())) {
                    status = Math.max(status, report(result, reported++));
                }
            }
            return status;
        } finally {
            finish(pool);
        }
    }

    private String seed(int index) {
        return index == 0
                ? firstSeed
                : new BigInteger(firstSeed).add(BigInteger.valueOf(index)).toString();
    }

    private static Result make(
            Request request, Function<Request, TileMap> generator, Function<TileMap, Result> finisher) {
        try {
            return finisher.apply(generator.apply(request));
        } catch (NoMapException failure) {
            if (failure.isImpossible()) {
                throw failure;
            }
            return new Result(new byte[0], "", failure);
        }
    }

    private static String describeFallbacks(TileMap map) {
        if (map.fallbacks().isEmpty()) {
            return "";
        }
        int first = map.fallbacks().get(0);
        return "the fallback tile "
                + map.at(first % map.width(), first / map.width()).tile() + " was forced at "
                + map.fallbacks().stream()
                        .map(cell -> cell % map.width() + "," + cell / map.width())
                        .collect(Collectors.joining(" "));
    }

    private int report(Result result, int index) {
        if (index > 0 && result.printed.length > 0) {
            terminal.print("");
        }
        terminal.write(result.printed);
        if (result.failure == null && result.note.isEmpty()) {
            return Main.DONE;
        }
        String prefix = count > 1 ? "seed " + seed(index) + ": " : "";
        if (result.failure != null) {
            terminal.complain(prefix + result.failure.getMessage());
            return Main.NO_MAP;
        }
        terminal.note(prefix + result.note);
        return Main.DONE;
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
