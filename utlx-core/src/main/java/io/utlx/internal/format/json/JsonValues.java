package io.utlx.internal.format.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.utlx.internal.format.Records;
import io.utlx.internal.format.Source;
import io.utlx.internal.format.Spooling;
import io.utlx.internal.limit.InputMeter;
import io.utlx.udm.ArrayInternals;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.ObjectInternals;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Builds values from a parser's tokens, and skips those that the script cannot read. */
final class JsonValues {
    private final JsonParser parser;
    private final Source source;
    private final InputMeter meter;
    private final Members.Strangers strangers = new Members.Strangers();
    private final @Nullable Spooling spooling;
    private boolean paused;

    JsonValues(JsonParser parser, Source source) {
        this.parser = parser;
        this.source = source;
        this.meter = source.meter();
        this.spooling = source.spooling();
    }

    /** Notes that the parser stands inside a streamed array. */
    void pause() {
        paused = true;
    }

    boolean isPaused() {
        return paused;
    }

    /** The value that starts with this token, as a document or a member. */
    Value read(JsonToken token, Site site, int depth) throws IOException {
        if (token == JsonToken.START_OBJECT) {
            return object(site.forSingleObject(), depth);
        }
        return spooling != null && token == JsonToken.START_ARRAY && spooling.takes(site.projection())
                ? records(site, depth)
                : element(token, site, depth);
    }

    /** An array that is spooled if it is large. */
    private Value records(Site site, int depth) throws IOException {
        meter.checkDepth(depth);
        return Records.all(source, site.projection(), () -> {
            JsonToken token = parser.nextToken();
            if (token == JsonToken.END_ARRAY) {
                return null;
            }
            meter.countValues(1);
            return element(token, site, depth + 1);
        });
    }

    /** The value that starts with this token, as an element of an array. */
    Value element(JsonToken token, Site site, int depth) throws IOException {
        if (token == JsonToken.START_OBJECT) {
            return object(site, depth);
        }
        return token == JsonToken.START_ARRAY ? array(site, depth) : scalar(token);
    }

    /** Apart from the methods that recur, so that the JIT compiler can inline it. */
    private Value scalar(JsonToken token) throws IOException {
        if (token == JsonToken.VALUE_STRING) {
            return meter.shared(StringValue.of(parser.getText()));
        }
        if (token.isNumeric()) {
            return meter.shared(number());
        }
        return token.isBoolean() ? BooleanValue.of(token == JsonToken.VALUE_TRUE) : Value.NULL;
    }

    /** Checks the value that starts with this token without building it, and gives its placeholder. */
    Value skip(JsonToken first, int depth) throws IOException {
        int open = 0;
        long held = spooling == null ? 0 : meter.bytes();
        for (JsonToken token = first; ; token = parser.nextToken()) {
            if (spooling != null) {
                meter.rewind(meter.values(), held);
            }
            if (token.isStructStart()) {
                meter.checkDepth(depth + open++);
            } else if (token.isStructEnd()) {
                open--;
            }
            if (open == 0) {
                return Value.NULL;
            }
        }
    }

    private Value number() throws IOException {
        return meter.number(parser.getTextCharacters(), parser.getTextOffset(), parser.getTextLength(), false);
    }

    private Value array(Site site, int depth) throws IOException {
        meter.checkDepth(depth);
        JsonToken token = parser.nextToken();
        if (token == JsonToken.END_ARRAY) {
            return ArrayValue.EMPTY;
        }
        Value[] elements = new Value[4];
        int size = 0;
        for (; token != JsonToken.END_ARRAY; token = parser.nextToken()) {
            meter.countValues(1);
            if (size == elements.length) {
                elements = Arrays.copyOf(elements, size * 2);
            }
            elements[size++] = element(token, site, depth + 1);
        }
        return ArrayInternals.wrap(size == elements.length ? elements : Arrays.copyOf(elements, size));
    }

    /** Reads an object by guessing that it has the keys of an earlier one, which Jackson can confirm bytewise. */
    private Value object(Site site, int depth) throws IOException {
        meter.checkDepth(depth);
        Layout layout = site.guess();
        Value[] values = new Value[layout.size()];
        for (int i = 0; i < values.length; i++) {
            Key key = layout.key(i);
            if (!parser.nextFieldName(key.serialized())) {
                return rest(new Members(site, layout, values, i, meter), depth);
            }
            values[i] = member(key.site(), depth);
        }
        if (parser.nextToken() != JsonToken.END_OBJECT) {
            return rest(new Members(site, layout, values, values.length, meter), depth);
        }
        meter.countValues(values.length);
        return ObjectInternals.wrap(layout.shape(), values, ObjectValue.Origin.READ);
    }

    /** Reads on from the current token, which is a key or the end. */
    private Value rest(Members members, int depth) throws IOException {
        String name = parser.currentToken() == JsonToken.END_OBJECT ? null : parser.currentName();
        for (; name != null; name = parser.nextFieldName()) {
            members.end(member(members.start(name, strangers), depth));
        }
        return members.build();
    }

    private Value member(@Nullable Site site, int depth) throws IOException {
        JsonToken token = parser.nextToken();
        if (token.isStructStart()) {
            return site == null ? skip(token, depth + 1) : read(token, site, depth + 1);
        }
        return site == null ? Value.NULL : scalar(token);
    }
}
