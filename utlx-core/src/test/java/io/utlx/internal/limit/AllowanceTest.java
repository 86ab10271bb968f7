package io.utlx.internal.limit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

class AllowanceTest {
    private static final long POOL = 10;
    private static final long CEILING = 60;

    private final Allowance allowance = new Allowance(POOL, CEILING);

    @Test
    void runsThatGrowSideBySideAllEndAndNeverHoldMoreThanOneAndThePool() throws Exception {
        // Without room above the pool, no pause of a thread can let another on.
        Allowance strict = new Allowance(POOL, 0);
        List<Callable<Long>> runs = new ArrayList<>();
        for (int seed = 0; seed < 400; seed++) {
            Random random = new Random(seed);
            runs.add(() -> {
                Share share = new Share(strict, this);
                long most = 0;
                for (long size = 1, last = 1 + random.nextInt(100); size <= last; size += 1 + random.nextInt(20)) {
                    assertThat(grow(share, size)).isTrue();
                    most = Math.max(most, strict.taken());
                }
                strict.giveBack(share);
                return most;
            });
        }
        ExecutorService threads = Executors.newFixedThreadPool(8);
        try {
            for (Future<Long> most : threads.invokeAll(runs)) {
                assertThat(most.get()).isLessThanOrEqualTo(100 + POOL);
            }
        } finally {
            threads.shutdownNow();
        }
        assertThat(strict.taken()).isZero();
    }

    @Test
    void theFirstInLineIsNotOvertakenByALargerRunThatCameLater() throws Exception {
        Share largest = new Share(allowance, this);
        assertThat(grow(largest, 100)).isTrue();
        Share filling = started(() -> grown(POOL)).get();
        FutureTask<Share> first = waiting(() -> grown(1));
        FutureTask<Share> later = waiting(() -> grown(CEILING));
        allowance.giveBack(largest);
        Share turn = first.get();
        assertThat(allowance.taken()).isEqualTo(filling.bytes + turn.bytes);
        allowance.giveBack(turn);
        assertThat(later.get().bytes).isEqualTo(CEILING);
    }

    @Test
    void whenAStandstillEndsWithAllWaitingTheOneThatWasLetOnGivesWay() throws Exception {
        Share outer = new Share(allowance, this);
        assertThat(grow(outer, 30)).isTrue();
        FutureTask<Boolean> letOn = new FutureTask<>(() -> {}, true);
        FutureTask<Boolean> other = started(() -> {
            Share share = grown(20);
            letOn.run();
            boolean grew = grow(share, 50);
            allowance.giveBack(share);
            return grew;
        });
        letOn.get();
        assertThat(grow(outer, 100)).isTrue();
        assertThat(other.get()).isFalse();
        assertThat(allowance.taken()).isEqualTo(100);
    }

    @Test
    void whatIsKeptForAResultThatNobodyTakesEnds() throws Exception {
        grown(100).keepFor(1);
        assertThat(started(() -> grown(100)).get().bytes).isEqualTo(100);
        assertThat(allowance.taken()).isEqualTo(100);
    }

    @Test
    void theShareOfARunThatWasDroppedEnds() throws Exception {
        assertThat(grow(new Share(allowance, new Object()), 100)).isTrue();
        System.gc();
        assertThat(started(() -> grown(100)).get().bytes).isEqualTo(100);
        assertThat(allowance.taken()).isEqualTo(100);
    }

    private Share grown(long bytes) throws InterruptedException {
        Share share = new Share(allowance, this);
        assertThat(grow(share, bytes)).isTrue();
        return share;
    }

    private static boolean grow(Share share, long bytes) throws InterruptedException {
        return share.allowance.tryResize(share, bytes) || share.allowance.await(share, bytes, () -> true);
    }

    private static <T> FutureTask<T> started(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        new Thread(task).start();
        return task;
    }

    private static <T> FutureTask<T> waiting(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        Thread thread = new Thread(task);
        thread.start();
        while (thread.getState() != Thread.State.TIMED_WAITING && !task.isDone()) {
            Thread.yield();
        }
        assertThat(task).isNotDone();
        return task;
    }
}
