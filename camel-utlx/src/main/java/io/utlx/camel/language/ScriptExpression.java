package io.utlx.camel.language;

import io.utlx.camel.internal.output.Result;
import io.utlx.camel.internal.script.Script;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.camel.Exchange;
import org.apache.camel.support.ExpressionAdapter;
import org.jspecify.annotations.Nullable;

/** A compiled script as an expression or predicate. */
final class ScriptExpression extends ExpressionAdapter {
    private final String text;
    private final Script script;
    private final @Nullable Class<?> resultType;
    private final KnownSteps steps = new KnownSteps();

    ScriptExpression(String text, Script script, @Nullable Class<?> resultType) {
        this.text = text;
        this.script = script;
        this.resultType = resultType;
    }

    @Override
    public boolean matches(Exchange exchange) {
        return script.run(exchange).value().isTruthy();
    }

    @Override
    public @Nullable Object evaluate(Exchange exchange) {
        return switch (steps.calling(exchange)) {
            case SPLIT -> script.split(exchange, resultType);
            case NEW_BODY -> newBody(exchange, resultType);
            case SORT, OTHER -> valueAs(exchange, resultType).body();
        };
    }

    @Override
    public <T> @Nullable T evaluate(Exchange exchange, Class<T> type) {
        if (type == Object.class) {
            return type.cast(evaluate(exchange));
        }
        if (type == List.class && steps.calling(exchange) == Step.SORT) {
            // As in scripts, null counts as an empty array.
            return type.cast(Objects.requireNonNullElseGet(newBody(exchange, List.class), ArrayList::new));
        }
        Object value = valueAs(exchange, resultType != null ? resultType : type).body();
        return exchange.getContext().getTypeConverter().convertTo(type, exchange, value);
    }

    /** The value, which the message is labelled for before Camel makes it the body. */
    private @Nullable Object newBody(Exchange exchange, @Nullable Class<?> type) {
        if (script.results().namesFormat()) {
            Result result = script.transform(exchange, type);
            result.describe(exchange);
            return result.body();
        }
        Result result = valueAs(exchange, type);
        result.describeKeepingFittingType(exchange);
        return result.body();
    }

    private Result valueAs(Exchange exchange, @Nullable Class<?> type) {
        return script.results().ofExpression(script.run(exchange), type);
    }

    @Override
    public String toString() {
        return "utlx{" + text + "}";
    }
}
