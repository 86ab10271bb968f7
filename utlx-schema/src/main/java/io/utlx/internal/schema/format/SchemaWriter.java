package io.utlx.internal.schema.format;

import io.utlx.config.Format;
import io.utlx.error.OutputException;
import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.eval.Views;
import io.utlx.internal.format.DocumentWriter;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.registry.Codecs;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.schema.usdl.Conversion;
import io.utlx.internal.schema.usdl.Lowering;
import io.utlx.internal.schema.usdl.Members;
import io.utlx.internal.schema.usdl.Schema;
import io.utlx.internal.schema.usdl.UsdlParser;
import io.utlx.udm.Annotation;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Writes a schema format: tells USDL from the native form, and hands the document to the writer of its syntax. */
public abstract class SchemaWriter implements DocumentWriter {
    private static final Logger LOG = LoggerFactory.getLogger("io.utlx.schema");
    private static final int MOST_LOGGED = 50;

    private final Format format;
    private final DocumentWriter syntax;
    private final @Nullable String root;

    /** The options that say how to write USDL, and that the native form cannot follow. */
    private final List<String> usdlOptions;

    protected SchemaWriter(Format format, Options options) {
        this.format = format;
        this.root = options.text("root").orElse(null);
        this.usdlOptions = Stream.of("root", "namespace", "elementFormDefault")
                .filter(options.given()::has)
                .toList();
        Members layout = new Members()
                .put("pretty", options.flag("pretty", true))
                .put("encoding", options.text("encoding").orElse(null))
                .put("wrapArrays", Codecs.syntaxOf(format) == Format.XML ? Boolean.FALSE : null);
        this.syntax = Codecs.writer(Codecs.syntaxOf(format), new Options(layout.build(), options.dialect()));
    }

    /** The document for a schema. What cannot be written is a {@link Fault}. */
    protected abstract Value fromUsdl(Schema schema);

    /**
     * The document for a value in the native form.
     *
     * @param value the result; an object no longer has its {@code %} members
     * @param wasRead whether it is an input of this format, or was made of one by spreading
     */
    protected abstract Value fromNative(Value value, boolean wasRead, Conversion conversion);

    /** The error for a value that is in neither form. */
    protected static Fault neitherForm(Value value, String nativeForm) {
        return new Fault("the result must be USDL, which is an object with %types, or " + nativeForm + ", but it is "
                + value + "; to convert a schema, name its format for the input too");
    }

    protected final DocumentWriter syntax() {
        return syntax;
    }

    @Override
    public final Charset charset(Value value) {
        return syntax.charset(Value.NULL);
    }

    @Override
    public final void write(Value value, OutputStream out, Budget budget) throws IOException {
        write(conversion -> document(value, conversion), out, budget);
    }

    /** A writer that takes the USDL even where native members stand beside it. */
    public final DocumentWriter ofUsdl() {
        return new DocumentWriter() {
            @Override
            public Charset charset(Value value) {
                return SchemaWriter.this.charset(value);
            }

            @Override
            public void write(Value value, OutputStream out, Budget budget) throws IOException {
                SchemaWriter.this.write(conversion -> usdl(Views.members(value), conversion), out, budget);
            }
        };
    }

    private void write(Function<Conversion, Value> making, OutputStream out, Budget budget) throws IOException {
        Conversion conversion = new Conversion(budget);
        budget.countReadValues();
        long mark = budget.mark();
        Value document;
        try {
            document = making.apply(conversion);
        } catch (Fault e) {
            throw new OutputException("Cannot write " + format.keyword() + ": " + e.reason());
        }
        budget.keepOnly(mark, document);
        syntax.write(document, out, budget);
        List<String> warnings = conversion.warnings();
        warnings.stream().limit(MOST_LOGGED).forEach(warning -> LOG.warn("Writing {}: {}", format.keyword(), warning));
        if (warnings.size() > MOST_LOGGED) {
            LOG.warn("Writing {}: {} more warnings", format.keyword(), warnings.size() - MOST_LOGGED);
        }
    }

    private Value document(Value value, Conversion conversion) {
        if (!Views.isObjectLike(value)) {
            return fromNative(value, false, conversion);
        }
        ObjectValue members = Views.members(value);
        ObjectValue own = Annotation.nativeMembers(members);
        boolean hasTypes = members.has(Reading.TYPES);
        Reading.Origin origin = originOf(members.get(hasTypes ? Reading.TYPES : Reading.DIAGNOSTICS));
        boolean wasRead = origin != null && origin.format() == format && own.size() > 0;
        if (format == Format.PROTO && origin != null && wasRead) {
            return passedThroughProto(value, origin, conversion);
        }
        if (!wasRead && (hasTypes || (origin != null && origin.format() != format))) {
            return usdl(members, conversion);
        }
        if (origin != null) {
            warnOfIgnored(members, origin, conversion);
        }
        return fromNative(value instanceof XmlElement ? value : own, wasRead, conversion);
    }

    private static Reading.@Nullable Origin originOf(Value directive) {
        return Annotation.on(directive).note() instanceof Reading.Origin origin ? origin : null;
    }

    /** The native form of proto does not hold the whole file, so it is written as its text or from its USDL. */
    private Value passedThroughProto(Value value, Reading.Origin origin, Conversion conversion) {
        if (Annotation.on(value).note() instanceof String text) {
            return StringValue.of(text);
        }
        ObjectValue members = Views.members(value);
        for (String key : Annotation.nativeMembers(members).keys()) {
            if (members.get(key) != Views.members(origin.document()).get(key)) {
                throw new Fault("it is written from USDL, so a change of " + key
                        + " would be lost; change %types or %namespace");
            }
        }
        return usdl(members, conversion);
    }

    private void warnOfIgnored(ObjectValue members, Reading.Origin origin, Conversion conversion) {
        Stream<String> changed = members.keys().stream()
                .filter(key -> key.startsWith("%") && originOf(members.get(key)) == null)
                .filter(key -> members.get(key) != origin.directives().get(key));
        Stream.concat(changed, usdlOptions.stream().map(option -> "the option " + option))
                .forEach(what -> conversion.warn(
                        what + " has no effect, since the schema is written as it was read; to write its USDL,"
                                + " give it a new %types, such as {...$input[\"%types\"]}"));
    }

    private Value usdl(ObjectValue members, Conversion conversion) {
        List<String> fromReading = JsonSyntax.texts(
                JsonSyntax.object(members.get(Reading.DIAGNOSTICS)).get(Reading.WARNINGS));
        if (!members.has(Reading.TYPES)) {
            throw new Fault("the value has no %types" + (fromReading.isEmpty() ? "" : ": " + fromReading.get(0)));
        }
        fromReading.forEach(warning -> conversion.warn("in the schema that was read, " + warning));
        Schema schema = UsdlParser.parse(members, root, conversion);
        if (format != Format.OSCH) {
            new Lowering(schema).navigationAsFields();
        }
        if (format != Format.XSD) {
            new Lowering(schema).attributesApart();
            warnOfElements(schema);
        }
        if (schema.types().isEmpty() && schema.elements.isEmpty()) {
            conversion.warn("%types is empty, so the schema describes nothing");
        }
        return fromUsdl(schema);
    }

    /** An element of a type from {@code %types} lives on in that type. */
    private static void warnOfElements(Schema schema) {
        List<String> simple = schema.elements.stream()
                .filter(element -> element.type.builtIn != null)
                .map(element -> element.name)
                .toList();
        if (!simple.isEmpty()) {
            schema.conversion.warn(
                    "%elements",
                    "only xsd has global elements, so these are not written as such: " + Wording.list(simple));
        }
    }
}
