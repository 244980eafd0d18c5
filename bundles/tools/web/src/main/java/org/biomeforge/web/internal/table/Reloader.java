package org.biomeforge.web.internal.table;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.error.Problem;
import org.biomeforge.api.io.Document;
import org.biomeforge.kit.Checkup;
import org.biomeforge.runtime.PluginFailure;

/** Keeps the table in step with a modder's saves: it checks the biome, and redraws the map unless there is an error. */
public final class Reloader implements AutoCloseable {
    private enum Cause {
        FILES,
        OPENED,
        GENERATED
    }

    /** A check that takes longer is finished after the redraw, which is taken back if it finds an error. */
    private static final Duration QUICK_CHECK = Duration.ofMillis(300);
    /** The checks report only what is proven, so more seeds would find the same problems. */
    private static final int SEEDS = 5;

    private final TablePlugins plugins;
    private final Table table;
    private final ExecutorService worker = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "biomeforge-table");
        thread.setDaemon(true);
        return thread;
    });
    private final AtomicInteger waiting = new AtomicInteger();

    // These belong to the worker.
    private List<SourceProblem> watchedProblems = List.of();
    private Optional<String> shown = Optional.empty();
    private boolean started;

    public Reloader(TablePlugins plugins, Table table) {
        this.plugins = plugins;
        this.table = table;
    }

    /**
     * Takes in the files as they now are. The first time, it leaves the saved map's cells as they were.
     *
     * @return whether there is no error
     */
    public boolean reload() {
        return submit(Cause.FILES).join();
    }

    /**
     * Looks over a map that has just been put on the table. It returns at once.
     *
     * @param generated whether it is fresh from its recipe, and not from a file
     */
    public void review(boolean generated) {
        if (!generated || waiting.get() == 0) {
            submit(generated ? Cause.GENERATED : Cause.OPENED);
        }
    }

    private CompletableFuture<Boolean> submit(Cause cause) {
        CompletableFuture<Boolean> passed = new CompletableFuture<>();
        waiting.incrementAndGet();
        try {
            worker.execute(() -> {
                waiting.decrementAndGet();
                try {
                    run(cause, passed);
                } finally {
                    passed.complete(false);
                }
            });
        } catch (RejectedExecutionException stopping) {
            passed.complete(false);
        }
        return passed;
    }

    private void run(Cause cause, CompletableFuture<Boolean> passed) {
        if (cause == Cause.FILES) {
            rereadWatched();
        }
        List<SourceProblem> problems = new ArrayList<>(watchedProblems);
        plugins.failures().forEach(failure -> problems.addAll(describe(failure)));
        Optional<List<SourceProblem>> found = Optional.of(List.of());
        Runnable takeBack = () -> {};
        try {
            found = check(showRequested(), RequestLimits.after(QUICK_CHECK));
            found.ifPresent(problems::addAll);
            if (cause != Cause.GENERATED && hasNoError(found.orElse(List.of()))) {
                takeBack = table.redraw(this::currentId, cause == Cause.FILES && started);
            }
            shown = plugins.requested();
        } catch (RuntimeException failure) {
            problems.addAll(SourceProblem.of(failure));
        }
        started = true;
        table.report(problems, cause == Cause.FILES);
        passed.complete(hasNoError(problems));
        if (found.isEmpty()) {
            finishCheck(problems, takeBack);
        }
    }

    private void finishCheck(List<SourceProblem> problems, Runnable takeBack) {
        BooleanSupplier tooLong = RequestLimits.after(RequestLimits.SEARCH);
        List<SourceProblem> found = check(
                        table.now().current().map().biome(), () -> waiting.get() > 0 || tooLong.getAsBoolean())
                .orElse(List.of());
        if (!hasNoError(found)) {
            takeBack.run();
        }
        problems.addAll(found);
        table.report(problems, false);
    }

    private static boolean hasNoError(List<SourceProblem> problems) {
        return problems.stream().noneMatch(SourceProblem::isError);
    }

    private void rereadWatched() {
        try {
            watchedProblems = SourceProblem.of(plugins.rereadWatched(), Optional.empty());
        } catch (RuntimeException failure) {
            watchedProblems = SourceProblem.of(failure);
        }
    }

    /** Puts the command line's biome on the table when it first can be read. Returns the id of the table's biome. */
    private String showRequested() {
        Optional<String> requested = plugins.requested();
        if (shown.isEmpty()
                && requested.isPresent()
                && !requested.get().equals(table.now().current().map().biome())) {
            table.generate(Recipe.of(requested.get()));
        }
        return currentId(table.now().current().map().biome());
    }

    private String currentId(String id) {
        return shown.equals(Optional.of(id)) ? plugins.requested().orElse(id) : id;
    }

    private static List<SourceProblem> describe(PluginFailure failure) {
        return failure.problems().isEmpty()
                ? List.of(SourceProblem.error(failure.source(), failure.reason()))
                : SourceProblem.of(failure.problems(), Optional.empty());
    }

    /** What {@code biomeforge check} would add; empty if it was cut short. */
    private Optional<List<SourceProblem>> check(String id, BooleanSupplier giveUp) {
        return plugins.use(operations -> {
            Optional<Biome> biome = operations.isBuiltIn(id) ? Optional.empty() : operations.findBiome(id);
            if (biome.isEmpty()) {
                return Optional.of(List.of());
            }
            List<Problem> problems = new ArrayList<>();
            Optional<Document> packed = Optional.empty();
            if (!plugins.isWatched(id)) {
                problems.addAll(operations.engine().inspect(id).problems());
                packed = Optional.of(
                        operations.engine().catalog().get(Kind.BIOME, id).document());
            }
            try {
                Request request = Request.of(biome.get()).cancelWhen(giveUp).build();
                problems.addAll(new Checkup(operations.engine(), request, SEEDS).problems());
            } catch (CancellationException cutShort) {
                return Optional.empty();
            } catch (InputException | PluginException failure) {
                return Optional.of(SourceProblem.of(failure));
            }
            return Optional.of(SourceProblem.of(problems, packed));
        });
    }

    @Override
    public void close() {
        worker.shutdown();
    }
}
