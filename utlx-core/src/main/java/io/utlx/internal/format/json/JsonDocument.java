package io.utlx.internal.format.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import io.utlx.error.InputException;
import io.utlx.internal.base.Wording;
import io.utlx.internal.format.Records;
import io.utlx.internal.format.Source;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.ObjectInternals;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The outer structure of one JSON or JSON Lines input: read whole, or as far as its first record. */
final class JsonDocument {
    private final JsonParser parser;
    private final Source source;
    private final Site root;
    private final Framing framing;
    private final JsonValues values;

    JsonDocument(JsonParser parser, Source source, Site root, Framing framing) {
        this.parser = parser;
        this.source = source;
        this.root = root;
        this.framing = framing;
        this.values = new JsonValues(parser, source);
        source.linesFrom(() -> parser.currentLocation().getLineNr());
    }

    Value read() throws IOException {
        if (framing == Framing.LINES) {
            return lines();
        }
        JsonToken first = parser.nextToken();
        if (first == null) {
            return Value.NULL;
        }
        long firstLine = framing == Framing.EITHER ? line() : 0;
        Value value = values.read(first, root, 1);
        if (framing == Framing.DOCUMENT || line() != firstLine) {
            expectEnd();
            return value;
        }
        JsonToken second = afterValue();
        if (second != null && line() == firstLine) {
            throw secondValue();
        }
        if (second == null) {
            return value;
        }
        // An array that was taken for the document has turned out to be a record, and those are held in memory.
        return lines(value instanceof ArrayValue array ? ArrayValue.copyOf(array.asList()) : value, record(second));
    }

    /** These records and those that follow. */
    private Value lines(Value... first) throws IOException {
        Iterator<Value> known = List.of(first).iterator();
        return Records.all(source, root.projection(), () -> known.hasNext() ? known.next() : nextLine());
    }

    Value stream(List<String> path) throws IOException {
        if (framing == Framing.LINES) {
            return Records.streamed(source, () -> translated(this::nextLine));
        }
        JsonToken first = parser.nextToken();
        if (first == null) {
            return Value.NULL;
        }
        Value skeleton = descend(first, root, path, 0);
        if (!values.isPaused()) {
            expectEnd();
        }
        return skeleton;
    }

    /** Reads a value, but stops at the start of the first array on the path and leaves the rest to its records. */
    private Value descend(JsonToken token, Site site, List<String> path, int step) throws IOException {
        if (token == JsonToken.START_ARRAY) {
            source.meter().checkDepth(step + 1);
            values.pause();
            return Records.streamed(source, () -> translated(() -> nextElement(site, path.subList(0, step))));
        }
        if (token != JsonToken.START_OBJECT || step == path.size()) {
            return values.read(token, site, step + 1);
        }
        source.meter().checkDepth(step + 1);
        ObjectValue.Builder object = ObjectValue.builder();
        for (String key; !values.isPaused() && (key = parser.nextFieldName()) != null; ) {
            source.meter().countValues(1);
            Site member = key.equals(path.get(step)) ? site.member(key) : null;
            JsonToken start = parser.nextToken();
            object.put(key, member == null ? values.skip(start, step + 2) : descend(start, member, path, step + 1));
        }
        return ObjectInternals.build(object, ObjectValue.Origin.READ);
    }

    private @Nullable Value nextElement(Site site, List<String> around) throws IOException {
        JsonToken token = parser.nextToken();
        if (token != JsonToken.END_ARRAY) {
            return values.element(token, site, around.size() + 2);
        }
        for (int step = around.size() - 1; step >= 0; step--) {
            for (String key; (key = parser.nextFieldName()) != null; ) {
                if (key.equals(around.get(step))) {
                    source.noteMisfit();
                    throw error("the key " + Wording.quote(key) + " occurs twice. The last one counts, but the records"
                            + " under the first are already mapped, since this input is streamed");
                }
                values.skip(parser.nextToken(), step + 2);
                source.meter().nextRecord();
            }
        }
        expectEnd();
        return null;
    }

    private @Nullable Value nextLine() throws IOException {
        JsonToken first = parser.nextToken();
        return first == null ? null : record(first);
    }

    private long line() {
        return parser.currentTokenLocation().getLineNr();
    }

    private Value record(JsonToken first) throws IOException {
        source.meter().countValues(1);
        return values.element(first, root, 1);
    }

    private void expectEnd() throws IOException {
        if (afterValue() != null) {
            throw secondValue();
        }
    }

    private InputException secondValue() {
        return error("a second value follows the first; for a sequence of values, use the format jsonl");
    }

    private @Nullable JsonToken afterValue() throws IOException {
        try {
            return parser.nextToken();
        } catch (JsonProcessingException e) {
            JsonLocation location = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
            throw JsonErrors.at(location, "malformed JSON: there is text after the end of the value", source);
        }
    }

    private @Nullable Value translated(Records.Cursor cursor) throws IOException {
        try {
            return cursor.next();
        } catch (JsonProcessingException e) {
            throw JsonErrors.of(e, source);
        }
    }

    private InputException error(String reason) {
        return JsonErrors.at(parser.currentTokenLocation(), reason, source);
    }
}
