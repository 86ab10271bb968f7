package io.utlx.camel.language;

import java.util.Map;
import java.util.Set;
import org.apache.camel.support.builder.ExpressionBuilder;

/**
 * What the value of an expression is for. Camel asks for an Object wherever it stands, yet a splitter cuts text at its
 * commas and a map into entries, and a new body needs its own Content-Type. Only the caller tells these apart: one
 * expression may serve several steps, and the history of an exchange is cleared by any interceptor.
 */
enum Step {
    SPLIT,
    NEW_BODY,
    SORT,
    OTHER;

    private static final Map<String, Step> PROCESSORS = Map.of(
            "org.apache.camel.processor.Splitter", SPLIT,
            "org.apache.camel.processor.TransformProcessor", NEW_BODY,
            "org.apache.camel.processor.SetBodyProcessor", NEW_BODY,
            "org.apache.camel.processor.SortProcessor", SORT);

    /** The classes that, with those nested in them, hand a value on as it is. Any other may compute with it. */
    private static final Set<String> RELAYS = Set.of(
            Step.class.getName(),
            KnownSteps.class.getName(),
            ScriptExpression.class.getName(),
            "org.apache.camel.support.ExpressionAdapter",
            "org.apache.camel.support.ExpressionSupport",
            "org.apache.camel.support.builder.ValueBuilder",
            "org.apache.camel.builder.ValueBuilder",
            "org.apache.camel.builder.ExpressionClause",
            "org.apache.camel.model.language.ExpressionDefinition",
            "org.apache.camel.language.ref.RefLanguage");

    /** A relay without a name, among others of its kind that do compute. */
    private static final Class<?> LANGUAGE_BY_NAME =
            ExpressionBuilder.languageExpression("utlx", "").getClass();

    private static final ClassValue<Boolean> IS_RELAY = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return type == LANGUAGE_BY_NAME || RELAYS.contains(type.getName().replaceFirst("\\$.*", ""));
        }
    };

    private static final StackWalker STACK = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

    /** The step that is evaluating an expression on this thread. A look at the stack takes microseconds. */
    static Step calling() {
        return STACK.walk(frames -> frames.map(StackWalker.StackFrame::getDeclaringClass)
                .filter(type -> !IS_RELAY.get(type))
                .findFirst()
                .map(caller -> PROCESSORS.getOrDefault(caller.getName(), OTHER))
                .orElse(OTHER));
    }
}
