package io.utlx.internal.schema.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.utlx.error.LimitException;
import io.utlx.internal.format.Source;
import io.utlx.internal.format.json.JsonErrors;
import io.utlx.internal.limit.Limit;
import io.utlx.internal.schema.common.Places;
import io.utlx.internal.validate.Violations;
import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Validates one text of JSON or JSON Lines in steps. An array that {@linkplain Site#splits() splits} is validated and
 * dropped element by element; what stands around such arrays is held, and validated at the end.
 */
final class JsonScan {
    /** A node and its place take the memory of this many values. */
    private static final int WEIGHT = 3;

    /** Stands for an array whose elements and length have been validated. */
    @SuppressWarnings("unchecked") // As ArrayNode's own deepCopy is.
    static final class Emptied extends ArrayNode {
        private static final long serialVersionUID = 1L;

        Emptied() {
            super(JsonNodeFactory.instance);
        }
    }

    /** Where a value starts; it is the one with this key or index in the container, which is null for a root. */
    private record Start(@Nullable JsonNode container, Object step, long line, long column) {}

    /** An open object or split array. The lines of JSON Lines are an array too. */
    private static final class Open {
        final Site site;
        final JsonNode node;
        final List<Object> steps;
        final Start start;
        long length;

        Open(Site site, JsonNode node, List<Object> steps, Start start) {
            this.site = site;
            this.node = node;
            this.steps = steps;
            this.start = start;
        }
    }

    private final JsonParser parser;
    private final Site root;
    private final boolean lines;
    private final Source source;
    private final Violations violations;
    private final Deque<Open> open = new ArrayDeque<>();
    private final List<Start> starts = new ArrayList<>();
    private @Nullable JsonNode document;
    private long line;
    private boolean done;

    JsonScan(Reader text, Site root, boolean lines, Source source, Violations violations) throws IOException {
        int longest = (int) Math.min(Limit.longestToken(source.budget().limits()), Integer.MAX_VALUE);
        this.parser = new JsonFactoryBuilder()
                .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNameLength(longest)
                        .maxNestingDepth(Integer.MAX_VALUE)
                        .maxNumberLength(longest)
                        .maxStringLength(longest)
                        .build())
                .build()
                .createParser(text);
        this.root = root;
        this.lines = lines;
        this.source = source;
        this.violations = violations;
    }

    /** How many characters have been gone through. */
    long offset() {
        return parser.currentLocation().getCharOffset();
    }

    void finish() throws IOException {
        while (!done) {
            step();
        }
    }

    /** Whether the violations are settled. */
    boolean isDone() {
        return done;
    }

    /** Goes through one record, or one member of what stands around them. */
    void step() throws IOException {
        try {
            source.meter().nextRecord();
            try {
                advance();
            } catch (StreamConstraintsException e) {
                throw Limit.tokenTooLong(
                        "A value of JSON that is validated", source.budget().limits());
            } catch (StackOverflowError e) {
                throw Limit.stackExhausted();
            }
        } catch (JsonProcessingException e) {
            throw JsonErrors.of(e, source);
        } catch (LimitException e) {
            done = true;
            violations.abandon(e);
        }
        if (done || !violations.areWanted()) {
            done = true;
            violations.settle();
        }
    }

    private void advance() throws IOException {
        JsonToken token = parser.nextToken();
        Open around = open.peek();
        if (lines) {
            done = token == null;
            if (!done) {
                record(root, List.of(), line++);
            }
        } else if (around == null) {
            document = token == null ? NullNode.instance : value(root, List.of(), start(null, ""));
        } else if (token == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            parser.nextToken();
            Start start = start(around.node, name);
            ((ObjectNode) around.node)
                    .set(name, value(around.site.member(name), Places.append(around.steps, name), start));
        } else if (token.isStructEnd()) {
            String rule = open.pop().node.isArray() ? around.site.brokenByLength(around.length) : null;
            if (rule != null) {
                violations.add(Places.path(around.steps), around.start.line, around.start.column, rule, null);
            }
        } else {
            record(around.site.elements(), around.steps, around.length++);
        }
        if (document != null && open.isEmpty()) {
            done = true;
            report(root.findings(document, source.budget()), document, List.of(), 0);
        }
    }

    /** The value that has just started; of one that is gone through in further steps, its container. */
    private JsonNode value(@Nullable Site site, List<Object> steps, Start start) throws IOException {
        JsonToken token = parser.currentToken();
        if (site != null && (token == JsonToken.START_OBJECT || (token == JsonToken.START_ARRAY && site.splits()))) {
            source.meter().checkDepth(open.size() + 1);
            JsonNode node = token == JsonToken.START_OBJECT ? Nodes.object() : new Emptied();
            open.push(new Open(site, node, steps, start));
            return node;
        }
        return site != null && site.demandsNothing() ? NullNode.instance : tree(open.size() + 1);
    }

    private void record(Site site, List<Object> around, long index) throws IOException {
        source.budget().tick();
        if (site.demandsNothing()) {
            parser.skipChildren();
            return;
        }
        int first = starts.size();
        start(null, "");
        JsonNode record = tree(open.size() + 1);
        List<Findings.Finding> findings = site.findings(record, source.budget());
        if (!findings.isEmpty()) {
            report(findings, record, Places.append(around, index), first);
        }
        starts.subList(first, starts.size()).clear();
    }

    private JsonNode tree(int depth) throws IOException {
        switch (parser.currentToken()) {
            case START_OBJECT -> {
                source.meter().checkDepth(depth);
                ObjectNode object = Nodes.object();
                for (String name; (name = parser.nextFieldName()) != null; ) {
                    parser.nextToken();
                    start(object, name);
                    object.set(name, tree(depth + 1));
                }
                return object;
            }
            case START_ARRAY -> {
                source.meter().checkDepth(depth);
                ArrayNode array = Nodes.array();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    start(array, array.size());
                    array.add(tree(depth + 1));
                }
                return array;
            }
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> {
                source.budget().checkNumber(parser.getText());
                return Nodes.number(new BigDecimal(parser.getText()));
            }
            case VALUE_TRUE, VALUE_FALSE -> {
                return BooleanNode.valueOf(parser.getBooleanValue());
            }
            default -> {
                return parser.currentToken() == JsonToken.VALUE_NULL
                        ? NullNode.instance
                        : TextNode.valueOf(parser.getText());
            }
        }
    }

    private Start start(@Nullable JsonNode container, Object step) {
        source.budget().tick();
        if ((long) starts.size() * WEIGHT > source.budget().limits().maxInputValues()) {
            throw Limit.INPUT_VALUES.exceeded(
                    "What the schema must see at once of $" + source.name() + ", counted " + WEIGHT + " times,",
                    source.budget().limits());
        }
        JsonLocation at = parser.currentTokenLocation();
        Start start = new Start(container, step, at.getLineNr(), at.getColumnNr());
        starts.add(start);
        return start;
    }

    /** Adds the findings in a value, whose starts are those from this index on. */
    private void report(List<Findings.Finding> findings, JsonNode value, List<Object> before, int first) {
        for (int i = 0; i < findings.size() && violations.areWanted(); i++) {
            findings.get(i)
                    .under(before)
                    .addTo(violations, place(value, findings.get(i).steps(), first));
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private Places.Place place(JsonNode value, List<Object> steps, int first) {
        JsonNode container = null;
        JsonNode node = value;
        Object last = "";
        for (Object step : steps) {
            container = node;
            node = step instanceof Integer index ? node.path(index) : node.path(step.toString());
            last = step;
        }
        // From the end, since of two members with one name the last counts.
        for (int i = starts.size() - 1; i >= first; i--) {
            Start start = starts.get(i);
            if (start.container == container && start.step.equals(last)) {
                return new Places.Place(start.line, start.column);
            }
        }
        return Places.Place.UNKNOWN;
    }
}
