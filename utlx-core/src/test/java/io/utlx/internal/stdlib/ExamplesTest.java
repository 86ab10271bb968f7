package io.utlx.internal.stdlib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.utlx.Utlx;
import io.utlx.internal.stdlib.declare.Builtin;
import io.utlx.testing.Scripts;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class ExamplesTest {
    static Stream<Builtin> builtins() {
        return Arrays.stream(Group.values()).flatMap(group -> Library.of(group).stream());
    }

    @TestFactory
    Stream<DynamicTest> everyDocumentedExampleGivesItsResult() {
        return builtins()
                .flatMap(builtin -> builtin.examples().stream())
                .map(example -> dynamicTest(
                        example.expression(),
                        () -> assertThat(evaluate(example.expression())).isEqualTo(evaluate(example.result()))));
    }

    @Test
    void everyFunctionHasAnExampleThatCallsIt() {
        assertThat(builtins().filter(ExamplesTest::lacksExample).map(Builtin::signature))
                .isEmpty();
    }

    private static boolean lacksExample(Builtin builtin) {
        return builtin.examples().stream()
                .noneMatch(example -> example.expression().contains(builtin.name()));
    }

    private static String evaluate(String expression) {
        return Scripts.eval(Utlx.builder().allowHostAccess(true), expression, "{}");
    }
}
