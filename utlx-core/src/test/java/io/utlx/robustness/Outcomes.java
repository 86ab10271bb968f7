package io.utlx.robustness;

import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.config.Limits;
import io.utlx.error.EvaluationException;
import io.utlx.error.UtlxException;
import java.time.Duration;
import java.util.function.Supplier;

/** What every script and every message must end in: a result, or an error that was raised on purpose. */
final class Outcomes {
    /** Small enough that a runaway script is stopped in a moment. */
    static final Limits TIGHT = Limits.defaults()
            .withTimeout(Duration.ofMillis(200))
            .withMaxBuiltBytes(1 << 20)
            .withMaxInputBytes(1 << 20)
            .withMaxInputValues(100_000);

    private Outcomes() {}

    /** The result, or the kind of the error. Any other exception escapes. */
    static String of(Supplier<String> run) {
        try {
            return run.get();
        } catch (UtlxException e) {
            if (e instanceof EvaluationException && e.getCause() != null) {
                throw new AssertionError("A built-in let an exception escape: " + e.getCause(), e.getCause());
            }
            assertThat(e.getMessage()).isNotBlank();
            return e.getClass().getSimpleName();
        }
    }
}
