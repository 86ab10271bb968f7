package io.utlx.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.Input;
import io.utlx.Transformation;
import io.utlx.Utlx;
import io.utlx.error.UtlxException;
import io.utlx.internal.stdlib.Group;
import io.utlx.internal.stdlib.Library;
import io.utlx.internal.stdlib.declare.Builtin;
import io.utlx.internal.syntax.Expr;
import io.utlx.internal.syntax.Span;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The checker trusts the declared types of the built-ins, so they must not say less than the bodies take. */
class ArgumentFitTest {
    private static final List<String> OF_EACH_KIND = List.of(
            "true", "7", "'text'", "toDate('2026-01-31')", "toBinary('a', 'UTF-8')", "[1]", "{a: 1}", "(x) -> x");

    private final Utlx utlx = Utlx.builder().build();

    @Test
    void anArgumentThatIsSaidNeverToFitMakesTheCallFail() {
        List<String> refused = new ArrayList<>();
        List<String> runAllTheSame = new ArrayList<>();
        Arrays.stream(Group.values())
                .flatMap(group -> Library.of(group).stream())
                .flatMap(builtin -> withOtherArguments(builtin).stream())
                .forEach(call -> {
                    Transformation compiled = utlx.compile(call);
                    if (compiled.warnings().stream()
                            .anyMatch(warning -> warning.message().startsWith("Argument '"))) {
                        refused.add(call);
                        if (runs(compiled)) {
                            runAllTheSame.add(call);
                        }
                    }
                });
        assertThat(refused).hasSizeGreaterThan(3000);
        assertThat(String.join("\n", runAllTheSame)).isEmpty();
    }

    /** Its first example that is a plain call, with each argument in turn replaced by a value of each kind. */
    private List<String> withOtherArguments(Builtin builtin) {
        List<String> calls = new ArrayList<>();
        for (Builtin.Example example : builtin.examples()) {
            String text = example.expression();
            if (calls.isEmpty()
                    && utlx.resolve("example", text).tree().body().result() instanceof Expr.Call call
                    && call.callee().span().text().equals(builtin.name())) {
                for (Expr argument : call.arguments()) {
                    Span at = argument.span();
                    OF_EACH_KIND.forEach(
                            other -> calls.add(text.substring(0, at.start()) + other + text.substring(at.end())));
                }
            }
        }
        return calls;
    }

    /** A few functions answer nonsense with null or false, which is no better than an error. */
    private static boolean runs(Transformation call) {
        try {
            Value result = call.transform(Input.of("{}")).value();
            return !result.isNull() && !(result instanceof BooleanValue flag && !flag.value());
        } catch (UtlxException e) {
            return false;
        }
    }
}
