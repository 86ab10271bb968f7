package io.utlx.camel.internal.script;

import io.utlx.ModuleResolver;
import io.utlx.Transformation;
import io.utlx.Utlx;
import io.utlx.camel.UtlxOptions;
import io.utlx.camel.internal.input.ExchangePart;
import io.utlx.camel.internal.output.Results;
import io.utlx.error.Problem;
import io.utlx.error.ScriptException;
import io.utlx.internal.format.objects.BeanMapper;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.apache.camel.CamelContext;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Compiles scripts with fixed options. Where a script comes from decides what it may import. */
public final class ScriptLoader {
    private static final Logger LOG = LoggerFactory.getLogger(ScriptLoader.class);
    private static final String RESOURCE = "resource:";
    private static final String INLINE = "script";

    private final CamelContext context;
    private final UtlxOptions options;
    private final FormatOptions formatOptions;
    private final BeanMapper beans;
    private final Resources resources;

    public ScriptLoader(CamelContext context, UtlxOptions options) {
        this(context, options, FormatOptions.NONE);
    }

    public ScriptLoader(CamelContext context, UtlxOptions options, FormatOptions formatOptions) {
        this.formatOptions = formatOptions;
        this.beans = Engines.beans(context, options);
        this.context = context;
        this.options = options.copy();
        this.resources = new Resources(context, Engines.limits(options));
    }

    /** The script at a location, which imports from beside it. */
    public Script fromResource(String location, Wiring wiring) {
        return wire(location, atLocation(location, contextNames()), wiring);
    }

    /** A script that a message has brought or chosen, and that therefore cannot import. */
    public Script fromHeader(String name, String text, Wiring wiring) {
        ModuleResolver none = refusing("a script from a header cannot import");
        return wire(name, compiled(engine(contextNames()).modules(none), name, text), wiring);
    }

    /** The text of an expression: a script, or {@code resource:} and a location. */
    public Script fromExpression(String expression, @Nullable String importLocation, Wiring wiring) {
        return wire(INLINE, expression(expression, importLocation, contextNames()), wiring);
    }

    /** An expression that reads bindings of these names, and no exchange. */
    public BindingScript withBindings(String expression, @Nullable String importLocation, Set<String> names) {
        Transformation transformation = expression(expression, importLocation, names);
        return new BindingScript(context, transformation, results(transformation));
    }

    public String text(String location) {
        try {
            return resources.text(location);
        } catch (IOException | IllegalArgumentException e) {
            throw new ScriptException("Cannot read the script " + location + ": " + e.getMessage(), e);
        }
    }

    private Transformation expression(String expression, @Nullable String importLocation, Collection<String> names) {
        if (expression.startsWith(RESOURCE)) {
            return atLocation(expression.substring(RESOURCE.length()).strip(), names);
        }
        if (importLocation == null) {
            ModuleResolver none = refusing("Camel does not tell a language where a script is from; "
                    + "set the language's option importLocation, or use a utlx: endpoint");
            return compile(INLINE, expression, none, names);
        }
        boolean ended = importLocation.endsWith("/") || importLocation.endsWith(":");
        String name = importLocation + (ended ? "" : "/") + INLINE;
        return compile(name, expression, resources.modulesBeside(name), names);
    }

    private Transformation atLocation(String location, Collection<String> names) {
        return compile(location, text(location), resources.modulesBeside(location), names);
    }

    private Transformation compile(String name, String text, ModuleResolver modules, Collection<String> names) {
        Transformation transformation = compiled(engine(names).modules(modules), name, text);
        transformation.warnings().forEach(warning -> LOG.warn("{}", warning.render()));
        LOG.debug("Compiled {}. Streaming: {}", name, transformation.streamingExplanation());
        return transformation;
    }

    private static Transformation compiled(Utlx.Builder engine, String name, String text) {
        try {
            return engine.build().compile(name, text);
        } catch (ScriptException e) {
            List<Problem> explained =
                    e.problems().stream().map(ScriptLoader::explained).toList();
            throw explained.equals(e.problems()) ? e : new ScriptException(explained);
        }
    }

    /** The compiler knows no options of Camel. */
    private static Problem explained(Problem problem) {
        boolean needsOption = problem.message().equals("There is no input named $properties")
                && String.valueOf(problem.hint()).contains("$headers");
        return needsOption
                ? new Problem(
                        problem.position(),
                        problem.message(),
                        "the option allowContextMapAll=true lets a script read the properties of the exchange")
                : problem;
    }

    private Utlx.Builder engine(Collection<String> contextInputs) {
        Utlx.Builder builder = Engines.builder(context, options);
        formatOptions.applyTo(builder);
        contextInputs.forEach(builder::contextInput);
        return builder;
    }

    private List<String> contextNames() {
        return Arrays.stream(ExchangePart.values())
                .filter(part -> part != ExchangePart.PROPERTIES || options.isAllowContextMapAll())
                .map(ExchangePart::inputName)
                .toList();
    }

    private Script wire(String name, Transformation transformation, Wiring wiring) {
        wiring.outputs().check(name, List.copyOf(transformation.outputFormats().keySet()));
        return new Script(
                transformation, wiring.bind(transformation, resources), results(transformation), wiring.outputs());
    }

    private Results results(Transformation transformation) {
        return new Results(
                transformation.hasHeader() || options.getOutputFormat() != null,
                transformation.outputFormats().size() > 1,
                resources.limits(),
                beans);
    }

    private static ModuleResolver refusing(String reason) {
        return location -> {
            throw new IOException(reason);
        };
    }
}
