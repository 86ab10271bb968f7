package io.utlx;

import io.utlx.config.Dialect;
import io.utlx.config.Format;
import io.utlx.config.Limits;
import io.utlx.config.NumberMode;
import io.utlx.config.ValidationPolicy;
import io.utlx.error.ScriptException;
import io.utlx.internal.base.Internal;
import io.utlx.internal.base.Version;
import io.utlx.internal.check.Checker;
import io.utlx.internal.compile.FrontEnd;
import io.utlx.internal.compile.ResolvedScript;
import io.utlx.internal.compile.ScriptCompiler;
import io.utlx.internal.compile.Settings;
import io.utlx.internal.stdlib.declare.Builtin;
import io.utlx.internal.syntax.SourceText;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Compiles scripts with fixed settings. It is immutable, thread-safe and cheap to build.
 *
 * <pre>{@code
 * Transformation mapping = Utlx.builder().build().compile("{id: $input.order.id}");
 * String json = mapping.transform(Input.of(bytes)).asString();
 * }</pre>
 */
public final class Utlx {
    private final Settings settings;

    private Utlx(Settings settings) {
        this.settings = settings;
    }

    /** Starts an engine with the default settings. */
    public static Builder builder() {
        return new Builder();
    }

    /** The version of this library. */
    public static String version() {
        return Version.current();
    }

    /**
     * Compiles a script that error messages call {@code script}.
     *
     * @throws ScriptException if it has errors
     */
    public Transformation compile(String source) {
        return compile("script", source);
    }

    /**
     * Compiles a script. Error messages use its name, and its imports are found beside it: in {@code maps/order.utlx},
     * {@code import "lib/tax.utlx"} asks the {@link ModuleResolver} for {@code maps/lib/tax.utlx}.
     *
     * @throws ScriptException if it has errors
     */
    public Transformation compile(String name, String source) {
        return compileChecked(read(name, source, false));
    }

    /**
     * Compiles a one-liner in which, as in jq, a leading dot stands for the input: {@code .name}, {@code count(.)}.
     *
     * @throws ScriptException if it has errors
     */
    public Transformation compileExpression(String expression) {
        return compileChecked(read("expression", expression, true));
    }

    /** Parses a script and resolves its names, whatever its errors, for the tools that check and edit scripts. */
    @Internal
    public ResolvedScript resolve(String name, String source) {
        return read(name, source, false);
    }

    /** Compiles what {@link #resolve} has given, once the caller has had it checked. */
    @Internal
    public Transformation compileResolved(ResolvedScript script) {
        return new Transformation(ScriptCompiler.compile(script, settings));
    }

    private Transformation compileChecked(ResolvedScript script) {
        Checker.verify(script);
        return compileResolved(script);
    }

    private ResolvedScript read(String name, String source, boolean dotIsInput) {
        return FrontEnd.read(new SourceText(name, source), dotIsInput, settings);
    }

    /** The settings of an engine. A script's header overrides the dialect and the number mode. */
    public static final class Builder {
        private final Map<String, Builtin> functions = new HashMap<>();
        private final Set<String> contextInputs = new LinkedHashSet<>();
        private final ObjectValue.Builder inputOptions = ObjectValue.builder();
        private final ObjectValue.Builder outputOptions = ObjectValue.builder();
        private Dialect dialect = Dialect.STANDARD;
        private @Nullable NumberMode numbers;
        private Limits limits = Limits.defaults();
        private boolean hostAccess;
        private @Nullable ModuleResolver modules;
        private @Nullable Format inputFormat;
        private @Nullable Format outputFormat;
        private @Nullable ValidationPolicy validationPolicy;
        private boolean optimise = true;

        private Builder() {}

        /** The dialect of scripts that name none. Default: standard. */
        public Builder dialect(Dialect value) {
            dialect = Objects.requireNonNull(value);
            return this;
        }

        /** The number mode of scripts that name none. Default: decimal in the strict dialect, else double. */
        public Builder numbers(NumberMode value) {
            numbers = Objects.requireNonNull(value);
            return this;
        }

        /** What a script and a message may use. */
        public Builder limits(Limits value) {
            limits = Objects.requireNonNull(value);
            return this;
        }

        /** Whether scripts may read environment variables, system properties and facts of the JVM. Default: no. */
        public Builder allowHostAccess(boolean allow) {
            hostAccess = allow;
            return this;
        }

        /** What becomes of a message that does not match its schema, whatever the header says. */
        public Builder validationPolicy(ValidationPolicy value) {
            validationPolicy = Objects.requireNonNull(value);
            return this;
        }

        /** Where imports and schemas are found. Without a resolver, scripts cannot import. */
        public Builder modules(ModuleResolver resolver) {
            modules = Objects.requireNonNull(resolver);
            return this;
        }

        /** Adds a function that scripts can call. It hides a built-in of the same name. */
        public Builder function(UtlxFunction function) {
            functions.put(function.name(), function.builtin());
            return this;
        }

        /** Lets every script read {@code $name} without declaring it. It is null in a run that is not given it. */
        public Builder contextInput(String name) {
            contextInputs.add(Objects.requireNonNull(name));
            return this;
        }

        /** Reads the first input in this format, whatever the header says. */
        public Builder inputFormat(Format format) {
            inputFormat = Objects.requireNonNull(format);
            return this;
        }

        /** Writes the output of a script that has only one in this format, whatever the header says. */
        public Builder outputFormat(Format format) {
            outputFormat = Objects.requireNonNull(format);
            return this;
        }

        /** Sets the output option {@code pretty}, whatever the header says. */
        public Builder pretty(boolean value) {
            return outputOption("pretty", BooleanValue.of(value));
        }

        /** Sets an option of the first input's format, whatever the header says. */
        public Builder inputOption(String name, Value value) {
            inputOptions.put(name, value);
            return this;
        }

        /** Sets an option of every output whose format takes it, whatever the header says. */
        public Builder outputOption(String name, Value value) {
            outputOptions.put(name, value);
            return this;
        }

        /** For the tests that compare results with and without folding, projection, streaming and join indexes. */
        Builder optimise(boolean value) {
            optimise = value;
            return this;
        }

        /** The engine. */
        public Utlx build() {
            Settings.ModuleLoader loader = modules == null ? null : modules::load;
            return new Utlx(new Settings(
                    dialect,
                    numbers,
                    limits,
                    hostAccess,
                    Map.copyOf(functions),
                    loader,
                    List.copyOf(contextInputs),
                    inputFormat,
                    outputFormat,
                    inputOptions.build(),
                    outputOptions.build(),
                    validationPolicy,
                    optimise));
        }
    }
}
