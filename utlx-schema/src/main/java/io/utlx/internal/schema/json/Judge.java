package io.utlx.internal.schema.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Error;
import com.networknt.schema.ExecutionConfig;
import com.networknt.schema.ExecutionContext;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import com.networknt.schema.regex.RegularExpression;
import io.utlx.error.LimitException;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.LargeStack;
import io.utlx.internal.stdlib.declare.Regexes;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Runs networknt's validator under a run's limits. The library is loaded when the first value is validated. */
final class Judge {
    private static final int BYTES_OF_AN_ERROR = 400;

    /** The library passes its patterns nothing but the text. */
    private static final ThreadLocal<Metered> RUNNING = new ThreadLocal<>();

    private static final class Library {
        static final SchemaRegistryConfig SETTINGS = SchemaRegistryConfig.builder()
                .formatAssertionsEnabled(true)
                .regularExpressionFactory(Library::pattern)
                .build();
        static final ExecutionConfig RUN = ExecutionConfig.builder()
                .formatAssertionsEnabled(true)
                .locale(Locale.ROOT)
                .build();

        static RegularExpression pattern(String written) {
            Pattern pattern = Pattern.compile(EcmaPatterns.forJava(written));
            return text -> Objects.requireNonNull(RUNNING.get()).finds(pattern, text);
        }
    }

    private static final class Metered extends ExecutionContext {
        private final Budget budget;

        /** Kept until the pattern has returned, since the library logs whatever one throws as an error. */
        private @Nullable LimitException exceeded;

        Metered(Budget budget) {
            super(Library.RUN);
            this.budget = budget;
        }

        boolean finds(Pattern pattern, String text) {
            try {
                return exceeded != null || Regexes.search(pattern, text, budget, Matcher::find);
            } catch (LimitException e) {
                exceeded = e;
                return true;
            }
        }

        void checkLimits() {
            if (exceeded != null) {
                throw exceeded;
            }
        }

        @Override
        public void evaluationPathAddLast(String keyword) {
            checkLimits();
            budget.tick();
            super.evaluationPathAddLast(keyword);
        }

        @Override
        public void addError(Error error) {
            budget.reserve((long) getErrors().size() * BYTES_OF_AN_ERROR);
            super.addError(error);
        }
    }

    /** Schemas that a value must all match. */
    static final class Test {
        private final ObjectNode written;
        private volatile @Nullable Schema compiled;

        private Test(List<JsonNode> schemas, ObjectNode definitions) {
            this.written = Nodes.object().set("$defs", definitions);
            written.putArray("allOf").add(true).addAll(schemas);
        }

        List<Findings.Finding> findings(JsonNode value, Budget budget) {
            try {
                return run(value, budget);
            } catch (StackOverflowError e) {
                return LargeStack.run(budget.limits(), () -> run(value, budget));
            }
        }

        private List<Findings.Finding> run(JsonNode value, Budget budget) {
            Schema schema = compiled;
            if (schema == null) {
                schema = SchemaRegistry.withDefaultDialect(
                                SpecificationVersion.DRAFT_2020_12,
                                registry -> registry.schemaRegistryConfig(Library.SETTINGS))
                        .getSchema(written);
                schema.initializeValidators();
                compiled = schema;
            }
            Metered context = new Metered(budget);
            RUNNING.set(context);
            try {
                schema.validate(context, value);
            } finally {
                RUNNING.remove();
            }
            context.checkLimits();
            return context.getErrors().isEmpty() ? List.of() : Findings.of(context.getErrors(), value);
        }
    }

    private final Bundle bundle;

    Judge(Bundle bundle) {
        this.bundle = bundle;
    }

    Test of(List<JsonNode> schemas) {
        return new Test(schemas, bundle.definitions());
    }

    /** For schemas that refer to no other. */
    Test ofScalars(List<JsonNode> schemas) {
        return new Test(schemas, Nodes.object());
    }
}
