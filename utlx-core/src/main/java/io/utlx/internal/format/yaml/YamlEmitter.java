package io.utlx.internal.format.yaml;

import io.utlx.internal.format.ElementMembers;
import io.utlx.internal.format.OutputPath;
import io.utlx.internal.format.Repertoire;
import io.utlx.internal.limit.Budget;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.emitter.Emitter;
import org.snakeyaml.engine.v2.events.DocumentEndEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.ImplicitTuple;
import org.snakeyaml.engine.v2.events.MappingEndEvent;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceEndEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.events.StreamEndEvent;
import org.snakeyaml.engine.v2.events.StreamStartEvent;
import org.snakeyaml.engine.v2.nodes.Tag;

/** Writes the values of one document as events for SnakeYAML Engine's emitter. */
final class YamlEmitter {
    private static final String FORMAT = "YAML";
    private static final ImplicitTuple UNTAGGED = new ImplicitTuple(true, true);

    private final Emitter emitter;
    private final YamlWriter style;
    private final FlowStyle flowStyle;
    private final OutputPath path;
    private final Repertoire repertoire;

    YamlEmitter(YamlWriter style, YamlSink sink, Budget budget) {
        DumpSettings settings = DumpSettings.builder()
                .setIndent(style.indent())
                .setSplitLines(false)
                .setWidth(Integer.MAX_VALUE)
                .build();
        this.emitter = new Emitter(settings, sink);
        this.style = style;
        this.flowStyle = style.flow() ? FlowStyle.FLOW : FlowStyle.BLOCK;
        this.path = new OutputPath(budget);
        this.repertoire = new Repertoire(style.encoding());
    }

    void writeDocument(Value value) {
        emitter.emit(new StreamStartEvent());
        emitter.emit(new DocumentStartEvent(false, Optional.empty(), Map.of()));
        write(value, true);
        emitter.emit(new DocumentEndEvent(false));
        emitter.emit(new StreamEndEvent());
    }

    /** Writes a value, which may be the last thing in the document. */
    private void write(Value value, boolean last) {
        if (value instanceof ObjectValue object) {
            writeObject(object, last);
        } else if (value instanceof ArrayValue array) {
            writeArray(array, last);
        } else if (value instanceof XmlElement element) {
            write(ElementMembers.of(element, style.writeAttributes()), last);
        } else if (value instanceof NumberValue) {
            scalar(value.text(), ScalarStyle.PLAIN);
        } else if (value instanceof BooleanValue flag) {
            scalar(Boolean.toString(flag.value()), ScalarStyle.PLAIN);
        } else if (value.isNull()) {
            scalar("null", ScalarStyle.PLAIN);
        } else if (value.isScalar()) {
            String text = value.text();
            // Whoever trims the document would take the final line feed of a block at its end.
            writeString(text, !style.flow() && !(last && text.endsWith("\n")));
        } else {
            throw path.error(FORMAT, "it is a function; call it, or leave it out");
        }
    }

    private void writeObject(ObjectValue object, boolean last) {
        path.enter();
        emitter.emit(new MappingStartEvent(Optional.empty(), Optional.empty(), true, flowStyle));
        for (int i = 0; i < object.size(); i++) {
            path.at(object.key(i));
            writeString(object.key(i), false);
            write(object.value(i), last && i == object.size() - 1);
        }
        emitter.emit(new MappingEndEvent());
        path.leave();
    }

    private void writeArray(ArrayValue array, boolean last) {
        path.enter();
        emitter.emit(new SequenceStartEvent(Optional.empty(), Optional.empty(), true, flowStyle));
        Iterator<Value> elements = array.iterator();
        for (long index = 0; elements.hasNext(); index++) {
            path.at(index);
            Value element = elements.next();
            write(element, last && !elements.hasNext());
        }
        emitter.emit(new SequenceEndEvent());
        path.leave();
    }

    private void writeString(String text, boolean mayBeBlock) {
        repertoire.check(text, path, FORMAT);
        scalar(text, styleOf(text, mayBeBlock));
    }

    /** The style to ask for. The emitter falls back on quotes where the syntax demands them. */
    private static ScalarStyle styleOf(String text, boolean mayBeBlock) {
        boolean lines = false;
        for (int i = 0; i < text.length(); i++) {
            if (YamlSink.needsEscape(text.charAt(i))) {
                return ScalarStyle.DOUBLE_QUOTED;
            }
            lines |= text.charAt(i) == '\n';
        }
        if (lines) {
            // Readers disagree about the indentation of a block that starts with white space.
            return mayBeBlock && text.charAt(0) > ' ' ? ScalarStyle.LITERAL : ScalarStyle.DOUBLE_QUOTED;
        }
        return Lookalikes.includes(text) ? ScalarStyle.SINGLE_QUOTED : ScalarStyle.PLAIN;
    }

    private void scalar(String text, ScalarStyle scalarStyle) {
        // The tag is not written. Without one, the emitter starts a document that is just '' with "---".
        Optional<String> tag = text.isEmpty() ? Optional.of(Tag.STR.getValue()) : Optional.empty();
        emitter.emit(new ScalarEvent(Optional.empty(), tag, UNTAGGED, text, scalarStyle));
    }
}
