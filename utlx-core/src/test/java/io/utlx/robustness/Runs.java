package io.utlx.robustness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.utlx.Input;
import io.utlx.Transformation;
import io.utlx.Utlx;
import io.utlx.config.Limits;
import io.utlx.error.LimitException;
import io.utlx.testing.Scripts;
import java.io.OutputStream;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.function.ThrowingSupplier;

/** Runs scripts as a route does: on a thread with the default stack, and unless stated with the default limits. */
final class Runs {
    private Runs() {}

    static Transformation compile(String from, String to, String body) {
        return compile(Limits.defaults(), from, to, body);
    }

    static Transformation compile(Limits limits, String from, String to, String body) {
        return Utlx.builder().limits(limits).build().compile(Scripts.script(from, to, body));
    }

    static String eval(String body) {
        return onNewThread(() -> Scripts.eval(body));
    }

    /** Runs from a stream to a stream that keeps nothing. */
    static Object discard(Transformation script, Input input) {
        return script.transformTo(Map.of("input", input), OutputStream.nullOutputStream());
    }

    static <T> T onNewThread(ThrowingSupplier<T> work) {
        CompletableFuture<T> result = new CompletableFuture<>();
        new Thread(() -> {
                    try {
                        result.complete(work.get());
                    } catch (Throwable e) {
                        result.completeExceptionally(e);
                    }
                })
                .start();
        try {
            return result.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof RuntimeException failure) {
                throw failure;
            }
            throw new AssertionError(e.getCause());
        }
    }

    /** Asserts a short error that names an option which the pattern matches. */
    static void assertExceeds(String options, ThrowingSupplier<?> work) {
        assertThatExceptionOfType(LimitException.class)
                .isThrownBy(() -> onNewThread(work))
                .satisfies(e -> assertThat(e.option()).as(e.getMessage()).matches(options))
                .satisfies(e -> assertThat(e.getMessage())
                        .contains(e.option())
                        .doesNotContain("-Xss")
                        .hasSizeLessThan(400));
    }
}
