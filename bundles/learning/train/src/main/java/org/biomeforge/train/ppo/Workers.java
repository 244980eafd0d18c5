package org.biomeforge.train.ppo;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Runs numbered jobs on some threads, the caller's among them. */
public final class Workers implements AutoCloseable {
    private final int helpers;
    private final ForkJoinPool pool;

    public Workers(int threads) {
        helpers = threads - 1;
        pool = new ForkJoinPool(Math.max(1, helpers));
    }

    /** The results are in the jobs' order, whichever thread ran them. */
    public <T> List<T> map(int jobs, IntFunction<T> job) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(jobs);
        AtomicInteger next = new AtomicInteger();
        Runnable work = () -> {
            for (int index = next.getAndIncrement(); index < jobs; index = next.getAndIncrement()) {
                results.set(index, job.apply(index));
            }
        };
        List<ForkJoinTask<?>> started = new ArrayList<>();
        while (started.size() < Math.min(helpers, jobs - 1)) {
            started.add(pool.submit(work));
        }
        work.run();
        started.forEach(ForkJoinTask::join);
        return IntStream.range(0, jobs).mapToObj(results::get).toList();
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
