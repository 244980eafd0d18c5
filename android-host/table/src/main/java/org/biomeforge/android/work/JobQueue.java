package org.biomeforge.android.work;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Runs jobs in turn, off the caller's thread. A job first works something out, and then commits it. Until then it has
 * changed nothing, so a cancelled job is simply left behind: even a plugin that never returns cannot hold up the next.
 */
final class JobQueue {
    /** The part of a job that may be cancelled. */
    interface Work {
        /** @return the step that commits it, which is never interrupted */
        Runnable prepare() throws Exception;
    }

    private record Job(JobKind kind, Work work) {}

    private final Deque<Job> waiting = new ArrayDeque<>();
    private final Runnable changed;
    private final Consumer<Throwable> failed;
    private @Nullable Job running;
    private @Nullable Thread worker;
    private boolean committing;

    /** Neither is called with a lock held. */
    JobQueue(Runnable changed, Consumer<Throwable> failed) {
        this.changed = changed;
        this.failed = failed;
    }

    void submit(JobKind kind, Work work) {
        synchronized (this) {
            waiting.add(new Job(kind, work));
            if (running == null) {
                startNext();
            }
        }
        changed.run();
    }

    synchronized Optional<JobKind> runningKind() {
        return Optional.ofNullable(running).map(Job::kind);
    }

    /** Drops the jobs of some kinds, the running one among them unless it is committing. Says whether there were any. */
    boolean cancel(Predicate<JobKind> kinds) {
        boolean dropped;
        synchronized (this) {
            dropped = waiting.removeIf(job -> kinds.test(job.kind()));
            if (running != null && kinds.test(running.kind()) && !committing) {
                Objects.requireNonNull(worker).interrupt();
                startNext();
                dropped = true;
            }
        }
        changed.run();
        return dropped;
    }

    private void startNext() {
        Job job = waiting.poll();
        running = job;
        committing = false;
        worker = job == null ? null : new Thread(() -> run(job), "biomeforge-work");
        if (worker != null) {
            worker.setDaemon(true);
            // One step lower is Android's background priority, which is kept to the slow cores. A new thread would
            // otherwise take the priority of its maker, which may be the UI's.
            worker.setPriority(Thread.NORM_PRIORITY);
            worker.start();
        }
    }

    private void run(Job job) {
        Runnable commit;
        try {
            commit = job.work().prepare();
        } catch (Exception | LinkageError | VirtualMachineError failure) {
            commit = () -> failed.accept(failure);
        }
        synchronized (this) {
            if (worker != Thread.currentThread()) {
                return;
            }
            committing = true;
        }
        try {
            commit.run();
        } catch (RuntimeException | LinkageError | VirtualMachineError failure) {
            failed.accept(failure);
        } finally {
            synchronized (this) {
                startNext();
            }
            changed.run();
        }
    }
}
