package io.utlx.robustness;

import static io.utlx.robustness.Runs.compile;
import static io.utlx.robustness.Runs.onNewThread;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.utlx.Input;
import io.utlx.Output;
import io.utlx.Transformation;
import io.utlx.Utlx;
import io.utlx.UtlxFunction;
import io.utlx.error.LimitException;
import io.utlx.error.UtlxException;
import io.utlx.internal.limit.CountedClock;
import io.utlx.internal.limit.Shares;
import io.utlx.testing.Scripts;
import io.utlx.udm.StringValue;
import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs that are each within the default limits, and together far larger than the heap. */
@OwnHeap
class CrowdTest {
    private static final int LINES = 150_000;
    private static final String SORT = "$input.lines |> sortBy(line => -line.id)";

    private static final class Task<T> extends FutureTask<T> {
        private final Thread thread = new Thread(this);

        Task(Callable<T> work) {
            super(work);
            thread.start();
        }

        Task<T> onceWaiting() {
            while (thread.getState() != Thread.State.TIMED_WAITING && !isDone()) {
                LockSupport.parkNanos(1_000_000);
            }
            assertThat(this).isNotDone();
            return this;
        }

        LimitException limit() {
            return (LimitException) assertThatExceptionOfType(ExecutionException.class)
                    .isThrownBy(this::get)
                    .actual()
                    .getCause();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void eightThreadsEachSortAnOrderOf14MegabytesWhileAnotherAllocates(boolean inMemory) throws Exception {
        byte[] order = inMemory ? order(LINES).readAllBytes() : null;
        Transformation sort = compile("json", "jsonl", SORT);
        List<Task<String>> runs = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
            runs.add(new Task<>(() -> {
                String sorted = sort.transform(inMemory ? Input.of(order) : Input.of(order(LINES)))
                        .asString();
                return sorted.length() / 1_000_000 + " MB from " + sorted.substring(0, 14);
            }));
        }
        byte[][] application = new byte[64][];
        for (int i = 0; !runs.stream().allMatch(Task::isDone); i++) {
            application[i % application.length] = new byte[100_000];
            LockSupport.parkNanos(1_000_000);
        }
        for (Task<String> run : runs) {
            assertThat(run.get()).isEqualTo("14 MB from {\"id\":1149999,");
        }
        assertThat(Shares.taken()).isZero();
    }

    @Test
    void aSmallMessageTakesNoShareAndPassesThoseThatWait() throws Exception {
        Transformation copy = compile("text", "text", "$input");
        Task<byte[]> large;
        try (Stream<Output> holding = holdingTheHeap()) {
            large = new Task<>(() -> copy.transform(longText()).asBytes()).onceWaiting();
            long taken = Shares.taken();
            Transformation small = calling(() -> "" + (Shares.taken() - taken), "[count(" + SORT + "), host()]");
            assertThat(onNewThread(() -> small.transform(Input.of(order(1000))).asObject()))
                    .hasToString("[1001,\"0\"]");
            assertThat(large).isNotDone();
            assertThat(holding.findFirst()).isPresent();
        }
        assertThat(large.get()).hasSize(10_000_000);
    }

    @Test
    void aRunThatWaitsBeyondItsTimeoutMayBeTriedAgain() {
        Transformation copy = compile("text", "text", "$input");
        Input text = longText();
        try (Stream<Output> unused = holdingTheHeap()) {
            Task<Output> run = new Task<>(() -> copy.transform(text)).onceWaiting();
            CountedClock.advance(Duration.ofSeconds(61));
            assertThat(run.limit())
                    .hasMessage("The run exceeds the limit of 60000 ms, having waited for memory that other runs hold. "
                            + "It may be tried again; the option timeout lets it wait longer")
                    .returns("timeout", LimitException::option)
                    .returns(true, LimitException::isRetryable);
        }
        assertThat(Shares.taken()).isZero();
        assertThat(copy.transform(text).asBytes()).hasSize(10_000_000);
    }

    @Test
    void anInterruptEndsTheWait() {
        try (Stream<Output> unused = holdingTheHeap()) {
            Task<String> run = new Task<>(() -> firstId(LINES)).onceWaiting();
            run.thread.interrupt();
            assertThat(run.limit())
                    .hasMessageStartingWith("The run was interrupted")
                    .returns(false, LimitException::isRetryable);
        }
        assertThat(Shares.taken()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"same thread", "large stack", "other thread"})
    void aNestedRunGetsOn(String where) {
        int lines = LINES / 3;
        Transformation outer = calling(
                () -> where.equals("other thread") ? onNewThread(() -> firstId(lines)) : firstId(lines),
                "function Deep(n) { if (n == 0) host() else Deep(n - 1) }\n[count(" + SORT + "), Deep("
                        + (where.equals("large stack") ? 300 : 0) + ")]");
        assertThat(outer.transform(Input.of(order(lines))).asObject()).hasToString("[50001,\"1049999\"]");
        assertThat(Shares.taken()).isZero();
    }

    @Test
    void theShareIsAlwaysGivenBack() {
        Transformation sort = compile("json", "json", SORT);
        assertGivesBack(() -> sort.transform(Input.of(order(10_000))).asBytes());
        assertGivesBack(() -> sort.transform(Input.of(order(10_000))).asObject());
        assertGivesBack(() -> Runs.discard(sort, Input.of(order(10_000))));
        assertGivesBack(() -> compile("json", "json", "count(" + SORT + ")").transform(Input.of(order(10_000))));
        assertGivesBack(() -> {
            Iterator<Output> neverClosed =
                    sort.records(Map.of("input", Input.of(order(10_000)))).iterator();
            assertThat(Shares.taken()).isPositive();
            neverClosed.forEachRemaining(Output::asString);
            return neverClosed;
        });
        for (String failing : List.of("error(count(" + SORT + "))", "[" + SORT + ", x => x]")) {
            assertThatExceptionOfType(UtlxException.class)
                    .isThrownBy(() -> compile("json", "json", failing)
                            .transform(Input.of(order(10_000)))
                            .writeTo(OutputStream.nullOutputStream()));
            assertThat(Shares.taken()).isZero();
        }
    }

    private static void assertGivesBack(Supplier<Object> run) {
        assertThat(run.get()).isNotNull();
        assertThat(Shares.taken()).isZero();
    }

    private static Stream<Output> holdingTheHeap() {
        return compile("json", "json", SORT).records(Map.of("input", Input.of(order(LINES))));
    }

    private static Input longText() {
        return Input.of("a".repeat(10_000_000));
    }

    private static String firstId(int lines) {
        return compile("json", "text", "let sorted = " + SORT + "\nif (sorted == []) 0 else sorted[0].id")
                .transform(Input.of(order(lines)))
                .asString();
    }

    private static Transformation calling(Supplier<String> host, String body) {
        return Utlx.builder()
                .function(UtlxFunction.of("host", 0, arguments -> StringValue.of(host.get())))
                .build()
                .compile(Scripts.script("json", "json", body));
    }

    private static Generated order(int lines) {
        String line = "{\"id\":#,\"sku\":\"SKU-#\",\"name\":\"Blue widget, large\",\"qty\":3,"
                + "\"price\":19.95,\"unit\":\"EA\"},";
        return new Generated(
                "{\"lines\":[", i -> line.replace("#", Long.toString(1_000_000 + i)), lines, "{\"id\":0}]}");
    }
}
