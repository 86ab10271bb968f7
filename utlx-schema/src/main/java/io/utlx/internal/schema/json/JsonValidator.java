package io.utlx.internal.schema.json;

import io.utlx.config.Format;
import io.utlx.error.LimitException;
import io.utlx.internal.format.Decoded;
import io.utlx.internal.format.DocumentReader;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.Projection;
import io.utlx.internal.format.Source;
import io.utlx.internal.format.registry.Codecs;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.schema.common.Places;
import io.utlx.internal.schema.common.YamlPlaces;
import io.utlx.internal.validate.Validator;
import io.utlx.internal.validate.Violations;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Validates JSON, JSON Lines and whatever else reads as JSON's values. */
record JsonValidator(Site root, Format format, @Nullable Charset encoding) implements Validator {
    @Override
    public boolean needsValues() {
        return format != Format.JSON && format != Format.JSONL;
    }

    @Override
    public Value read(DocumentReader reader, Source source, Violations violations, boolean typed) throws IOException {
        if (!violations.areWanted()) {
            return reader.read(source);
        }
        if (format == Format.JAVA) {
            Value value = reader.read(source);
            check(value, source.budget(), violations);
            return value;
        }
        boolean inMemory = source.content() instanceof byte[] || source.content() instanceof String;
        if (!inMemory && !needsValues()) {
            return reader.read(streamed(source, violations, typed));
        }
        Object content = inMemory ? source.content() : text(source);
        Value value = reader.read(inMemory ? source : source.with(content));
        Source again = new Source(source.name(), content, source.charset(), null, source.budget());
        if (needsValues()) {
            check(value, () -> places(again), source.budget(), violations);
        } else {
            check(again, violations);
        }
        return value;
    }

    private String text(Source source) throws IOException {
        return Decoded.of(source, encoding, format == Format.AUTO).text();
    }

    private Places places(Source source) {
        try {
            return new YamlPlaces(text(source), source.budget().limits());
        } catch (IOException e) {
            throw source.error(e);
        }
    }

    @Override
    public Source streamed(Source source, Violations violations, boolean typed) throws IOException {
        if (!violations.areWanted()) {
            return source;
        }
        Reader text = Decoded.of(source, encoding, false).reader();
        return source.with(new ValidatedText(text, root, format == Format.JSONL, source, violations));
    }

    @Override
    public void check(Source source, Violations violations) throws IOException {
        if (!needsValues()) {
            new JsonScan(Decoded.of(source, encoding, false).reader(), root, format == Format.JSONL, source, violations)
                    .finish();
            return;
        }
        Value value = Codecs.reader(format, Options.none(), Projection.ALL).read(source);
        // The writer puts a collection and its annotations into a wrapper.
        if (format == Format.ODATA && isOfArrays() && value instanceof ObjectValue wrapper && wrapper.has("value")) {
            value = wrapper.get("value");
        }
        check(value, source.budget(), violations);
    }

    @Override
    public void check(Value value, Budget budget, Violations violations) {
        check(value, () -> Places.NONE, budget, violations);
    }

    private void check(Value value, Supplier<Places> finder, Budget budget, Violations violations) {
        List<Findings.Finding> findings = new ArrayList<>();
        try {
            if (format == Format.JSONL && value instanceof ArrayValue lines) {
                for (int i = 0; i < lines.size(); i++) {
                    List<Object> index = List.of(i);
                    root.findings(Nodes.of(lines.get(i), 1, budget), budget)
                            .forEach(each -> findings.add(each.under(index)));
                }
            } else {
                findings.addAll(root.findings(Nodes.of(value, 0, budget), budget));
            }
        } catch (LimitException e) {
            violations.abandon(e);
        }
        Places places = findings.isEmpty() ? Places.NONE : finder.get();
        for (int i = 0; i < findings.size() && violations.areWanted(); i++) {
            findings.get(i).addTo(violations, places.of(findings.get(i).steps()));
        }
        violations.settle();
    }

    private boolean isOfArrays() {
        Set<String> types = root.schema().types();
        return types.contains("array") && !types.contains("object");
    }

    @Override
    public Validator ofRecords() {
        return format != Format.JSONL && isOfArrays() ? new JsonValidator(root.elements(), format, encoding) : this;
    }
}
