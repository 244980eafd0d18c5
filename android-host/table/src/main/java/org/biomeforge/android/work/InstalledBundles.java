package org.biomeforge.android.work;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.biomeforge.api.error.InputException;
import org.biomeforge.operations.Choices;
import org.biomeforge.operations.Operations;
import org.jspecify.annotations.Nullable;

/** The jobs that add and remove bundles, and what the bundles offer after the last of them. */
final class InstalledBundles {
    private final JobQueue jobs;
    private final Consumer<StatusMessage> tell;
    private final Queue<StagedBundle> pending = new ConcurrentLinkedQueue<>();

    // Only the job whose turn it is writes these.
    private volatile @Nullable BundleManager manager;
    private volatile Choices choices = Choices.NONE;
    private volatile List<AddedBundle> added = List.of();

    InstalledBundles(JobQueue jobs, Consumer<StatusMessage> tell) {
        this.jobs = jobs;
        this.tell = tell;
    }

    void start(BundleManager started) {
        manager = started;
    }

    BundleManager manager() {
        return Optional.ofNullable(manager)
                .orElseThrow(() -> new InputException("the framework did not start; the self-test says why"));
    }

    Choices choices() {
        return choices;
    }

    List<AddedBundle> added() {
        return added;
    }

    /** One with code that waits for the user's word. */
    Optional<StagedBundle> pending() {
        return Optional.ofNullable(pending.peek());
    }

    /** @return the step that installs it, or that has the user asked first */
    Runnable stage(IncomingFile incoming) throws IOException {
        StagedBundle staged = manager().examine(incoming.name(), incoming.file());
        return staged.facts().holdsCode() ? () -> pending.add(staged) : () -> install(staged);
    }

    void answer(StagedBundle staged, boolean trusted) {
        if (pending.remove(staged)) {
            if (trusted) {
                install(staged);
            } else {
                LocalFiles.delete(staged.jar());
            }
        }
    }

    private void install(StagedBundle staged) {
        change(() -> manager().install(staged));
    }

    /** Installs a bundle unless the very same is installed. A refusal goes to the caller, and not to the screen. */
    CompletableFuture<?> addUnlessPresent(Callable<StagedBundle> staging) {
        CompletableFuture<?> done = new CompletableFuture<>();
        jobs.submit(JobKind.INSTALLING, () -> {
            try {
                StagedBundle staged = staging.call();
                if (manager().hasSame(staged)) {
                    LocalFiles.delete(staged.jar());
                } else {
                    tell.accept(StatusMessage.news(manager().install(staged)));
                    readCatalog();
                }
                return () -> done.complete(null);
            } catch (Exception | LinkageError | VirtualMachineError failure) {
                return () -> done.completeExceptionally(failure);
            }
        });
        return done;
    }

    void remove(AddedBundle bundle) {
        change(() -> manager().remove(bundle));
    }

    private void change(Callable<String> change) {
        jobs.submit(JobKind.INSTALLING, () -> {
            tell.accept(StatusMessage.news(change.call()));
            return this::readCatalog;
        });
    }

    void readCatalog() {
        choices = manager().with(Operations::choices);
        choices.problems().forEach(problem -> tell.accept(StatusMessage.refusal(problem)));
        added = manager().added();
    }

    void close() {
        Optional.ofNullable(manager).ifPresent(BundleManager::close);
    }
}
