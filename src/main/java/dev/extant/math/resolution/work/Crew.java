package dev.extant.math.resolution.work;

import dev.extant.math.resolution.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The threads of one job. One leads, and the others help it. The first failure stops them all. */
final class Crew implements AutoCloseable {
    /** Memoised values recur along long chains of smaller ones. Only the pages that are touched take memory. */
    private static final long STACK_BYTES = 512L << 20;

    final Run run;
    final int threads;
    private final ExecutorService pool;
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    Crew(Run run) {
        this.run = run;

        this.threads = Math.max(1, run.threads());
        this.pool = Executors.newFixedThreadPool(threads, Crew::thread);
    }

    private static Thread thread(Runnable task) {
        Thread thread = new Thread(null, task, "engine", STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    }

    void checkpoint() {
        rethrowFailure();
        run.checkpoint();
    }

    /** Runs the work on the leading thread, and waits for its end. */
    void lead(Runnable work) {
        CountDownLatch done = new CountDownLatch(1);
        pool.execute(() -> attempt(
                () -> {
                    checkpoint();
                    work.run();
                },
                done));
        await(done);
    }

    /** The helpers get threads of their own, since the pool's might all be taken by tasks that wait. */
    void together(Runnable own, int helpers, Runnable help) {
        CountDownLatch done = new CountDownLatch(helpers + 1);
        for (int i = 0; i < helpers; i++) {
            thread(() -> attempt(help, done)).start();
        }
        attempt(own, done);
        await(done);
    }

    <T, R> List<R> map(List<T> items, Function<T, R> function) {
        int size = items.size();
        AtomicReferenceArray<R> results = new AtomicReferenceArray<>(size);
        AtomicInteger next = new AtomicInteger();
        CountDownLatch done = new CountDownLatch(size);
        Runnable drain = () -> {
            for (int i = next.getAndIncrement(); i < size; i = next.getAndIncrement()) {
                int item = i;
                attempt(
                        () -> {
                            checkpoint();
                            results.set(item, function.apply(items.get(item)));
                        },
                        done);
            }
        };
        for (int helper = 1; helper < Math.min(threads, size); helper++) {
            pool.execute(drain);
        }
        drain.run();
        await(done);
        List<R> list = new ArrayList<>(size);
        for (int i = 0; i < size; i++) {
            list.add(results.get(i));
        }
        return list;
    }

    private void attempt(Runnable work, CountDownLatch done) {
        try {
            work.run();
        } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
        } finally {
            done.countDown();
        }
    }

    /** An interrupt cancels the work, but still waits for it to stop. */
    private void await(CountDownLatch done) {
        boolean interrupted = false;
        while (done.getCount() > 0) {
            try {
                done.await();
            } catch (InterruptedException e) {
                interrupted = true;
                failure.compareAndSet(null, new CancellationException("interrupted"));
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        rethrowFailure();
    }

    private void rethrowFailure() {
        Throwable thrown = failure.get();
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
        if (thrown instanceof Error error) {
            throw error;
        }
    }

    @Override
    public void close() {
        pool.shutdown();
    }
}
