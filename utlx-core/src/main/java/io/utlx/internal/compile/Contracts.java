package io.utlx.internal.compile;

import io.utlx.config.Dialect;
import io.utlx.config.Format;
import io.utlx.config.ValidationPolicy;
import io.utlx.internal.base.Fault;
import io.utlx.internal.base.OptionalModule;
import io.utlx.internal.base.Wording;
import io.utlx.internal.dialect.Rule;
import io.utlx.internal.syntax.Diagnostics;
import io.utlx.internal.syntax.Header;
import io.utlx.internal.syntax.Span;
import io.utlx.internal.validate.Contract;
import io.utlx.internal.validate.ModuleSchemas;
import io.utlx.internal.validate.Schema;
import io.utlx.internal.validate.SchemaFiles;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Loads the schemas that a header names. Only the strict dialect refuses a script for what goes wrong in that. */
final class Contracts {
    private static final String SCHEMA = "schema";
    private static final String POLICY = "validationPolicy";

    private final Settings settings;
    private final Dialect dialect;
    private final Diagnostics diagnostics;

    Contracts(Settings settings, Dialect dialect, Diagnostics diagnostics) {
        this.settings = settings;
        this.dialect = dialect;
        this.diagnostics = diagnostics;
    }

    /** Whether the option is about the schema, and not about the format. */
    static boolean takes(Header.Option option) {
        return option.key().text().equals(SCHEMA) || option.key().text().equals(POLICY);
    }

    /** What the options of a port in this format hold it to, if anything. */
    @Nullable
    Contract of(List<Header.Option> options, Format format) {
        Header.Option schema = last(options, SCHEMA);
        ValidationPolicy policy = policy(last(options, POLICY), schema != null);
        if (schema == null) {
            return null;
        }
        try {
            Schema loaded = load(schema);
            if (!loaded.formats().contains(format)) {
                throw new Fault(
                        loaded.name() + " is written in " + loaded.language() + ", which does not describe "
                                + format.keyword(),
                        "it describes "
                                + Wording.list(loaded.formats().stream()
                                        .map(Format::keyword)
                                        .toList()));
            }
            return new Contract(loaded, policy, Rule.SCHEMAS_REPLACE_GUESSING.holdsIn(dialect));
        } catch (Fault e) {
            report(schema.valueSpan(), e.reason(), e.hint(), "; nothing is checked against this schema");
            return null;
        }
    }

    private static Header.@Nullable Option last(List<Header.Option> options, String key) {
        Header.Option last = null;
        for (Header.Option option : options) {
            last = option.key().text().equals(key) ? option : last;
        }
        return last;
    }

    private ValidationPolicy policy(Header.@Nullable Option option, boolean hasSchema) {
        ValidationPolicy policy =
                Rule.SCHEMAS_ARE_BINDING.holdsIn(dialect) ? ValidationPolicy.STRICT : ValidationPolicy.WARN;
        if (option != null) {
            Optional<ValidationPolicy> written = Arrays.stream(ValidationPolicy.values())
                    .filter(each -> option.value() instanceof StringValue word
                            && each.name().equalsIgnoreCase(word.text()))
                    .findFirst();
            if (written.isEmpty()) {
                report(
                        option.valueSpan(),
                        "The option " + POLICY + " takes strict, warn, skip or off, not " + option.value(),
                        null,
                        "");
            } else if (!hasSchema) {
                diagnostics.warning(
                        option.key().span(), "The option " + POLICY + " has no effect without the option schema", null);
            }
            policy = written.orElse(policy);
        }
        return Objects.requireNonNullElse(settings.validationPolicy(), policy);
    }

    private Schema load(Header.Option option) {
        List<Value> written = option.value() instanceof ArrayValue several ? several.asList() : List.of(option.value());
        if (written.isEmpty() || !written.stream().allMatch(StringValue.class::isInstance)) {
            throw new Fault("The option schema takes the name of a file, or an array of them, not " + option.value());
        }
        List<String> paths = new ArrayList<>();
        String root = null;
        for (Value each : written) {
            String[] parts = each.text().split("#", 2);
            String path = SchemaFiles.locate("", parts[0]);
            if (path == null) {
                throw new Fault(
                        "A schema must be under the location of the script",
                        "keep a copy there and write its relative path, such as \"schemas/order.xsd\"");
            }
            boolean picks = parts.length == 2 && !parts[1].isEmpty();
            if (picks && root != null) {
                throw new Fault("Only one of a schema's files can pick the root with #");
            }
            root = picks ? parts[1] : root;
            paths.add(picks ? 0 : paths.size(), path);
        }
        Settings.ModuleLoader loader = settings.modules();
        if (loader == null) {
            throw new Fault("The host of this script has given it no place to find schemas");
        }
        return OptionalModule.SCHEMA
                .load(ModuleSchemas.class)
                .orElseThrow(() -> new Fault("Schemas need a module that is missing", OptionalModule.SCHEMA.advice()))
                .load(
                        paths,
                        root,
                        new SchemaFiles(option.valueSpan().source().name(), loader::load, settings.limits()));
    }

    private void report(Span at, String message, @Nullable String hint, String consequence) {
        if (Rule.SCHEMAS_ARE_BINDING.holdsIn(dialect)) {
            diagnostics.error(at, message, hint);
        } else {
            diagnostics.warning(at, message + consequence, hint);
        }
    }
}
