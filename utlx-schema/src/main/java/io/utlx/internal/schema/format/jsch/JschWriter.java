package io.utlx.internal.schema.format.jsch;

import io.utlx.config.Format;
import io.utlx.internal.base.Fault;
import io.utlx.internal.format.Options;
import io.utlx.internal.schema.format.Reading;
import io.utlx.internal.schema.format.SchemaWriter;
import io.utlx.internal.schema.usdl.Conversion;
import io.utlx.internal.schema.usdl.Members;
import io.utlx.internal.schema.usdl.Schema;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Writes JSON Schema. */
final class JschWriter extends SchemaWriter {
    private static final String[] DRAFTS = {"2020-12", "2019-09", "draft-07"};

    /** The keywords whose value is a schema, or an array of schemas. */
    private static final Set<String> HOLD_SCHEMAS = words(
            "items prefixItems additionalItems unevaluatedItems contains additionalProperties unevaluatedProperties"
                    + " propertyNames allOf anyOf oneOf not if then else contentSchema");

    private static final Set<String> HOLD_NAMED_SCHEMAS =
            words("properties patternProperties $defs definitions dependentSchemas dependencies");

    private static final Set<String> OTHER_KEYWORDS = words(
            "$schema $id $ref $anchor $dynamicRef $dynamicAnchor $recursiveRef $recursiveAnchor $vocabulary $comment"
                    + " type enum const required dependentRequired title description default examples deprecated"
                    + " readOnly writeOnly format pattern minLength maxLength minimum maximum exclusiveMinimum"
                    + " exclusiveMaximum multipleOf minItems maxItems uniqueItems minContains maxContains"
                    + " minProperties maxProperties contentEncoding contentMediaType _description");

    private final String draft;
    private final boolean described;
    private final boolean strict;

    JschWriter(Options options) {
        super(Format.JSCH, options);
        Optional<String> version = options.choice("version", DRAFTS);
        draft = options.choice("draft", DRAFTS).or(() -> version).orElse(DRAFTS[0]);
        described = options.flag("addDescriptions", true);
        strict = options.flag("strict", true);
    }

    private static Set<String> words(String text) {
        return Set.of(text.split(" ", -1));
    }

    private String dialect() {
        return draft.equals("draft-07")
                ? "http://json-schema.org/draft-07/schema#"
                : "https://json-schema.org/draft/" + draft + "/schema";
    }

    @Override
    protected Value fromUsdl(Schema schema) {
        return new JschDocument(schema, draft.equals("draft-07"), described).write(dialect());
    }

    @Override
    protected Value fromNative(Value value, boolean wasRead, Conversion conversion) {
        if (value instanceof BooleanValue) {
            return value;
        }
        if (!(value instanceof ObjectValue object)) {
            throw neitherForm(value, "a JSON Schema");
        }
        boolean hasKeyword = Stream.of(HOLD_SCHEMAS, HOLD_NAMED_SCHEMAS, OTHER_KEYWORDS)
                .flatMap(Set::stream)
                .anyMatch(object::has);
        if (strict && !wasRead && !hasKeyword) {
            throw new Fault("the result has neither " + Reading.TYPES + " nor any keyword of JSON Schema, such as type;"
                    + " strict: false writes it as it is");
        }
        boolean named = wasRead || object.has("$schema");
        return withDescriptions(
                named
                        ? object
                        : new Members().put("$schema", dialect()).putAll(object).build(),
                conversion);
    }

    /** Renames {@code _description} in each schema, but not where it is the name of a property or data. */
    private Value withDescriptions(Value value, Conversion conversion) {
        if (value instanceof ArrayValue array) {
            return conversion.nested(() -> ArrayValue.copyOf(array.asList().stream()
                    .map(each -> withDescriptions(each, conversion))
                    .toList()));
        }
        if (!(value instanceof ObjectValue object)) {
            return value;
        }
        Members members = new Members();
        for (String key : object.keys()) {
            Value member = object.get(key);
            if (key.equals("_description")) {
                members.put("description", described && !member.isNull() ? member : null);
            } else if (HOLD_NAMED_SCHEMAS.contains(key) && member instanceof ObjectValue named) {
                Members inner = new Members();
                named.keys()
                        .forEach(name -> inner.put(
                                name, conversion.<Value>nested(() -> withDescriptions(named.get(name), conversion))));
                members.put(key, inner.build());
            } else {
                members.put(
                        key,
                        HOLD_SCHEMAS.contains(key)
                                ? conversion.<Value>nested(() -> withDescriptions(member, conversion))
                                : member);
            }
        }
        return members.build();
    }
}
