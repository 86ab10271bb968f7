package io.utlx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.config.Limits;
import io.utlx.error.LimitException;
import io.utlx.testing.Scripts;
import io.utlx.udm.NumberValue;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A group may repeat far more often than a thread's stack holds. */
class LongRegexTest {
    /** A short segment of EDIFACT, and one of 60,000 characters. */
    private static final String SEGMENTS = """
            let long = `${repeat("ab?'c ", 10000)}'`
            let text = `UNH'${long}`
            let segment = "((?:[^'?]|\\\\?.)+)'"
            """;

    @Test
    void matchesAMegabyte() {
        assertThat(Scripts.eval("matches(repeat('Leave it at the side door.\\n', 40000), '(.|\\\\n)*')"))
                .isEqualTo("true");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "matches(long, segment)",
                "findAllMatches(text, segment).end == [4, 60005]",
                "length(analyzeString(text, segment)[1].groups[0]) == 60000",
                "length(regexGroups(long, segment)[0]) == 60000",
                "length(regexNamedGroups(long, `(?<all>${segment})`).all) == 60001",
                "splitRegex(text, segment) == ['', '', '']",
                "splitWithMatches(text, segment)[1] == long",
                "replaceRegex(text, segment, 'x') == 'xx'",
                "replaceWithFunction(text, segment, found -> `${next()}:${length(found)} `) == '1:4 2:60001 '",
                "length(yamlFilterByKeyPattern({[long]: 1}, segment)) == 1"
            })
    void everyFunctionTakesALongMatch(String check) {
        AtomicLong calls = new AtomicLong();
        Utlx.Builder engine = Utlx.builder()
                .function(UtlxFunction.of("next", 0, 0, arguments -> NumberValue.of(calls.incrementAndGet())));
        assertThat(Scripts.eval(engine, SEGMENTS + check, "{}")).isEqualTo("true");
    }

    @Test
    void theTimeoutStopsARunawayOnTheLargeStack() {
        Utlx.Builder engine = Utlx.builder().limits(Limits.defaults().withTimeout(Duration.ofMillis(100)));
        assertThatThrownBy(() -> Scripts.eval(engine, "matches(repeat('a', $input), '(a|aa)*\\\\1b')", "60000"))
                .isInstanceOfSatisfying(
                        LimitException.class, e -> assertThat(e.option()).isEqualTo("timeout"));
    }
}
