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

    private final Library library;
    private final Table table;
    private final ExecutorService worker = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "biomeforge-table");
        thread.setDaemon(true);
        return thread;
    });
    private final AtomicInteger waiting = new AtomicInteger();

    // These belong to the worker.
    private List<Notice> draftNotices = List.of();
    private Optional<String> shown = Optional.empty();
    private boolean started;

    public Reloader(Library library, Table table) {
        this.library = library;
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
        CompletableFuture<Boolean> sound = new CompletableFuture<>();
        waiting.incrementAndGet();
        try {
            worker.execute(() -> {
                waiting.decrementAndGet();
                try {
                    run(cause, sound);
                } finally {
                    sound.complete(false);
                }
            });
        } catch (RejectedExecutionException stopping) {
            sound.complete(false);
        }
        return sound;
    }

    private void run(Cause cause, CompletableFuture<Boolean> sound) {
        if (cause == Cause.FILES) {
            rereadDraft();
        }
        List<Notice> notices = new ArrayList<>(draftNotices);
        library.failures().forEach(failure -> notices.addAll(describe(failure)));
        Optional<List<Notice>> found = Optional.of(List.of());
        Runnable takeBack = () -> {};
        try {
            found = check(showFavourite(), Limits.after(QUICK_CHECK));
            found.ifPresent(notices::addAll);
            if (cause != Cause.GENERATED && isSound(found.orElse(List.of()))) {
                takeBack = table.redraw(this::currentId, cause == Cause.FILES && started);
            }
            shown = library.favourite();
        } catch (RuntimeException failure) {
            notices.addAll(Notice.of(failure));
        }
        started = true;
        table.report(notices, cause == Cause.FILES);
        sound.complete(isSound(notices));
        if (found.isEmpty()) {
            finishCheck(notices, takeBack);
        }
    }

    private void finishCheck(List<Notice> notices, Runnable takeBack) {
        BooleanSupplier tooLong = Limits.after(Limits.SEARCH);
        List<Notice> found = check(
                        table.now().sitting().map().biome(), () -> waiting.get() > 0 || tooLong.getAsBoolean())
                .orElse(List.of());
        if (!isSound(found)) {
            takeBack.run();
        }
        notices.addAll(found);
        table.report(notices, false);
    }

    private static boolean isSound(List<Notice> notices) {
        return notices.stream().noneMatch(Notice::isError);
    }

    private void rereadDraft() {
        try {
            draftNotices = Notice.of(library.rereadDraft(), Optional.empty());
        } catch (RuntimeException failure) {
            draftNotices = Notice.of(failure);
        }
    }

    /** Puts the command line's biome on the table when it first can be read. Returns the id of the table's biome. */
    private String showFavourite() {
        Optional<String> favourite = library.favourite();
        if (shown.isEmpty()
                && favourite.isPresent()
                && !favourite.get().equals(table.now().sitting().map().biome())) {
            table.generate(Recipe.of(favourite.get()));
        }
        return currentId(table.now().sitting().map().biome());
    }

    private String currentId(String id) {
        return shown.equals(Optional.of(id)) ? library.favourite().orElse(id) : id;
    }

    private static List<Notice> describe(PluginFailure failure) {
        return failure.problems().isEmpty()
                ? List.of(Notice.error(failure.source(), failure.reason()))
                : Notice.of(failure.problems(), Optional.empty());
    }

    /** What {@code biomeforge check} would add; empty if it was cut short. */
    private Optional<List<Notice>> check(String id, BooleanSupplier giveUp) {
        return library.use(shelf -> {
            Optional<Biome> biome = shelf.isBuiltIn(id) ? Optional.empty() : shelf.find(id);
            if (biome.isEmpty()) {
                return Optional.of(List.of());
            }
            List<Problem> problems = new ArrayList<>();
            Optional<Document> packed = Optional.empty();
            if (shelf.draftOf(id).isEmpty()) {
                problems.addAll(shelf.engine().inspect(id).problems());
                packed =
                        Optional.of(shelf.engine().catalog().get(Kind.BIOME, id).document());
            }
            try {
                Request request = Request.of(biome.get()).cancelWhen(giveUp).build();
                problems.addAll(new Checkup(shelf.engine(), request, SEEDS).problems());
            } catch (CancellationException cutShort) {
                return Optional.empty();
            } catch (InputException | PluginException failure) {
                return Optional.of(Notice.of(failure));
            }
            return Optional.of(Notice.of(problems, packed));
        });
    }

    @Override
    public void close() {
        worker.shutdown();
    }
}
