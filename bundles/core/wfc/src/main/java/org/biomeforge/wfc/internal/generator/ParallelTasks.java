package org.biomeforge.wfc.internal.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.biomeforge.api.Request;
import org.jspecify.annotations.Nullable;

/** Does numbered tasks in order on some threads, the caller's among them. One task's failure stops the rest. */
final class ParallelTasks {
    private final Request request;
    private final Thread caller = Thread.currentThread();
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    ParallelTasks(Request request) {
        this.request = request;
    }

    /** For tasks to poll. */
    boolean isStopping() {
        return failure.get() != null || caller.isInterrupted() || request.isCancelled();
    }

    /** The threads are this call's own, since a pool's would keep the classes of plugins that have been swapped out. */
    void run(int tasks, IntConsumer task) {
        List<CompletableFuture<Void>> helpers = new ArrayList<>();
        for (int helper = 1; helper < Math.min(tasks, request.threads()); helper++) {
            helpers.add(CompletableFuture.runAsync(
                    () -> work(tasks, task), job -> new Thread(job, "biomeforge-blocks").start()));
        }
        work(tasks, task);
        helpers.forEach(CompletableFuture::join);
        Throwable thrown = failure.get();
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown != null) {
            throw (RuntimeException) thrown;
        }
    }

    private void work(int tasks, IntConsumer task) {
        try {
            for (int index = next.getAndIncrement(); index < tasks; index = next.getAndIncrement()) {
                if (isStopping()) {
                    throw new CancellationException("the request was cancelled");
                }
                task.accept(index);
            }
        } catch (RuntimeException | Error thrown) {
            failure.compareAndSet(null, thrown);
        }
    }
}
