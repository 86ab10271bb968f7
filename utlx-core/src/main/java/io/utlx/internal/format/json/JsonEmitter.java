package io.utlx.internal.format.json;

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
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Writes the values of one document as JSON tokens. */
final class JsonEmitter {
    private final JsonBytes out;
    private final JsonStyle style;
    private final @Nullable Predicate<String> shown;
    private final OutputPath path;
    private final boolean pretty;
    private long indent;

    JsonEmitter(JsonBytes out, JsonStyle style, boolean pretty, @Nullable Predicate<String> shown, Budget budget) {
        this.out = out;
        this.style = style;
        this.pretty = pretty;
        this.shown = shown;
        this.path = new OutputPath(budget);
    }

    /** Writes an array's elements, null as none, or any other value, one to a line. */
    void writeLines(Value records) throws IOException {
        path.enter();
        long index = 0;
        Iterator<Value> rest = records instanceof ArrayValue array
                ? array.drain()
                : records.isNull()
                        ? Collections.emptyIterator()
                        : List.of(records).iterator();
        while (rest.hasNext()) {
            Value record = rest.next();
            path.at(index++);
            write(record);
            out.symbol('\n');
        }
    }

    void write(Value value) throws IOException {
        if (!writeCommon(value)) {
            writeOther(value);
        }
    }

    /** Writes the value if it is a string or a number. These cannot fail, so they need no path. */
    private boolean writeCommon(Value value) throws IOException {
        if (value instanceof StringValue string) {
            out.string(string);
        } else if (value instanceof NumberValue number) {
            out.number(number);
        } else {
            return false;
        }
        return true;
    }

    private void writeOther(Value value) throws IOException {
        if (value instanceof ObjectValue object) {
            writeObject(style.elements().of(object));
        } else if (value instanceof ArrayValue array) {
            writeArray(array);
        } else if (value instanceof XmlElement element) {
            write(style.elements().of(element));
        } else if (value instanceof BooleanValue flag) {
            out.word(flag.value() ? "true" : "false");
        } else if (value.isNull()) {
            out.word("null");
        } else if (value.isScalar()) {
            out.string(value.text());
        } else {
            throw path.error("JSON", "it is a function; call it, or leave it out");
        }
    }

    private void writeObject(ObjectValue object) throws IOException {
        open('{');
        boolean empty = true;
        for (int i = 0; i < object.size(); i++) {
            Value member = object.value(i);
            if ((style.skipNulls() && member.isNull()) || (shown != null && !shown.test(object.key(i)))) {
                continue;
            }
            separate(empty);
            empty = false;
            out.key(object.shape(), i);
            if (pretty) {
                out.symbol(' ');
            }
            if (!writeCommon(member)) {
                path.at(object.key(i));
                writeOther(member);
            }
        }
        close('}', empty);
    }

    private void writeArray(ArrayValue array) throws IOException {
        open('[');
        long index = 0;
        for (Iterator<Value> rest = array.drain(); rest.hasNext(); ) {
            Value element = rest.next();
            separate(index == 0);
            path.at(index++);
            write(element);
        }
        close(']', index == 0);
    }

    private void open(char bracket) throws IOException {
        path.enter();
        out.symbol(bracket);
        indent += style.indent();
    }

    private void separate(boolean first) throws IOException {
        if (!first) {
            out.symbol(',');
        }
        if (pretty) {
            out.lineStart(indent);
        }
    }

    private void close(char bracket, boolean empty) throws IOException {
        indent -= style.indent();
        if (pretty && !empty) {
            out.lineStart(indent);
        }
        out.symbol(bracket);
        path.leave();
    }
}
