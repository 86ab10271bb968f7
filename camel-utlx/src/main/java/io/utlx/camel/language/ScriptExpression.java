package io.utlx.camel.language;

import io.utlx.camel.internal.output.Result;
import io.utlx.camel.internal.script.Script;
import org.apache.camel.Exchange;
import org.apache.camel.support.ExpressionAdapter;
import org.jspecify.annotations.Nullable;

/** A compiled script as an expression or predicate. */
final class ScriptExpression extends ExpressionAdapter {
    private final String text;
    private final Script script;
    private final @Nullable Class<?> resultType;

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
        // An expression is not told what its value is for, but the exchange has the label of the step that it is in.
        String step = exchange.getExchangeExtension().getHistoryNodeLabel();
        if (isIn(step, "split[")) {
            return script.split(exchange, resultType);
        }
        if (script.results().namesFormat() && (isIn(step, "transform[") || isIn(step, "setBody["))) {
            Result result = script.transform(exchange, resultType);
            result.describe(exchange);
            return result.body();
        }
        return valueAs(exchange, resultType);
    }

    @Override
    public <T> @Nullable T evaluate(Exchange exchange, Class<T> type) {
        if (type == Object.class) {
            return type.cast(evaluate(exchange));
        }
        Object value = valueAs(exchange, resultType != null ? resultType : type);
        return exchange.getContext().getTypeConverter().convertTo(type, exchange, value);
    }

    private @Nullable Object valueAs(Exchange exchange, @Nullable Class<?> type) {
        return script.results().ofExpression(script.run(exchange), type).body();
    }

    /** The label must also name this language, since a bean in such a step may evaluate scripts for its own ends. */
    private static boolean isIn(@Nullable String label, String step) {
        return label != null && label.startsWith(step) && label.contains("utlx");
    }

    @Override
    public String toString() {
        return "utlx{" + text + "}";
    }
}
