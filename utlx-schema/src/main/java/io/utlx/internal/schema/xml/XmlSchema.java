package io.utlx.internal.schema.xml;

import io.utlx.config.Format;
import io.utlx.error.OutputException;
import io.utlx.internal.format.DocumentReader;
import io.utlx.internal.format.DocumentWriter;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.Source;
import io.utlx.internal.format.xml.XmlCodec;
import io.utlx.internal.format.xml.read.XmlReader;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stream.HeldOutput;
import io.utlx.internal.types.ElementType;
import io.utlx.internal.types.ValueType;
import io.utlx.internal.validate.Schema;
import io.utlx.internal.validate.Validator;
import io.utlx.internal.validate.Violations;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;

/** An XML Schema with its root chosen. No option of a reader bears on validation, so it is its own validator. */
public record XmlSchema(XmlSchemaSet set, ElementType document) implements Schema, Validator {
    private static final DocumentWriter WRITER = new XmlCodec()
            .writer(new Options(ObjectValue.builder()
                    .put("wrapArrays", BooleanValue.FALSE)
                    .put("pretty", BooleanValue.FALSE)
                    .build()));

    /** The prefix by which the schema's own files call each namespace, where they have one. */
    public Map<String, String> prefixes() {
        return set.prefixes();
    }

    @Override
    public String name() {
        return document.origin().file();
    }

    @Override
    public String language() {
        return "XML Schema";
    }

    @Override
    public List<Format> formats() {
        return List.of(Format.XML, Format.AUTO);
    }

    @Override
    public ValueType type(Format format) {
        return document;
    }

    @Override
    public Validator validator(Format format, Options options) {
        return this;
    }

    @Override
    public Value read(DocumentReader reader, Source source, Violations violations, boolean typed) throws IOException {
        XmlValidation validation = new XmlValidation(this, violations, typed, source.budget());
        Value value = reader.read(source.watchedBy(validation));
        if (!validation.hasStarted()) {
            violations.add("$", 0, 0, "must be XML", null);
            violations.settle();
        }
        return value;
    }

    @Override
    public Source streamed(Source source, Violations violations, boolean typed) {
        return source.watchedBy(new XmlValidation(this, violations, typed, source.budget()));
    }

    @Override
    public void check(Source source, Violations violations) throws IOException {
        XmlReader.scan(streamed(source, violations, false));
    }

    @Override
    public void check(Value value, Budget budget, Violations violations) {
        try (HeldOutput written = new HeldOutput(budget.limits())) {
            WRITER.write(value, written, budget);
            check(Source.of(written.read(), budget), violations);
        } catch (OutputException e) {
            violations.add("$", 0, 0, "must be XML: " + e.getMessage(), null);
            violations.settle();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
