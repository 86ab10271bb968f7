package io.utlx.internal.format.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import io.utlx.internal.base.NumberText;
import io.utlx.internal.format.ElementMembers;
import io.utlx.internal.format.OutputPath;
import io.utlx.internal.limit.Budget;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Writes the values of one document to a generator. */
final class JsonEmitter {
    private static final JsonGenerator.Feature WHOLE_CHARACTERS =
            JsonWriteFeature.COMBINE_UNICODE_SURROGATES_IN_UTF8.mappedFeature();

    private final JsonGenerator generator;
    private final JsonStyle style;
    private final @Nullable Predicate<String> shown;
    private final OutputPath path;
    private final char[] digits = new char[NumberText.SCALED_LENGTH];
    /** Jackson writes prepared keys as they are, without the escapes that another encoding needs. */
    private final boolean preparedKeys;

    JsonEmitter(JsonGenerator generator, JsonStyle style, @Nullable Predicate<String> shown, Budget budget) {
        this.generator = generator;
        this.style = style;
        this.shown = shown;
        this.path = new OutputPath(budget);
        this.preparedKeys = generator.getCharacterEscapes() == null;
    }

    /** Writes an array's elements, null as none, or any other value, one to a line. */
    void writeLines(Value records) throws IOException {
        path.enter();
        long index = 0;
        for (Value record :
                records instanceof ArrayValue array ? array : records.isNull() ? ArrayValue.EMPTY : List.of(records)) {
            path.at(index++);
            write(record);
            generator.writeRaw('\n');
        }
    }

    void write(Value value) throws IOException {
        if (value instanceof StringValue string) {
            writeString(string.text());
        } else if (value instanceof NumberValue number) {
            writeNumber(number);
        } else if (value instanceof ObjectValue object) {
            writeObject(object);
        } else if (value instanceof ArrayValue array) {
            writeArray(array);
        } else if (value instanceof XmlElement element) {
            write(ElementMembers.of(element, style.writeAttributes()));
        } else if (value instanceof BooleanValue flag) {
            generator.writeBoolean(flag.value());
        } else if (value.isNull()) {
            generator.writeNull();
        } else if (value.isScalar()) {
            generator.writeString(value.text());
        } else {
            throw path.error("JSON", "it is a function; call it, or leave it out");
        }
    }

    private void writeNumber(NumberValue number) throws IOException {
        int start = number.writeShort(digits);
        if (start < 0) {
            generator.writeNumber(number.text());
        } else {
            generator.writeNumber(digits, start, digits.length - start);
        }
    }

    private void writeObject(ObjectValue object) throws IOException {
        SerializedString[] keys = preparedKeys ? object.shape().encodedKeys() : null;
        path.enter();
        generator.writeStartObject();
        for (int i = 0; i < object.size(); i++) {
            Value member = object.value(i);
            if ((style.skipNulls() && member.isNull()) || (shown != null && !shown.test(object.key(i)))) {
                continue;
            }
            if (keys == null) {
                writeKey(object.key(i));
            } else {
                generator.writeFieldName(keys[i]);
            }
            path.at(object.key(i));
            write(member);
        }
        generator.writeEndObject();
        path.leave();
    }

    private void writeArray(ArrayValue array) throws IOException {
        path.enter();
        generator.writeStartArray();
        long index = 0;
        for (Value element : array) {
            path.at(index++);
            write(element);
        }
        generator.writeEndArray();
        path.leave();
    }

    private void writeString(String text) throws IOException {
        allowPairsIn(text);
        generator.writeString(text);
    }

    private void writeKey(String key) throws IOException {
        allowPairsIn(key);
        generator.writeFieldName(key);
    }

    /**
     * Jackson escapes all surrogates unless told to combine them, and then some versions also combine a lone one with
     * whatever follows. So they are combined only in a text that has none but pairs.
     */
    private void allowPairsIn(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isSurrogate(text.charAt(i))) {
                boolean paired = text.codePoints().noneMatch(c -> Character.getType(c) == Character.SURROGATE);
                generator.configure(WHOLE_CHARACTERS, paired);
                return;
            }
        }
    }
}
