package io.utlx.camel.language;

import io.utlx.camel.UtlxOptions;
import io.utlx.camel.internal.input.Place;
import io.utlx.camel.internal.script.BindingScript;
import io.utlx.camel.internal.script.Script;
import io.utlx.camel.internal.script.ScriptCache;
import io.utlx.camel.internal.script.ScriptLoader;
import io.utlx.camel.internal.script.Wiring;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.camel.Expression;
import org.apache.camel.Predicate;
import org.apache.camel.spi.ScriptingLanguage;
import org.apache.camel.spi.annotations.Language;
import org.apache.camel.support.SingleInputTypedLanguageSupport;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates UTL-X scripts as expressions and predicates. Its {@linkplain #getOptions() options} apply to the
 * expressions that are created after they are set.
 */
@Language("utlx")
public class UtlxLanguage extends SingleInputTypedLanguageSupport implements ScriptingLanguage {
    private final ScriptCache<BindingScript> evaluated = new ScriptCache<>();
    private UtlxOptions options = new UtlxOptions();
    private @Nullable String importLocation;

    @Override
    public Expression createExpression(String expression, Object @Nullable [] properties) {
        return create(sourceIn(properties), expression, properties);
    }

    @Override
    public Expression createExpression(Expression source, String expression, Object @Nullable [] properties) {
        return create(Place.of(source), expression, properties);
    }

    @Override
    public Predicate createPredicate(String expression, Object @Nullable [] properties) {
        return create(sourceIn(properties), expression, properties);
    }

    @Override
    public Predicate createPredicate(Expression source, String expression, Object @Nullable [] properties) {
        return create(Place.of(source), expression, properties);
    }

    /** Runs a script without an exchange. It reads each binding as {@code $name}, and {@code body} as its input. */
    @Override
    public <T> @Nullable T evaluate(String script, @Nullable Map<String, Object> bindings, Class<T> resultType) {
        Map<String, Object> given = bindings == null ? Map.of() : bindings;
        Set<String> names = new TreeSet<>(given.keySet());
        return evaluated
                .get(names.size() + ":" + names + script, () -> loader().withBindings(script, importLocation, names))
                .evaluate(given, resultType);
    }

    private Place sourceIn(Object @Nullable [] properties) {
        return Place.ofSource(property(String.class, properties, 1, null));
    }

    private ScriptExpression create(Place source, String expression, Object @Nullable [] properties) {
        Class<?> type = property(Class.class, properties, 0, null);
        Script script = loader().fromExpression(expression, importLocation, new Wiring(source, Map.of(), false));
        return new ScriptExpression(expression, script, type == Object.class ? null : type);
    }

    private ScriptLoader loader() {
        return new ScriptLoader(getCamelContext(), options);
    }

    public UtlxOptions getOptions() {
        return options;
    }

    /** The options. As properties they need no prefix of their own: {@code camel.language.utlx.numbers=decimal}. */
    public void setOptions(UtlxOptions options) {
        this.options = options;
    }

    public @Nullable String getImportLocation() {
        return importLocation;
    }

    /** The folder, such as {@code classpath:maps}, that scripts import from if their own location is not known. */
    public void setImportLocation(@Nullable String importLocation) {
        this.importLocation = importLocation;
    }
}
